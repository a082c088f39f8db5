import type { Step } from '@/lib/core/definition/filing';
import type { Problem } from '@/lib/values/problem';
import type { OpenDraft } from './context';
import { lastSteps, routeTo, sectionsOf } from './steps';

type Draft = Pick<OpenDraft, 'filing' | 'steps' | 'step' | 'overview'>;

/** Each step's state. A step that the user has neither passed nor filled in has none, though its answers are missing. */
export function stepStates({ filing, steps, step: current, overview }: Draft, errors: readonly Problem[]) {
  const faulty = new Set(errors.map(({ place }) => place && routeTo(place, filing, steps).step));
  const hasRows = ({ table, imports = table ? [table] : [] }: Step) =>
    imports.some((one) => overview.tables[one]?.count);
  const isAnswered = (step: Step) =>
    !faulty.has(step.id) && sectionsOf(filing, step).some(({ fields }) => fields.some((key) => overview.details[key]));

  return steps.map((step, index): 'done' | 'error' | undefined => {
    const isPassed = index < steps.indexOf(current);
    if (step.id in lastSteps) {
      if (errors.length === 0) return isPassed ? 'done' : undefined;
      return isPassed && step === lastSteps.findings ? 'error' : undefined;
    }
    if (!isPassed && !hasRows(step) && !isAnswered(step)) return undefined;
    return faulty.has(step.id) ? 'error' : 'done';
  });
}
