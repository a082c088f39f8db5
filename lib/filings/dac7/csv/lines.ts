import { dayFirst } from '@/lib/values/calendar';
import { quarters } from '../fields/figures';
import type {
  Account,
  Activity,
  Address,
  Country,
  Document,
  Operator,
  Party,
  Person,
  Registration,
  Report,
  Seller,
  Tin,
  Vehicle,
} from '../report';
import { columnsOfQuarter, type Column } from './columns';

/** One line of the file, by column name. */
export type Line = { [Name in Column]?: string | number | boolean };

const residence = ({ country }: Country): Line => ({ RESIDENCE: country });

const tin = ({ number, issuer }: Tin): Line => ({ TIN: number, TIN_ISSUED_BY: issuer, TIN_UNKNOWN: !number });

const registration = ({ number, issuer, type }: Registration): Line => ({
  IN: number,
  IN_ISSUED_BY: issuer,
  IN_TYPE: type,
});

const address = (part: Address): Line => ({
  ADDR_FREE: part.freeAddress,
  ADDR_STREET: part.street,
  ADDR_BUILDING: part.building,
  ADDR_SUITE: part.suite,
  ADDR_FLOOR: part.floor,
  ADDR_DISTRICT: part.district,
  ADDR_POB: part.postBox,
  ADDR_POST_CODE: part.postCode,
  ADDR_CITY: part.city,
  ADDR_COUNTRY_SUB_ENTITY: part.subEntity,
  ADDR_COUNTRY: part.country,
  ADDR_LEGAL_ADDRESS_TYPE: part.addressType,
});

const account = ({ number, type, holder, info }: Account): Line => ({
  RS_FI_ACCT_NUMBER: number,
  RS_FI_ACCT_NUMBER_TYPE: type,
  RS_FI_ACCT_HOLDER_NAME: holder,
  RS_FI_OTHER_INFO: info,
});

const vehicle = ({ grossIncome, vehicleCategory, vehicleRegistration }: Vehicle): Line => ({
  RS_ACT_DK_GRI: grossIncome?.amount,
  RS_ACT_DK_GRI_CCY: grossIncome?.currency,
  RS_ACT_DK_VEHICLE_CAT: vehicleCategory,
  RS_ACT_DK_VEHICLE_REG_NUM: vehicleRegistration,
});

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

  add<Part>(parts: readonly Part[], cellsOf: (part: Part) => Line, furtherRowType: string): this {
    parts.forEach((part, index) => {
      if (index === 0) Object.assign(this.head, cellsOf(part));
      else this.lines.push({ ROW_TYPE: furtherRowType, ...this.id, ...cellsOf(part) });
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
    { ...head, DOC_TYPE_INDIC: type, CORR_DOC_REF_ID: corrects, VAT: content.vat },
    { [`${prefix}_DOC_REF_ID`]: id },
  )
    .add(content.residences, residence, `${prefix}_Residence_Country_Code`)
    .add(content.tins, tin, `${prefix}_Tax_Identification_Number`)
    .add(content.addresses, address, `${prefix}_Address`);
}

function operatorLines(document: Document<Operator>): Line[] {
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

const otherOperatorLines = (prefix: 'AD' | 'AG', rowType: string) => (document: Document<Party>) =>
  partyBlock(prefix, { ROW_TYPE: rowType, ORGANISATION_NAME: document.content.names[0]?.text }, document).lines;

export const activityRowTypes = {
  property: 'ACT_Immovable_Property',
  services: 'ACT_Personal_Services',
  goods: 'ACT_Sale_Of_Goods',
  transport: 'ACT_TR_Transportation_Rental',
} as const;

const quarterColumns = quarters.map(columnsOfQuarter);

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
    Object.assign(head, address(property.address), {
      RS_ACT_LAND_REG_NUM: property.landRegistration,
      RS_ACT_PROP_TYPE: property.propertyType,
      RS_ACT_OTHER_PROP_TYPE: property.otherPropertyType,
      RS_ACT_RENTED_DAYS: property.rentedDays,
      RS_ACT_DK_GRI: property.grossIncome?.amount,
      RS_ACT_DK_GRI_CCY: property.grossIncome?.currency,
      RS_ACT_DK_REAL_PROP_REG_NUM: property.bfe,
    } satisfies Line);
  }
  return new Block(head, { RS_DOC_REF_ID: id }).add(vehicles, vehicle, 'ACT_TR_Detail').lines;
}

const personHead = (person: Person): Line => ({
  ROW_TYPE: 'RS_IND_Individual_Seller',
  RS_BIRTH_DATE: person.birthDate && dayFirst(person.birthDate),
  RS_BIRTH_PLACE_CITY: person.birthCity,
  RS_BIRTH_PLACE_CITY_SUB_ENTITY: person.birthDistrict,
  RS_BIRTH_COUNTRY: person.birthCountry,
  RS_BIRTH_FORMER_COUNTRY_NAME: person.birthFormerCountry,
  RS_NM_LAST_NAME: person.lastName,
  RS_NM_GENERAL_SUFFIX: person.suffix,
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
