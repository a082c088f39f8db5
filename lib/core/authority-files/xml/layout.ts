import type { recordsHere } from '@/lib/output/xml-text';
import { memoize } from '@/lib/values/memoize';
import { codeAmong, type TextCheck } from './text-checks';

// A layout declares an XML format once. `check.ts` validates a file against it, and `read.ts` and `write.ts` reach its
// elements by key.

export type Text = string | number | boolean | undefined;

/** `recordsHere` stands for a list that is streamed into the document afterwards. */
type List<Item> = readonly Item[] | typeof recordsHere;

/** One record's texts and lists, by key. An attribute's key is its name. */
export interface Values {
  readonly [key: string]: Text | List<Values>;
}

declare const valuesType: unique symbol;

/** What an element may contain: the subset of XML Schema that the authorities' formats use. */
export interface Content<V = never> {
  readonly text?: TextCheck;
  /** In the required order. */
  readonly children?: readonly Layout[];
  /** Exactly one, or at least one, of these optional children must be present. */
  readonly oneOf?: readonly string[];
  readonly someOf?: readonly string[];
  readonly attributes?: Readonly<Record<string, { readonly text: TextCheck; readonly isRequired?: boolean }>>;
  /** Only carries the type of the values, so that a missing or misspelt key does not compile. */
  readonly [valuesType]?: (values: V) => void;
}

export interface Namespace {
  readonly uri: string;
  /** The prefix that is written. Any prefix is read. */
  readonly prefix: string;
}

/** An element and its descendants. */
export interface Layout<V = never> extends Content<V> {
  readonly name: string;
  readonly least: number;
  readonly most: number;
  readonly key?: string;
  readonly fixedText?: string;
  /** Only where it differs from its parent's. */
  readonly namespace?: Namespace;
}

/** `false` leaves a child out, for a format with variants. */
type Children = readonly (Layout | false)[];
type Declared = TextCheck | Children | Content;

/** The values of a layout. Given a union of layouts, it has the keys of them all. */
export type ValuesOf<L> = [L] extends [Content<infer V>] ? V : unknown;
type ValuesIn<D> = D extends TextCheck ? unknown : ValuesOf<D extends Children ? Exclude<D[number], false> : D>;

/** The values of each record in the list with that key. */
export type ItemOf<V, Key extends keyof V> =
  Exclude<V[Key], Text | typeof recordsHere> extends readonly (infer Item)[] ? Item : never;

function contentOf(declared: Declared): Content {
  if (typeof declared === 'function') return { text: declared };
  return 'length' in declared ? { children: declared.filter((child) => child !== false) } : declared;
}

function occurring(least: number, most: number) {
  function element<Key extends string>(name: string, check: TextCheck, key: Key): Layout<Record<Key, Text>>;
  function element<const D extends Declared>(name: string, content: D): Layout<ValuesIn<D>>;
  function element(name: string, content: Declared, key?: string): Layout {
    return { ...contentOf(content), name, least, most, key };
  }
  return element;
}

export const one = occurring(1, 1);
export const optional = occurring(0, 1);
export const some = occurring(1, Infinity);
export const any = occurring(0, Infinity);

/** Makes each occurrence of an element a record, with keys of its own. An empty list leaves the element out. */
export const listOf = <Key extends string, V>(key: Key, item: Layout<V>) =>
  ({ ...item, key }) as Layout as Layout<Record<Key, List<V>>>;

/** An element that always has the same text. */
export const fixed = (name: string, fixedText: string, check = codeAmong([fixedText])): Layout<unknown> => ({
  ...one(name, check),
  fixedText,
});

/** The content of an element that has exactly one of these children. */
export const choice = <const C extends readonly Layout[]>(...children: C): Content<ValuesIn<C>> => ({
  children: children.map((child) => ({ ...child, least: 0 })),
  oneOf: children.map(({ name }) => name),
});

export const inNamespace = <V>(namespace: Namespace, layout: Layout<V>): Layout<V> => ({ ...layout, namespace });

interface KeyedElement {
  readonly layout: Layout;
  /** The element names from the record down to it. */
  readonly path: readonly string[];
}

/** The keyed elements of a record, in document order. Those inside its lists are not included. */
export const keyedElements = memoize(({ children = [] }: Layout): ReadonlyMap<string, KeyedElement> => {
  const entriesOf = (layout: Layout, parents: readonly string[]): [string, KeyedElement][] => {
    const path = [...parents, layout.name];
    return layout.key ? [[layout.key, { layout, path }]] : (layout.children ?? []).flatMap((c) => entriesOf(c, path));
  };
  return new Map(children.flatMap((child) => entriesOf(child, [])));
});

export function keyedElement<V>(record: Layout<V>, key: keyof V & string): KeyedElement {
  const found = keyedElements(record).get(key);
  if (!found) throw new Error(`${record.name} has no element with the key ${key}`);
  return found;
}
