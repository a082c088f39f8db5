import type { Row } from '@/lib/core/draft/record';
import type { Fields, Known } from '@/lib/core/fields/table';
import type { Place } from '@/lib/values/problem';
import { prefixedKey } from '../fields/prefixed';
import type { Located } from './report';

/** Some fields of a row, or of the details: the values that could be read, and their places. */
export interface FieldSource<F extends Fields> {
  readonly known: Known<F>;
  at(key?: string): Place;
}

/** The fields that `prefixed` made, under their plain keys. */
export function unprefixed<F extends Fields>(row: Row, prefix: string, fields: F): FieldSource<F> {
  const { known } = row;
  const values: Record<string, unknown> = {};
  for (const key in fields) values[key] = known[prefixedKey(prefix, key)];
  return { known: values as Known<F>, at: (key) => row.at(key && prefixedKey(prefix, key)) };
}

/** Locates a part of the report in its source. A property's field has the same key, unless `keys` maps it. */
export const origin =
  (source: Pick<FieldSource<Fields>, 'at'>, keys?: Readonly<Record<string, string>>): Located['at'] =>
  (property) =>
    source.at(property && (keys?.[property] ?? property));

/** Those of a row's or a part's values, as a plain object. */
export function picked<From, Key extends keyof From>(from: From, keys: readonly Key[]): Pick<From, Key> {
  const values = {} as Pick<From, Key>;
  for (const key of keys) values[key] = from[key];
  return values;
}
