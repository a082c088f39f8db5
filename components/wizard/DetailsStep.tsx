import { RecordForm } from '@/components/fields/RecordForm';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { DETAILS } from '@/lib/filing/declaration';
import { useAnswer, useDraft } from './context';
import { MoreTables } from './MoreTables';
import { StepHeading } from './StepHeading';
import { sectionsOf, shownDetails } from './steps';

export function DetailsStep() {
  const say = useSay();
  const { filing, step, details, overview, goOn, fail } = useDraft();
  const view = useAnswer((session) => session.rows(DETAILS, [0]));

  return (
    <>
      <StepHeading />
      {step.help && <p>{say(step.help)}</p>}
      {view?.rows[0] ? (
        <RecordForm
          table={DETAILS}
          form={filing.details}
          sections={sectionsOf(filing, step)}
          record={{ ...view.rows[0], cells: shownDetails(filing, view.rows[0].cells, details, overview.convention) }}
          conventions={view.conventions}
          buttons={[{ label: say('Fortsæt', 'Continue'), onSound: () => void goOn().catch(fail) }]}
        >
          <MoreTables />
        </RecordForm>
      ) : (
        <Busy />
      )}
    </>
  );
}
