import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { zero } from '@/lib/values/number';
import type { Pal } from './filing';
import { isCorrectionYear, type FieldNumber } from './form';
import { latestOf } from './read';
import { linesOf } from './totals';

export const isCorrection = ({ details, previous }: Data<Pal>): boolean =>
  isCorrectionYear(details.year) || details.alreadyFiled === true || previous.length > 0;

interface Change {
  readonly number: FieldNumber;
  readonly before: Big;
  readonly after: Big;
}

/** Each field to type beside what was last filed, if that is known. */
export function comparisonOf(data: Data<Pal>): { name: string; changes: Change[] } | undefined {
  const filed = latestOf(data.previous);
  if (!filed?.amounts) return undefined;
  const { name, amounts } = filed;
  const changes = linesOf(data).lines.flatMap(({ number, amount }) =>
    amount ? { number, before: amounts.get(number) ?? zero, after: amount } : [],
  );
  return { name, changes };
}

/** Undefined unless the filed figures are known. */
export const changedFields = (data: Data<Pal>): FieldNumber[] | undefined =>
  comparisonOf(data)?.changes.flatMap(({ number, before, after }) => (before.eq(after) ? [] : number));

export const isUnchanged = (data: Data<Pal>): boolean => changedFields(data)?.length === 0;
