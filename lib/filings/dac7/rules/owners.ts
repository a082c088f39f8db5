import { derived, type Data } from '@/lib/filing/data';
import { error, rulesAbout, rulesFor, warning } from '@/lib/filing/rule';
import { readTin, type Taxpayer } from '@/lib/values/tin';
import { candidatesOf } from '../assemble/candidates';
import { extraNames, ownerKey, ownerOf, type ExtraRow } from '../assemble/extras';
import { assumingSources, operatorTin } from '../assemble/operators';
import { writtenTinIn } from '../assemble/parts';
import type { Dac7 } from '../filing';
import type { Tin } from '../report';
import { say } from './input-messages';

// Rules that must know whom a row belongs to: a TIN is read by its owner's kind, and not every owner can have everything.

/** What the file has a place for with each kind of owner (section 4.2). */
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

const ownersOf = derived((data: Data<Dac7>) => {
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

function findOwner(row: ExtraRow, data: Data<Dac7>): Owner | undefined {
  const { role, id } = ownerOf(row);
  return ownersOf(data).get(ownerKey(role, id));
}

const { detailsRule, groupRule } = rulesFor<Dac7>();
const extraRule = rulesAbout('filing', (data: Data<Dac7>) =>
  extraNames.flatMap((table) => data.tables[table].map((row: ExtraRow) => ({ table, row }))),
);

const theOwnerExists = extraRule({ code: 'dac7.unknown-owner', section: '4.2' }, ({ row }, data) => {
  if (findOwner(row, data)) return undefined;
  const { role } = ownerOf(row);
  const { report } = data.details;
  const isPartOfReport = role === 'seller' ? report === 'sellers' : role === 'assumed' && report !== 'referred';
  if (!isPartOfReport) return warning(row.at(), say.ownerNotInReport);
  return error({ ...row.at(), key: role === 'seller' ? 'sellerId' : 'operatorId' }, say.unknownOwner);
});

const theOwnerCanHaveIt = extraRule({ code: 'dac7.no-place-with-owner', section: '4.2' }, ({ table, row }, data) => {
  const thing = 'nameKind' in row ? row.nameKind : table;
  return findOwner(row, data)?.canHave?.includes(thing) === false ? error(row.at(), say.noPlaceWithOwner) : undefined;
});

const operatorIdsDiffer = groupRule('operators', (row) => row.operatorId)(
  { code: 'dac7.operator-id-twice', section: '4.3.12' },
  ([first, ...rest]) => rest.map((row) => error(row.at('operatorId'), say.operatorIdTwice(first.rowNumber))),
);

const theOperatorsTinFieldsAgree = detailsRule({ code: 'dac7.operator-tin', section: '4.3.4' }, (details) => {
  if (details.tin && details.tinUnknown) return error(details.at('tinUnknown'), say.tinAndNoTin);
  const isStray = !details.tin && !details.tinUnknown && (details.tinCountry ?? 'DK') !== 'DK';
  return isStray ? error(details.at('tinCountry'), say.tinCountryAlone) : undefined;
});

function* writtenTins(data: Data<Dac7>): Generator<{ tin: Tin; taxpayer: () => Taxpayer | undefined }> {
  const entity = () => 'entity' as const;
  yield { tin: operatorTin(data.details), taxpayer: entity };
  for (const source of [...assumingSources(data), ...data.tables.operators]) {
    yield { tin: writtenTinIn(source, source.known.country), taxpayer: entity };
  }
  for (const row of data.tables.sellers) yield { tin: writtenTinIn(row, row.known.country), taxpayer: () => row.type };
  for (const row of data.tables.tins)
    yield { tin: writtenTinIn(row, undefined), taxpayer: () => findOwner(row, data)?.taxpayer };
}

/** Its findings carry the codes of the number's own kind, such as `cpr.length`. */
const aTinFitsItsCountry = rulesAbout('group', writtenTins)(
  { code: 'dac7.tin', section: '4.3.5' },
  ({ tin, taxpayer }) => {
    const owner = taxpayer();
    const problem = tin.number && tin.issuer && owner ? readTin(tin.number, tin.issuer, owner).problem : undefined;
    return problem && { ...problem, place: tin.at('number') };
  },
);

export const ownerRules = [
  theOwnerExists,
  theOwnerCanHaveIt,
  operatorIdsDiffer,
  theOperatorsTinFieldsAgree,
  aTinFitsItsCountry,
];
