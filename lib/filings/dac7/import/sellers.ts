import { readCell } from '@/lib/core/fields/cell';
import type { NewRows } from '@/lib/core/import/source';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { TextColumn } from '@/lib/intake/text-column';
import { danish } from '@/lib/values/convention';
import { readCpr } from '@/lib/values/cpr';
import { readCvr } from '@/lib/values/cvr';
import { rowCount, t, type Wording } from '@/lib/values/wording';
import { countryAtEnd } from '../fields/country-in-address';
import { sellers } from '../fields/sellers';

// Infers the missing columns of an imported seller list that has little more than id, name, number and address.

type Key = keyof typeof sellers.fields;

const say = {
  fromAddress: (count: Wording) =>
    t(
      `Landet er taget fra slutningen af adressen i ${count.da}.`,
      `The country was taken from the end of the address in ${count.en}.`,
    ),
  fromNumber: (count: Wording) =>
    t(
      `Landet er sat til Danmark i ${count.da}, fordi både nummeret og postnummeret er danske.`,
      `The country was set to Denmark in ${count.en}, because both the number and the post code are Danish.`,
    ),
  type: (count: Wording) =>
    t(
      `Klarfil har selv valgt person eller virksomhed i ${count.da}, ud fra CPR- eller CVR-nummeret eller ellers en selskabsform i navnet. Mangler begge dele, regnes sælgeren som en person.`,
      `Klarfil chose person or company in ${count.en}, from the CPR or CVR number, or failing that a legal form in the name. With neither, the seller is taken to be a person.`,
    ),
  letting: (count: Wording) =>
    t(
      `Aktiviteten er sat til udlejning af fast ejendom i ${count.da}, fordi der står en ejendom.`,
      `The activity was set to rental of immovable property in ${count.en}, because a property is given.`,
    ),
  joined: (count: Wording) =>
    t(
      `Fornavn og efternavn er sat sammen til virksomhedens navn i ${count.da}.`,
      `The first and last name were joined as the company's name in ${count.en}.`,
    ),
};

class SellerList {
  constructor(private readonly rows: NewRows) {}

  /** Whether a column of the file fills it. */
  isGiven(target: string): boolean {
    return this.rows.given.has(target);
  }

  text(row: number, key: Key): string {
    return this.rows.columns.get(key)?.get(row) ?? '';
  }

  set(row: number, key: Key, text: string): true {
    const column = this.rows.columns.get(key) ?? new TextColumn();
    this.rows.columns.set(key, column);
    column.set(row, text);
    return true;
  }

  /** Runs `change` on every row. If it returns true for any, a note says how many. */
  changeRows(code: string, message: (count: Wording) => Wording, change: (row: number) => unknown): SheetFinding[] {
    let count = 0;
    for (let row = 0; row < this.rows.length; row++) if (change(row)) count++;
    return count > 0 ? [{ code, message: message(rowCount(count)), severity: 'note' }] : [];
  }
}

const addresses = [
  { split: 'wholeAddress', country: 'country', lastParts: ['city', 'building', 'street'] },
  {
    split: 'wholePropertyAddress',
    country: 'propertyCountry',
    lastParts: ['propertyCity', 'propertyBuilding', 'propertyStreet'],
  },
] as const;

/** Where the file's own column of countries is empty, the name stays in the address, and is offered from there. */
function takeCountryFromAddress(
  list: SellerList,
  row: number,
  { split, country, lastParts }: (typeof addresses)[number],
) {
  const last = list.isGiven(split) ? lastParts.find((key) => !list.isGiven(key) && list.text(row, key)) : undefined;
  const found = last && countryAtEnd(list.text(row, last));
  if (!last || !found || (list.isGiven(country) && !list.text(row, country))) return false;
  list.set(row, last, found.before);
  return !list.isGiven(country) && list.set(row, country, found.country);
}

