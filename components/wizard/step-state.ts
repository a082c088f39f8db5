import type { Step } from '@/lib/core/definition/filing';
import { isShown } from '@/lib/core/fields/table';
import type { Problem } from '@/lib/values/problem';
import type { OpenDraft } from './context';
import { lastSteps, routeTo, sectionsOf } from './steps';

type Draft = Pick<OpenDraft, 'filing' | 'steps' | 'step' | 'overview' | 'details'>;

/** Each step's state. A step that the user has neither passed nor filled in has none, though its answers are missing. */
export function stepStates({ filing, steps, step: current, overview, details }: Draft, errors: readonly Problem[]) {
  const faulty = new Set(errors.map(({ place }) => place && routeTo(place, filing, steps).step));
  const hasRows = ({ table, imports = table ? [table] : [] }: Step) =>
    imports.some((one) => overview.tables[one]?.count);
  const isAnswered = (step: Step) => {
    const keys = sectionsOf(filing, step).flatMap((section) => (isShown(section, details) ? section.fields : []));
    const needed = keys.filter((key) => ['always', 'in-form'].includes(filing.details.fields[key]?.need ?? ''));
    return !faulty.has(step.id) && needed.length > 0 && needed.every((key) => overview.details[key]);
  };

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
