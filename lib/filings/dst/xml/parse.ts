import { XmlRecord } from '@/lib/core/authority-files/xml/read';
import { dayInXml } from '@/lib/core/authority-files/xml/text-checks';
import { DETAILS } from '@/lib/core/definition/filing';
import type { DraftSeed } from '@/lib/core/draft/seed';
import type { Cells } from '@/lib/core/fields/table';
import { childOf, type XmlElement } from '@/lib/intake/xml';
import type { Place } from '@/lib/values/problem';
import type { Column } from '../fields/columns';
import { contacts, type Envelope } from '../fields/details';
import { RECORDS, type Delivery } from '../model/delivery';
import { contactLayout, decimalPattern, layoutOf, metadataLayoutOf } from './layout';

/** A finished file's elements, by the draft's field keys. */
export interface ParsedFile {
  readonly details: { readonly [Key in keyof Envelope]?: XmlElement };
  readonly records: readonly XmlElement[];
}

export function detailsIn(delivery: Delivery, element: XmlElement | undefined): ParsedFile['details'] {
  if (!element) return {};
  const metadata = new XmlRecord(metadataLayoutOf(delivery), element);
  const people = metadata
    .list('contactLists')
    .flatMap((list) => list.element.children.map((child) => new XmlRecord(contactLayout, child)));
  const ofContacts = contacts.flatMap(({ role, type }) => {
    // The specification's table and its examples spell the first contact differently.
    const contact = people.find((one) => one.text('type')?.replace('Fagligt', 'Faglig') === type);
    return [
      [`${role}Name`, contact?.find('name')],
      [`${role}Email`, contact?.find('email')],
    ] as const;
  });
  const keys = ['version', 'surveyId', 'municipality', 'cvr', 'pNumber', 'systemName', 'systemVersion'] as const;
  return {
    period: metadata.find('period'),
    test: metadata.find('formId'),
    ...Object.fromEntries(keys.map((key) => [key, metadata.find(key)])),
    ...Object.fromEntries(ofContacts),
  };
}

export const parseFile = (delivery: Delivery, root: XmlElement): ParsedFile => ({
  details: detailsIn(delivery, childOf(root, metadataLayoutOf(delivery).name)),
  records: new XmlRecord(layoutOf(delivery), root).list('records').map(({ element }) => element),
});

/** An element's text, written the Danish way. An unreadable one is left unchanged, to be fixed in the draft. */
export function cellOf({ type }: Column, element = ''): string {
  const text = element.trim();
  if (type === 'decimal' && decimalPattern.test(text)) return text.replace(/\.$/, '').replace('.', ',');
  return type === 'date' ? (dayInXml(text) ?? text) : text;
}

export function toSeed({ columns, table }: Delivery, parts: ParsedFile): DraftSeed {
  const entries = Object.entries(columns);
  const records = parts.records.map((record): Cells => {
    const cells: Record<string, string> = {};
    for (const [key, column] of entries) cells[key] = cellOf(column, childOf(record, column.element)?.text);
    return cells;
  });
  const texts: Cells = Object.fromEntries(
    Object.entries(parts.details).map(([key, element]) => [key, element?.text.trim()]),
  );
  const details = {
    ...texts,
    test: texts.test?.startsWith('T') ? 'ja' : 'nej',
    version: texts.version?.replace(/\.0+$/, ''),
  };
  return table ? { details, tables: { [RECORDS]: records } } : { details: { ...details, ...records[0] }, tables: {} };
}

/** The element that a place in the draft came from. */
export function elementAt(
  { columns }: Delivery,
  parts: ParsedFile,
  { table, row, key }: Place,
): XmlElement | undefined {
  if (row === undefined || key === undefined) return undefined;
  const column = columns[key];
  if (column) return childOf(parts.records[row], column.element);
  return table === DETAILS ? parts.details[key as keyof Envelope] : undefined;
}
