import { create } from 'xmlbuilder2';
import type { DeferredFile, OutputFile, ReportProgress } from './file';
import { itemsPerPiece, Utf8Buffer } from './utf8';
import type { Element } from './xml-text';

type Builder = ReturnType<typeof create>;

/** xmlbuilder2 lets anything that looks like an entity through, so "A &amp; B" would read back as "A & B". */
const literal = (text: string | number) => String(text).replaceAll('&', '&amp;');

/** xmlbuilder2 wants the namespace of a prefixed name with it, so the declarations in scope are passed down. */
function append(parent: Builder, [name, content, attributes = {}]: Element, declared: Element[2] = {}): void {
  const inScope = { ...declared, ...attributes };
  const namespaceOf = (qualified: string) =>
    qualified.includes(':') ? inScope[`xmlns:${qualified.split(':')[0]}`] : undefined;

  const namespace = namespaceOf(name);
  const element = namespace ? parent.ele(namespace, name) : parent.ele(name);
  for (const [key, value] of Object.entries(attributes)) {
    const home = namespaceOf(key);
    if (value === undefined) continue;
    if (home) element.att(home, key, literal(value));
    else element.att(key, literal(value));
  }
  if (typeof content !== 'object') element.txt(literal(content));
  else for (const child of content) if (child) append(element, child, inScope);
}

const reference = (character: string) => `&#${character.codePointAt(0)};`;

const encodings = {
  'UTF-8': (text: string) => new TextEncoder().encode(text),
  'ISO-8859-1': (text: string) =>
    Uint8Array.from(text.replace(/[^\t\n -~\u00a0-\u00ff]/gu, reference), (character) => character.charCodeAt(0)),
};

/** Stands where the records of `xmlFile` are to go. */
export const recordsHere: Element = ['records-here', ''];

const recordsLine = /^ *<records-here\/>\n/m;

function documentText(root: Element, encoding: keyof typeof encodings): string {
  const document = create({ version: '1.0', encoding });
  append(document, root);
  // A parser turns a bare carriage return into a line feed.
  return `${document.end({ prettyPrint: true, wellFormed: true }).replaceAll('\r', reference)}\n`;
}

/** xmlbuilder2 only declares the encoding. The bytes are made here, with a reference for each character that it lacks. */
export function xmlFile(
  name: string,
  root: Element,
  encoding: keyof typeof encodings,
  records: readonly string[] = [],
): OutputFile {
  const text = documentText(root, encoding).replace(recordsLine, () => [...records, ''].join('\n'));
  return { name, type: 'application/xml', bytes: encodings[encoding](text) };
}

/** As `xmlFile` in UTF-8, for more records than should be held as text at once. Each gets a line. */
export function streamedXmlFile<Item>(
  name: string,
  root: Element,
  items: readonly Item[],
  textOf: (item: Item) => string,
): DeferredFile {
  async function make(reportProgress: ReportProgress) {
    const [head = '', foot = ''] = documentText(root, 'UTF-8').split(recordsLine);
    const file = new Utf8Buffer();
    file.add(head, 1);
    for (let start = 0; start < items.length; start += itemsPerPiece) {
      const lines = items.slice(start, start + itemsPerPiece).map(textOf);
      const done = (start + lines.length) / items.length;
      file.add([...lines, ''].join('\n'), done);
      await reportProgress(done);
    }
    file.add(foot, 1);
    return file.bytes;
  }
  return { name, type: 'application/xml', make };
}
