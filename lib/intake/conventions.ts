import type { Convention, ConventionAspect as Aspect } from '@/lib/values/convention';
import { dateOrderIn } from '@/lib/values/date';
import { memoize } from '@/lib/values/memoize';
import { decimalMarkIn } from '@/lib/values/number';

/** The texts of a column of numbers or dates. */
export interface Evidence {
  readonly key: string;
  readonly aspect: Aspect;
  readonly texts: readonly string[];
}

/** A text whose value depends on a convention that nothing in its file shows. */
export interface Ambiguity {
  readonly key: string;
  readonly aspect: Aspect;
  readonly text: string;
}

export interface Context {
  /** What the user answered when asked. */
  readonly answers: Partial<Convention>;
  /** The default for the file's format, used if no value decides: a CSV with semicolons is Danish. */
  readonly ofKind?: Convention;
  /** The fallback for undecided columns. It matters once the user types in them. */
  readonly otherwise: Convention;
}

/** Each gives the convention that a text proves, `ambiguous`, or nothing. */
const detectors = { decimal: decimalMarkIn, dateOrder: dateOrderIn };

export const isAmbiguous = (aspect: Aspect, text: string): boolean => detectors[aspect](text) === 'ambiguous';

/** The convention that most of the texts prove, unless it is a tie, and the first ambiguous text. */
function countVotes(aspect: Aspect, texts: readonly string[]) {
  const votes = new Map<string, number>();
  let ambiguous: string | undefined;
  for (const text of texts) {
    const vote = detectors[aspect](text);
    if (vote === 'ambiguous') ambiguous ??= text;
    else if (vote) votes.set(vote, (votes.get(vote) ?? 0) + 1);
  }
  const [first, second] = [...votes].sort((a, b) => b[1] - a[1]);
  return { proven: first?.[1] === second?.[1] ? undefined : first?.[0], ambiguous };
}

/** Memoised, since conventions are decided again after each of the user's answers, from the same texts. */
const votesOn = {
  decimal: memoize((texts: readonly string[]) => countVotes('decimal', texts)),
  dateOrder: memoize((texts: readonly string[]) => countVotes('dateOrder', texts)),
};

/** Decides each column from all its values, then from the file's other columns, and never cell by cell. */
export function decideConventions(columns: readonly Evidence[], { answers, ofKind, otherwise }: Context) {
  const counted = columns.map((column) => ({ ...column, ...votesOn[column.aspect](column.texts) }));
  const conventions: Record<string, Convention> = {};
  const ambiguities: Ambiguity[] = [];

  for (const { key, aspect, proven, ambiguous } of counted) {
    const elsewhere = new Set(counted.flatMap((other) => (other.aspect === aspect && other.proven) || []));
    const ofFile = elsewhere.size === 1 ? [...elsewhere][0] : elsewhere.size === 0 ? ofKind?.[aspect] : undefined;
    const decided = proven ?? answers[aspect] ?? ofFile;
    if (!decided && ambiguous) ambiguities.push({ key, aspect, text: ambiguous });
    conventions[key] = { ...otherwise, [aspect]: decided ?? otherwise[aspect] };
  }
  return { conventions, ambiguities };
}