/** Person for a CPR number, and entity for a CVR number. */
function holderOf(list: SellerList, row: number): 'person' | 'entity' | undefined {
  const [tin, issuer] = [list.text(row, 'tin'), list.text(row, 'tinCountry') || list.text(row, 'country')];
  if (issuer && readCell(sellers.fields.country, issuer, danish).value !== 'DK') return undefined;
  return readCvr(tin).value ? 'entity' : readCpr(tin).value ? 'person' : undefined;
}

const longForms = String.raw`ApS|[AIKP]/S|IVS|[AFS]\.?m\.?b\.?A\.?|GmbH|GbR|Ltd\.?|Limited|LLC|LLP|Inc\.?|PLC|SARL|Sp\. z o\.o\.`;
const legalForm = new RegExp(String.raw`(?:^|[\s,])(?:${longForms})(?:$|[\s,])`, 'i');
/** These could also be initials or names, so they count only as written here, and only at the end. */
const shortLegalForm =
  /\s(?:AB|AG|AS|ASA|B\.?V\.?|N\.?V\.?|KG|UG|Oy|OÜ|S\.?A\.?|SAS|SIA|S\.?[Rr]\.?[Ll]\.?|S\.?p\.?A\.?|UAB)$/;

const personalName = (list: SellerList, row: number) =>
  (['firstName', 'middleName', 'lastName'] as const)
    .map((key) => list.text(row, key))
    .filter(Boolean)
    .join(' ');

function typeOf(list: SellerList, row: number): 'person' | 'entity' | undefined {
  const [company, personal] = [list.text(row, 'companyName'), personalName(list, row)];
  const name = company || personal;
  const isCompany = legalForm.test(name) || shortLegalForm.test(name) || (company && !personal);
  return holderOf(list, row) ?? (isCompany ? 'entity' : name ? 'person' : undefined);
}

function joinCompanyName(list: SellerList, row: number, isCompany: (row: number) => boolean): boolean {
  const name = isCompany(row) && personalName(list, row);
  if (!name) return false;
  for (const key of ['firstName', 'middleName', 'lastName'] as const) if (list.text(row, key)) list.set(row, key, '');
  return list.set(row, 'companyName', name);
}

/** It fills only what the file has no column for. Only a country in an address overrides a constant for all rows. */
export function completeSellers(rows: NewRows): SheetFinding[] {
  const list = new SellerList(rows);
  const [hasCountry, hasType, hasCompany, hasActivity] = ['country', 'type', 'companyName', 'activity'].map((key) =>
    rows.columns.has(key),
  );
  const types = new Map<string, unknown>();
  const isCompany = (row: number) => {
    const type = list.text(row, 'type');
    if (!types.has(type)) types.set(type, readCell(sellers.fields.type, type, danish).value);
    return types.get(type) === 'entity';
  };
  const isDanish = (row: number) =>
    !list.text(row, 'country') && /^(?:DK-?)?\d{4}$/.test(list.text(row, 'postCode')) && holderOf(list, row);
  const takeCountries = (row: number) => addresses.filter((one) => takeCountryFromAddress(list, row, one)).length;
  const setDenmark = (row: number) => isDanish(row) && list.set(row, 'country', 'DK');
  const setType = (row: number) => {
    const current = rows.current?.(row, 'type');
    const type = current || typeOf(list, row);
    return type && list.set(row, 'type', type) && !current;
  };
  const setLetting = (row: number) => list.text(row, 'propertyCity') && list.set(row, 'activity', 'property');
  const joinName = (row: number) => joinCompanyName(list, row, isCompany);

  return [
    ...list.changeRows('dac7.country-from-address', say.fromAddress, takeCountries),
    ...(hasCountry ? [] : list.changeRows('dac7.country-from-number', say.fromNumber, setDenmark)),
    ...(hasType ? [] : list.changeRows('dac7.type-worked-out', say.type, setType)),
    ...(hasActivity ? [] : list.changeRows('dac7.letting-from-address', say.letting, setLetting)),
    ...(hasCompany ? [] : list.changeRows('dac7.company-name-joined', say.joined, joinName)),
  ];
}
