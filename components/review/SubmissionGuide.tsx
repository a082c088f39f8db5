import { useState } from 'react';
import { DraftDownloads } from '@/components/archive/RequireMarkedDownloads';
import { Alert } from '@/components/shell/Alert';
import { useLanguage, useSay } from '@/components/shell/language';
import { Points } from '@/components/shell/Points';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import { DeadlineBadges } from '@/components/workspace/DeadlineBadges';
import { BackupReminder } from '@/components/workspace/StorageNotices';
import { danishDate, formatDate } from '@/lib/values/calendar';
import { isSubmitted } from '@/lib/workspace/status';

/** The deadline and upload steps and, once a file is downloaded, its status. */
export function SubmissionGuide({ downloadCount }: { downloadCount: number }) {
  const say = useSay();
  const language = useLanguage();
  const { filing, details, overview } = useDraft();
  const [today] = useState(() => danishDate(new Date()));
  const [hasSubmitted, setSubmitted] = useState(false);
  const last = useWorkerQuery(async (session) => session.submissions.lastDownload(), downloadCount);
  // Marking this report as handed in must not turn its own deadline into a correction's.
  const [hadHistory] = useState(overview.hasHistory);
  const deadline = filing.deadline(details, today, hadHistory);
  const isLate = deadline?.date && deadline.date < today && !hasSubmitted && !overview.isExample;

  return (
    <>
      <Alert tone="note" hidden={hasSubmitted} title={say('Du har ikke indberettet endnu', 'You have not filed yet')}>
        {say(
          'Klarfil sender ikke noget. Du har først indberettet, når du selv har afleveret resultatet hos myndigheden.',
          'Klarfil sends nothing. The filing is not done until you have handed it in to the authority yourself.',
        )}
      </Alert>
      {deadline && (
        <section>
          <h2 className="h3">
            {say('Frist', 'Deadline')}
            {deadline.date && `: ${formatDate(deadline.date, language)}`}{' '}
            <DeadlineBadges isUnconfirmed={deadline.isUnconfirmed} isLate={isLate === true} />
          </h2>
          <p>{say(deadline.text)}</p>
        </section>
      )}
      <section>
        <h2 className="h3">{say('Sådan indberetter du', 'How to file')}</h2>
        <Points as="ol" points={filing.upload(details)} />
      </section>
      {last?.download && (
        <section className="screen-only">
          <h2 className="h3">{say('Når du har afleveret', 'When you have handed it in')}</h2>
          <p>
            {say(
              'Markér, hvordan det gik, her eller senere under "Kladder og arkiv".',
              'Record the outcome here, or later under "Drafts and archive".',
            )}
          </p>
          <DraftDownloads
            downloads={[last.download]}
            onMarked={(mark) => 'status' in mark && setSubmitted(isSubmitted(mark))}
          />
          {last.needsBackup && <BackupReminder />}
        </section>
      )}
    </>
  );
}
