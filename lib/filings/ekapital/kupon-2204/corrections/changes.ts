import type { Data } from '@/lib/core/draft/data';
import { groupBy } from '@/lib/core/rules/groups';
import { memoize } from '@/lib/values/memoize';
import { contentOf, entryOf, holdingKeyOf, isNil, negated, type Entry } from '../entry';
import type { Kupon } from '../filing';
import { reportedHoldings } from '../holding';
import { historyOf, readableEntryOf, type History } from './history';

/** What becomes of one of today's rows, or of a filed holding that has none. */
export type Change =
  | { readonly kind: 'changed'; readonly before: Entry; readonly after: Entry }
  | { readonly kind: 'removed'; readonly before: Entry }
  /** `by-hand` is a row of a correction that the user wrote. It passes as it is. */
  | { readonly kind: 'new' | 'by-hand' | 'unchanged' | 'filed-already'; readonly after: Entry };

/** Takes the first entry with that key off its list. */
function taker(entries: readonly Entry[], keyOf: (entry: Entry) => string) {
  const lists = new Map(Array.from(groupBy(entries, keyOf), ([key, group]) => [key, [...group]]));
  return (entry: Entry) => lists.get(keyOf(entry))?.shift();
}

/** The removed holdings come first, so that one with a new owner, depot or security is taken back before it is new. */
function compare(today: readonly Entry[], history: History): Change[] {
  const byHand = new Set(today.filter(({ correction }) => correction !== '0').map(holdingKeyOf));
  const isCompared = (entry: Entry) => !byHand.has(holdingKeyOf(entry));
  const everFiled = new Set(byHand.size > 0 ? history.entries.map(holdingKeyOf) : []);

  // A holding may stand twice, so the equal rows are matched before any others are paired.
  const left = new Set(history.standing.filter(isCompared));
  const takeEqual = taker([...left], contentOf);
  const unchanged = new Set(
    today.filter((entry) => {
      const equal = takeEqual(entry);
      return equal && left.delete(equal);
    }),
  );
  const takeFiled = taker([...left], holdingKeyOf);
  const nils = groupBy(today.filter(isNil), contentOf);

  const changes = today.map((after): Change => {
    if (!isCompared(after)) {
      const isFiled = after.correction === '0' && everFiled.has(holdingKeyOf(after));
      return { kind: isFiled ? 'filed-already' : 'by-hand', after };
    }
    if (unchanged.has(after)) return { kind: 'unchanged', after };
    // Zeros have no sign, so a second row of them with rettekode 1 would read as taking the first one back.
    const isSecondNil = isNil(after) && (nils.get(contentOf(after))?.length ?? 0) > 1;
    const before = isSecondNil ? undefined : takeFiled(after);
    return before && left.delete(before) ? { kind: 'changed', before, after } : { kind: 'new', after };
  });
  return [...Array.from(left, (before): Change => ({ kind: 'removed', before })), ...changes];
}

/** Undefined where nothing is compared, and while a row or an earlier file has an error. */
export const changesOf = memoize((data: Data<Kupon>): readonly Change[] | undefined => {
  const history = data.details.known.correctionsOnly ? undefined : historyOf(data);
  if (!history) return undefined;
  const today = data.tables.holdings.map(readableEntryOf);
  return today.every((entry) => entry !== undefined) ? compare(today, history) : undefined;
});

export const ofKind = <Kind extends Change['kind']>(changes: readonly Change[], kind: Kind) =>
  changes.filter((change): change is Change & { kind: Kind } => change.kind === kind);

/** A form to hand in. Its role is known only where it comes from a comparison. */
export interface FormToFile {
  readonly entry: Entry;
  readonly role?: 'reversal' | 'replacement' | 'removal' | 'new';
}

const asCorrection = (entry: Entry): Entry => ({ ...entry, correction: '1' });

function formsFor(change: Change): FormToFile[] {
  switch (change.kind) {
    case 'changed':
      return [
        { entry: asCorrection(negated(change.before)), role: 'reversal' },
        { entry: asCorrection(change.after), role: 'replacement' },
      ];
    case 'removed':
      return [{ entry: asCorrection(negated(change.before)), role: 'removal' }];
    case 'new':
      return [{ entry: change.after, role: 'new' }];
    case 'by-hand':
      return [{ entry: change.after }];
    default:
      return [];
  }
}

export const formsOf = memoize(
  (data: Data<Kupon>): readonly FormToFile[] =>
    changesOf(data)?.flatMap(formsFor) ?? reportedHoldings(data).map((holding) => ({ entry: entryOf(holding) })),
);
