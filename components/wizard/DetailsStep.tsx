import { RecordForm } from '@/components/fields/RecordForm';
import { Busy } from '@/components/shell/Busy';
import { useSay } from '@/components/shell/language';
import { DETAILS } from '@/lib/filing/declaration';
import { useAnswer, useDraft } from './context';
import { MoreTables } from './MoreTables';
import { StepHeading } from './StepHeading';
import { sectionsOf } from './steps';

export function DetailsStep() {
  const say = useSay();
  const { filing, step, goOn, fail } = useDraft();
  const view = useAnswer((session) => session.rows(DETAILS, [0]));

  return (
    <>
      <StepHeading />
      {view?.rows[0] ? (
        <RecordForm
          table={DETAILS}
          form={filing.details}
          sections={sectionsOf(filing, step)}
          record={view.rows[0]}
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
