import { headerOf, type Fields, type Table } from '@/lib/core/fields/table';
import { keyFinder, type Wanted } from '@/lib/intake/header';
import { memoize } from '@/lib/values/memoize';
import type { Wording } from '@/lib/values/wording';

// A target is what a file's column can fill: a field, or a split that fills several.

/** Every header that means a field, with the template's first. */
export const namesOf = (fields: Fields): Wanted[] =>
  Object.entries(fields).map(([key, field]) => ({
    key,
    names: [headerOf(field).da, headerOf(field).en, key, ...(field.aliases ?? [])],
  }));

export const splitNames = ({ splits = {} }: Table): Wanted[] =>
  Object.entries(splits).map(([key, { label, aliases }]) => ({ key, names: [label.da, label.en, key, ...aliases] }));

const alternativeNames = ({ importing }: Table): Wanted[] =>
  Object.entries(importing?.alternatives ?? {}).map(([key, groups = []]) => ({ key, names: groups.flat() }));

/** Finds a field by any of its headers. */
export const fieldFinder = memoize((table: Table) => keyFinder(namesOf(table.fields)));

/** Finds a target by any name that an answer may give it. */
export const targetFinder = memoize((table: Table) =>
  keyFinder([...namesOf(table.fields), ...splitNames(table), ...alternativeNames(table)]),
);

export function labelOfTarget({ fields, splits }: Table, target: string): Wording {
  const field = fields[target];
  return field ? headerOf(field) : (splits?.[target]?.label ?? { da: target, en: target });
}

/** A split is free while no column fills its first two parts. */
export const isFree = (table: Table, target: string, taken: Iterable<string | undefined>): boolean => {
  const keysOf = (one = '') => table.splits?.[one]?.into ?? [one];
  const filled = new Set([...taken].flatMap(keysOf));
  return keysOf(target)
    .slice(0, 2)
    .every((key) => !filled.has(key));
};

export const isNumeric = ({ fields }: Table, target = ''): boolean =>
  fields[target]?.kind.conventionAspect === 'decimal';
