import { choice, line, withRole } from '@/lib/core/fields/kinds';
import { keysOf, type Field, type Fields, type Section } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import {
  addressFields,
  foreignFields,
  identityFields,
  needsAddress,
  ownerStatuses,
  rareAddressFields,
} from '../holder';
import { isCoOwner, type shareFields } from '../owner-share';

// The holder in SKAT's letter of 2010: two more statuses than form 2204, and no printed form to limit the texts.

const statuses = choice([
  ...ownerStatuses,
  { value: '8', label: t('Pensionsdepot', 'Pension account'), aliases: ['Pension depot'] },
  { value: 'U', label: t('Valutaudlænding med status U', 'Non-resident with status U') },
]);

const withoutPrintLimits = (field: Field): Field => ({
  ...field,
  kind: field.kind.options ? field.kind : withRole(field.kind.role, line(100, field.kind.size)),
  need: field.need && 'by-rule',
});

const forRegister = <F extends Fields>(fields: F) =>
  Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, withoutPrintLimits(field)])) as F;

export const ownerFields = {
  holderNumber: identityFields.holderNumber,
  ownerStatus: {
    ...identityFields.ownerStatus,
    help: t(
      'En indlænding er hjemmehørende i Danmark. En valutaudlænding er hjemmehørende i udlandet.',
      'A resident is based in Denmark. A non-resident is based abroad.',
    ),
    kind: statuses,
  },
} satisfies Fields;

export const nameAndAddressFields = forRegister({ ...addressFields, ...foreignFields, ...rareAddressFields });

export type OwnerFields = typeof ownerFields & typeof nameAndAddressFields & typeof shareFields;

/** No answer is ever hidden, so a resident's name stays in the register. */
export const ownerSections: Section[] = [
  { title: t('Ejer', 'Owner'), fields: ['ownerStatus', 'holderNumber'], lines: [['ownerStatus', 'holderNumber']] },
  { fields: ['ownerShare'], when: (known) => isCoOwner(known) || known.ownerShare !== undefined },
  {
    title: t('Navn og adresse', 'Name and address'),
    help: t(
      'Skal udfyldes for en ejer i udlandet (valutaudlænding) og for en flygtning.',
      'Needed for a non-resident or a refugee.',
    ),
    fields: keysOf(addressFields),
    lines: [
      ['firstName', 'lastName'],
      ['street', 'building'],
      ['postCode', 'city', 'country'],
    ],
    opensWhen: needsAddress,
    folded: true,
  },
  {
    title: t('Flere oplysninger om ejeren', 'More about the owner'),
    fields: keysOf({ ...rareAddressFields, ...foreignFields }),
    folded: true,
  },
];
