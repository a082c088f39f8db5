import { country } from '@/lib/core/fields/iso-kinds';
import { choice } from '@/lib/core/fields/kinds';
import {
  defineTable,
  headerOf,
  keysOf,
  type Fields,
  type KeyOf,
  type Section,
  type Table,
} from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { vehicleFields } from './activity';
import { properName } from './kinds';
import { operatorId } from './operators';
import { accountFields, addressFields, registrationFields, residence, sellerId, tinFields } from './party';

// Tables for details that a seller or an operator can have several of. The first of each is in the owner's own row.

const owners = choice([
  { value: 'seller', label: t('En sælger', 'A seller'), aliases: ['Sælger'] },
  { value: 'operator', label: t('Os selv', 'Ourselves'), aliases: ['Operatør', 'Platformsoperatør'] },
  { value: 'assumed', label: t('En operatør, vi indberetter for', 'An operator we report for') },
  { value: 'assuming', label: t('Operatøren, der indberetter for os', 'The operator who reports for us') },
]);

const ownerFields = {
  owner: {
    label: t('Hvem hører oplysningen til?', 'Who does it belong to?'),
    header: t('Hører til', 'Belongs to'),
    kind: owners,
    fallback: 'seller',
    initial: 'seller',
  },
  sellerId: { ...sellerId, need: 'if-shown' },
  operatorId: { ...operatorId, need: 'if-shown' },
} satisfies Fields;

const ownerSections: Section<typeof ownerFields>[] = [
  { fields: ['owner'] },
  { fields: ['sellerId'], when: ({ owner }) => owner === 'seller' },
  { fields: ['operatorId'], when: ({ owner }) => owner === 'assumed' },
];

const subject = { label: t('Sælger', 'Seller'), id: 'sellerId', namedIn: 'sellers' } as const;

type Names = Pick<Table, 'title' | 'item' | 'help'>;

const columnsOf = <F extends Fields>(fields: F, keys: readonly KeyOf<F>[]) =>
  keys.map((key) => ({ label: headerOf(fields[key] as F[string]), fields: [key] }));

function ofAnyParty<F extends Fields>(names: Names, fields: F, listed: readonly KeyOf<F>[]) {
  return defineTable<typeof ownerFields & F>(
    { ...ownerFields, ...fields },
    {
      ...names,
      subject,
      listed: [{ label: ownerFields.owner.header, fields: keysOf(ownerFields) }, ...columnsOf(fields, listed)],
      sections: [...(ownerSections as Section<typeof ownerFields & F>[]), { fields: keysOf(fields) }],
    },
  );
}

function ofSellers<F extends Fields>(names: Names, own: F, listed: readonly KeyOf<F>[]) {
  const fields = { sellerId: { ...sellerId, need: 'always' as const }, ...own };
  return defineTable(fields, {
    ...names,
    subject,
    listed: columnsOf(fields, ['sellerId', ...listed]),
    sections: [{ fields: keysOf(fields) }],
  });
}

const nameKinds = choice([
  { value: 'first', label: t('Fornavn', 'First name') },
  { value: 'middle', label: t('Mellemnavn', 'Middle name') },
  { value: 'legal', label: t('Virksomhedsnavn', 'Company name'), aliases: ['Juridisk navn'] },
  { value: 'platform', label: t('Platformsnavn', 'Platform name') },
]);

export const partyExtras = {
  tins: ofAnyParty(
    {
      title: t('Flere skattenumre', 'More tax numbers'),
      item: t('skattenummer', 'tax number'),
      help: t(
        'Hvis en sælger eller en operatør har skattenumre fra flere lande.',
        'If a seller or an operator has tax numbers from several countries.',
      ),
    },
    {
      tin: { ...tinFields.tin, label: t('Skattenummer (TIN)', 'Tax number (TIN)') },
      tinCountry: { ...tinFields.tinCountry, help: undefined, need: 'always' },
    },
    ['tin', 'tinCountry'],
  ),
  residences: ofAnyParty(
    {
      title: t('Flere hjemlande', 'More countries of residence'),
      item: t('hjemland', 'country of residence'),
      help: t(
        'Hvis en sælger eller en operatør er skattemæssigt hjemmehørende i flere lande.',
        'If a seller or an operator is tax resident in several countries.',
      ),
    },
    { residence: { ...residence, help: undefined, need: 'always' } },
    ['residence'],
  ),
  addresses: ofAnyParty(
    {
      title: t('Flere adresser', 'More addresses'),
      item: t('adresse', 'address'),
      help: t(
        'Hvis en sælger eller din egen virksomhed har flere adresser. Udlejede ejendomme skal ikke stå her, men under Sælgere.',
        'If a seller or your own company has several addresses. Properties that are let belong under Sellers, not here.',
      ),
    },
    addressFields,
    ['street', 'city', 'country'],
  ),
  names: ofAnyParty(
    {
      title: t('Flere navne', 'More names'),
      item: t('navn', 'name'),
      help: t(
        'Flere for- eller mellemnavne til en person, flere navne til en virksomhed eller flere navne på din platform.',
        'More first or middle names for a person, more names for a company, or more names for your platform.',
      ),
    },
    {
      nameKind: { label: t('Slags navn', 'Kind of name'), kind: nameKinds, need: 'always' },
      name: { label: t('Navn', 'Name'), kind: properName, need: 'always' },
    },
    ['nameKind', 'name'],
  ),
  registrations: ofAnyParty(
    {
      title: t('Flere registreringsnumre', 'More registration numbers'),
      item: t('registreringsnummer', 'registration number'),
      help: t('Hvis en virksomhed står i flere virksomhedsregistre.', 'If a company is in several business registers.'),
    },
    {
      registration: { ...registrationFields.registration, help: undefined, need: 'always' },
      registrationCountry: { ...registrationFields.registrationCountry, need: 'always' },
      registrationType: { ...registrationFields.registrationType, need: 'always' },
    },
    ['registration', 'registrationCountry'],
  ),
};

export const sellerExtras = {
  accounts: ofSellers(
    {
      title: t('Flere konti', 'More accounts'),
      item: t('konto', 'account'),
      help: t(
        'Alle de konti, du har udbetalt til i årets løb, skal med.',
        'Every account that you paid into during the year must be included.',
      ),
    },
    { ...accountFields, account: { ...accountFields.account, need: 'always' } },
    ['account'],
  ),
  establishments: ofSellers(
    {
      title: t('Flere faste driftssteder', 'More permanent establishments'),
      item: t('fast driftssted', 'permanent establishment'),
      help: t(
        'Hvis en virksomhed sælger eller udlejer fra flere EU-lande.',
        'If a company sells or lets from several EU countries.',
      ),
    },
    { establishment: { label: t('Fast driftssted', 'Permanent establishment'), kind: country, need: 'always' } },
    ['establishment'],
  ),
  vehicles: ofSellers(
    {
      title: t('Flere køretøjer', 'More vehicles'),
      item: t('køretøj', 'vehicle'),
      help: t('Hvis en dansk sælger udlejer flere køretøjer.', 'If a Danish seller rents out several vehicles.'),
    },
    { ...vehicleFields, vehicleCategory: { ...vehicleFields.vehicleCategory, need: 'always' } },
    ['vehicleCategory', 'vehicleRegistration'],
  ),
};

export const extras = { ...partyExtras, ...sellerExtras };

export type ExtraName = keyof typeof extras;

export const namesOf = <Name extends ExtraName>(tables: Record<Name, unknown>) => Object.keys(tables) as Name[];

export const extraNames = namesOf(extras);
