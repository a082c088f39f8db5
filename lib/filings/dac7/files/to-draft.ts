import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { Cells } from '@/lib/core/fields/table';
import type { History } from '../corrections/history';
import type { ExtraName } from '../fields/extras';
import { amountNames, figureKeys } from '../fields/figures';
import { personKeys } from '../fields/identity';
import { addressKeys } from '../fields/party';
import { prefixedKey } from '../fields/prefixed';
import type { Dac7 } from '../filing';
import { picked } from '../model/field-source';
import type {
  Account,
  Activity,
  Address,
  Money,
  Party,
  Registration,
  Report,
  Seller,
  Text,
  Tin,
  Vehicle,
} from '../model/report';
import type { ParsedFile } from './parsed-file';

// Converts the authority's current records to a draft's details and rows.

const withPrefix = (prefix: string, cells: Cells): Cells =>
  Object.fromEntries(Object.entries(cells).map(([key, text]) => [prefixedKey(prefix, key), text]));

const addressCells = (address: Address | undefined): Cells => (address ? picked(address, addressKeys) : {});

const tinCells = (tin: Tin | undefined): Cells => ({ tin: tin?.number, tinCountry: tin?.issuer });
const registrationCells = (one: Registration | undefined): Cells => ({
  registration: one?.number,
  registrationCountry: one?.issuer,
  registrationType: one?.type,
});
const accountCells = (one: Account | undefined): Cells => ({
  account: one?.number,
  accountType: one?.type,
  accountHolder: one?.holder,
  accountInfo: one?.info,
});

const vehicleCells = (one: Vehicle | undefined): Cells => ({
  vehicleCategory: one?.vehicleCategory,
  vehicleRegistration: one?.vehicleRegistration,
  grossIncome: one?.grossIncome?.amount.toString(),
  vehicleCurrency: one?.grossIncome?.currency,
});

/** An amount in another currency than its row's keeps its code, so that the draft shows an error and no wrong amount. */
const amountText = ({ amount, currency }: Money, ofRow: string | undefined) =>
  amount === 0 || currency === ofRow ? String(amount) : `${amount} ${currency}`;

const quarterEnds = ['31-03', '30-06', '30-09', '31-12'];

class Tables {
  readonly rows: Record<string, Cells[]> = {};

  add(table: keyof Dac7['tables'], owner: Cells, rows: readonly Cells[]): void {
    for (const cells of rows) (this.rows[table] ??= []).push({ ...owner, ...cells });
  }

  /** Adds all but the first of an owner's parts to their own table. Returns the first one's cells, for the owner's row. */
  addExtras<Part>(table: ExtraName, owner: Cells, [first, ...rest]: readonly Part[], cellsOf: (part?: Part) => Cells) {
    this.add(table, owner, rest.map(cellsOf));
    return cellsOf(first);
  }

  /** Likewise for the names of one kind. */
  addNames(owner: Cells, nameKind: string, names: readonly Text[] = []): string | undefined {
    return this.addExtras('names', owner, names, (name) => ({ nameKind, name: name?.text })).name;
  }

  /** Adds a party's extra parts to their tables, and returns the cells of its first ones. */
  addParty(owner: Cells, { tins, residences, addresses, registrations, names, vat }: Party): Cells {
    this.addNames(owner, 'legal', names);
    return {
      ...this.addExtras('tins', owner, tins, tinCells),
      ...this.addExtras('residences', owner, residences, (one) => ({ residence: one?.country })),
      ...this.addExtras('addresses', owner, addresses, addressCells),
      ...this.addExtras('registrations', owner, registrations, registrationCells),
      vat,
    };
  }

  /** A row has one currency, so an activity whose quarters differ in theirs becomes a payout for each quarter. */
  addFigures(owner: Cells, { kind, quarters }: Activity, year: number | undefined): Cells {
    const active = quarters.filter(
      (quarter) => quarter.count > 0 || amountNames.some((name) => quarter[name].amount !== 0),
    );
    const [currency = quarters[0]?.consideration.currency, another] = new Set(
      active.map(({ consideration }) => consideration.currency),
    );
    const figures = quarters.map((quarter): Cells => {
      const ofRow = another ? quarter.consideration.currency : currency;
      const amounts = Object.fromEntries(amountNames.map((name) => [name, amountText(quarter[name], ofRow)]));
      return { ...amounts, count: String(quarter.count), currency: ofRow };
    });
    if (another) {
      const lines = figures.map((cells, index) => ({
        ...cells,
        activity: kind,
        date: `${quarterEnds[index]}-${year}`,
      }));
      this.add(
        'payouts',
        owner,
        lines.filter((_, index) => active.some((quarter) => quarter === quarters[index])),
      );
      return {};
    }
    const cells = figureKeys.flatMap((keys, index) =>
      (['count', ...amountNames] as const).map((name) => [keys[name], figures[index]?.[name]] as const),
    );
    return { currency, ...Object.fromEntries(cells) };
  }

