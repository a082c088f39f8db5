import { otherColumn } from '@/lib/core/draft/rows';
import { headerOf, type Field, type Table } from '@/lib/core/fields/table';
import { t, type Language } from '@/lib/values/wording';
import type { GridView } from '@/lib/worker/views';

export interface Column {
  readonly key: string;
  readonly header: string;
  readonly width: number;
  /** A column that is passed through unchecked has none. */
  readonly field?: Field;
}

const unchecked = t('ikke kontrolleret', 'not checked');
/** Longer lists, such as countries and currencies, are known by their codes. */
const mostOptionsNamed = 20;

/** The table's own columns, and after them those that are passed through. */
export function keysShown(table: Table, view: GridView | undefined, showsAll: boolean): string[] {
  const inUse = view?.keysInUse ?? [];
  return showsAll ? [...new Set([...Object.keys(table.fields), ...inUse])] : [...inUse];
}

export function columnOf(table: Table, key: string, language: Language): Column {
  const field = table.fields[key];
  const header = field ? headerOf(field)[language] : `${key.slice(otherColumn.length)} (${unchecked[language]})`;
  const narrowest = field?.kind.size === 'short' ? 80 : field?.kind.size === 'medium' ? 130 : 170;
  return { key, header, field, width: Math.max(header.length * 8 + 40, narrowest) };
}

/** An option's own code or name is shown in the page's language. Any other spelling is shown as written. */
export function cellText({ field }: Column, text: string, language: Language): string {
  const options = field?.kind.options ?? [];
  if (options.length >= mostOptionsNamed) return text;
  return options.find(({ value, label }) => [value, label.da, label.en].includes(text))?.label[language] ?? text;
}
