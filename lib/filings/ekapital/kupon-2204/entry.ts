import type Big from 'big.js';
import { keysOf } from '@/lib/core/fields/table';
import { memoize } from '@/lib/values/memoize';
import { danishNumber, isNegative, isZero, sum, zero } from '@/lib/values/number';
import { readHolderNumber } from '../holder-rules';
import { asIdentOf } from '../security-rules';
import { amountKeys, holdings, type AmountKey } from './fields';
import type { Holding } from './holding';

export type EntryKey = keyof typeof holdings.fields;
export type TextKey = Exclude<EntryKey, AmountKey>;

/** One form, as it is filed: a page of the PDF and a row of the register. An empty field is an empty text. */
export type Entry = Readonly<Record<TextKey, string> & Record<AmountKey, Big>>;

export const entryKeys = keysOf(holdings.fields);
export const isAmountKey = (key: string): key is AmountKey => amountKeys.some((amount) => amount === key);

/** All but the amounts and the rettekode. */
export const describingKeys = entryKeys.filter((key): key is TextKey => key !== 'correction' && !isAmountKey(key));

export const entryFrom = (valueOf: (key: EntryKey) => string | Big): Entry =>
  Object.fromEntries(entryKeys.map((key) => [key, valueOf(key)])) as Entry;

export const entryOf = (holding: Holding): Entry =>
  entryFrom((key) => {
    if (key === 'holderNumber') return readHolderNumber(holding).value ?? '';
    return key === 'asIdent' ? asIdentOf(holding) : (holding[key] ?? '');
  });

export const withAmounts = (entry: Entry, amountOf: (key: AmountKey) => Big): Entry =>
  entryFrom((key) => (isAmountKey(key) ? amountOf(key) : entry[key]));

export const negated = (entry: Entry): Entry => withAmounts(entry, (key) => zero.minus(entry[key]));

export const hasMinus = (entry: Entry): boolean => amountKeys.some((key) => isNegative(entry[key]));
export const isNil = (entry: Entry): boolean => amountKeys.every((key) => isZero(entry[key]));

export const totalOf = (entries: readonly Entry[], key: AmountKey): Big => sum(entries.map((entry) => entry[key]));

/** A field as the register has it. */
export const cellOf = (entry: Entry, key: EntryKey): string =>
  isAmountKey(key) ? danishNumber(entry[key], key === 'quantity' ? 6 : 2) : entry[key];

/** An owner is known by the number, and only by name where there is none. */
export const ownerIn = ({ holderNumber, firstName, lastName }: Entry): string =>
  holderNumber || (firstName === lastName ? lastName : `${firstName} ${lastName}`);

export const securityIn = ({ isin, securityName }: Entry): string => isin || securityName;

/** What a holding is known by from one filing to the next: its owner, depot and security. */
export const holdingKeyOf = memoize((entry: Entry) =>
  [ownerIn(entry), entry.depotNumber, securityIn(entry)].join('\n'),
);

export const descriptionOf = memoize((entry: Entry) => describingKeys.map((key) => entry[key]).join('\0'));

/** Equal for entries that differ at most in their rettekode. */
export const contentOf = memoize((entry: Entry) =>
  [descriptionOf(entry), ...amountKeys.map((key) => cellOf(entry, key))].join('\0'),
);

export const labelOf = (entry: Entry): string =>
  [ownerIn(entry), entry.depotNumber, entry.securityName].filter(Boolean).join(' · ');
