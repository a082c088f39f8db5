import { create } from 'xmlbuilder2';
import type { OutputFile } from './file';
import type { Element } from './xml-text';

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
