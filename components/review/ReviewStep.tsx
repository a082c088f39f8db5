import { useState } from 'react';
import { countsInWords } from '@/components/findings/counts';
import { ErrorsStand } from '@/components/findings/ErrorsStand';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { useAnswer, useDraft } from '@/components/wizard/context';
import { StepHeading } from '@/components/wizard/StepHeading';
import { lastSteps } from '@/components/wizard/steps';
import type { SummaryView } from '@/lib/worker/views';
import { StepAnswers } from './StepAnswers';
import { SummaryTable } from './SummaryTable';

/** A table that shows its first rows, and more on demand. */
function LongSummary({ summary, index }: { summary: SummaryView; index: number }) {
  const say = useSay();
  const { session, fail } = useDraft();
  const [rows, setRows] = useState(summary.rows);
  const rest = summary.count - rows.length;
  return (
    <SummaryTable summary={{ ...summary, rows }}>
      {rest > 0 && (
        <button
          className="link-button"
          onClick={() => void session.summaryRows(index, rows.length * 2).then(setRows, fail)}
        >
          {say(`Vis flere (${rest} tilbage)`, `Show more (${rest} left)`)}
        </button>
      )}
    </SummaryTable>
  );
}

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
          {summaries.map((summary, index) => (
            <LongSummary key={summary.title.en} summary={summary} index={index} />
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
