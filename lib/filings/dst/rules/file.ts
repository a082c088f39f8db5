import { placeOfElement } from '@/lib/core/authority-files/xml/read';
import type { XmlFile } from '@/lib/core/definition/finished-file';
import { groupBy } from '@/lib/core/rules/groups';
import { error, note, rulesAbout, warning } from '@/lib/core/rules/rule';
import { childOf } from '@/lib/intake/xml';
import { contacts } from '../fields/details';
import type { DeliveryData, Delivery } from '../model/delivery';
import { codeOf } from '../model/period';
import { fileNameIn, isNameOf } from '../xml/file-name';
import type { ParsedFile } from '../xml/parse';
import { say } from './messages';

// Rules that apply only to finished files.

export interface DeliveryFile extends Pick<DeliveryData, 'details'> {
  readonly delivery: Delivery;
  readonly file: XmlFile;
  readonly parts: ParsedFile;
}

const fileRule = rulesAbout('filing', (files: readonly DeliveryFile[]) => files);

const theBytesAreUtf8 = fileRule(
  { code: 'dst.encoding', section: '2.1', description: 'The file is in UTF-8.' },
  ({ file: { name, xml } }) =>
    xml.encoding === 'UTF-8'
      ? undefined
      : error({ table: name, row: 1, key: 'encoding', value: xml.encoding }, say.notUtf8(xml.encoding)),
);

const theEnvelopeHasItsPrefix = fileRule(
  { code: 'dst.prefix', section: '3.3.3', description: 'The elements of the envelope have the prefix dst:.' },
  ({ file: { name, bytes, xml } }) => {
    const envelope = childOf(xml.root, 'DeliveryMetadataStructure', 'Envelope');
    if (!envelope || xml.encoding !== 'UTF-8') return undefined;
    const start = new TextDecoder().decode(bytes.subarray(0, 100_000));
    const elements = [envelope, ...envelope.children.flatMap((child) => [child, ...child.children])];
    const bare = elements.find((element) => !new RegExp(`<dst:${element.name}[\\s/>]`).test(start));
    return bare && error(placeOfElement(name, bare), say.noPrefix);
  },
);

const allThreeContactsAreThere = fileRule(
  { code: 'dst.contact-missing', section: '2.2.1', description: 'All three contacts are there.' },
  ({ file, parts }) =>
    contacts.map(({ role, type }) =>
      (parts.details[`${role}Name`] ?? parts.details[`${role}Email`])
        ? undefined
        : error({ table: file.name, key: 'ContactStructure' }, say.noContact(type)),
    ),
);

export const theNameFits = fileRule(
  { code: 'dst.file-name', section: '10', description: 'The name should follow the standard and fit the contents.' },
  ({ delivery, file, details }) => {
    const name = fileNameIn(file.name);
    if (!name) {
      return note({ table: file.name }, say.nameNotStandard);
    }
    return isNameOf(name, delivery, details.known) ? undefined : warning({ table: file.name }, say.nameDisagrees);
  },
);

const theMarksAreThere = fileRule(
  {
    code: 'dst.mark-missing',
    section: '4.2.2',
    description: 'From October 2023, a record of L1.4 should have its three marks.',
  },
  ({ delivery, file, parts, details }) =>
    Object.values(delivery.columns).map(({ type, element }) => {
      const isDue = type === 'bit' && codeOf(details.period) >= '2023M10';
      const record = isDue ? parts.records.find((one) => !childOf(one, element)) : undefined;
      return record && warning({ table: file.name, row: record.line, key: element }, say.noMark(element));
    }),
);

const aYearHasOneSetOfFigures = fileRule(
  { code: 'dst.figures-twice', section: '6.1', description: 'L3 should have one set of figures.' },
  ({ delivery, file, parts }) =>
    (delivery.table ? [] : parts.records.slice(1)).map((record) =>
      warning(placeOfElement(file.name, record), say.figuresTwice),
    ),
);

const periodOf = ({ details }: DeliveryFile) => [details.municipality, codeOf(details.period), details.test].join();

const aResendHasAHigherVersion = rulesAbout('filing', (files: readonly DeliveryFile[]) =>
  groupBy(files, periodOf).values(),
)(
  {
    code: 'dst.version',
    section: '2.2.1',
    description: 'A later file for the same period should have a higher version.',
  },
  (sendings) =>
    sendings.map(({ file, parts, details }, index) => {
      const [before, element] = [sendings[index - 1], parts.details.version];
      return before && element && details.version <= before.details.version
        ? warning(placeOfElement(file.name, element), say.sameVersion(before.file.name, before.details.version))
        : undefined;
    }),
);

export const fileRules = [
  theBytesAreUtf8,
  theEnvelopeHasItsPrefix,
  allThreeContactsAreThere,
  theNameFits,
  theMarksAreThere,
  aYearHasOneSetOfFigures,
  aResendHasAHigherVersion,
];
