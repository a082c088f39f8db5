import type { Remote } from 'comlink';
import { useEffect, useEffectEvent, useState } from 'react';
import { countsInWords } from '@/components/findings/counts';
import { FindingGroupView } from '@/components/findings/FindingGroupView';
import { initialLimit, useFindingLimits } from '@/components/findings/use-finding-limits';
import { Collapsible } from '@/components/shell/Collapsible';
import { ErrorAlert } from '@/components/shell/ErrorAlert';
import { useSay } from '@/components/shell/language';
import type { Archive } from '@/lib/worker/archive/archive';
import { workerFailed } from '@/lib/worker/start';
import type { FindingsView } from '@/lib/worker/views';
import type { DownloadView } from '@/lib/workspace/overview';

interface Props {
  download: DownloadView;
  archive: () => Remote<Archive>;
}

/** The warnings and notes from when the files were built. They are fetched on demand. */
export function ArchivedFindings({ download, archive }: Props) {
  const say = useSay();
  const { limits, showMore } = useFindingLimits();
  const [isOpen, setOpen] = useState(false);
  const [view, setView] = useState<FindingsView>();
  const [hasFailed, setFailed] = useState(false);
  const fetchFindings = useEffectEvent((wanted: typeof limits) =>
    archive()
      .findings(download.id, initialLimit, wanted)
      .then(setView, () => setFailed(true)),
  );
  useEffect(() => void (isOpen && fetchFindings(limits)), [isOpen, limits]);

  const counts = say(countsInWords(download.counts));
  if (!counts) return null;
  return (
    <Collapsible title={say(`${counts}, da den blev lavet`, `${counts} when it was made`)} onOpen={() => setOpen(true)}>
      {hasFailed && <ErrorAlert message={workerFailed.message} />}
      {view?.groups.map((group) => (
        <FindingGroupView
          key={group.kind}
          group={group}
          title={
            group.findings[0]?.row === null ? say(download.title) : (group.findings[0]?.column ?? say(download.title))
          }
          onMore={() => showMore(group.kind)}
        />
      ))}
    </Collapsible>
  );
}
