import type { OutputFile } from './file';
import { escapeAttribute, escapeText } from './xml-escape';

/** An element: its name, its text or its children, and any attributes. What is undefined is left out. */
export type Element = readonly [
  name: string,
  content: string | number | readonly (Element | undefined)[],
  attributes?: Readonly<Record<string, string | undefined>>,
];

/** A placeholder for the records that `xmlFile` and `streamedXmlFile` insert as text. */
export const recordsHere: Element = ['records-here', ''];

/**
 * Serialises one record of a large filing on one line. xmlbuilder2 takes ten times as long and holds everything in
 * memory, so it builds only the envelope. A property test checks that both give the same XML.
 */
export function recordText([name, content, attributes]: Element): string {
  let tag = name;
  for (const key in attributes)
    if (attributes[key] !== undefined) tag += ` ${key}="${escapeAttribute(attributes[key])}"`;
  let inner = '';
  if (typeof content !== 'object') inner = escapeText(String(content));
  else for (const child of content) if (child) inner += recordText(child);
  return inner ? `<${tag}>${inner}</${name}>` : `<${tag}/>`;
}

export const declaration = '<?xml version="1.0" encoding="UTF-8"?>\n';

const encoder = new TextEncoder();

/** A whole document in UTF-8, for a filing that has a file for each of its many records. */
export const recordFile = (name: string, root: Element): OutputFile => ({
  name,
  type: 'application/xml',
  bytes: encoder.encode(`${declaration}${recordText(root)}\n`),
});

/** As `recordText`, for records that all have the same children, each with only text. Their tags are made once. */
export function flatRecordWriter<Item>(
  name: string,
  children: readonly (readonly [name: string, textOf: (item: Item) => string])[],
): (item: Item) => string {
  const leaves = children.map(([leaf, textOf]) => ({
    open: `<${leaf}>`,
    close: `</${leaf}>`,
    empty: `<${leaf}/>`,
    textOf,
  }));
  const [start, end] = [`<${name}>`, `</${name}>`];
  return (item) => {
    let line = start;
    for (const { open, close, empty, textOf } of leaves) {
      const text = textOf(item);
      line += text ? open + escapeText(text) + close : empty;
    }
    return line + end;
  };
}
