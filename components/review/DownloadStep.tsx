import { useState } from 'react';
import { DraftFindings, useFindings } from '@/components/findings/DraftFindings';
import { ErrorsStand } from '@/components/findings/ErrorsStand';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { useLanguage, useSay } from '@/components/shell/language';
import { useAnswer, useDraft } from '@/components/wizard/context';
import { EvidenceStatement } from '@/components/wizard/EvidenceStatement';
import { StepHeading } from '@/components/wizard/StepHeading';
import { StartNext } from '@/components/workspace/StartNext';
import { danishDate, formatDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { FileList } from './FileList';
import { SummaryTable } from './SummaryTable';

function Result() {
  const say = useSay();
  const language = useLanguage();
  const { filing, details, route } = useDraft();
  const [today] = useState(() => danishDate(new Date()));
  const built = useAnswer((session) => session.build(language));
  if (!built) return <Busy doing={t('Skriver …', 'Writing …')} />;
  if (built.problem) return <Alert tone="error">{say(built.problem.message)}</Alert>;

  const deadline = filing.deadline(details, today);
  return (
    <>
      {built.entrySheet && <SummaryTable summary={built.entrySheet} />}
      <FileList files={built.files} />
      <Alert tone="note" title={say('Du har ikke indberettet endnu', 'You have not filed yet')}>
        {say(
          'Klarfil sender ikke noget. Indberetningen er først lavet, når du selv har afleveret den hos myndigheden.',
          'Klarfil sends nothing. The filing is not done until you have handed it in to the authority yourself.',
        )}
      </Alert>
      {deadline && (
        <section>
          <h2 className="h3">
            {say('Frist', 'Deadline')}
            {deadline.date && `: ${formatDate(deadline.date, language)}`}
          </h2>
          <p>{say(deadline.text)}</p>
        </section>
      )}
      <section>
        <h2 className="h3">{say('Sådan indberetter du', 'How to file')}</h2>
        <ol>
          {filing.upload(details).map((step) => (
            <li key={step.en}>{say(step)}</li>
          ))}
        </ol>
      </section>
      <EvidenceStatement evidence={filing.evidence(details)} opens />
      <div className="actions">
        <StartNext filing={filing} after={route.draft} className="button button-secondary" />
      </div>
    </>
  );
}

export function DownloadStep() {
  const { overview } = useDraft();
  const { view, showMore } = useFindings();
  // The steps can be taken in any order, so this is the one place that is sure to show the warnings first.
  const warnings = view?.groups.filter(({ findings }) => findings[0]?.severity === 'warning') ?? [];
  return (
    <>
      <StepHeading />
      {!view && <Busy />}
      {view && view.counts.error > 0 && <ErrorsStand count={view.counts.error} />}
      {view?.counts.error === 0 && (
        <>
          <DraftFindings groups={warnings} showMore={showMore} />
          <Result key={overview.version} />
        </>
      )}
    </>
  );
}
