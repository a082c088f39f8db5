import type { Field } from '@/lib/core/fields/table';
import { t, type Wording } from '@/lib/values/wording';
import { accountFields } from './fields/account';
import { holderFields, holderKindOfLoans } from './fields/holder';
import { depositRole, partyFields } from './fields/party';
import { periodFields } from './fields/period';

/** Every field that any of the four systems has. */
export const allFields = { ...accountFields, ...periodFields, ...partyFields, ...holderFields };
export type AllFields = typeof allFields;
export type Key = keyof AllFields;

/** The declaration of one of the four interest systems. */
export interface System {
  readonly id: string;
  /** As TastSelv Erhverv and the schemas name it. */
  readonly name: 'Indlån' | 'Udlån' | 'Prioritetslån' | 'Pantebreve';
  readonly title: Wording;
  readonly purpose: Wording;
  readonly reporters: Wording;
  readonly rows: Wording;
  /** Which of `systemSpecificKeys` it has. */
  readonly keys: readonly (typeof systemSpecificKeys)[number][];
  /** Overrides of the shared fields. */
  readonly changed: { readonly [One in Key]?: Partial<AllFields[One]> & Pick<Field, 'help' | 'isSometimesNeeded'> };
}

const systemSpecificKeys = [
  'accountType',
  'regNumber',
  'iban',
  'premium',
  'blocked',
  'marketValue',
  'propertyNumber',
  'municipality',
  'bbrNumber',
  'propertyCountry',
  'isInArrears',
  'loyaltyPayment',
  'redemption',
  'redemptionLoss',
  'reservePayment',
  'depotId',
  'depotNumber',
  'role',
  'forgiveness',
  'foreignPropertyNumber',
] as const;

export const hasField = ({ keys }: System, key: Key): boolean =>
  !systemSpecificKeys.some((one) => one === key) || keys.some((one) => one === key);

const tinOrBirth = t(
  'Kræves for konti fra 2004 og senere. For en person kan fødselsdato, fødested og fødeland bruges i stedet.',
  'Needed for accounts opened in 2004 or later. For a person, the date, place and country of birth will do instead.',
);

export const deposits: System = {
  id: 'irte-2207',
  name: 'Indlån',
  title: t('Indlån 2207', 'Deposits 2207'),
  purpose: t(
    'Årets renter og indestående på kunders indlånskonti (IRTE i eKapital).',
    "The year's interest and balance on customers' deposit accounts (IRTE in eKapital).",
  ),
  reporters: t(
    'Pengeinstitutter, advokater og andre, der som led i deres erhverv har penge stående for kunder.',
    'Banks, lawyers and others who hold money for customers as part of their business.',
  ),
  rows: t('Konti', 'Accounts'),
  keys: ['accountType', 'regNumber', 'iban', 'premium', 'blocked', 'role'],
  changed: {
    role: { ...depositRole, need: undefined },
    // Only deposits have rules that demand these.
    tin: { help: tinOrBirth, isSometimesNeeded: true },
    birthDate: { isSometimesNeeded: true },
    birthplace: { isSometimesNeeded: true },
    birthCountry: { isSometimesNeeded: true },
    balance: {
      label: t('Indestående 31. december, kr.', 'Balance on 31 December, kr.'),
      header: t('Indestående', 'Balance'),
      aliases: ['Saldo', 'IndlånKontoIndestående'],
    },
  },
};

export const loans: System = {
  id: 'urte-2213',
  name: 'Udlån',
  title: t('Udlån 2213', 'Loans 2213'),
  purpose: t(
    'Årets renter og restgæld på almindelige udlån (URTE i eKapital).',
    "The year's interest and remaining debt on ordinary loans (URTE in eKapital).",
  ),
  reporters: t(
    'Pengeinstitutter, finansieringsselskaber og andre, der yder lån som led i deres erhverv.',
    'Banks, finance companies and others who lend as part of their business.',
  ),
  rows: t('Lån', 'Loans'),
  keys: ['accountType', 'regNumber', 'iban', 'isInArrears', 'loyaltyPayment', 'forgiveness'],
  changed: { holderKind: holderKindOfLoans },
};

export const mortgages: System = {
  id: 'pant-2247',
  name: 'Prioritetslån',
  title: t('Prioritetslån 2247', 'Mortgage loans 2247'),
  purpose: t(
    'Årets renter, restgæld og kursværdi på lån med pant i fast ejendom (PANT i eKapital).',
    "The year's interest, remaining debt and market value of loans secured on property (PANT in eKapital).",
  ),
  reporters: t(
    'Realkreditinstitutter og andre, der yder prioritetslån som led i deres erhverv.',
    'Mortgage banks and others who grant mortgage loans as part of their business.',
  ),
  rows: t('Lån', 'Loans'),
  keys: [
    'accountType',
    'marketValue',
    'propertyNumber',
    'municipality',
    'bbrNumber',
    'propertyCountry',
    'isInArrears',
    'loyaltyPayment',
    'redemption',
    'redemptionLoss',
    'reservePayment',
    'forgiveness',
    'foreignPropertyNumber',
  ],
  changed: { holderKind: holderKindOfLoans },
};

export const deeds: System = {
  id: 'pade-2257',
  name: 'Pantebreve',
  title: t('Pantebreve i depot 2257', 'Mortgage deeds in custody 2257'),
  purpose: t(
    'Årets renter og restgæld på pantebreve i depot (PADE i eKapital).',
    "The year's interest and remaining debt on mortgage deeds in custody (PADE in eKapital).",
  ),
  reporters: t(
    'Pengeinstitutter, advokater og andre, der forvalter pantebreve i depot som led i deres erhverv.',
    'Banks, lawyers and others who manage mortgage deeds in custody as part of their business.',
  ),
  rows: t('Pantebreve', 'Deeds'),
  keys: ['regNumber', 'depotId', 'depotNumber', 'role', 'forgiveness'],
  changed: {
    holderKind: holderKindOfLoans,
    opened: {
      label: t('Lagt i depot', 'Placed in custody'),
      aliases: ['Startdato', 'DeponeringStartDato'],
      help: undefined,
    },
    closed: { label: t('Taget ud af depot', 'Taken out of custody'), aliases: ['Ophørsdato', 'DeponeringOphørDato'] },
  },
};

export const systems = [deposits, loans, mortgages, deeds];
