import { BlockedByErrors } from '@/components/findings/BlockedByErrors';
import { countsInWords } from '@/components/findings/counts';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { useWorkerQuery, useDraft } from '@/components/wizard/context';
import { StepHeading } from '@/components/wizard/StepHeading';
import { lastSteps } from '@/components/wizard/steps';
import { StepAnswers } from './StepAnswers';
import { Summaries } from './Summaries';

export function ReviewStep() {
  const say = useSay();
  const { steps, overview, hrefTo } = useDraft();
  const findings = useWorkerQuery((session) => session.findings(0), overview.version);

  return (
    <>
      <StepHeading />
      {findings ? (
        <>
          {findings.counts.error > 0 && <BlockedByErrors count={findings.counts.error} />}
          {findings.counts.error === 0 && findings.groups.length > 0 && (
            <Alert tone={findings.counts.warning > 0 ? 'warning' : 'note'}>
              <a href={hrefTo({ step: lastSteps.findings.id })}>
                {say('Se', 'See')} {say(countsInWords(findings.counts))}
              </a>
            </Alert>
          )}
          {steps.map((step) => !(step.id in lastSteps) && <StepAnswers key={step.id} step={step} />)}
          <Summaries />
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
