import { otherColumn } from '@/lib/core/draft/rows';
import { conventionAt, type Conventions } from '@/lib/core/fields/cell';
import { shownText } from '@/lib/core/fields/display';
import { headerOf, rowSumOf, type Field, type Table } from '@/lib/core/fields/table';
import { formatNumber, numberParts } from '@/lib/values/number';
import { t, type Language } from '@/lib/values/wording';
import { DERIVED, NAME, SUM } from '@/lib/core/fields/computed-columns';
import type { GridRowView, GridView, TotalsRow } from '@/lib/worker/views';
import { listedText } from './card-text';

export interface ColumnMeta {
  readonly title: string;
  /** Missing for a computed column, and for one that is passed through unchecked. */
  readonly field?: Field;
  readonly isFigure: boolean;
}

export const isComputed = (key: string): boolean => [NAME, SUM, DERIVED].includes(key);

/** The name's own field, where there is just one to show, so that it can be edited. Otherwise the computed name. */
function pinnedKey({ subject: { name = [], id, namedIn } }: Table, keysInUse: readonly string[]): string {
  const [only = id ?? name[0], another] = name.filter((key) => keysInUse.includes(key));
  return namedIn || another || !only ? NAME : only;
}

/** The name, the main amounts, the columns with findings, the other amounts, the listed columns, and then the rest. */
export function columnOrder(
  table: Table,
  { keysInUse, flaggedKeys }: Pick<GridView, 'keysInUse' | 'flaggedKeys'>,
): string[] {
  const { name = [], id = [] } = table.subject;
  const { fields = [], currency = [], by = [] } = table.totals ?? {};
  const listed = table.listed.flatMap((column) => column.fields).filter((key) => key !== id && !name.includes(key));
  const main = fields.filter((key) => listed.includes(key));
  const sum = rowSumOf(table)?.fields.some((key) => keysInUse.includes(key)) ? SUM : [];
  const order = [
    pinnedKey(table, keysInUse),
    keysInUse.includes(DERIVED) ? DERIVED : [],
    sum,
    main,
    currency,
    by,
    flaggedKeys,
    fields,
    listed,
    id,
    name,
  ];
  return [...new Set([...order.flat(), ...Object.keys(table.fields), ...keysInUse])];
}

const unchecked = t('ikke kontrolleret', 'not checked');

export function metaOf(table: Table, key: string, language: Language): ColumnMeta {
  const field = table.fields[key];
  const label = field ? headerOf(field) : { [NAME]: table.subject.label, [DERIVED]: table.totals?.derived }[key];
  const sum = key === SUM && rowSumOf(table)?.label;
  const title = sum
    ? t(`${sum.da} i alt`, `${sum.en}, total`)[language]
    : (label?.[language] ?? `${key.slice(otherColumn.length)} (${unchecked[language]})`);
  return { title, field, isFigure: key === SUM || key === DERIVED || field?.kind.conventionAspect === 'decimal' };
}

const unknown = t('Ukendt', 'Unknown');

/** "1.200,00 DKK + 40,00 EUR" */
export function derivedText({ derived = [] }: GridRowView, language: Language): string {
  return (
    derived?.map(([currency, amount]) => `${formatNumber(amount, language, 2)} ${currency}`.trim()).join(' + ') ??
    unknown[language]
  );
}

export function cellText(table: Table, key: string, row: GridRowView, conventions: Conventions, language: Language) {
  if (key === NAME) return row.name || row.id;
  if (key === DERIVED) return derivedText(row, language);
  const sum = key === SUM && rowSumOf(table);
  if (sum) return listedText(table, { ...sum, add: true }, row.cells, conventions, language);
  const [field, text] = [table.fields[key], row.cells[key] ?? ''];
  // The finding may be about the currency that is written beside the amount.
  const isAsWritten = row.findings.some(({ place }) => place?.key === key) && numberParts(text).currency;
  return field && !isAsWritten ? shownText(field, text, conventionAt(conventions, key), language) : text;
}

export function totalText({ sums }: TotalsRow, key: string, language: Language): string {
  const sum = sums[key];
  return sum === null ? unknown[language] : sum ? formatNumber(sum, language, 2) : '';
}

/** "I alt", "I alt, EUR" or "I alt, Køb". */
export function totalsLabel({ totals, fields }: Table, { group }: TotalsRow, language: Language): string {
  const total = t('I alt', 'Total')[language];
  const field = fields[totals?.by ?? totals?.currency ?? ''];
  if (group === undefined || !field) return total;
  if (!group) return `${t('Uden', 'No')[language]} ${headerOf(field)[language].toLowerCase()}`;
  return `${total}, ${(totals?.by && field.kind.options?.find(({ value }) => value === group)?.label[language]) || group}`;
}

/** In pixels: the widest digit, a cell's padding, and a heading's room for its sort arrow. */
const [digit, padding, arrow] = [8.5, 22, 14];
/** Longer text ends in an ellipsis. A number is never cut. */
const maxLength = 36;

/** A heading may take two lines. */
export function widthOf({ title, isFigure }: ColumnMeta, length: number): number {
  const longestWord = Math.max(...title.split(' ').map((word) => word.length));
  const heading = Math.max(longestWord, Math.min(title.length, title.length / 2 + 5)) * 7.6 + arrow;
  return Math.ceil(Math.max(heading, (isFigure ? length : Math.min(length, maxLength)) * digit, 56) + padding);
}
