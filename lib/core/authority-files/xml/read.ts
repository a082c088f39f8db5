import { childOf, childrenOf, type XmlElement } from '@/lib/intake/xml';
import type { Place } from '@/lib/values/problem';
import { keyedElement, type ItemOf, type Layout } from './layout';

/** Finds the elements under `element` by their keys in its layout. The file need not be valid. */
export class XmlRecord<V> {
  constructor(
    readonly layout: Layout<V>,
    readonly element: XmlElement,
  ) {}

  find(key: keyof V & string): XmlElement | undefined {
    return childOf(this.element, ...keyedElement(this.layout, key).path);
  }

  /** The element's text, trimmed. */
  text(key: keyof V & string): string | undefined {
    return this.find(key)?.text.trim();
  }

  list<Key extends keyof V & string>(key: Key): XmlRecord<ItemOf<V, Key>>[] {
    const { layout, path } = keyedElement(this.layout, key);
    return childrenOf(childOf(this.element, ...path.slice(0, -1)), layout.name).map(
      (item) => new XmlRecord(layout as Layout<ItemOf<V, Key>>, item),
    );
  }
}

export const placeOfElement = (file: string, { line, name, text, children }: XmlElement): Place => ({
  table: file,
  row: line,
  key: name,
  value: children.length > 0 ? undefined : text,
});

const isNil = ({ attributes }: XmlElement) => attributes['{http://www.w3.org/2001/XMLSchema-instance}nil'] === 'true';

/** For a format with no public schema: corrects the spelling of names, and drops namespaces, attributes and `nil` elements. */
export const normalised = (element: XmlElement, spellingOf: (name: string) => string | undefined): XmlElement => ({
  ...element,
  name: spellingOf(element.name) ?? element.name,
  namespace: '',
  attributes: {},
  children: element.children.filter((child) => !isNil(child)).map((child) => normalised(child, spellingOf)),
});