  addSeller(seller: Seller, sellerId: string, year: number | undefined): void {
    const { type, person, names, accounts, establishments, activities } = seller;
    const owner = { sellerId };
    const identity: Cells = {
      ...this.addParty(owner, seller),
      ...this.addExtras('accounts', owner, accounts, accountCells),
      ...(person && picked(person, personKeys)),
      type,
      firstName: this.addNames(owner, 'first', person?.firstNames),
      middleName: this.addNames(owner, 'middle', person?.middleNames),
      companyName: names[0]?.text,
      ...this.addExtras('establishments', owner, establishments, (one) => ({ establishment: one?.country })),
    };
    const rows = activities.map((activity, index): Cells => {
      const { kind, property, vehicles } = activity;
      const propertyId = property && `E${index + 1}`;
      return {
        activity: kind,
        ...this.addFigures({ sellerId, propertyId }, activity, year),
        ...this.addExtras('vehicles', owner, vehicles, vehicleCells),
        ...(property && {
          ...withPrefix('property', addressCells(property.address)),
          propertyId,
          landRegistration: property.landRegistration,
          propertyType: property.propertyType,
          otherPropertyType: property.otherPropertyType,
          rentedDays: property.rentedDays?.toString(),
          bfe: property.bfe,
          grossIncome: property.grossIncome && amountText(property.grossIncome, 'DKK'),
        }),
      };
    });
    this.add('sellers', { ...owner, ...identity }, rows.length > 0 ? rows : [{}]);
  }
}

const withoutBlanks = (cells: Cells): Cells => Object.fromEntries(Object.entries(cells).filter(([, text]) => text));

export function seedFromHistory(
  history: History,
  { year, seNumber, contact, restrictions, operator: latest }: Report,
  format: ParsedFile['format'],
): DraftSeedOf<Dac7> {
  const tables = new Tables();
  const operator = (history.operator?.document ?? latest).content;
  const { tin, tinCountry, ...own } = tables.addParty({ owner: 'operator' }, operator);
  tables.addNames({ owner: 'operator' }, 'platform', operator.platformNames);

  const other = (owner: Cells, party: Party) =>
    withoutBlanks({ ...tables.addParty(owner, party), name: party.names[0]?.text });
  const [assuming] = history.assuming.values();
  const referral = assuming && withPrefix('assuming', other({ owner: 'assuming' }, assuming.document.content));
  [...history.assumed.values()].forEach(({ document }, index) => {
    const operatorId = `O${index + 1}`;
    tables.add('operators', { operatorId }, [other({ owner: 'assumed', operatorId }, document.content)]);
  });
  [...history.sellers.values()].forEach(({ document }, index) =>
    tables.addSeller(document.content, `S${index + 1}`, year),
  );

  const hasSellers = history.sellers.size > 0;
  const details = {
    ...{ year: year?.toString(), seNumber, contact, restrictions, format },
    report: assuming ? 'referred' : hasSellers ? 'sellers' : 'nil',
    // The amounts in a file are what the sellers received, and small sellers in it were included on purpose.
    ...(hasSellers && {
      source: tables.rows.payouts ? 'payouts' : 'quarters',
      amountsAreGross: 'nej',
      includeSmallSellers: 'ja',
    }),
    ...own,
    ...(tin === seNumber && tinCountry === 'DK' ? {} : { tin, tinCountry, tinUnknown: tin ? undefined : 'ja' }),
    operatorName: operator.names[0]?.text,
    platformName: operator.platformNames[0]?.text,
    nexus: operator.nexus,
    ...referral,
  };
  return {
    details: withoutBlanks(details),
    tables: Object.fromEntries(Object.entries(tables.rows).map(([name, rows]) => [name, rows.map(withoutBlanks)])),
  };
}
