import type { Element } from '@/lib/output/xml-text';

type Children = readonly (Element | undefined)[];

export const leaf = (name: string, value: string | boolean | undefined): Element | undefined =>
  value === undefined ? undefined : [name, String(value)];

/** An element that is left out where it would be empty. */
export const branch = (name: string, children: Children): Element | undefined =>
  children.some(Boolean) ? [name, children] : undefined;
