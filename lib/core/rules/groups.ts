import { ifReadable } from '@/lib/core/draft/record';

export type Group<Item> = readonly [Item, ...Item[]];

/** The items that share a key, in the order of their first. One whose key is missing or unreadable joins no group. */
export function groupBy<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => string | undefined,
): Map<string, Group<Item>> {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = ifReadable(() => keyOf(item));
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** As `groupBy`, but only the keys that several items share. It is quick where few do. */
export function duplicatesBy<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => string | undefined,
): Iterable<Group<Item>> {
  const firsts = new Map<string, Item>();
  const repeats = new Map<Item, [Item, ...Item[]]>();
  for (const item of items) {
    const key = ifReadable(() => keyOf(item));
    if (key === undefined) continue;
    const first = firsts.get(key);
    if (first === undefined) firsts.set(key, item);
    else if (!repeats.get(first)?.push(item)) repeats.set(first, [first, item]);
  }
  return repeats.values();
}

/** The built-in `flatMap` is several times slower. Short results are not over-allocated, since many are kept. */
export function flatMap<Item, Part>(items: readonly Item[], partsOf: (item: Item) => readonly Part[]): Part[] {
  if (items.length === 1) return partsOf(items[0] as Item).slice();
  const parts: Part[] = [];
  for (const item of items) for (const part of partsOf(item)) parts.push(part);
  return parts;
}
