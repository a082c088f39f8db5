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

/** One line of the file, by column name. */
export type Line = { [Name in Column]?: string | number | boolean };

const residence = ({ country }: Country): Line => ({ RESIDENCE: country });

function cellsOf<Key extends string>(
  part: NoInfer<Partial<Record<Key, string>>>,
  layout: Readonly<Record<Key, Column>>,
): Line {
  const line: Line = {};
  for (const key in layout) if (part[key] !== undefined) line[layout[key]] = part[key];
  return line;
}

const grossIncome = ({ grossIncome: income }: Property | Vehicle): Line => ({
  RS_ACT_DK_GRI: income?.amount,
  RS_ACT_DK_GRI_CCY: income?.currency,
});

const tin = (part: Tin): Line => ({ ...cellsOf(part, tinColumns), TIN_UNKNOWN: !part.number });
const registration = (part: Registration) => cellsOf(part, registrationColumns);
const address = (part: Address) => cellsOf(part, addressColumns);
const account = (part: Account) => cellsOf(part, accountColumns);
const vehicle = (part: Vehicle): Line => ({ ...cellsOf(part, vehicleColumns), ...grossIncome(part) });

const textIn =
  (column: Column) =>
  (part: { text: string }): Line => ({ [column]: part.text });

/** A head row and the rows under it (section 4.2). The first of each kind of part stands in the head row itself. */
class Block {
  readonly lines: Line[];

  constructor(
    private readonly head: Line,
    private readonly id: Line,
  ) {
    this.lines = [Object.assign(head, id)];
  }

  add<Part>(parts: readonly Part[], lineOf: (part: Part) => Line, furtherRowType: string): this {
    parts.forEach((part, index) => {
      if (index === 0) Object.assign(this.head, lineOf(part));
      else this.lines.push({ ROW_TYPE: furtherRowType, ...this.id, ...lineOf(part) });
    });
    return this;
  }
}

function partyBlock(
  prefix: 'PO' | 'AD' | 'AG' | 'RS',
  head: Line,
  { id, type, corrects, content }: Document<Party>,
): Block {
  return new Block(
    { DOC_TYPE_INDIC: type, CORR_DOC_REF_ID: corrects, VAT: content.vat, ...head },
    { [`${prefix}_DOC_REF_ID`]: id },
  )
    .add(content.residences, residence, `${prefix}_Residence_Country_Code`)
    .add(content.tins, tin, `${prefix}_Tax_Identification_Number`)
    .add(content.addresses, address, `${prefix}_Address`);
}

export function operatorLines(document: Document<Operator>): Line[] {
  const { nexus, assumedReporting, registrations, names, platformNames } = document.content;
  return partyBlock(
    'PO',
    { ROW_TYPE: 'PO_Platform_Operator', PO_NEXUS: nexus, PO_ASSUMED_REPORTING: assumedReporting },
    document,
  )
    .add(registrations, registration, 'PO_Identification_Number')
    .add(platformNames, textIn('BUSINESS_NAME'), 'PO_Business_Name')
    .add(names, textIn('ORGANISATION_NAME'), 'PO_Organisation_Name').lines;
}

export const otherOperatorLines = (prefix: 'AD' | 'AG', rowType: string) => (document: Document<Party>) =>
  partyBlock(prefix, { ROW_TYPE: rowType, ORGANISATION_NAME: document.content.names[0]?.text }, document).lines;

function activityLines({ kind, quarters: figures, property, vehicles }: Activity, id: string): Line[] {
  const head: Line = { ROW_TYPE: activityRowTypes[kind] };
  figures.forEach(({ count, consideration, fees, taxes }, quarter) => {
    const cells = [
      count,
      consideration.amount,
      consideration.currency,
      fees.amount,
      fees.currency,
      taxes.amount,
      taxes.currency,
    ];
    quarterColumns[quarter]?.forEach((column, index) => (head[column] = cells[index]));
  });
  if (property) {
    Object.assign(head, address(property.address), cellsOf(property, propertyColumns), grossIncome(property));
    head.RS_ACT_RENTED_DAYS = property.rentedDays;
  }
  return new Block(head, { RS_DOC_REF_ID: id }).add(vehicles, vehicle, 'ACT_TR_Detail').lines;
}

const personHead = (person: Person): Line => ({
  ROW_TYPE: 'RS_IND_Individual_Seller',
  RS_BIRTH_DATE: person.birthDate && dayFirst(person.birthDate),
  ...cellsOf(person, personColumns),
});

export function sellerLines(document: Document<Seller>): Line[] {
  const { person, registrations, names, establishments, accounts, activities } = document.content;
  const { lines } = partyBlock('RS', person ? personHead(person) : { ROW_TYPE: 'RS_ENT_Entity_Seller' }, document)
    .add(registrations, registration, 'RS_ENT_Identification_Number')
    .add(names, textIn('ORGANISATION_NAME'), 'RS_ENT_Organisation_Name')
    .add(establishments, ({ country }) => ({ RS_PERM_ESTABLISHMENT: country }), 'RS_ENT_Permanent_Establishment')
    .add(accounts, account, 'RS_Financial_Identifier')
    .add(person?.firstNames ?? [], textIn('RS_NM_FIRST_NAME'), 'RS_IND_Name')
    .add(person?.middleNames ?? [], textIn('RS_NM_MIDDLE_NAME'), 'RS_IND_Middle_Name');
  return [...lines, ...activities.flatMap((activity) => activityLines(activity, document.id))];
}

/** The lines before the first seller. */
export const openingLines = (report: Report): Line[] => [
  {
    ROW_TYPE: 'Message',
    MSG_MESSAGE_REF_ID: report.id,
    MSG_SENDING_ENTITY_IN: report.seNumber,
    MSG_WARNING: report.restrictions,
    MSG_CONTACT: report.contact,
    MSG_MESSAGE_TYPE_INDIC: report.type,
    MSG_REPORTING_PERIOD: `31-12-${report.year}`,
    MSG_VERSION: '1.0',
  },
  ...operatorLines(report.operator),
  ...report.assumed.flatMap(otherOperatorLines('AD', 'AD_Assumed_Platform_Operator')),
  ...report.assuming.flatMap(otherOperatorLines('AG', 'AG_Assuming_Platform_Operator')),
];
