import type { CalendarDate } from '@/lib/values/calendar';
import type { Place } from '@/lib/values/problem';
import type { placementStatuses, planStatuses } from '../fields/kinds';
import { contactKeys } from '../fields/shared';
import { isSpan, overlaps, type Span } from './span';

// Plans and placements in AUB's terms, from rows or from files. An unreadable value is undefined.

interface Common extends Partial<Span> {
  /** The id at AUB. It is empty where there is none. */
  readonly id: string;
  /** The user's own id for it. */
  readonly name: string;
  readonly seNumber?: string;
  readonly cpr?: string;
  /** Set only for a row of the draft. */
  readonly rowNumber?: number;
  /** Someone else reported it to AUB, and its registered values may differ from the user's row, so it must be sent. */
  readonly isAssumed?: boolean;
}

export interface Plan extends Common {
  readonly kind: 'plan';
  readonly status?: (typeof planStatuses)[number]['value'];
  readonly contactName?: string;
  readonly contactPhone?: string;
  readonly contactEmail?: string;
  readonly formerCpr?: string;
  at(key: 'id' | 'cpr' | 'status' | keyof Span | (typeof contactKeys)[number]): Place;
}

export interface Placement extends Common {
  readonly kind: 'placement';
  readonly planId: string;
  readonly status?: (typeof placementStatuses)[number]['value'];
  readonly employer?: string;
  readonly agreed?: CalendarDate;
  readonly nonBonusDays?: number;
  at(key: 'id' | 'planId' | 'cpr' | 'status' | keyof Span | 'agreed' | 'nonBonusDays'): Place;
}

export type Entry = Plan | Placement;

export interface Request<E extends Entry = Entry> {
  /** Create or update. */
  readonly action: 'O' | 'R';
  readonly entry: E;
}

export const isCancelled = (entry: Entry | undefined): boolean => entry?.status === 'P03' || entry?.status === 'PE03';
export const isInForce = (entry: Entry | undefined): boolean => entry?.status !== undefined && !isCancelled(entry);
export const isOpen = (entry: Entry | undefined): boolean => entry?.status === 'P01' || entry?.status === 'PE01';
export const isCompleted = ({ status }: Entry): boolean => status === 'P02' || status === 'PE02';
/** Completed or interrupted. */
export const hasEnded = (entry: Entry | undefined): boolean => isInForce(entry) && !isOpen(entry);

const agreeOn = <E>(a: E, b: E, keys: readonly (keyof E)[]) => keys.every((key) => a[key] === b[key]);

/** Whether AUB has the plan as it is. A new contact is no reason to send a cancelled plan again. */
export const isSamePlan = (plan: Plan, registered: Plan | undefined): boolean =>
  registered !== undefined &&
  !registered.isAssumed &&
  agreeOn(plan, registered, ['seNumber', 'cpr', 'status', 'start', 'end']) &&
  (isCancelled(plan) || agreeOn(plan, registered, contactKeys));

/** A placement keeps a former CPR number (4.6.5). A cancelled one stays with its former institution, since it may lie outside its plan. */
export const isSamePlacement = (placement: Placement, registered: Placement | undefined): boolean =>
  registered !== undefined &&
  agreeOn(placement, registered, ['planId', 'status', 'start', 'end', 'employer', 'agreed', 'nonBonusDays']) &&
  (isCancelled(placement) || (!registered.isAssumed && placement.seNumber === registered.seNumber));

const numbersOf = ({ cpr, formerCpr }: Plan) => [cpr, formerCpr].filter((number) => number !== undefined);

function list(index: Map<string, Set<string>>, key: string, id: string): void {
  index.set(key, (index.get(key) ?? new Set<string>()).add(id));
}

/** The latest version of each plan and placement. */
export class Register {
  readonly plans = new Map<string, Plan>();
  readonly placements = new Map<string, Placement>();
  /** A plan stays listed under a former CPR number, since AUB links a pupil's numbers. */
  private readonly byPupil = new Map<string, Set<string>>();
  private readonly byPlan = new Map<string, Set<string>>();

  constructor(entries: Iterable<Entry> = []) {
    for (const entry of entries) this.put(entry);
  }

  get entries(): Entry[] {
    return [...this.plans.values(), ...this.placements.values()];
  }

  find({ kind, id }: Pick<Entry, 'kind' | 'id'>): Entry | undefined {
    return (kind === 'plan' ? this.plans : this.placements).get(id);
  }

  put(entry: Entry): void {
    if (!entry.id) return;
    if (entry.kind === 'plan') {
      this.plans.set(entry.id, entry);
      for (const cpr of numbersOf(entry)) list(this.byPupil, cpr, entry.id);
    } else {
      this.placements.set(entry.id, entry);
      list(this.byPlan, entry.planId, entry.id);
    }
  }

  placementsOf(plan: Plan): Placement[] {
    return [...(this.byPlan.get(plan.id) ?? [])].flatMap((id) => this.placements.get(id) ?? []);
  }

  isPlanOf(cpr: string, planId: string): boolean {
    return this.byPupil.get(cpr)?.has(planId) ?? false;
  }

  /** The pupil's other plans in force that overlap this one. */
  overlappingPlans(plan: Plan): Plan[] {
    if (!isInForce(plan) || !isSpan(plan)) return [];
    return numbersOf(plan)
      .flatMap((cpr) => [...(this.byPupil.get(cpr) ?? [])])
      .flatMap((id) => this.plans.get(id) ?? [])
      .filter((other) => other.id !== plan.id && isInForce(other) && isSpan(other) && overlaps(plan, other));
  }
}
