import { Rows } from '@/lib/core/draft/rows';
import { convertText } from '@/lib/core/fields/display';
import type { Table } from '@/lib/core/fields/table';
import { TextColumn } from '@/lib/intake/text-column';
import type { Convention } from '@/lib/values/convention';

/** The rows of all the parts, each with its own number. A column keeps the convention of the first part that has it. */
export function joinRows({ fields }: Table, parts: readonly Rows[], otherwise: Convention): Rows {
  if (parts[0] && parts.length === 1) return parts[0];
  const columns = new Map<string, TextColumn>();
  const conventions: Record<string, Convention> = {};
  let start = 0;
  for (const part of parts) {
    for (const [key, column] of part.columns) {
      const [field, from] = [fields[key], part.conventions[key] ?? otherwise];
      const to = field?.kind.conventionAspect ? (conventions[key] ??= from) : from;
      const textAt = column.perText((text) => (field ? convertText(field, text, to, from) : text));
      const target = columns.get(key) ?? new TextColumn();
      columns.set(key, target);
      for (let row = 0; row < part.numbers.length; row++) target.set(start + row, textAt(row));
    }
    start += part.numbers.length;
  }
  return new Rows(([] as number[]).concat(...parts.map(({ numbers }) => numbers)), columns, conventions);
}
