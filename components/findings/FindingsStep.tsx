import { Exports } from '@/components/review/Exports';
import { Alert } from '@/components/shell/Alert';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { Continue } from '@/components/wizard/Continue';
import { StepHeading } from '@/components/wizard/StepHeading';
import { t } from '@/lib/values/wording';
import { countsInWords, toneOf } from './counts';
import { DraftFindings, useFindings } from './DraftFindings';

const advice = {
  error: t(
    'Fejlene skal rettes, før resultatet kan hentes.',
    'The errors must be corrected before the result can be downloaded.',
  ),
  warning: t('Du kan gå videre, men læs advarslerne først.', 'You can go on, but read the warnings first.'),
  success: t('Der er ikke noget, der skal rettes.', 'Nothing needs correcting.'),
};

export function FindingsStep() {
  const say = useSay();
  const { view, showMore } = useFindings();

  return (
    <>
      <StepHeading />
      {view ? (
        <>
          <Alert
            id="findings-status"
            role="status"
            tabIndex={-1}
            tone={toneOf(view.counts)}
            title={view.groups.length > 0 ? say(countsInWords(view.counts)) : say('Ingen fejl', 'No errors')}
          >
            {say(advice[toneOf(view.counts)])}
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
