import type { Data } from '@/lib/core/draft/data';
import { ifReadable } from '@/lib/core/draft/record';
import { memoize } from '@/lib/values/memoize';
import { readHolderNumber } from '../../holder-rules';
import { contentOf, entryOf, hasMinus, holdingKeyOf, type Entry } from '../entry';
import type { Kupon } from '../filing';
import type { Holding } from '../holding';
import { isPaperWithoutRegister } from '../register';
import { ledgerOf, type Ledger } from './ledger';
import { readRegister, type Register } from './read-register';
import { repairerFrom } from './spreadsheet-damage';

/** All that has been filed for the year. */
export interface History extends Ledger {
  readonly registers: readonly Register[];
  /** Registers that were given twice, and count once. */
  readonly repeats: readonly { readonly repeat: Register; readonly of: Register }[];
  readonly entries: readonly Entry[];
}

/** Undefined while the row has an error. */
export const readableEntryOf = memoize((holding: Holding) =>
  ifReadable(() => (readHolderNumber(holding).problem?.severity === 'error' ? undefined : entryOf(holding))),
);

export const registersOf = ({ previous }: Data<Kupon>): Register[] =>
  previous.filter((file) => !isPaperWithoutRegister(file)).map(readRegister);

const isOfThisReport = ({ named }: Register, { details: { known } }: Data<Kupon>): boolean =>
  !named || (named.year === known.year && named.seNumber === known.seNumber);

function repaired(registers: readonly Register[], holdings: readonly Holding[]): readonly Register[] {
  if (!registers.some(({ isResaved }) => isResaved)) return registers;
  const repair = repairerFrom([
    ...holdings.flatMap((holding) => readableEntryOf(holding) ?? []),
    ...registers.flatMap(({ isResaved, entries }) => (isResaved ? [] : entries)),
  ]);
  return registers.map((one) => (one.isResaved ? { ...one, entries: one.entries.map(repair) } : one));
}

/** A spreadsheet may have sorted the rows. */
const rowsOf = memoize(({ entries }: Register) =>
  entries
    .map((entry) => entry.correction + contentOf(entry))
    .sort()
    .join('\n'),
);

/** Two builds with the same rows have different times in their names. */
const mayBeSameFile = (a: Register, b: Register) =>
  (!a.named?.stamp || !b.named?.stamp || a.named.stamp === b.named.stamp) &&
  a.entries.length === b.entries.length &&
  rowsOf(a) === rowsOf(b);

/** A change that was made, undone and made again gives the same rows twice, and both times they fit what stands. */
function follows({ entries }: Register, earlier: readonly Register[]): boolean {
  const filed = earlier.flatMap((register) => register.entries);
  const before = ledgerOf(filed);
  const keys = new Set(before.standing.map(holdingKeyOf));
  const isNewTwice = entries.some((entry) => entry.correction === '0' && keys.has(holdingKeyOf(entry)));
  return !isNewTwice && ledgerOf([...filed, ...entries]).unmatched.length <= before.unmatched.length;
}

/** Undefined where nothing has been filed, or an earlier file has an error. */
export const historyOf = memoize((data: Data<Kupon>): History | undefined => {
  const given = registersOf(data);
  if (given.length === 0 || given.some((one) => one.fault ?? !isOfThisReport(one, data))) return undefined;
  const registers: Register[] = [];
  const repeats: History['repeats'][number][] = [];
  for (const register of repaired(given, data.tables.holdings)) {
    const twin = registers.find((other) => mayBeSameFile(other, register));
    if (twin && !follows(register, registers)) repeats.push({ repeat: register, of: twin });
    else registers.push(register);
  }
  const entries = registers.flatMap((register) => register.entries);
  return { registers, repeats, entries, ...ledgerOf(entries) };
});

/** Whether it could be the year's first: it takes nothing back but what it reports itself. */
export const standsAlone = ({ entries }: Register): boolean =>
  entries.some(({ correction }) => correction === '0') &&
  (!entries.some(hasMinus) || ledgerOf(entries).unmatched.length === 0);
