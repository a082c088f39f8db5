import Big from 'big.js';
import { tableReader } from '@/lib/core/draft/record';
import { conventionAt, readCell } from '@/lib/core/fields/cell';
import { rowSumOf } from '@/lib/core/fields/table';
import type { TextColumn } from '@/lib/intake/text-column';
import { markFitsCurrency } from '@/lib/values/currency';
import { memoize } from '@/lib/values/memoize';
import { numberParts } from '@/lib/values/number';
import { addendOf, approximate, Total, type Addend } from '@/lib/values/total';
import { DERIVED, SUM } from '@/lib/core/fields/computed-columns';
import type { TotalsRow } from '@/lib/worker/views';
import type { GridSource } from './source';

/** An amount that is written with its currency is only of use in a row of that currency. */
type Amount = Addend | { readonly addend: Addend; readonly mark: string } | 'empty' | 'unknown';

/** By a text's code. A column's texts are only ever added to, so this outlasts edits. */
const amountsByColumn = new WeakMap<TextColumn, Amount[]>();

const readerOf = memoize(({ name, table, rows, conventions }: GridSource) =>
  tableReader(name, table, rows, conventions),
);

function amountReader(source: GridSource, key: string): (row: number) => Amount {
  const { table, rows, conventions } = source;
  const [column, field] = [rows.columns.get(key), table.fields[key]];
  if (!column || !field) return () => 'empty';
  const read = (text: string): Amount => {
    const { value, problem } = readCell(field, text, conventionAt(conventions, key));
    if (value === undefined)
      return problem?.severity === 'error' && problem.code !== 'value.missing' ? 'unknown' : 'empty';
    const [addend, mark] = [
      addendOf(value instanceof Big ? value : new Big(Number(value))),
      numberParts(text).currency,
    ];
    return mark && table.totals?.currency ? { addend, mark } : addend;
  };
  const amounts = amountsByColumn.get(column) ?? [];
  amountsByColumn.set(column, amounts);
  while (amounts.length < column.texts.length) amounts.push(read(column.texts[amounts.length] ?? ''));

  // An answer that the row's other answers hide is not reported.
  const reader = readerOf(source);
  const conditional = reader.columns.find((one) => one.key === key && one.section?.when);
  return (row) => {
    const amount = amounts[column.codeAt(row)] ?? 'empty';
    return conditional && amount !== 'empty' && !reader.isShown(conditional, row) ? 'empty' : amount;
  };
}

/** A row's option: empty for none, and null where the text cannot be read. */
function choiceReader({ table, rows, conventions }: GridSource, key = ''): (row: number) => string | null {
  const field = table.fields[key];
  const read = (text: string) => {
    const { value, problem } = field ? readCell(field, text, conventionAt(conventions, key)) : {};
    return (value as string | undefined) ?? (problem?.severity === 'error' ? null : '');
  };
  const ofEmpty = read('');
  return rows.columns.get(key)?.perText(read) ?? (() => ofEmpty);
}

function negative(addend: Addend): Addend {
  return typeof addend === 'number' ? -Math.abs(addend) : addend.abs().neg();
}

/** The exact sums of those rows. No sum is given with a part missing, or across currencies. */
export function totalsOf(source: GridSource, indexes: readonly number[]): TotalsRow[] {
  const { fields = [], currency, by = currency, subtractedIf } = source.table.totals ?? {};
  const [groupAt, signAt] = [choiceReader(source, by), choiceReader(source, subtractedIf?.key)];
  const groups = new Map<string, Map<string, Total | null>>();

  function sumsOf(group: string) {
    let sums = groups.get(group);
    if (!sums) groups.set(group, (sums = new Map<string, Total | null>()));
    return sums;
  }
  function add(group: string, key: string, addend: Addend) {
    const sums = sumsOf(group);
    if (!sums.has(key)) sums.set(key, new Total());
    sums.get(key)?.add(addend);
  }

  for (const key of fields.filter((one) => source.rows.columns.has(one))) {
    const amountAt = amountReader(source, key);
    for (const row of indexes) {
      const amount = amountAt(row);
      if (amount === 'empty') continue;
      const [group, sign] = [groupAt(row) ?? '', signAt(row)];
      const isMarked = typeof amount === 'object' && 'mark' in amount;
      if (
        amount === 'unknown' ||
        sign === null ||
        (by && !group) ||
        (isMarked && !markFitsCurrency(amount.mark, group))
      ) {
        sumsOf(group).set(key, null);
        continue;
      }
      const addend = isMarked ? amount.addend : amount;
      add(group, key, sign === subtractedIf?.value ? negative(addend) : addend);
    }
  }

  const derived = source.derived.size > 0 ? indexes.map((row) => source.derived.get(row)) : [];
  for (const sums of derived) for (const [group, amount] of sums ?? []) add(group, DERIVED, amount);
  // An amount that is not known may be in any currency.
  if (derived.includes(null))
    for (const group of groups.size > 0 ? groups.keys() : ['']) sumsOf(group).set(DERIVED, null);

  const summed = rowSumOf(source.table)?.fields ?? [];
  return Array.from(groups, ([group, sums]) => {
    const parts = summed.map((key) => sums.get(key)).filter((part) => part !== undefined);
    const whole = new Total();
    for (const part of parts) if (part) whole.addTotal(part);
    if (parts.length > 0) sums.set(SUM, parts.includes(null) ? null : whole);
    const texts = Array.from(sums, ([key, total]) => [key, total && total.value.toFixed()] as const);
    return { group: by && group, sums: Object.fromEntries(texts) };
  }).sort(({ group: a = '' }, { group: b = '' }) => Number(!a) - Number(!b) || a.localeCompare(b));
}

/** A row's sum, close enough to sort by. It is NaN for a row with no amount or an unreadable one. */
export function rowSumReader(source: GridSource): (row: number) => number {
  const readers = (rowSumOf(source.table)?.fields ?? []).map((key) => amountReader(source, key));
  const sizeOf = (amount: Exclude<Amount, 'empty'>) =>
    amount === 'unknown' ? NaN : approximate(typeof amount === 'object' && 'mark' in amount ? amount.addend : amount);
  return (row) => {
    const amounts = readers.map((amountAt) => amountAt(row)).filter((amount) => amount !== 'empty');
    return amounts.length > 0 ? amounts.reduce<number>((sum, amount) => sum + sizeOf(amount), 0) : NaN;
  };
}
