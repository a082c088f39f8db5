import { choice } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';

// The fields that classify a bond, shared by 2204 and 2206.

export const interestCodes = [
  {
    value: '1',
    label: t('Almindelig obligation', 'Ordinary bond'),
    hint: t(
      'Udstedt 27. januar 2010 eller senere. Også ældre obligationer under mindsterenten, obligationer i fremmed mønt og 0 %-obligationer.',
      'Issued on or after 27 January 2010. Also older bonds below the minimum rate, bonds in foreign currency and 0 % bonds.',
    ),
  },
  {
    value: '2',
    label: t('Struktureret obligation', 'Structured bond'),
    hint: t(
      'Fordringer efter kursgevinstlovens § 29, stk. 3.',
      'Claims under section 29(3) of the Danish Act on Gains on Claims and Debt.',
    ),
  },
  { value: '3', label: t('Konvertibel obligation', 'Convertible bond') },
  {
    value: '4',
    label: t('Ældre obligation med mindst mindsterenten', 'Older bond with at least the minimum rate'),
    hint: t(
      'Udstedt før 27. januar 2010 med en rente på mindst den mindsterente, der gjaldt ved udstedelsen.',
      'Issued before 27 January 2010, with interest of at least the statutory minimum rate at the time.',
    ),
  },
  {
    value: '5',
    label: t('Hybrid obligation', 'Hybrid bond'),
    hint: t(
      'Også andre gældsinstrumenter, der skattemæssigt ikke er fordringer.',
      'Also other debt instruments that are not claims for tax purposes.',
    ),
  },
] as const;

export const bondFields = {
  interestCode: {
    label: t('Hvilken slags obligation er det?', 'What kind of bond is it?'),
    header: t('Rentekode', 'Interest code'),
    aliases: ['RENTEKOD', 'OBLIGNTKOD', 'Rentekodeværdi', 'Udstedelsestypekode', 'Konvertibel obligation'],
    kind: choice(interestCodes),
    need: 'always',
  },
  currencyStatus: {
    label: t('Hvilken valuta er den udstedt i?', 'Which currency is it issued in?'),
    header: t('Valutastatuskode', 'Currency status'),
    aliases: ['Valutast.kode'],
    kind: choice([
      {
        value: '0',
        label: t('Danske kroner', 'Danish kroner'),
        hint: t('Også eurokroneobligationer.', 'Eurokrone bonds too.'),
        aliases: ['DKK'],
      },
      {
        value: '1',
        label: t('Fremmed valuta', 'Foreign currency'),
        hint: t(
          'Også hvis hovedstolen følger en valutakurs, eller ejeren kan vælge valuta.',
          'Also if the principal follows an exchange rate, or the owner can choose the currency.',
        ),
      },
    ]),
    need: 'always',
  },
} satisfies Fields;
