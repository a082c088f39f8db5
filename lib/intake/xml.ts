import { SaxesParser } from 'saxes';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { limits, tooDeepXml } from './limits';
import { decodeXml } from './xml-encoding';

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  readonly namespace: string;
  readonly line: number;
  /** By name. One in a namespace is `{namespace}name`. */
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly XmlElement[];
  readonly text: string;
}

export interface XmlDocument {
  readonly root: XmlElement;
  /** The encoding that the file declares or marks, in upper case. */
  readonly encoding: string;
}

const malformed = (line: number, cause: string) =>
  new Refusal(
    'xml.malformed',
    t(
      `Filen er ikke gyldig XML. Tjek linje ${line}, og om hele filen er kommet med (${cause}).`,
      `The file is not well-formed XML. Check line ${line}; the file may also have been cut short (${cause}).`,
    ),
  );

const noAttributes = {};
const noChildren: readonly XmlElement[] = [];

type Unfinished = { -readonly [Key in keyof XmlElement]: XmlElement[Key] };

/** Reads a whole XML file, with the line of each element. */
export function readXml(bytes: Uint8Array): XmlDocument {
  const { text, encoding } = decodeXml(bytes);
  const parser = new SaxesParser({ xmlns: true });
  const open: { element: Unfinished; firstChild: number }[] = [];
  // A million elements are kept, so they share their names, and each list of children is made once, at its exact size.
  const waiting: XmlElement[] = [];
  const names = new Map<string, string>();
  const shared = (name: string) => names.get(name) ?? (names.set(name, name), name);

  parser.on('error', ({ message }) => {
    throw malformed(parser.line, message.replace(/^\d+:\d+: |\.$/g, ''));
  });
  parser.on('doctype', () => {
    throw new Refusal(
      'xml.doctype',
      t(
        'Filen har en DOCTYPE, som ingen indberetning bruger. Fjern den.',
        'The file has a DOCTYPE, which no filing uses. Remove it.',
      ),
    );
  });
  parser.on('opentag', (tag) => {
    if (open.length >= limits.xmlDepth) throw tooDeepXml();
    let attributes: Record<string, string> = noAttributes;
    for (const key in tag.attributes) {
      const { uri, local, value } = tag.attributes[key] ?? {};
      if (value === undefined || key.startsWith('xmlns')) continue;
      if (attributes === noAttributes) attributes = {};
      attributes[uri ? `{${uri}}${local}` : key] = value;
    }
    const element = {
      name: shared(tag.local),
      namespace: tag.uri,
      line: parser.line,
      attributes,
      children: noChildren,
      text: '',
    };
    open.push({ element, firstChild: waiting.push(element) });
  });
  parser.on('closetag', () => {
    const closed = open.pop();
    if (closed && closed.firstChild < waiting.length) closed.element.children = waiting.splice(closed.firstChild);
  });
  const addText = (more: string) => {
    const current = open.at(-1);
    if (current) current.element.text += more;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.write(text).close();

  const [root] = waiting;
  if (!root) throw malformed(1, 'no root element');
  return { root, encoding };
}

export const childrenOf = (parent: XmlElement | undefined, name: string): XmlElement[] =>
  parent?.children.filter((child) => child.name === name) ?? [];

/** The first element down that path. */
export function childOf(parent: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  let element = parent;
  for (const name of path) element = element?.children.find((child) => child.name === name);
  return element;
}
