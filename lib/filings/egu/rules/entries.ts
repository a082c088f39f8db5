import { error, rulesAbout, warning } from '@/lib/core/rules/rule';
import { fieldLength } from '../fields/kinds';
import { contactKeys } from '../fields/shared';
import { bonusOf, scheme } from '../model/bonus';
import { isCancelled, isInForce, isSamePlacement, type Placement, type Plan, type Register } from '../model/register';
import { enclosingSpan, daysIn, isSpan, type Span } from '../model/span';
import { say } from './messages';

/** The plans and placements to check: all of a draft's, or the one in a file. */
export interface Proposal {
  readonly plans: readonly Plan[];
  readonly placements: readonly Placement[];
  /** AUB's register. */
  readonly registered: Register;
  /** What they must be consistent with: the rest of the draft, or for a file AUB's register. */
  readonly desiredState: Register;
}

export const planRule = rulesAbout('filing', ({ plans }: Proposal) => plans);
export const placementRule = rulesAbout('filing', ({ placements }: Proposal) => placements);
const entryRule = rulesAbout('filing', ({ plans, placements }: Proposal) => [...plans, ...placements]);

const isUnchanged = (placement: Placement, { registered }: Proposal) =>
  isSamePlacement(placement, registered.placements.get(placement.id));

const juts = (side: keyof Span, inner: Span, outer: Span) =>
  side === 'start' ? inner.start < outer.start : inner.end > outer.end;

const theEndIsNotBeforeTheStart = entryRule(
  {
    code: 'egu.end-before-start',
    section: '5.2, 5.3',
    authorityCode: '004',
    description: 'A period does not end before it starts.',
  },
  (entry) => (entry.start && entry.end && entry.end < entry.start ? error(entry.at('end'), say.reversed) : undefined),
);

const aPlanIsOfTheScheme = planRule(
  {
    code: 'egu.plan-too-early',
    section: '5.2',
    authorityCode: '009',
    description: 'A plan starts on 1 August 2019 or later.',
  },
  (plan) => (plan.start && plan.start < scheme.start ? error(plan.at('start'), say.tooEarly) : undefined),
);

const aPupilHasOnePlanAtATime = planRule(
  {
    code: 'egu.plans-overlap',
    section: '5.2',
    authorityCode: '003',
    description: 'A pupil has one plan in force on any day.',
  },
  (plan, { desiredState }) => {
    const blocker = desiredState
      .overlappingPlans(plan)
      .find(({ rowNumber = 0 }) => rowNumber < (plan.rowNumber ?? Infinity));
    return blocker && plan.id ? error(plan.at('start'), say.overlap(blocker)) : undefined;
  },
);

// A placement outside its plan gets one finding: on the plan if the placement is unchanged, and otherwise on the
// placement.

const aPlanKeepsItsPlacements = (side: keyof Span, authorityCode: string) =>
  planRule(
    {
      code: `egu.plan-${side}-excludes`,
      section: '5.2',
      authorityCode,
      description: `A plan's ${side} does not move past a placement that is in force.`,
    },
    (plan, proposal) => {
      if (!isSpan(plan)) return undefined;
      const left = proposal.desiredState
        .placementsOf(plan)
        .find((one) => isInForce(one) && isUnchanged(one, proposal) && isSpan(one) && juts(side, one, plan));
      return left && error(plan.at(side), say.leavesOut(left));
    },
  );

const aPlacementLiesInItsPlan = (side: keyof Span, authorityCode: string) =>
  placementRule(
    {
      code: `egu.${side}-outside-plan`,
      section: '5.3',
      authorityCode,
      description: `A placement's ${side} lies within its plan.`,
    },
    (placement, proposal) => {
      const [plan, was] = [proposal.desiredState, proposal.registered].map(({ plans }) => plans.get(placement.planId));
      if (!isSpan(plan) || !isSpan(placement) || isUnchanged(placement, proposal)) return undefined;
      // A cancellation is sent before the plan gives up any dates.
      const room = !isInForce(placement) && isSpan(was) ? enclosingSpan(plan, [was]) : plan;
      return juts(side, placement, room) ? error(placement.at(side), say.outside(plan)) : undefined;
    },
  );

