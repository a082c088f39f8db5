import { useState, type ReactNode } from 'react';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { focusHeading } from '@/components/shell/focus';
import { useSay } from '@/components/shell/language';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import type { PeriodHistoryView } from '@/lib/worker/views';
import type { DownloadView } from '@/lib/workspace/overview';
import { isUnmarked, type Mark } from '@/lib/workspace/status';
import { DownloadCard } from './DownloadCard';

export function DraftDownloads({
  downloads,
  onMarked,
}: {
  downloads: readonly DownloadView[];
  onMarked?: (mark: Mark) => void;
}) {
  const { session } = useDraft();
  const archive = () => session.submissions.archive;
  return downloads.map((download) => (
    <DownloadCard key={download.id} download={download} archive={archive} onMarked={onMarked} />
  ));
}

const unmarkedIn = ({ downloads }: PeriodHistoryView) => downloads.filter(({ files }) => files.some(isUnmarked));

/** Shows its children only once the user has said what became of every earlier download for the period. */
export function RequireMarkedDownloads({
  children,
}: {
  children: (history: PeriodHistoryView, reload: () => void, round: number) => ReactNode;
}) {
  const say = useSay();
  const [round, setRound] = useState(0);
  const [markedIn, setMarkedIn] = useState<number>();
  const { refresh } = useDraft();
  const loaded = useWorkerQuery(async (session) => {
    const history = await session.submissions.historyView();
    await refresh();
    return { round, history };
  }, round);
  const reload = () => setRound(round + 1);
  if (!loaded) return <Busy />;

  const unmarked = unmarkedIn(loaded.history);
  if (unmarked.length === 0) return children(loaded.history, reload, loaded.round);
  return (
    <section>
      <h2 className="h3">
        {say('Hvad blev der af det, du hentede sidst?', 'What became of what you downloaded before?')}
      </h2>
      <p>
        {say(
          'Klarfil kan ikke se, om en fil er afleveret, og den samme indberetning må ikke sendes to gange som ny. Vælg en status for hver fil. Er du i tvivl, så se efter hos myndigheden.',
          'Klarfil cannot see whether a file was uploaded, and the same report must not be sent twice as new. Choose a status for each file. If in doubt, look it up at the authority.',
        )}
      </p>
      {loaded.round > 0 && loaded.round !== markedIn && (
        <Alert key={loaded.round} tone="error" role="alert" takesFocus>
          {say(
            'Hver fil skal have en status, før der kan laves nye.',
            'Each file needs a status before new ones can be made.',
          )}
        </Alert>
      )}
      <DraftDownloads downloads={unmarked} onMarked={() => setMarkedIn(round)} />
      <div className="actions">
        <button
          className="button button-primary"
          onClick={() => {
            focusHeading();
            reload();
          }}
        >
          {say('Fortsæt', 'Continue')}
        </button>
      </div>
    </section>
  );
}
