import { rulesAbout, warning } from '@/lib/core/rules/rule';
import { danishDate } from '@/lib/values/calendar';
import { bonusOf } from '../model/bonus';
import { hasEnded, isCompleted, isOpen, type Placement, type Register } from '../model/register';
import { isSpan, overlaps } from '../model/span';
import { say } from './messages';

// What AUB accepts, but may pay the wrong bonus for. Only the end result counts, since a later request may put it right.

export interface Outcome {
  /** AUB's register after the last request. */
  readonly after: Register;
  /** The version of each plan and placement before its last. */
  readonly before: Register;
  readonly now: Date;
}

const entryRule = rulesAbout('filing', ({ after }: Outcome) => after.entries);
const planRule = rulesAbout('filing', ({ after }: Outcome) => after.plans.values());

const anInterruptionSetsTheEnd = entryRule(
  {
    code: 'egu.planned-end-kept',
    section: '4.6.4, 6.4',
    description: 'An interruption whose end is in the future, or is the one sent while it was open, gives a warning.',
  },
  (entry, { before, now }) => {
    if (!hasEnded(entry) || isCompleted(entry) || !isSpan(entry)) return undefined;
    if (entry.end > danishDate(now)) return warning(entry.at('end'), say.interruptedInFuture(entry));
    const was = before.find(entry);
    return isOpen(was) && was?.end === entry.end ? warning(entry.at('end'), say.plannedEndKept(entry)) : undefined;
  },
);

const whatIsCompletedIsOver = entryRule(
  {
    code: 'egu.completed-in-future',
    section: '4.7.1, 4.7.2',
    description: 'A completed plan or placement that ends in the future gives a warning.',
  },
  (entry, { now }) =>
    isCompleted(entry) && isSpan(entry) && entry.end > danishDate(now)
      ? warning(entry.at('end'), say.completedInFuture(entry))
      : undefined,
);

const placementsEndWithTheirPlan = planRule(
  {
    code: 'egu.open-in-ended-plan',
    section: '6.4',
    description: 'An open placement in a completed or interrupted plan gives a warning.',
  },
  (plan, { after }) =>
    hasEnded(plan)
      ? after
          .placementsOf(plan)
          .filter(isOpen)
          .map((placement) => warning(placement.at('status'), say.openInEndedPlan(plan)))
      : undefined,
);

const earnsBonus = (placement: Placement) => (bonusOf(placement)?.days ?? 0) > 0;

/** A pupil's plans cannot overlap, so only the placements of one plan can. */
const aDayEarnsOneBonus = planRule(
  {
    code: 'egu.placements-overlap',
    section: '4.6.2',
    description: "Two of a pupil's placements that earn a bonus for the same day give a warning.",
  },
  (plan, { after }) => {
    const earning = after.placementsOf(plan).filter(earnsBonus).filter(isSpan);
    return earning.map((placement) => {
      const first = earning.find((other) => overlaps(placement, other));
      return first && first !== placement ? warning(placement.at('start'), say.sameDays(first)) : undefined;
    });
  },
);

export const outcomeRules = [
  anInterruptionSetsTheEnd,
  whatIsCompletedIsOver,
  placementsEndWithTheirPlan,
  aDayEarnsOneBonus,
];
