import { groupBy } from '@/lib/core/rules/groups';
import { memoize } from '@/lib/values/memoize';
import type { DraftComparison } from './desired-state';
import {
  isCancelled,
  isInForce,
  isSamePlacement,
  isSamePlan,
  Register,
  type Placement,
  type Plan,
  type Request,
} from './register';
import { enclosingSpan, contains, isSpan, type Span } from './span';

/** The change to one plan. No other plan's requests affect `was`, so its sequences can be computed in advance. */
interface Change {
  readonly was?: Plan & Span;
  readonly plan: Plan & Span;
  /** The placements that are to be sent. */
  readonly placements: readonly (Placement & Span)[];
  /** The dates of the placements that AUB has in force, which the plan must contain until they are changed. */
  readonly anchors: readonly (Placement & Span)[];
}

/** Versions of one plan and its placements, in sending order. */
type Sequence = readonly (Plan | Placement)[];

/** A temporary version of the plan, used while its placements are sent. A closing status waits for the last request. */
function temporaryPlan({ was, plan }: Change, dates: Span): Plan & Span {
  const isLast = isInForce(plan) && contains(plan, dates);
  return { ...plan, ...dates, status: isInForce(was) && !isLast ? was?.status : plan.status };
}

/** False if the plan must be sent first: for new dates, to come back in force, or for a new CPR or SE number. */
const isReady = (was: (Plan & Span) | undefined, wanted: Plan & Span) =>
  was !== undefined &&
  !was.isAssumed &&
  contains(was, wanted) &&
  isInForce(was) === isInForce(wanted) &&
  was.cpr === wanted.cpr &&
  was.seNumber === wanted.seNumber;

/** Widen the plan, send its placements, and then narrow or cancel it. */
function byWidening(change: Change): Sequence {
  const { was, plan, placements } = change;
  const kept = was && isInForce(was) ? was : plan;
  const wide = temporaryPlan(change, enclosingSpan(kept, [...(isInForce(plan) ? [plan] : []), ...placements]));
  return [...(isReady(was, wide) ? [] : [wide]), ...placements, plan];
}

/** For when another plan lies between the old dates and the new: free the old dates first, and then move the plan. */
function byMoving(change: Change): Sequence {
  const { was, plan, placements, anchors } = change;
  if (!was) return byWidening(change);
  const early = placements.filter((one) => contains(was, one) && (isInForce(was) || !isInForce(one)));
  const late = placements.filter((one) => !early.includes(one));
  const anchorOf = ({ id }: Placement) => anchors.filter((anchor) => anchor.id === id);
  const left = late.filter(isInForce).flatMap(anchorOf);
  // One that is cancelled with new dates is first cancelled with its old ones.
  const cleared = late
    .filter(isCancelled)
    .flatMap((one) => anchorOf(one).map(({ start, end }) => ({ ...one, start, end })));
  const renamed = { ...was, cpr: plan.cpr, seNumber: plan.seNumber, isAssumed: false };
  return [renamed, ...early, ...cleared, { ...plan, ...enclosingSpan(plan, [...left, ...late]) }, ...late, plan];
}

function changesIn({ registered, desiredState }: DraftComparison): Change[] {
  return [...desiredState.plans.values()].filter(isSpan).flatMap((plan) => {
    const was = registered.plans.get(plan.id);
    const placements = desiredState
      .placementsOf(plan)
      .filter(isSpan)
      .filter((one) => !isSamePlacement(one, registered.placements.get(one.id)))
      .map((one) => ({ ...one, cpr: plan.cpr, seNumber: plan.seNumber }));
    if (placements.length === 0 && isSamePlan(plan, was)) return [];
    const anchors = registered.placementsOf(plan).filter(isInForce).filter(isSpan);
    return { was: isSpan(was) ? was : undefined, plan, placements, anchors };
  });
}

export interface Order {
  readonly requests: readonly Request[];
  /**
   * The plans that cannot get their dates, each with a plan that blocks it. Plans that only wait for these are left
   * out.
   */
  readonly blocked: readonly { readonly plan: Plan; readonly blocker: Plan }[];
}

/** Follows each chain of blocked plans to its root cause, or to the start of a cycle. */
function causesAmong(blocked: Order['blocked']): Order['blocked'] {
  const byPlan = new Map(blocked.map((one) => [one.plan.id, one]));
  const seen = new Set<Plan>();
  return blocked.flatMap((first) => {
    const path: Order['blocked'][number][] = [];
    let one: typeof first | undefined = first;
    for (; one && !seen.has(one.plan); one = byPlan.get(one.blocker.id)) {
      seen.add(one.plan);
      path.push(one);
    }
    if (!one) return path.slice(-1);
    return path.includes(one) ? one : [];
  });
}

const conflictsIn = (sequence: Sequence, register: Register) =>
  sequence.flatMap((entry) => (entry.kind === 'plan' ? register.overlappingPlans(entry) : []));

/**
 * The requests that bring AUB's register to the draft's state. A plan waits until the dates that it needs are free, and
 * until no other plan still has to move through its final dates.
 */
export const orderOf = memoize((comparison: DraftComparison): Order => {
  const aub = new Register(comparison.registered.entries);
  const requests: Request[] = [];
  const changes = changesIn(comparison);
  // A new plan frees no dates, so those are tried last.
  const waiting = new Set([...changes.filter(({ was }) => isInForce(was)), ...changes]);
  const passings = groupBy(
    changes.flatMap((change) =>
      conflictsIn(byMoving(change), comparison.desiredState).map((passed) => ({ change, passed })),
    ),
    ({ passed }) => passed.id,
  );
  const mayFinish = ({ plan }: Change) => !passings.get(plan.id)?.some(({ change }) => waiting.has(change));

  function send(sequence: Sequence) {
    for (const entry of sequence) {
      if (entry.kind === 'plan' && isSamePlan(entry, aub.plans.get(entry.id))) continue;
      requests.push({ action: aub.find(entry) ? 'R' : 'O', entry });
      aub.put(entry);
    }
  }

  /** Sends every waiting plan for which the sequence works, and returns whether there was one. */
  function sendAllThatFit(sequenceOf: (change: Change) => Sequence, mayGo = mayFinish) {
    const before = waiting.size;
    for (const change of waiting) {
      const sequence = sequenceOf(change);
      if (!mayGo(change) || conflictsIn(sequence, aub).length > 0) continue;
      send(sequence);
      waiting.delete(change);
    }
    return waiting.size < before;
  }

  // If no order works, plans are finished without waiting, so that each remaining plan has a blocker to report.
  while (sendAllThatFit(byWidening) || sendAllThatFit(byMoving) || sendAllThatFit(byMoving, () => true));

  const blocked = [...waiting].flatMap((change) => {
    const [blocker] = conflictsIn(byMoving(change), aub);
    return blocker ? { plan: change.plan, blocker: comparison.desiredState.plans.get(blocker.id) ?? blocker } : [];
  });
  return { requests, blocked: causesAmong(blocked) };
});
