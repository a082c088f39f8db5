import type Big from 'big.js';
import { cellText } from './cell-text';
import type { Cells, Fields, Known, Section } from './table';

/**
 * A section's live figure. One that left out an unreadable answer would look right, so it is `unknown` if it asks for
 * any field, in whichever section, that has a text but no value.
 */
export function computedValue(
  computed: NonNullable<Section['computed']>,
  fields: Fields,
  cells: Cells,
  values: Known,
): Big | 'unknown' | undefined {
  const asked: string[] = [];
  const get = (target: Known, key: string) => {
    asked.push(key);
    return target[key];
  };
  const value = computed.value(new Proxy(values, { get }));
  const isUnreadable = (key: string) =>
    values[key] === undefined && fields[key] && cellText(fields[key].kind, cells[key] ?? '');
  return asked.some(isUnreadable) ? 'unknown' : value;
}
