import type { Outcome } from '../response/statuses';

/** A report or an invalidation of one account, known from its file, its answer or both. */
export interface Report {
  readonly id?: string;
  readonly corrects?: string;
  readonly isInvalidation?: boolean;
  readonly outcome?: Outcome;
}

/** An answer to a real delivery. */
export interface Verdict {
  readonly id?: string;
  readonly outcome: Outcome;
  readonly readAt?: string;
}

/** Where an account stands with Skattestyrelsen. */
export interface Standing {
  readonly isInForce: boolean;
  /** The id of the report that is in force. */
  readonly currentId?: string;
  /** Whether an answer says so. Otherwise it is only what the sent files suggest. */
  readonly isAnswered: boolean;
  readonly ids: readonly (string | undefined)[];
}

export const stampOf = (moment: string): string => moment.replace(/\D/g, '');

/** When one of Klarfil's own reports was built. */
const stampIn = ({ id = '' }: Report) => /^\d{17}(?=-)/.exec(id)?.[0] ?? '';

/** A zip that is uploaded twice is rejected the second time, which does not undo the first. Nor is an invalidation undone. */
const weightOf = (outcome?: Outcome) => (outcome === 'invalidated' ? 3 : outcome === 'rejected' ? 1 : outcome ? 2 : 0);

function withVerdicts(sent: readonly Report[], verdicts: readonly Verdict[]): Report[] {
  const reports = [...sent];
  // An answer to a file that could not be read has no id. It is about the last report before it that has no other.
  for (const { id, outcome, readAt } of verdicts.toSorted((a, b) => Number(!a.id) - Number(!b.id))) {
    const at = reports.findLastIndex((one) =>
      id ? one.id === id : !one.outcome && (!readAt || stampIn(one) <= stampOf(readAt)),
    );
    const report = reports[at];
    if (!report) reports.push({ id, outcome });
    else if (weightOf(outcome) >= weightOf(report.outcome)) reports[at] = { ...report, outcome };
  }
  return reports;
}

/** A rejected report changes nothing, so whatever was in force before it still is. */
export function standingOf(sent: readonly Report[], verdicts: readonly Verdict[]): Standing {
  const reports = withVerdicts(sent, verdicts);
  const taken = reports.filter(({ outcome }) => outcome !== 'rejected');
  if (taken.every(stampIn)) taken.sort((a, b) => stampIn(a).localeCompare(stampIn(b)));
  // A report that another corrects is superseded, in whichever order the two were given.
  const last = taken.findLast(({ id }) => !id || !taken.some(({ corrects }) => corrects === id));
  const isInForce = last !== undefined && !last.isInvalidation && last.outcome !== 'invalidated';
  const deciding = !isInForce ? reports : last.corrects ? taken : [last];
  return {
    isInForce,
    currentId: isInForce ? last.id : undefined,
    isAnswered: deciding.some(({ outcome }) => outcome),
    ids: reports.map(({ id }) => id),
  };
}
