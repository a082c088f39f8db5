import { choice } from '@/lib/core/fields/kinds';
import type { Field, Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { propertyInBbr } from './kinds';

const roles = {
  holder: { value: 'kontohaver', label: t('Kontohaver', 'Account holder') },
  borrower: { value: 'låntager', label: t('Låntager', 'Borrower'), aliases: ['Debitor'] },
  depositor: {
    value: 'depothaver',
    label: t('Depothaver', 'Custody account holder'),
    hint: t('Ejer pantebrevet.', 'Owns the deed.'),
    aliases: ['Kreditor', 'Depot holder'],
  },
  beneficiary: {
    value: 'rentenyder',
    label: t('Rentenyder', 'Beneficiary of the interest'),
    hint: t('Får renten uden at være ejer.', 'Gets the interest without being an owner.'),
  },
} as const;

type Role = (typeof roles)[keyof typeof roles]['value'];

const role = { label: t('Kundens rolle', "The customer's role"), header: t('Rolle', 'Role') };

export const depositRole: Field<Role> = {
  ...role,
  kind: choice([roles.holder, roles.beneficiary]),
  fallback: 'kontohaver',
  initial: 'kontohaver',
};

const deedRole: Field<Role> = {
  ...role,
  kind: choice([roles.borrower, roles.depositor, roles.beneficiary]),
  need: 'always',
};

/** Fields of one holder's role in the account. */
export const partyFields = {
  role: deedRole,
  forgiveness: {
    label: t('Gældseftergivelse', 'Debt relief'),
    aliases: ['Gældseftergivelseskode'],
    kind: choice([
      { value: '4', label: t('Offentlig gældseftergivelse', 'Public debt relief') },
      { value: '5', label: t('Privat, betinget gældseftergivelse', 'Private, conditional debt relief') },
      {
        value: '6',
        label: t('Privat, med en ny aftale i året', 'Private, with a new agreement during the year'),
        aliases: ['Private, with a new agreement in the year'],
      },
      { value: '7', label: t('Eftergivelsen er ophørt', 'The relief has ended') },
    ]),
  },
  foreignPropertyNumber: {
    label: t(
      'Låntagerens danske ejendomsnummer på en ejendom i udlandet',
      "The borrower's Danish number for a property abroad",
    ),
    header: t('Ejendomsnummer i udlandet', 'Number of a property abroad'),
    kind: propertyInBbr,
  },
} satisfies Fields;
