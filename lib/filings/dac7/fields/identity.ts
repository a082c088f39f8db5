import { country } from '@/lib/core/fields/iso-kinds';
import { birthDate, choice, withRole } from '@/lib/core/fields/kinds';
import { keysOf, type Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { sellerTypes } from './codes';
import { line, mediumLine, properName, title } from './kinds';
import {
  accountFields,
  commonAddressFields,
  rareAddressFields,
  registrationFields,
  residence,
  sellerId,
  tinFields,
  vat,
} from './party';

// Who a seller is.

export const commonIdentity = {
  sellerId: {
    ...sellerId,
    help: t(
      'Dit eget nummer på sælgeren. Det samler sælgerens rækker og kommer ikke med i filen.',
      "Your own number for the seller. It ties the seller's rows together and does not go in the file.",
    ),
    need: 'always',
    serial: 'S',
  },
  type: {
    label: t('Er sælgeren en person eller en virksomhed?', 'Is the seller a person or a company?'),
    header: t('Type', 'Type'),
    aliases: ['Sælgertype', 'Seller type'],
    kind: choice(sellerTypes),
    need: 'always',
  },
  firstName: {
    label: t('Fornavn', 'First name'),
    aliases: ['Given name', 'RS_NM_FIRST_NAME'],
    kind: properName,
    need: 'in-form',
  },
  lastName: {
    label: t('Efternavn', 'Last name'),
    aliases: ['Surname', 'RS_NM_LAST_NAME'],
    kind: properName,
    need: 'in-form',
  },
  companyName: {
    label: t('Virksomhedsnavn', 'Company name'),
    aliases: ['Firmanavn', 'Juridisk navn', 'Legal name', 'ORGANISATION_NAME'],
    kind: title,
    need: 'in-form',
  },
  tin: {
    ...tinFields.tin,
    label: t('CPR-, CVR- eller skattenummer', 'CPR, CVR or tax number'),
    help: t(
      'For en udenlandsk sælger: skattenummeret fra hjemlandet (TIN). Lad feltet stå tomt, hvis du ikke kender nummeret.',
      'For a foreign seller: the tax number from their own country (TIN). Leave it empty if you do not know the number.',
    ),
  },
  birthDate: {
    label: t('Fødselsdato', 'Birth date'),
    aliases: ['Date of birth', 'RS_BIRTH_DATE'],
    help: t(
      'Skal kun udfyldes, hvis sælgeren ikke har et CPR-nummer.',
      'Needed only when the seller has no CPR number.',
    ),
    example: '22-10-1979',
    kind: birthDate,
    need: 'by-rule',
  },
  ...commonAddressFields,
  account: accountFields.account,
} satisfies Fields;

export const birthplaceFields = {
  birthCity: {
    label: t('Fødeby', 'City of birth'),
    aliases: ['Fødested', 'RS_BIRTH_PLACE_CITY'],
    kind: properName,
    need: 'by-rule',
  },
  birthCountry: {
    label: t('Fødeland', 'Country of birth'),
    aliases: ['RS_BIRTH_COUNTRY'],
    kind: country,
    need: 'by-rule',
  },
  birthDistrict: {
    label: t('Bydel i fødebyen', 'District of birth'),
    aliases: ['RS_BIRTH_PLACE_CITY_SUB_ENTITY'],
    kind: properName,
  },
  birthFormerCountry: {
    label: t('Fødelandets tidligere navn', 'Former name of the country of birth'),
    aliases: ['RS_BIRTH_FORMER_COUNTRY_NAME'],
    kind: properName,
  },
} satisfies Fields;

export const rareIdentity = {
  middleName: { label: t('Mellemnavn', 'Middle name'), aliases: ['RS_NM_MIDDLE_NAME'], kind: properName },
  suffix: { label: t('Titel', 'Title'), aliases: ['RS_NM_GENERAL_SUFFIX'], kind: withRole('words', mediumLine) },
  ...birthplaceFields,
  tinCountry: tinFields.tinCountry,
  residence,
  vat,
  // A foreign company needs all three.
  registration: { ...registrationFields.registration, isSometimesNeeded: true },
  registrationCountry: { ...registrationFields.registrationCountry, isSometimesNeeded: true },
  registrationType: { ...registrationFields.registrationType, isSometimesNeeded: true },
  establishment: {
    label: t('Fast driftssted', 'Permanent establishment'),
    aliases: ['RS_PERM_ESTABLISHMENT'],
    help: t(
      'Et EU-land, hvor virksomheden har et forretningssted, som den sælger eller udlejer fra.',
      'An EU country where the company has a place of business that it sells or lets from.',
    ),
    kind: country,
  },
  ...rareAddressFields,
  accountType: accountFields.accountType,
  accountHolder: accountFields.accountHolder,
  accountInfo: accountFields.accountInfo,
  filedAs: {
    label: t('Tidligere indberettet som', 'Filed before as'),
    help: t(
      'Kun ved en rettelse, når Klarfil spørger: sælgerens id i den tidligere fil, eller "ny".',
      'Only in a correction, when Klarfil asks: the id of the seller in the earlier file, or "new".',
    ),
    kind: line,
  },
} satisfies Fields;

/** The fields that must be equal in all rows of one seller. */
export const identityKeys = keysOf({ ...commonIdentity, ...rareIdentity });

/** A person's single-valued fields, which have the same keys in a row and in a report. */
export const personKeys = ['lastName', 'suffix', 'birthDate', ...keysOf(birthplaceFields)] as const;
