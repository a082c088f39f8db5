import { create } from 'xmlbuilder2';
import type { OutputFile } from './file';

/** An element: its name, its text or its children, and any attributes. What is undefined is left out. */
export type Element = readonly [
  name: string,
  content: string | number | readonly (Element | undefined)[],
  attributes?: Readonly<Record<string, string | undefined>>,
];

type Builder = ReturnType<typeof create>;

/** xmlbuilder2 lets anything that looks like an entity through, so "A &amp; B" would read back as "A & B". */
const literal = (text: string | number) => String(text).replaceAll('&', '&amp;');

function append(parent: Builder, [name, content, attributes = {}]: Element): void {
  const element = parent.ele(name);
  for (const [key, value] of Object.entries(attributes)) if (value !== undefined) element.att(key, literal(value));
  if (typeof content !== 'object') element.txt(literal(content));
  else for (const child of content) if (child) append(element, child);
}

const reference = (character: string) => `&#${character.codePointAt(0)};`;

const encodings = {
  // A parser turns a bare carriage return into a line feed.
  'UTF-8': (text: string) => new TextEncoder().encode(text.replace(/\r/g, reference)),
  'ISO-8859-1': (text: string) =>
    Uint8Array.from(text.replace(/[^\t\n -~\u00a0-\u00ff]/gu, reference), (character) => character.charCodeAt(0)),
};

const escapes: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escaped = (text: string | number, special: RegExp) =>
  typeof text === 'number' || text.search(special) < 0
    ? text
    : text.replace(special, (character) => escapes[character] ?? character);

/**
 * One of the many records of a large filing, on one line. xmlbuilder2 takes ten times as long and holds all in memory,
 * so it builds only what is around them. A property test holds the two to the same XML.
 */
export function recordText([name, content, attributes]: Element): string {
  let tag = name;
  for (const key in attributes)
    if (attributes[key] !== undefined) tag += ` ${key}="${escaped(attributes[key], /[&<>"]/g)}"`;
  let inner = '';
  if (typeof content !== 'object') inner += escaped(content, /[&<>]/g);
  else for (const child of content) if (child) inner += recordText(child);
  return inner ? `<${tag}>${inner}</${name}>` : `<${tag}/>`;
}

/** Stands where the records of `xmlFile` are to go. */
export const recordsHere: Element = ['records-here', ''];

/** xmlbuilder2 only declares the encoding. The bytes are made here, with a reference for each character that it lacks. */
export function xmlFile(
  name: string,
  root: Element,
  encoding: keyof typeof encodings,
  records: readonly string[] = [],
): OutputFile {
  const document = create({ version: '1.0', encoding });
  append(document, root);
  const text = document
    .end({ prettyPrint: true, wellFormed: true })
    .replace(/^ *<records-here\/>\n/m, () => [...records, ''].join('\n'));
  return { name, type: 'application/xml', bytes: encodings[encoding](`${text}\n`) };
}
