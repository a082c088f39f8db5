import { Exports } from '@/components/review/Exports';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { Continue } from '@/components/wizard/Continue';
import { StepHeading } from '@/components/wizard/StepHeading';
import { t } from '@/lib/values/wording';
import type { FindingsView } from '@/lib/worker/views';
import { countsInWords } from './counts';
import { DraftFindings, useFindings } from './DraftFindings';

function verdictOn({ error, warning }: FindingsView['counts']) {
  if (error > 0) {
    return {
      tone: 'error',
      advice: t(
        'Fejlene skal rettes, før resultatet kan hentes.',
        'The errors must be corrected before the result can be downloaded.',
      ),
    } as const;
  }
  if (warning > 0) {
    return {
      tone: 'warning',
      advice: t('Du kan gå videre, men læs advarslerne først.', 'You can go on, but read the warnings first.'),
    } as const;
  }
  return { tone: 'success', advice: t('Der er ikke noget, der skal rettes.', 'Nothing needs correcting.') } as const;
}

export function FindingsStep() {
  const say = useSay();
  const { view, showMore } = useFindings();
  const verdict = view && verdictOn(view.counts);

  return (
    <>
      <StepHeading />
      {view && verdict ? (
        <>
          <Alert
            id="findings-status"
            role="status"
            tabIndex={-1}
            tone={verdict.tone}
            title={view.groups.length > 0 ? say(countsInWords(view.counts)) : say('Ingen fejl', 'No errors')}
          >
            {say(verdict.advice)}
          </Alert>
          <DraftFindings groups={view.groups} showMore={showMore} />
          <Exports requiresValidData={false} />
          {view.counts.error === 0 && <Continue />}
        </>
      ) : (
        <Busy label={t('Kontrollerer …', 'Checking …')} />
      )}
    </>
  );
}
