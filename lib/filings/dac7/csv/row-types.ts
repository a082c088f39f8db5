import type { ActivityKind } from '../fields/codes';
import type { Account, Address, Country, Registration, Text, Tin } from '../model/report';
import { activityRowTypes } from './columns';
import type { LineReader } from './line-reader';
import { accountIn, activityIn, addressIn, countryIn, registrationIn, textIn, tinIn, vehicleIn } from './read-values';

// What each row type of section 4.2 adds to the record that it belongs to.

/** The lists of a record, which its head row starts and its sub-rows add to. */
export class Lists {
  residences: Country[] = [];
  tins: Tin[] = [];
  addresses: Address[] = [];
  registrations: Registration[] = [];
  names: Text[] = [];
  platformNames: Text[] = [];
  firstNames: Text[] = [];
  middleNames: Text[] = [];
  accounts: Account[] = [];
  establishments: Country[] = [];
  activities: ReturnType<typeof activityIn>[] = [];
}

type Adder = (line: LineReader, lists: Lists) => unknown;

export const add = {
  Residence_Country_Code: (line, { residences }) => residences.push(...countryIn(line, 'RESIDENCE')),
  Tax_Identification_Number: (line, { tins }) => tins.push(tinIn(line)),
  Address: (line, { addresses }) => addresses.push(addressIn(line)),
  Identification_Number: (line, { registrations }) => registrations.push(...registrationIn(line)),
  Organisation_Name: (line, { names }) => names.push(...textIn(line, 'ORGANISATION_NAME')),
  Business_Name: (line, { platformNames }) => platformNames.push(...textIn(line, 'BUSINESS_NAME')),
  Name: (line, { firstNames }) => firstNames.push(...textIn(line, 'RS_NM_FIRST_NAME')),
  Middle_Name: (line, { middleNames }) => middleNames.push(...textIn(line, 'RS_NM_MIDDLE_NAME')),
  Financial_Identifier: (line, { accounts }) => accounts.push(...accountIn(line)),
  Permanent_Establishment: (line, { establishments }) =>
    establishments.push(...countryIn(line, 'RS_PERM_ESTABLISHMENT')),
} satisfies Record<string, Adder>;

type Part = keyof typeof add;
const commonParts: Part[] = ['Residence_Country_Code', 'Tax_Identification_Number', 'Address'];

/** The parts of each head row. */
export const heads = {
  PO_Platform_Operator: [...commonParts, 'Identification_Number', 'Organisation_Name', 'Business_Name'],
  AD_Assumed_Platform_Operator: [...commonParts, 'Organisation_Name'],
  AG_Assuming_Platform_Operator: [...commonParts, 'Organisation_Name'],
  RS_IND_Individual_Seller: [...commonParts, 'Financial_Identifier', 'Name', 'Middle_Name'],
  RS_ENT_Entity_Seller: [
    ...commonParts,
    'Financial_Identifier',
    'Identification_Number',
    'Organisation_Name',
    'Permanent_Establishment',
  ],
} satisfies Record<string, Part[]>;

export type Head = keyof typeof heads;

const subRowsOf = (prefix: string, parts: readonly Part[]) =>
  parts.map((part) => [`${prefix}_${part}`, { under: prefix, add: add[part] }] as const);

interface SubRow {
  /** The prefix of its head row's type. */
  readonly under: string;
  /** A further condition on the rows before it. */
  readonly needs?: (lists: Lists) => unknown;
  readonly add: Adder;
}

const activityRow = (kind: ActivityKind): SubRow => ({
  under: 'RS',
  add: (line, { activities }) => activities.push(activityIn(line, kind)),
});

const transportIn = ({ activities }: Lists) => activities.findLast(({ kind }) => kind === 'transport');

export const subRows = new Map<string, SubRow>([
  ...subRowsOf('PO', heads.PO_Platform_Operator),
  ...['AD', 'AG'].flatMap((prefix) => subRowsOf(prefix, ['Residence_Country_Code', 'Tax_Identification_Number'])),
  ...subRowsOf('RS', [...commonParts, 'Financial_Identifier']),
  ...subRowsOf('RS_IND', ['Name', 'Middle_Name']),
  ...subRowsOf('RS_ENT', ['Identification_Number', 'Organisation_Name', 'Permanent_Establishment']),
  ...Object.entries(activityRowTypes).map(([kind, rowType]) => [rowType, activityRow(kind as ActivityKind)] as const),
  [
    'ACT_TR_Detail',
    { under: 'RS', needs: transportIn, add: (line, lists) => transportIn(lists)?.vehicles.push(...vehicleIn(line)) },
  ],
]);
