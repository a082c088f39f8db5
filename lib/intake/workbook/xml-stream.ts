import { SaxesParser } from 'saxes';
import { utf16Of } from '@/lib/intake/decode';
import { limits, tooDeepXml } from '@/lib/intake/limits';
import type { Steps } from '@/lib/intake/steps';
import { hasDoctype } from './refusals';

export type Attributes = Readonly<Record<string, string | undefined>>;

/**
 * Element names come without their prefix, and namespaces are not looked at. Writers differ in prefixes, and strict
 * OOXML differs from the usual kind in its namespaces.
 */
export interface XmlHandler {
  /** Returns `'skip'` to get no further calls for the element or anything in it. */
  open?(name: string, attributes: Attributes, parent: string): 'skip' | undefined;
  /** An element's text may come in several calls. */
  text?(text: string, element: string): void;
  close?(name: string): void;
}

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

/** The attributes by their names without prefixes. LibreOffice's `calcext:` stays, as its names clash with others. */
export function withoutPrefixes(attributes: Attributes): Attributes {
  const local: Record<string, string | undefined> = {};
  for (const name in attributes) local[name.startsWith('calcext:') ? name : localName(name)] = attributes[name];
  return local;
}

export const isTrue = (value: string | undefined): boolean => value === '1' || value?.toLowerCase() === 'true';

/** Parses XML chunk by chunk, and yields the size of each. It throws for XML that is not well-formed. */
export function* streamXml(chunks: Iterable<Uint8Array | string>, handler: XmlHandler): Steps {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const open: string[] = [];
  let skippedDepth = 0;

  parser.on('doctype', () => {
    throw hasDoctype();
  });
  parser.on('opentag', (tag) => {
    if (open.length + skippedDepth >= limits.xmlDepth) throw tooDeepXml();
    const name = localName(tag.name);
    if (skippedDepth > 0 || handler.open?.(name, tag.attributes, open.at(-1) ?? '') === 'skip') skippedDepth++;
    else open.push(name);
  });
  parser.on('closetag', () => {
    if (skippedDepth > 0) return void skippedDepth--;
    const name = open.pop() ?? '';
    handler.close?.(name);
  });
  const onText = (text: string) => {
    if (skippedDepth === 0) handler.text?.(text, open.at(-1) ?? '');
  };
  parser.on('text', onText);
  parser.on('cdata', onText);

  let decoder: TextDecoder | undefined;
  for (const chunk of chunks) {
    if (typeof chunk === 'string') parser.write(chunk);
    else {
      decoder ??= new TextDecoder(utf16Of(chunk) ?? 'utf-8', { fatal: true });
      parser.write(decoder.decode(chunk, { stream: true }));
    }
    yield chunk.length;
  }
  parser.close();
}

/** An attribute that counts rows or columns. Any other text means that the file is damaged. */
export function countIn(text = '0'): number {
  if (!/^\d+$/.test(text)) throw new Error('A count is not a number');
  return Number(text);
}
