import { dayFirst } from '@/lib/values/calendar';
import type {
  Account,
  Activity,
  Address,
  Country,
  Document,
  Operator,
  Party,
  Person,
  Property,
  Registration,
  Report,
  Seller,
  Tin,
  Vehicle,
} from '../model/report';
import {
  accountColumns,
  activityRowTypes,
  addressColumns,
  personColumns,
  propertyColumns,
  quarterColumns,
  registrationColumns,
  tinColumns,
  vehicleColumns,
  type Column,
} from './columns';
import { Line } from './line';

/** Writes a part of the report into a line. */
type PartWriter<Part> = (line: Line, part: Part) => unknown;

const grossIncome: PartWriter<Property | Vehicle> = (line, { grossIncome: income }) =>
  line.set('RS_ACT_DK_GRI', income?.amount).set('RS_ACT_DK_GRI_CCY', income?.currency);

const residence: PartWriter<Country> = (line, { country }) => line.set('RESIDENCE', country);
const establishment: PartWriter<Country> = (line, { country }) => line.set('RS_PERM_ESTABLISHMENT', country);
const tin: PartWriter<Tin> = (line, part) => line.setAll(tinColumns, part).set('TIN_UNKNOWN', !part.number);
const registration: PartWriter<Registration> = (line, part) => line.setAll(registrationColumns, part);
const address: PartWriter<Address> = (line, part) => line.setAll(addressColumns, part);
const account: PartWriter<Account> = (line, part) => line.setAll(accountColumns, part);
const vehicle: PartWriter<Vehicle> = (line, part) => grossIncome(line.setAll(vehicleColumns, part), part);

const textIn =
  (column: Column): PartWriter<{ text: string }> =>
  (line, { text }) =>
    line.set(column, text);

type Prefix = 'PO' | 'AD' | 'AG' | 'RS';

const idColumns = { PO: 'PO_DOC_REF_ID', AD: 'AD_DOC_REF_ID', AG: 'AG_DOC_REF_ID', RS: 'RS_DOC_REF_ID' } as const;

/** A head row and the rows under it (section 4.2). The first part of each kind goes in the head row itself. */
class Block {
  readonly lines: Line[];

  constructor(
    private readonly head: Line,
    private readonly prefix: Prefix,
    private readonly id: string,
  ) {
    this.lines = [head.set(idColumns[prefix], id)];
  }

  add<Part>(parts: readonly Part[], write: PartWriter<Part>, subRowType: string): this {
    parts.forEach((part, index) => {
      const line = index === 0 ? this.head : new Line(subRowType).set(idColumns[this.prefix], this.id);
      if (index > 0) this.lines.push(line);
      write(line, part);
    });
    return this;
  }
}

function partyBlock(prefix: Prefix, head: Line, { id, type, corrects, content }: Document<Party>): Block {
  return new Block(
    head.set('DOC_TYPE_INDIC', type).set('CORR_DOC_REF_ID', corrects).set('VAT', content.vat),
    prefix,
    id,
  )
    .add(content.residences, residence, `${prefix}_Residence_Country_Code`)
    .add(content.tins, tin, `${prefix}_Tax_Identification_Number`)
    .add(content.addresses, address, `${prefix}_Address`);
}

export function operatorLines(document: Document<Operator>): Line[] {
  const { nexus, assumedReporting, registrations, names, platformNames } = document.content;
  const head = new Line('PO_Platform_Operator').set('PO_NEXUS', nexus).set('PO_ASSUMED_REPORTING', assumedReporting);
  return partyBlock('PO', head, document)
    .add(registrations, registration, 'PO_Identification_Number')
    .add(platformNames, textIn('BUSINESS_NAME'), 'PO_Business_Name')
    .add(names, textIn('ORGANISATION_NAME'), 'PO_Organisation_Name').lines;
}

export const otherOperatorLines = (prefix: 'AD' | 'AG', rowType: string) => (document: Document<Party>) =>
  partyBlock(prefix, new Line(rowType).set('ORGANISATION_NAME', document.content.names[0]?.text), document).lines;

function activityLines({ kind, quarters, property, vehicles }: Activity, id: string): Line[] {
  const head = new Line(activityRowTypes[kind]);
  quarters.forEach(({ count, consideration, fees, taxes }, quarter) => {
    const cells = [
      count,
      consideration.amount,
      consideration.currency,
      fees.amount,
      fees.currency,
      taxes.amount,
      taxes.currency,
    ];
    quarterColumns[quarter]?.forEach((column, index) => head.set(column, cells[index]));
  });
  if (property) {
    address(head.setAll(propertyColumns, property).set('RS_ACT_RENTED_DAYS', property.rentedDays), property.address);
    grossIncome(head, property);
  }
  return new Block(head, 'RS', id).add(vehicles, vehicle, 'ACT_TR_Detail').lines;
}

const personHead = (person: Person): Line =>
  new Line('RS_IND_Individual_Seller')
    .set('RS_BIRTH_DATE', person.birthDate && dayFirst(person.birthDate))
    .setAll(personColumns, person);

export function sellerLines(document: Document<Seller>): Line[] {
  const { person, registrations, names, establishments, accounts, activities } = document.content;
  const { lines } = partyBlock('RS', person ? personHead(person) : new Line('RS_ENT_Entity_Seller'), document)
    .add(registrations, registration, 'RS_ENT_Identification_Number')
    .add(names, textIn('ORGANISATION_NAME'), 'RS_ENT_Organisation_Name')
    .add(establishments, establishment, 'RS_ENT_Permanent_Establishment')
    .add(accounts, account, 'RS_Financial_Identifier')
    .add(person?.firstNames ?? [], textIn('RS_NM_FIRST_NAME'), 'RS_IND_Name')
    .add(person?.middleNames ?? [], textIn('RS_NM_MIDDLE_NAME'), 'RS_IND_Middle_Name');
  for (const activity of activities) lines.push(...activityLines(activity, document.id));
  return lines;
}

/** The lines before the first seller. */
export const openingLines = (report: Report): Line[] => [
  new Line('Message')
    .set('MSG_MESSAGE_REF_ID', report.id)
    .set('MSG_SENDING_ENTITY_IN', report.seNumber)
    .set('MSG_WARNING', report.restrictions)
    .set('MSG_CONTACT', report.contact)
    .set('MSG_MESSAGE_TYPE_INDIC', report.type)
    .set('MSG_REPORTING_PERIOD', `31-12-${report.year}`)
    .set('MSG_VERSION', '1.0'),
  ...operatorLines(report.operator),
  ...report.assumed.flatMap(otherOperatorLines('AD', 'AD_Assumed_Platform_Operator')),
  ...report.assuming.flatMap(otherOperatorLines('AG', 'AG_Assuming_Platform_Operator')),
];
