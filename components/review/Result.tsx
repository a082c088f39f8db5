import { useState } from 'react';
import { Validated } from '@/components/schemas/Validated';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { ErrorAlert } from '@/components/shell/ErrorAlert';
import { useLanguage, useSay } from '@/components/shell/language';
import { Card } from '@/components/ui/Card';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import { EvidenceStatement } from '@/components/wizard/EvidenceStatement';
import { StartNext } from '@/components/workspace/StartNext';
import { t } from '@/lib/values/wording';
import { Exports } from './Exports';
import { FileList } from './FileList';
import { SubmissionGuide } from './SubmissionGuide';
import { Summaries } from './Summaries';
import { SummaryTable } from './SummaryTable';

/** The files, and how and when to submit them. */
export function Result() {
  const say = useSay();
  const language = useLanguage();
  const { filing, details, route, overview } = useDraft();
  const [archivedCount, setArchivedCount] = useState(0);
  const built = useWorkerQuery(async (session) => session.submissions.build(language));
  if (!built) return <Busy label={t('Laver resultatet …', 'Preparing the result …')} />;
  if (built.problem) return <ErrorAlert message={built.problem.message} />;

  if (built.files.length === 0) {
    return (
      <>
        <Alert tone="success" title={say('Der er ikke noget at indberette', 'There is nothing to file')}>
          {say(
            'Oplysningerne er de samme som dem, der allerede er indberettet.',
            'The data is the same as what has been filed already.',
          )}
        </Alert>
        <Exports requiresValidData />
      </>
    );
  }

  // With no line to type in, the files are calculations for the user's own use.
  const isForOwnUse = built.entrySheet?.rows.length === 0;
  const evidence = filing.evidence(details, overview.schema);
  const isWorksheet = evidence.level === 'worksheet';
  const sheet = isForOwnUse ? <Summaries /> : built.entrySheet && <SummaryTable summary={built.entrySheet} />;
  const isSheetWide = isForOwnUse || (built.entrySheet?.columns.length ?? 0) > 3;
  const onArchived = () => setArchivedCount((count) => count + 1);
  // One button is primary: the download until there has been one, unless the figures are copied from the page.
  const isDownloadNext = archivedCount === 0 && (isForOwnUse || !built.entrySheet);
  return (
    <Validated>
      {isSheetWide && sheet}
      <div className="stack result-halves">
        <div className="stack">
          {!isSheetWide && sheet}
          <FileList files={built.files} isPrimary={isDownloadNext} onDownloaded={onArchived} />
        </div>
        {!isForOwnUse && (
          <SubmissionGuide {...{ archivedCount, isWorksheet, onArchived }} isPrimary={!isDownloadNext} />
        )}
        <div className="stack">
          <Exports requiresValidData />
        </div>
      </div>
      <Card className="evidence">
        <EvidenceStatement evidence={evidence} notChecked={filing.notChecked} />
      </Card>
      {overview.save === 'saved' && (
        <div className="actions">
          <StartNext
            filing={filing.id}
            label={filing.period.startNext}
            after={route.draft}
            className="button button-secondary"
          />
          <StartNext
            filing={filing.id}
            label={t('Start for en anden virksomhed', 'Start for another company')}
            className="link-button"
          />
        </div>
      )}
    </Validated>
  );
}
