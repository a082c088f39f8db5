import type { Convention } from '@/lib/values/convention';
import { dateOrderIn } from '@/lib/values/date';
import { decimalMarkIn } from '@/lib/values/number';

type Aspect = keyof Convention;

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
  /** What the file's kind says where its values say nothing: one with semicolons is Danish. */
  readonly ofKind?: Convention;
  /** For columns where it makes no difference yet, but will when the user types in them. */
  readonly otherwise: Convention;
}

const witnesses = { decimal: decimalMarkIn, dateOrder: dateOrderIn };

export const isAmbiguous = (aspect: Aspect, text: string): boolean => witnesses[aspect](text) === 'ambiguous';

function hear({ aspect, texts }: Evidence) {
  const votes = new Map<string, number>();
  let ambiguous: string | undefined;
  for (const text of texts) {
    const vote = witnesses[aspect](text);
    if (vote === 'ambiguous') ambiguous ??= text;
    else if (vote) votes.set(vote, (votes.get(vote) ?? 0) + 1);
  }
  const [first, second] = [...votes].sort((a, b) => b[1] - a[1]);
  return { proven: first?.[1] === second?.[1] ? undefined : first?.[0], ambiguous };
}

/** A file's columns are heard again with each answer about it, and do not change. */
const heardBefore = new WeakMap<Evidence['texts'], { aspect: Aspect } & ReturnType<typeof hear>>();

function hearOnce(column: Evidence) {
  const known = heardBefore.get(column.texts);
  const heard = known?.aspect === column.aspect ? known : { aspect: column.aspect, ...hear(column) };
  heardBefore.set(column.texts, heard);
  return heard;
}

/** Decides each column from all its values, then from the file's other columns, and never cell by cell. */
export function decideConventions(columns: readonly Evidence[], { answers, ofKind, otherwise }: Context) {
  const heard = columns.map((column) => ({ ...column, ...hearOnce(column) }));
  const conventions: Record<string, Convention> = {};
  const ambiguities: Ambiguity[] = [];

  for (const { key, aspect, proven, ambiguous } of heard) {
    const elsewhere = new Set(heard.flatMap((other) => (other.aspect === aspect && other.proven) || []));
    const ofFile = elsewhere.size === 1 ? [...elsewhere][0] : elsewhere.size === 0 ? ofKind?.[aspect] : undefined;
    const decided = proven ?? answers[aspect] ?? ofFile;
    if (!decided && ambiguous) ambiguities.push({ key, aspect, text: ambiguous });
    conventions[key] = { ...otherwise, [aspect]: decided ?? otherwise[aspect] };
  }
  return { conventions, ambiguities };
}
