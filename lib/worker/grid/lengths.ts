import { conventionAt } from '@/lib/core/fields/cell';
import { shownText } from '@/lib/core/fields/display';
import type { TextColumn } from '@/lib/intake/text-column';
import { languages } from '@/lib/values/wording';
import type { GridSource } from './source';

/** A column's texts are only ever added to, so each is measured once. */
const measured = new WeakMap<TextColumn, { count: number; length: number }>();

/** The most characters that each column may have to show, in any language. */
export function columnLengths({ table, rows, conventions }: GridSource): Record<string, number> {
  const lengths = Array.from(rows.columns, ([key, column]) => {
    const field = table.fields[key];
    const lengthOf = (text: string) => {
      // A number may gain thousands marks and two decimals. Estimating that saves reading a million of them.
      if (field?.kind.conventionAspect === 'decimal')
        return Math.floor((text.length * 4) / 3) + (/[.,]\d\d$/.test(text) ? -1 : 3);
      if (field?.kind.conventionAspect === 'dateOrder')
        return Math.max(text.length, (field.kind.content === 'moment' ? '31-01-2026 13:30' : '31-01-2026').length);
      if (!field?.kind.options) return text.length;
      return Math.max(...languages.map((one) => shownText(field, text, conventionAt(conventions, key), one).length));
    };
    const state = measured.get(column) ?? { count: 1, length: 0 };
    for (; state.count < column.texts.length; state.count++)
      state.length = Math.max(state.length, lengthOf(column.texts[state.count] ?? ''));
    measured.set(column, state);
    return [key, state.length] as const;
  });
  return Object.fromEntries(lengths);
}
