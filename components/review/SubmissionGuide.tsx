import { useState } from 'react';
import { DownloadMarks } from '@/components/archive/DownloadCard';
import { Alert } from '@/components/shell/Alert';
import { useSay } from '@/components/shell/language';
import { Points } from '@/components/shell/Points';
import { Card } from '@/components/ui/Card';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import { useUnloadGuard } from '@/components/workspace/leave-guard';
import { BackupReminder } from '@/components/workspace/StorageNotices';
import { t, type Wording } from '@/lib/values/wording';
import { isSubmitted, isUnmarked, type Mark } from '@/lib/workspace/status';
import { DeadlineSection } from './Deadline';

const notArchived = {
  saved: undefined,
  failed: t(
    'Markeringen er ikke gemt, for browserens lager er fuldt eller spærret. Hent filerne, og gem dem selv.',
    "The mark is not saved, because the browser's storage is full or blocked. Download the files and keep them yourself.",
  ),
  off: t(
    'På en delt computer bliver intet gemt i arkivet. Hent filerne, og tag dem med.',
    'On a shared computer nothing is kept in the archive. Download the files and take them with you.',
  ),
};

interface Props {
  /** How many times the build's files have been archived or marked. */
  archivedCount: number;
  isWorksheet: boolean;
  isPrimary: boolean;
  onArchived: () => void;
}

/** The deadline, the steps to upload, and what became of the report. */
export function SubmissionGuide({ archivedCount, isWorksheet, isPrimary, onArchived }: Props) {
  const say = useSay();
  const { filing, details, overview, session, fail } = useDraft();
  const [state, setState] = useState<'busy' | 'done'>();
  const [problem, setProblem] = useState<{ message: Wording; count: number }>();
  const [marks, setMarks] = useState(0);
  const last = useWorkerQuery(async (worker) => worker.submissions.lastDownload(), archivedCount, marks);
  const download = last?.download;
  const isHandedIn = download?.files.some(isSubmitted) === true;
  const isComplete = isHandedIn && download.missingFiles === 0;
  const isOffered = !isHandedIn || download.files.some(isUnmarked);
  // The mark can wait for seconds behind a PDF, and without it a later correction would be built as a first report.
  useUnloadGuard(state === 'busy');

  const handIn = async () => {
    if (state === 'busy') return;
    setState('busy');
    const result = await session.submissions.handIn();
    const message = 'problem' in result ? result.problem.message : notArchived[result.storeResult];
    setState('problem' in result ? undefined : 'done');
    setProblem(message && { message, count: 'problem' in result ? archivedCount : archivedCount + 1 });
    if (!('problem' in result)) onArchived();
  };
  const onMarked = (mark: Mark) => {
    if (!('status' in mark)) return;
    setState(undefined);
    setMarks((count) => count + 1);
  };

  return (
    <Card title={say('Sådan indberetter du', 'How to file')} className="submission">
      <p hidden={isHandedIn}>
        <strong>{say('Du har ikke indberettet endnu.', 'You have not filed yet.')}</strong>{' '}
        {say(
          'Klarfil sender ikke noget til myndigheden. Det gør du selv.',
          'Klarfil sends nothing to the authority. You do that yourself.',
        )}
      </p>
      <DeadlineSection isHandedIn={isHandedIn} />
      <Points as="ol" points={filing.upload(details, overview.schema)} />
      <div className="hand-in screen-only">
        {isHandedIn && (
          <Alert tone={isComplete ? 'success' : 'warning'} takesFocus={state === 'done'}>
            {isComplete
              ? say(
                  'Du har markeret indberetningen som afleveret. Kvitteringen får du hos myndigheden.',
                  'You have marked the report as handed in. The receipt comes from the authority.',
                )
              : say(
                  'Kun nogle af filerne er afleveret. Hent og aflevér også resten.',
                  'Only some of the files are handed in. Download and hand in the rest too.',
                )}
          </Alert>
        )}
        {isOffered && (
          <>
            <button
              className={`button ${isPrimary ? 'button-primary' : 'button-secondary'}`}
              aria-disabled={state === 'busy'}
              onClick={() => void handIn().catch(fail)}
            >
              {state === 'busy' ? say('Et øjeblik …', 'One moment …') : say('Jeg har afleveret', 'I have handed it in')}
            </button>
            <p className="muted">
              {isWorksheet
                ? say(
                    'Så gemmer Klarfil tallene i dit arkiv, også selv om du ikke har hentet noget.',
                    'Klarfil then keeps the figures in your archive, even if you have downloaded nothing.',
                  )
                : say(
                    'Så står indberetningen som afleveret i dit arkiv.',
                    'The report is then marked as handed in, in your archive.',
                  )}
            </p>
          </>
        )}
        {problem?.count === archivedCount && (
          <Alert tone="warning" role="alert">
            {say(problem.message)}
          </Alert>
        )}
        {download && (
          <DownloadMarks
            key={download.id}
            download={download}
            archive={() => session.submissions.archive}
            onMarked={onMarked}
            foldsFiles={isWorksheet}
          />
        )}
        {download && last.needsBackup && <BackupReminder />}
      </div>
    </Card>
  );
}
