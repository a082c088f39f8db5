import type { Data } from '@/lib/core/draft/data';
import { flatMap, groupBy } from '@/lib/core/rules/groups';
import { memoize } from '@/lib/values/memoize';
import type { Taxpayer } from '@/lib/values/tin';
import { extraNames, type ExtraName } from '../fields/extras';
import type { Dac7 } from '../filing';
import { addressIn, countryIn, normalised, registrationIn, textIn, writtenTinIn } from './party-details';
import type { Party, Text } from './report';

/** One party's rows in each of the extra tables. */
export type Extras = Pick<Data<Dac7>['tables'], ExtraName>;
export type ExtraRow = Extras[ExtraName][number];

export type Role = 'seller' | 'operator' | 'assumed' | 'assuming';

export const ownerKey = (role: Role, id = ''): string => `${role} ${id}`;

export function ownerOf(row: ExtraRow): { role: Role; id?: string } {
  if (!('owner' in row)) return { role: 'seller', id: row.sellerId };
  return { role: row.owner, id: row.sellerId ?? row.operatorId };
}

const noExtras = Object.fromEntries(extraNames.map((name) => [name, []])) as unknown as Extras;

const extrasByOwner = memoize((data: Data<Dac7>) => {
  const byOwner = new Map<string, Extras>();
  for (const name of extraNames) {
    const keyOf = (row: ExtraRow) => ownerKey(ownerOf(row).role, ownerOf(row).id);
    for (const [owner, rows] of groupBy<ExtraRow>(data.tables[name], keyOf)) {
      byOwner.set(owner, { ...(byOwner.get(owner) ?? noExtras), [name]: rows });
    }
  }
  return byOwner;
});

export const extrasOf = (data: Data<Dac7>, role: Role, id?: string): Extras => {
  const byOwner = extrasByOwner(data);
  return (byOwner.size > 0 && byOwner.get(ownerKey(role, id))) || noExtras;
};

export const namesIn = ({ names }: Extras, kind: 'first' | 'middle' | 'legal' | 'platform'): Text[] =>
  flatMap(names, (row) => (row.known.nameKind === kind ? textIn(row, 'name', row.known.name) : []));

/** A party with its rows from the extra tables added. */
export function withExtras(party: Party, more: Extras, taxpayer: Taxpayer | undefined): Party {
  if (more === noExtras) return { ...party, tins: party.tins.map((tin) => normalised(tin, taxpayer)) };
  const tins = [
    ...party.tins,
    ...more.tins.filter(({ known }) => known.tinCountry).map((row) => writtenTinIn(row, undefined)),
  ];
  const residences = [
    ...party.residences,
    ...more.residences.flatMap((row) => countryIn(row, 'residence', row.known.residence)),
  ];
  return {
    ...party,
    tins: tins.map((tin) => normalised(tin, taxpayer)),
    residences: residences.filter(
      ({ country }, index) => residences.findIndex((other) => other.country === country) === index,
    ),
    registrations: [...party.registrations, ...more.registrations.flatMap(registrationIn)],
    names: [...party.names, ...namesIn(more, 'legal')],
    addresses: [...party.addresses, ...more.addresses.map(addressIn)],
  };
}