const placementsAreCancelledFirst = planRule(
  {
    code: 'egu.placements-in-force',
    section: '5.2',
    authorityCode: '039',
    description: 'A plan is cancelled only after its placements.',
  },
  (plan, { registered, desiredState }) => {
    if (!isCancelled(plan) || isCancelled(registered.find(plan))) return undefined;
    const names = desiredState
      .placementsOf(plan)
      .filter(isInForce)
      .map(({ name }) => name);
    return names.length > 0 ? error(plan.at('status'), say.stillInForce(names.join(', '))) : undefined;
  },
);

const aCancelledPlanGetsNoPlacement = placementRule(
  {
    code: 'egu.plan-cancelled',
    section: '5.3',
    authorityCode: '040',
    description: 'A cancelled plan gets no placement that is in force.',
  },
  (placement, { registered, desiredState }) => {
    const plan = desiredState.plans.get(placement.planId);
    return plan && isInForce(placement) && isCancelled(plan) && isCancelled(registered.find(plan))
      ? error(placement.at('status'), say.planCancelled(plan))
      : undefined;
  },
);

const theDaysAreNotNegative = placementRule(
  {
    code: 'egu.negative-days',
    section: '5.3',
    authorityCode: '035',
    description: 'The non-bonus days are not negative.',
  },
  (placement) =>
    (placement.nonBonusDays ?? 0) < 0 ? error(placement.at('nonBonusDays'), say.negativeDays) : undefined,
);

const someDayGivesABonus = placementRule(
  {
    code: 'egu.too-many-days',
    section: '5.3',
    authorityCode: '028',
    description: "The non-bonus days are fewer than the placement's days.",
  },
  (placement) =>
    isSpan(placement) && (placement.nonBonusDays ?? 0) >= daysIn(placement)
      ? error(placement.at('nonBonusDays'), say.tooManyDays(daysIn(placement)))
      : undefined,
);

const theAgreementComesFirst = placementRule(
  {
    code: 'egu.agreed-after-start',
    section: '4.6.1',
    description: 'An agreement that is dated after the start gives a warning, which offers the start date.',
  },
  (placement) => {
    const { agreed, start } = placement;
    if (!isInForce(placement) || !isSpan(placement) || !agreed || agreed <= placement.start) return undefined;
    const gained = (bonusOf({ ...placement, agreed: start })?.days ?? 0) - (bonusOf(placement)?.days ?? 0);
    return warning(placement.at('agreed'), say.agreedLate(gained), start);
  },
);

/** The institution's contact is in every plan, but is checked only once. */
const contactRule = rulesAbout('filing', ({ plans }: Proposal) => {
  const cells = plans.flatMap((plan) => contactKeys.map((key) => ({ place: plan.at(key), text: plan[key] ?? '' })));
  const long = cells.filter(({ text }) => text.length > fieldLength);
  return new Map(long.map((cell) => [JSON.stringify(cell.place), cell])).values();
});

const aContactFieldIsKeptWhole = contactRule(
  {
    code: 'egu.contact-too-long',
    section: '4.6.3',
    description: 'A contact field over 32 characters gives a warning.',
  },
  ({ place, text }) => warning(place, say.cutShort(text.slice(0, fieldLength))),
);

/** Rules for both drafts and finished files. */
export const entryRules = [
  theEndIsNotBeforeTheStart,
  aPlanIsOfTheScheme,
  aPupilHasOnePlanAtATime,
  aPlanKeepsItsPlacements('end', '032'),
  aPlanKeepsItsPlacements('start', '033'),
  aPlacementLiesInItsPlan('end', '019'),
  aPlacementLiesInItsPlan('start', '020'),
  placementsAreCancelledFirst,
  aCancelledPlanGetsNoPlacement,
  theDaysAreNotNegative,
  someDayGivesABonus,
  theAgreementComesFirst,
  aContactFieldIsKeptWhole,
];
