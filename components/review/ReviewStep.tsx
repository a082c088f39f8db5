import { countsInWords } from '@/components/findings/counts';
import { ErrorsStand } from '@/components/findings/ErrorsStand';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { useAnswer, useDraft } from '@/components/wizard/context';
import { StepHeading } from '@/components/wizard/StepHeading';
import { lastSteps } from '@/components/wizard/steps';
import { StepAnswers } from './StepAnswers';
import { SummaryTable } from './SummaryTable';

export function ReviewStep() {
  const say = useSay();
  const { steps, overview, hrefTo } = useDraft();
  const answer = useAnswer((session) => Promise.all([session.findings(0), session.summaries()]), overview.version);
  const [findings, summaries] = answer ?? [];

  return (
    <>
      <StepHeading />
      {findings && summaries ? (
        <>
          {findings.counts.error > 0 && <ErrorsStand count={findings.counts.error} />}
          {findings.counts.error === 0 && findings.groups.length > 0 && (
            <Alert tone={findings.counts.warning > 0 ? 'warning' : 'note'}>
              <a href={hrefTo({ step: lastSteps.findings.id })}>
                {say('Se', 'See')} {say(countsInWords(findings.counts))}
              </a>
            </Alert>
          )}
          {steps.map((step) => !(step.id in lastSteps) && <StepAnswers key={step.id} step={step} />)}
          {summaries.map((summary) => (
            <SummaryTable key={summary.title.en} summary={summary} />
          ))}
          {findings.counts.error === 0 && (
            <div className="actions">
              <a className="button button-primary" href={hrefTo({ step: lastSteps.download.id })}>
                {say('Fortsæt', 'Continue')}
              </a>
            </div>
          )}
        </>
      ) : (
        <Busy />
      )}
    </>
  );
}
