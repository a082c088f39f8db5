import type { Data } from '@/lib/core/draft/data';
import { error, rulesAbout, rulesFor, warning } from '@/lib/core/rules/rule';
import { memoize } from '@/lib/values/memoize';
import type { Taxpayer } from '@/lib/values/tin';
import { t } from '@/lib/values/wording';
import { extraNames } from '../fields/extras';
import type { Dac7 } from '../filing';
import { candidatesOf } from '../model/candidates';
import { ownerKey, ownerOf, type ExtraRow } from '../model/extras';

// Rules about the owners of the rows in the extra tables.

const say = {
  operatorIdTwice: (firstRow: number) =>
    t(
      `Række ${firstRow} har samme id. Giv hver operatør sit eget.`,
      `Row ${firstRow} has the same id. Give each operator its own.`,
    ),
  unknownOwner: t(
    'Ingen sælger eller operatør har dette id. Skriv det, præcis som det står på listen over sælgere eller operatører.',
    'No seller or operator has this id. Enter it exactly as in the list of sellers or operators.',
  ),
  ownerNotInReport: t(
    'Rækken kommer ikke med i filen, fordi den hører til en sælger eller operatør, som ikke indgår i denne slags indberetning.',
    'The row is left out, because it belongs to a seller or operator who is not part of this kind of report.',
  ),
  noPlaceWithOwner: t(
    'Oplysningen kan ikke indberettes for denne slags sælger eller operatør. Fjern rækken, eller ret, hvem den hører til.',
    'This cannot be reported for that kind of seller or operator. Remove the row, or correct who it belongs to.',
  ),
};

/** The extra details that the file allows for each kind of owner (section 4.2). */
const places = {
  person: ['tins', 'residences', 'addresses', 'accounts', 'first', 'middle'],
  entity: ['tins', 'residences', 'addresses', 'accounts', 'legal', 'registrations', 'establishments'],
  operator: ['tins', 'residences', 'addresses', 'legal', 'platform', 'registrations'],
  otherOperator: ['tins', 'residences'],
};

interface Owner {
  readonly taxpayer?: Taxpayer;
  readonly canHave?: readonly string[];
}

const ownersOf = memoize((data: Data<Dac7>) => {
  const other: Owner = { taxpayer: 'entity', canHave: places.otherOperator };
  const owners = new Map<string, Owner>([[ownerKey('operator'), { taxpayer: 'entity', canHave: places.operator }]]);
  if (data.details.known.report === 'referred') owners.set(ownerKey('assuming'), other);
  for (const { known } of data.tables.operators) owners.set(ownerKey('assumed', known.operatorId), other);
  for (const { seller } of candidatesOf(data)) {
    const vehicles = seller.activities.some(({ kind }) => kind === 'transport') ? ['vehicles'] : [];
    const canHave = seller.type && [...places[seller.type], ...vehicles];
    owners.set(ownerKey('seller', seller.sellerId), { taxpayer: seller.type, canHave });
  }
  return owners;
});

export function findOwner(row: ExtraRow, data: Data<Dac7>): Owner | undefined {
  const { role, id } = ownerOf(row);
  return ownersOf(data).get(ownerKey(role, id));
}

const { groupRule } = rulesFor<Dac7>();
const extraRule = rulesAbout('filing', (data: Data<Dac7>) =>
  extraNames.flatMap((table) => data.tables[table].map((row: ExtraRow) => ({ table, row }))),
);

const theOwnerExists = extraRule(
  {
    code: 'dac7.unknown-owner',
    section: '4.2',
    description: 'A row of a further table belongs to a seller or an operator that exists.',
  },
  ({ row }, data) => {
    if (findOwner(row, data)) return undefined;
    const { role } = ownerOf(row);
    const { report } = data.details;
    const isPartOfReport = role === 'seller' ? report === 'sellers' : role === 'assumed' && report !== 'referred';
    if (!isPartOfReport) return warning(row.at(), say.ownerNotInReport);
    return error({ ...row.at(), key: role === 'seller' ? 'sellerId' : 'operatorId' }, say.unknownOwner);
  },
);

const theOwnerCanHaveIt = extraRule(
  {
    code: 'dac7.no-place-with-owner',
    section: '4.2',
    description: 'A row of a further table holds something that its kind of owner can have.',
  },
  ({ table, row }, data) => {
    const thing = 'nameKind' in row ? row.nameKind : table;
    return findOwner(row, data)?.canHave?.includes(thing) === false ? error(row.at(), say.noPlaceWithOwner) : undefined;
  },
);

const operatorIdsDiffer = groupRule('operators', (row) => row.operatorId)(
  { code: 'dac7.operator-id-twice', section: '4.3.12', description: 'No two other operators share an id.' },
  ([first, ...rest]) => rest.map((row) => error(row.at('operatorId'), say.operatorIdTwice(first.rowNumber))),
);

export const ownerRules = [theOwnerExists, theOwnerCanHaveIt, operatorIdsDiffer];
