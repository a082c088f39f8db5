import type { Remote } from 'comlink';
import { useEffect, useEffectEvent, useState } from 'react';
import { countsInWords } from '@/components/findings/counts';
import { FindingGroupView } from '@/components/findings/FindingGroupView';
import { atFirst, useShown } from '@/components/findings/shown';
import { Fold } from '@/components/shell/Fold';
import { useSay } from '@/components/shell/language';
import type { Archive } from '@/lib/worker/archive/archive';
import type { FindingsView } from '@/lib/worker/views';
import type { DownloadView } from '@/lib/workspace/overview';

interface Props {
  download: DownloadView;
  archive: () => Remote<Archive>;
  onFail: () => void;
}

/** The warnings and notes that stood when the files were made. They are fetched when the user asks. */
export function ArchivedFindings({ download, archive, onFail }: Props) {
  const say = useSay();
  const { shown, showMore } = useShown();
  const [isOpen, setOpen] = useState(false);
  const [view, setView] = useState<FindingsView>();
  const fetchSome = useEffectEvent((wanted: typeof shown) =>
    archive().findings(download.id, atFirst, wanted).then(setView, onFail),
  );
  useEffect(() => void (isOpen && fetchSome(shown)), [isOpen, shown]);

  const counts = say(countsInWords(download.counts));
  if (!counts) return null;
  return (
    <Fold title={say(`${counts}, da den blev lavet`, `${counts} when it was made`)} onOpen={() => setOpen(true)}>
      {view?.groups.map((group) => (
        <FindingGroupView
          key={group.kind}
          group={group}
          title={
            group.findings[0]?.row === null ? say(download.title) : (group.findings[0]?.column ?? say(download.title))
          }
          rowName={say('Række', 'Row')}
          onMore={() => showMore(group.kind)}
        />
      ))}
    </Fold>
  );
}
