import { create } from 'xmlbuilder2';
import type { DeferredFile, OutputFile, ReportProgress } from './file';
import { batchSize, Utf8Buffer } from './utf8';
import { escapeAttribute, escapeOutsideLatin1, escapeText } from './xml-escape';
import { recordsHere, type Element } from './xml-text';

type Builder = ReturnType<typeof create>;

/**
 * xmlbuilder2 needs the namespace of a prefixed name, so the declarations in scope are passed down. It lets anything
 * that looks like an entity through ("A &amp; B" would read back as "A & B"), so texts are escaped first.
 */
function append(parent: Builder, [name, content, attributes = {}]: Element, declared: Element[2] = {}): void {
  const inScope = { ...declared, ...attributes };
  const namespaceOf = (qualified: string) =>
    qualified.includes(':') ? inScope[`xmlns:${qualified.split(':')[0]}`] : undefined;

  const namespace = namespaceOf(name);
  const element = namespace ? parent.ele(namespace, name) : parent.ele(name);
  for (const [key, value] of Object.entries(attributes)) {
    const uri = namespaceOf(key);
    if (value === undefined) continue;
    if (uri) element.att(uri, key, escapeAttribute(value));
    else element.att(key, escapeAttribute(value));
  }
  if (typeof content !== 'object') element.txt(escapeText(String(content)));
  else for (const child of content) if (child) append(element, child, inScope);
}

const encodings = {
  'UTF-8': (text: string) => new TextEncoder().encode(text),
  'ISO-8859-1': (text: string) => Uint8Array.from(escapeOutsideLatin1(text), (character) => character.charCodeAt(0)),
};

const recordsLine = new RegExp(`^ *<${recordsHere[0]}/>\n`, 'm');

function documentText(root: Element, encoding: keyof typeof encodings): string {
  const document = create({ version: '1.0', encoding });
  append(document, root);
  return `${document.end({ prettyPrint: true, wellFormed: true })}\n`;
}

/** xmlbuilder2 only declares the encoding, so the bytes are encoded here. */
export function xmlFile(
  name: string,
  root: Element,
  encoding: keyof typeof encodings,
  records: readonly string[] = [],
): OutputFile {
  const text = documentText(root, encoding).replace(recordsLine, () => [...records, ''].join('\n'));
  return { name, type: 'application/xml', bytes: encodings[encoding](text) };
}

/** As `xmlFile` in UTF-8, but written in batches, with one record on each line. */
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
    for (let start = 0; start < items.length; start += batchSize) {
      const lines = items.slice(start, start + batchSize).map(textOf);
      const done = (start + lines.length) / items.length;
      file.add([...lines, ''].join('\n'), done);
      await reportProgress(done);
    }
    file.add(foot, 1);
    return file.bytes;
  }
  return { name, type: 'application/xml', make };
}
