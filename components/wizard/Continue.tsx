import { useSay } from '@/components/shell/language';
import { useDraft } from './context';

/** The Continue button of a screen with no form. */
export function Continue({ isPrimary = true }: { isPrimary?: boolean }) {
  const say = useSay();
  const { step, route, goTo, goToNext, fail } = useDraft();
  const isAside = route.table !== undefined && route.table !== step.table;
  return (
    <div className="actions">
      <button
        className={`button ${isPrimary ? 'button-primary' : 'button-secondary'}`}
        onClick={() => (isAside ? goTo({ step: step.id }) : void goToNext().catch(fail))}
      >
        {say('Fortsæt', 'Continue')}
      </button>
    </div>
  );
}
