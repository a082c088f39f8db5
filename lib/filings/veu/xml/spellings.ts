import type { Layout } from '@/lib/core/authority-files/xml/layout';
import { fold } from '@/lib/values/fold';
import { layouts } from './layout';

/**
 * What the spellings of a name have in common. The specification prints `HopGuid` and `Tilstedededage`, and its older
 * design had one "a" for "å".
 */
const skeletonOf = (name: string) =>
  fold(name)
    .replace(/^hop[li]?guid/, 'hoplguid')
    .replace('tilstedededage', 'tilstededage')
    .replaceAll('aa', 'a')
    .replaceAll('ae', 'e');

const namesIn = ({ children = [] }: Layout): string[] => children.flatMap((child) => [child.name, ...namesIn(child)]);

const spellings = new Map(
  Object.values<Layout>(layouts)
    .flatMap(namesIn)
    .flatMap((name) => [name, skeletonOf(name)].map((key) => [key, name] as const)),
);

/** The layouts' spelling of an element's name. */
export const spellingOf = (name: string): string | undefined => spellings.get(name) ?? spellings.get(skeletonOf(name));
