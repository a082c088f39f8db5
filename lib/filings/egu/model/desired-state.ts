import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Data, RowOf } from '@/lib/core/draft/data';
import { memoize } from '@/lib/values/memoize';
import { fieldLength } from '../fields/kinds';
import { contactKeys } from '../fields/shared';
import type { Egu } from '../filing';
import type { Proposal } from '../rules/entries';
import { historyOf, type History } from './history';
import { isCancelled, isInForce, isSamePlacement, Register, type Entry, type Placement, type Plan } from './register';

/** A draft compared with AUB's register. `desiredState` is the register after this delivery. */
export interface DraftComparison extends Proposal {
  readonly history: History;
  /** In force at AUB, but not in the draft, and so to be cancelled. */
  readonly removed: readonly Entry[];
  /** Another institution's plans, which are left alone. */
  readonly foreign: readonly Plan[];
  /** Handed over within the institution and unchanged, so AUB needs no request (6.5.2). */
  readonly inherited: readonly Entry[];
}

/**
 * An id must be unique across all institutions, which "P1" is not. Changing how it is derived would orphan every record
 * already sent.
 */
const derivedId = (kind: Entry['kind'], seNumber: string, name: string) =>
  bytesToHex(sha256(utf8ToBytes(`${kind} ${seNumber} ${name}`))).slice(0, fieldLength);

function entriesOf({ details, tables }: Data<Egu>, sent: Register) {
  const { seNumber = '' } = details.known;
  const idOf = (kind: Entry['kind'], name = '', isHandedOver = false) =>
    !name || isHandedOver || name.length === fieldLength || sent.find({ kind, id: name })
      ? name
      : derivedId(kind, seNumber, name);

  const planOf = (row: RowOf<Egu, 'plans'>): Plan => {
    const { planId, cpr, formerCpr, status, start, end } = row.known;
    const contact = (key: (typeof contactKeys)[number]) => row.known[key] ?? details.known[key];
    return {
      kind: 'plan',
      id: idOf('plan', planId, row.textOf('handedOverFrom') !== ''),
      name: row.textOf('planId'),
      rowNumber: row.rowNumber,
      ...{ seNumber, cpr, formerCpr, status, start, end },
      contactName: contact('contactName'),
      contactPhone: contact('contactPhone'),
      contactEmail: contact('contactEmail'),
      at(key) {
        const shared = contactKeys.find((one) => one === key && !row.textOf(one));
        return shared ? details.at(shared) : row.at(key === 'id' ? 'planId' : key);
      },
    };
  };
  const plans = tables.plans.map(planOf);
  const byName = new Map(plans.toReversed().map((plan) => [plan.name, plan]));

  const placementOf = (row: RowOf<Egu, 'placements'>): Placement => {
    const { placementId, planId, status, start, end, employer, agreed, nonBonusDays } = row.known;
    const plan = byName.get(row.textOf('planId'));
    return {
      kind: 'placement',
      id: idOf('placement', placementId, row.textOf('handedOverFrom') !== ''),
      name: row.textOf('placementId'),
      rowNumber: row.rowNumber,
      planId: plan?.id ?? idOf('plan', planId),
      cpr: plan?.cpr,
      ...{ seNumber, status, start, end, employer, agreed, nonBonusDays },
      at: (key) => row.at(key === 'id' ? 'placementId' : key === 'cpr' ? 'planId' : key),
    };
  };
  return { plans, placements: tables.placements.map(placementOf) };
}

const cancelled = (entry: Entry): Entry =>
  entry.kind === 'plan' ? { ...entry, status: 'P03' } : { ...entry, status: 'PE03' };

const reopened = (entry: Entry): Entry =>
  entry.kind === 'plan' ? { ...entry, status: 'P01' } : { ...entry, status: 'PE01' };

/** What AUB is taken to hold for the rows that were handed over and are in no earlier file. */
function handedOverIn({ details, tables }: Data<Egu>, listed: readonly Entry[], sent: Register) {
  const rows = [...tables.plans, ...tables.placements];
  const entries = listed.flatMap((entry, index): Entry | [] => {
    const { handedOverFrom, isChanged = false } = rows[index]?.known ?? {};
    if (!handedOverFrom || sent.find(entry)) return [];
    const was = isChanged && isCancelled(entry) ? reopened(entry) : entry;
    return { ...was, seNumber: handedOverFrom, isAssumed: isChanged || handedOverFrom !== details.known.seNumber };
  });

  // A plan goes ahead of any placement that is sent, since a later round counts a placement only after its plan.
  const given = new Register(entries);
  const isSent = (one: Placement) => !isSamePlacement(one, sent.placements.get(one.id) ?? given.placements.get(one.id));
  const needed = new Set(listed.flatMap((entry) => (entry.kind === 'placement' && isSent(entry) ? entry.planId : [])));
  return entries.map((entry) =>
    entry.kind === 'plan' && needed.has(entry.id) ? { ...entry, isAssumed: true } : entry,
  );
}

export const compareDraft = memoize((data: Data<Egu>): DraftComparison => {
  const { seNumber } = data.details.known;
  // Without the SE number, no id can be matched with the history.
  const history = historyOf(seNumber ? data.previous : []);
  const { plans, placements } = entriesOf(data, history.registered);
  const listed: Entry[] = [...plans, ...placements];

  const handedOver = handedOverIn(data, listed, history.registered);
  const inherited = handedOver.filter(({ isAssumed }) => !isAssumed);
  const registered = new Register([...history.registered.entries, ...handedOver]);

  // Of rows that share an id, the first counts.
  const desiredState = new Register();
  for (const entry of listed) if (!desiredState.find(entry)) desiredState.put(entry);
  const isOurs = (entry: Entry) => {
    const id = entry.kind === 'plan' ? entry.id : entry.planId;
    return desiredState.plans.has(id) || registered.plans.get(id)?.seNumber === seNumber;
  };
  const absent = registered.entries.filter((entry) => !desiredState.find(entry) && isInForce(entry));
  const removed = absent.filter(isOurs);
  const foreign = absent.filter((entry) => entry.kind === 'plan').filter((plan) => !isOurs(plan));
  for (const entry of [...foreign, ...removed.map(cancelled)]) desiredState.put(entry);

  return { plans, placements, registered, desiredState, history, removed, foreign, inherited };
});
