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
import { around, contains, isSpan, type Span } from './span';

/** What must happen to one plan. No other plan's requests change `was`, so its ways can be worked out in advance. */
interface Change {
  readonly was?: Plan & Span;
  readonly plan: Plan & Span;
  /** The placements that are to be sent. */
  readonly placements: readonly (Placement & Span)[];
  /** The dates of the placements that AUB has in force, which the plan must contain until they are changed. */
  readonly anchors: readonly (Placement & Span)[];
}

/** A series of versions of one plan and its placements. */
type Way = readonly (Plan | Placement)[];

/** The plan over some dates while its placements are sent. A status that ends it waits for its last request. */
function meanwhile({ was, plan }: Change, dates: Span): Plan & Span {
  const isLast = isInForce(plan) && contains(plan, dates);
  return { ...plan, ...dates, status: isInForce(was) && !isLast ? was?.status : plan.status };
}

/** The plan goes first where it must take new dates, come back in force, or change pupil number or institution. */
const isReady = (was: (Plan & Span) | undefined, wanted: Plan & Span) =>
  was !== undefined &&
  !was.isAssumed &&
  contains(was, wanted) &&
  isInForce(was) === isInForce(wanted) &&
  was.cpr === wanted.cpr &&
  was.seNumber === wanted.seNumber;

/** Widen the plan, send its placements, and then narrow or cancel it. */
function byWidening(change: Change): Way {
  const { was, plan, placements } = change;
  const kept = was && isInForce(was) ? was : plan;
  const wide = meanwhile(change, around(kept, [...(isInForce(plan) ? [plan] : []), ...placements]));
  return [...(isReady(was, wide) ? [] : [wide]), ...placements, plan];
}

/** Where another plan lies between the old dates and the new: clear the old ones first, and leap. */
function byLeaping(change: Change): Way {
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
  return [renamed, ...early, ...cleared, { ...plan, ...around(plan, [...left, ...late]) }, ...late, plan];
}

function changesIn({ held, desiredState }: DraftComparison): Change[] {
  return [...desiredState.plans.values()].filter(isSpan).flatMap((plan) => {
    const was = held.plans.get(plan.id);
    const placements = desiredState
      .placementsOf(plan)
      .filter(isSpan)
      .filter((one) => !isSamePlacement(one, held.placements.get(one.id)))
      .map((one) => ({ ...one, cpr: plan.cpr, seNumber: plan.seNumber }));
    if (placements.length === 0 && isSamePlan(plan, was)) return [];
    const anchors = held.placementsOf(plan).filter(isInForce).filter(isSpan);
    return { was: isSpan(was) ? was : undefined, plan, placements, anchors };
  });
}

export interface Order {
  readonly requests: readonly Request[];
  /** The plans that cannot get their dates, each with one that is in its way. Those that merely wait for them are left out. */
  readonly stuck: readonly { readonly plan: Plan; readonly rival: Plan }[];
}

/** Follows who waits for whom to where it ends, or first comes round again. */
function causesAmong(stuck: Order['stuck']): Order['stuck'] {
  const byPlan = new Map(stuck.map((one) => [one.plan.id, one]));
  const seen = new Set<Plan>();
  return stuck.flatMap((first) => {
    const path: Order['stuck'][number][] = [];
    let one: typeof first | undefined = first;
    for (; one && !seen.has(one.plan); one = byPlan.get(one.rival.id)) {
      seen.add(one.plan);
      path.push(one);
    }
    if (!one) return path.slice(-1);
    return path.includes(one) ? one : [];
  });
}

const rivalsOn = (way: Way, register: Register) =>
  way.flatMap((entry) => (entry.kind === 'plan' ? register.rivalsOf(entry) : []));

/**
 * The requests that take AUB from what it has to what the draft says. A plan waits until the dates that it needs are
 * free, and until no other plan still has to pass the dates that it ends on.
 */
export const orderOf = memoize((round: DraftComparison): Order => {
  const aub = new Register(round.held.entries);
  const requests: Request[] = [];
  const changes = changesIn(round);
  // A new plan frees no dates, so those are tried last.
  const waiting = new Set([...changes.filter(({ was }) => isInForce(was)), ...changes]);
  const passings = groupBy(
    changes.flatMap((change) => rivalsOn(byLeaping(change), round.desiredState).map((passed) => ({ change, passed }))),
    ({ passed }) => passed.id,
  );
  const mayLand = ({ plan }: Change) => !passings.get(plan.id)?.some(({ change }) => waiting.has(change));

  function take(way: Way) {
    for (const entry of way) {
      if (entry.kind === 'plan' && isSamePlan(entry, aub.plans.get(entry.id))) continue;
      requests.push({ action: aub.find(entry) ? 'R' : 'O', entry });
      aub.put(entry);
    }
  }

  /** Whether any plan could go that way. */
  function moved(wayOf: (change: Change) => Way, mayGo = mayLand) {
    const before = waiting.size;
    for (const change of waiting) {
      const way = wayOf(change);
      if (!mayGo(change) || rivalsOn(way, aub).length > 0) continue;
      take(way);
      waiting.delete(change);
    }
    return waiting.size < before;
  }

  // Where no order works, plans land regardless, so that each that is left has one in its way to name.
  while (moved(byWidening) || moved(byLeaping) || moved(byLeaping, () => true));

  const stuck = [...waiting].flatMap((change) => {
    const [rival] = rivalsOn(byLeaping(change), aub);
    return rival ? { plan: change.plan, rival: round.desiredState.plans.get(rival.id) ?? rival } : [];
  });
  return { requests, stuck: causesAmong(stuck) };
});
