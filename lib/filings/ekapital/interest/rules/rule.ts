import Big from 'big.js';
import type { Group } from '@/lib/core/rules/groups';
import { error, rulesAbout, rulesFor } from '@/lib/core/rules/rule';
import type { Wording } from '@/lib/values/wording';
import type { Interest } from '../filings';
import { accountsOf, type Line } from '../model/account';
import type { Key } from '../systems';

export const accountRule = rulesAbout('group', accountsOf);
export const lineRule = rulesFor<Interest>().rowRule('accounts');

const isSame = (a: unknown, b: unknown) => (a instanceof Big && b instanceof Big ? a.eq(b) : a === b);

/** Each cell that contradicts the first one to be filled in. */
export function contradictions(lines: Group<Line>, keys: readonly Key[], message: (row: number) => Wording) {
  if (lines.length === 1) return [];
  return keys.flatMap((key) => {
    const [first, ...rest] = lines.filter(({ known }) => known[key] !== undefined);
    return first
      ? rest
          .filter((line) => !isSame(line.known[key], first.known[key]))
          .map((line) => error(line.at(key), message(first.rowNumber)))
      : [];
  });
}
