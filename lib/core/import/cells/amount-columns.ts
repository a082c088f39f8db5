import Big from 'big.js';
import { plain, storedNumber } from '@/lib/intake/sheet';
import { TextColumn } from '@/lib/intake/text-column';
import type { Convention } from '@/lib/values/convention';
import { hoursInDuration } from '@/lib/values/duration';
import { decimalsOf, isZero, numberParts, readNumber, sum, type DecimalMark } from '@/lib/values/number';
import type { ReadAs } from './read-as';

/** With a fourth decimal a stored number cannot be taken for thousands. */
const withMark = (cell: string, mark: DecimalMark) =>
  cell.startsWith(storedNumber)
    ? cell
        .slice(1)
        .replace(/\.\d{3}(?= |$)/, '$&0')
        .replace('.', mark)
    : cell;

/** For a count or a rate. Whole sheets are often formatted in kroner, which is no unit to complain of. */
export const withoutFormatUnit = (cell: string): string =>
  cell.startsWith(storedNumber) ? cell.replace(/ (?:kr|DKK|%)$/, '') : cell;

/** A percentage is no amount. It is written as the sheet shows it, and gets its error later. */
const asShown = (cell: string) =>
  cell.startsWith(storedNumber) && cell.endsWith(' %')
    ? `${storedNumber}${new Big(plain(cell)).times(100).toFixed()} %`
    : cell;

/** A currency that stood beside the amount stays, so that a rule can hold it against the row's. */
const written = (value: Big, decimals: number, mark: DecimalMark, currency?: string) =>
  (isZero(value) ? value.abs() : value).toFixed(Math.max(decimals, decimalsOf(value))).replace('.', mark) +
  (currency ? ` ${currency}` : '');

/** A text as the amount that it stands for. One that cannot be read stays as it is, and gets its error later. */
export function amountText(cell: string, mark: DecimalMark, { isMinorUnits, isNegated }: ReadAs): string {
  const text = withMark(asShown(cell), mark);
  const value = isMinorUnits || isNegated ? readNumber(text, mark).value : undefined;
  if (!value) return text;
  const { digits, currency, negative } = numberParts(text);
  // Leading zeros may say where the decimals are, so they stay.
  if (!isMinorUnits && !currency && /^0\d+$/.test(digits)) return negative || isZero(value) ? digits : `-${digits}`;
  const factor = `${isNegated ? '-' : ''}${isMinorUnits ? '0.01' : '1'}`;
  return written(
    value.times(factor),
    isMinorUnits ? 2 : (/^\d+$/.exec(digits.split(mark)[1] ?? '')?.[0].length ?? 0),
    mark,
    currency,
  );
}

/** Each row's sum of several columns, with the first one's decimal mark. A sum that cannot be made is written out, and so is an error. */
export function addedUp(
  parts: readonly { column: TextColumn; convention: Convention }[],
  length: number,
  takesDurations = false,
): TextColumn {
  const terms = parts.map(({ column, convention: { decimal: mark } }) =>
    column.perText((text) => ({
      text,
      value: readNumber(text, mark).value ?? (takesDurations ? hoursInDuration(text) : undefined),
      currency: numberParts(text).currency,
    })),
  );
  return TextColumn.of(length, (row) => {
    const all = terms.map((termAt) => termAt(row));
    const given = all.filter(({ text }) => text);
    const values = given.flatMap(({ value }) => value ?? []);
    const [currency, another] = new Set(given.flatMap((term) => term.currency ?? []));
    if (given.length === 0) return '';
    if (values.length < given.length || another) return all.map(({ text }) => text || '0').join(' + ');
    return written(sum(values), 0, parts[0]?.convention.decimal ?? ',', currency);
  });
}
