import { dayInXml } from '@/lib/core/authority-files/xml-shape';
import { DETAILS } from '@/lib/core/definition/filing';
import type { DraftSeed } from '@/lib/core/draft/seed';
import type { Cells } from '@/lib/core/fields/table';
import { childOf, childrenOf, type XmlElement } from '@/lib/intake/xml';
import type { Place } from '@/lib/values/problem';
import type { Column } from '../fields/columns';
import { contacts, type Envelope } from '../fields/details';
import { RECORDS, type Delivery } from '../model/delivery';
import { decimalPattern } from './shape';

/** A finished file's elements, by what they are in a draft, as far as they are there. */
export interface ParsedFile {
  readonly details: { readonly [Key in keyof Envelope]?: XmlElement };
  readonly records: readonly XmlElement[];
}

/** The specification's table and its examples spell the first contact differently. */
const isOfType = (contact: XmlElement, type: string) =>
  childOf(contact, 'ContactTypeName')?.text.trim().replace('Fagligt', 'Faglig') === type;

export function detailsIn(metadata: XmlElement | undefined): ParsedFile['details'] {
  const envelope = childOf(metadata, 'Envelope');
  const system = childOf(metadata, 'CommunicatorStructureCollection', 'CommunicatorStructure', 'SystemStructure');
  const people = childrenOf(metadata, 'ContactStructureCollection').flatMap(({ children }) => children);
  const ofContacts = contacts.flatMap(({ role, type }) => {
    const contact = people.find((one) => isOfType(one, type));
    return [
      [`${role}Name`, childOf(contact, 'ContactIdentifier')],
      [`${role}Email`, childOf(contact, 'ContactEmailAddress')],
    ] as const;
  });
  return {
    period: childOf(envelope, 'Period'),
    test: childOf(envelope, 'FormID'),
    version: childOf(metadata, 'FormVersion'),
    surveyId: childOf(envelope, 'SurveyID'),
    municipality: childOf(envelope, 'Entity', 'EntityID'),
    cvr: childOf(metadata, 'DBoksContactStructure', 'CVRnumberIdentifier'),
    pNumber: childOf(metadata, 'DBoksContactStructure', 'ProductionUnitIdentifier'),
    systemName: childOf(system, 'SystemName'),
    systemVersion: childOf(system, 'SystemVersion'),
    ...Object.fromEntries(ofContacts),
  };
}

export const parseFile = ({ elements: { collection, record } }: Delivery, root: XmlElement): ParsedFile => ({
  details: detailsIn(childOf(root, 'DeliveryMetadataStructure')),
  records: childrenOf(collection ? childOf(root, collection) : root, record),
});

/** An element's text, written the Danish way. What cannot be read stays as it stands, to be mended in the draft. */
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
    version: texts.version?.replace(/\.0$/, ''),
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
