import { decode } from '@/lib/intake/decode';
import { readXml, type XmlElement } from '@/lib/intake/xml';
import { Refusal } from '@/lib/values/problem';
import type { Delivery } from '../model/delivery';
import type { ReportedError } from './mail';

export interface FoundRecord {
  readonly record: XmlElement;
  /** Its index, and the number of records in the file. */
  readonly index: number;
  readonly count: number;
}

/** The record or metadata at a position in a sent file. A metadata line is relative to the start of the metadata. */
export type Found = FoundRecord | { readonly metadata: XmlElement; readonly line: number };

/** A fragment lacks its namespace declarations, so its prefixes are removed before parsing. */
function parsed(piece: string): XmlElement | undefined {
  try {
    return readXml(new TextEncoder().encode(piece.replace(/(<\/?|\s)[\w.-]+:(?=[\w.-]+(?:[\s/>=]))(?=[^<]*>)/g, '$1')))
      .root;
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}

const startTags = (name: string) => new RegExp(`<(?:[\\w.-]+:)?${name}[\\s>]`, 'g');

/** Locates positions by text search. The file may be 100 MB or malformed, so only the fragment found is parsed. */
export function finderIn(bytes: Uint8Array, { elements }: Delivery): (place: ReportedError) => Found | undefined {
  const { text } = decode(bytes);
  const lineStarts = [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  const recordStarts = Array.from(text.matchAll(startTags(elements.record)), ({ index }) => index);
  const metadataStart = text.search(startTags('DeliveryMetadataStructure'));

  function around(offset: number, start: number, name: string) {
    const endTag = new RegExp(`</(?:[\\w.-]+:)?${name}\\s*>`, 'g');
    endTag.lastIndex = start;
    return start >= 0 && endTag.test(text) && offset < endTag.lastIndex
      ? parsed(text.slice(start, endTag.lastIndex))
      : undefined;
  }

  return ({ line, position = 1 }) => {
    const [lineStart, nextLine = text.length] = [lineStarts[line - 1], lineStarts[line]];
    if (lineStart === undefined) return undefined;
    const [firstTag, lastTag] = [text.indexOf('<', lineStart), text.lastIndexOf('<', nextLine - 1)];
    const offset = Math.max(firstTag, Math.min(lineStart + position - 1, lastTag));

    const index = recordStarts.findLastIndex((start) => start <= offset);
    const record = around(offset, recordStarts[index] ?? -1, elements.record);
    if (record) return { record, index, count: recordStarts.length };
    const metadata = around(offset, metadataStart, 'DeliveryMetadataStructure');
    return metadata && { metadata, line: line - lineStarts.findLastIndex((start) => start <= metadataStart) };
  };
}
