import { choice, count, date } from '@/lib/core/fields/kinds';
import { defineTable } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { currencyField, propertyId } from './activity';
import { activities, lineTypes } from './codes';
import { figureLabels } from './figures';
import { amount, mediumLine } from './kinds';
import { sellerId } from './party';
import { payoutImport } from './payout-import';

export const payouts = defineTable(
  {
    sellerId: {
      ...sellerId,
      help: t('Samme id som på listen over sælgere.', 'The same id as in the list of sellers.'),
      need: 'always',
      optionalWith: 'relatesTo',
    },
    date: {
      label: t('Dato', 'Date'),
      aliases: ['Udbetalingsdato', 'Payout date'],
      example: '15-01-2025',
      kind: date,
      need: 'always',
    },
    activity: { label: t('Aktivitet', 'Activity'), kind: choice(activities), need: 'always' },
    consideration: {
      label: figureLabels.consideration,
      aliases: ['Beløb', 'Amount'],
      help: t(
        'Beløbet til sælgeren. Skriv en tilbagebetaling med minus foran.',
        'The amount for the seller. Write a refund with a minus sign.',
      ),
      kind: amount,
      need: 'always',
      optionalWith: 'gross',
    },
    fees: {
      label: figureLabels.fees,
      aliases: ['Gebyrer', 'Fee', 'Provision', 'Commission'],
      help: t('Jeres provision og gebyrer.', 'Your commission and charges.'),
      kind: amount,
    },
    taxes: {
      label: figureLabels.taxes,
      aliases: ['Tax'],
      help: t('Skat, som I har opkrævet, fx turistskat.', 'Tax that you collected, such as tourist tax.'),
      kind: amount,
    },
    currency: { ...currencyField, need: 'always' },
    propertyId: {
      ...propertyId,
      help: t('Nødvendigt, når sælgeren udlejer flere ejendomme.', 'Needed when the seller lets several properties.'),
    },
    rentedDays: {
      label: t('Udlejningsdage', 'Days rented'),
      aliases: ['Rented days'],
      help: t('På en tilbagebetaling trækkes dagene fra.', 'On a refund the days are subtracted.'),
      kind: count(9999, -9999),
    },
    count: {
      label: figureLabels.count,
      help: t(
        'Hvor mange salg, bookinger eller opgaver udbetalingen dækker.',
        'How many sales, bookings or jobs the payout covers.',
      ),
      kind: count(undefined, -1_000_000),
    },
    gross: {
      label: t('Brutto', 'Gross'),
      aliases: ['Bruttobeløb'],
      help: t(
        'Beløbet før gebyr og skat. Står vederlaget tomt, regner Klarfil det ud.',
        'The amount before fees and taxes. If the consideration is empty, Klarfil works it out.',
      ),
      kind: amount,
    },
    lineType: {
      label: t('Linjetype', 'Line type'),
      help: t(
        'Uden en type er en negativ linje en refusion og enhver anden et salg. En refusion trækkes fra, uanset sit fortegn.',
        'With no type, a negative line is a refund and any other a sale. A refund is subtracted, whatever its sign.',
      ),
      kind: choice(lineTypes),
    },
    lineId: {
      label: t('Linje-id', 'Line id'),
      help: t(
        'Linjens eget id. En linje, der står i to filer, tælles én gang.',
        "The line's own id. A line that stands in two files is counted once.",
      ),
      kind: mediumLine,
    },
    relatesTo: {
      label: t('Vedrører', 'Relates to'),
      help: t(
        'På en refusion: salgets linje-id. Så trækkes den fra hos salgets sælger og i salgets kvartal.',
        "On a refund: the line id of its sale. It is then subtracted from that sale's seller and quarter.",
      ),
      kind: mediumLine,
    },
  },
  {
    title: t('Udbetalinger', 'Payouts'),
    item: t('udbetaling', 'payout'),
    help: t(
      'Én række pr. udbetaling. Klarfil fordeler dem på kvartaler efter udbetalingsdatoen (dansk tid) og lægger dem sammen.',
      'One row per payout. Klarfil sorts them into quarters by the date paid (Danish time), and adds them up.',
    ),
    importing: payoutImport,
    listed: [
      { label: sellerId.label, fields: ['sellerId'] },
      { label: t('Dato', 'Date'), fields: ['date'] },
      { label: t('Aktivitet', 'Activity'), fields: ['activity', 'propertyId'] },
      { label: figureLabels.consideration, fields: ['consideration', 'currency'], add: true },
      { label: t('Brutto', 'Gross'), fields: ['gross'], add: true },
    ],
    sections: [
      { fields: ['sellerId', 'date', 'activity', 'consideration', 'fees', 'taxes', 'currency', 'count'] },
      { fields: ['propertyId', 'rentedDays'], when: ({ activity }) => activity === 'property' },
      {
        title: t('Bruttobeløb og refusioner', 'Gross amount and refunds'),
        fields: ['gross', 'lineType', 'lineId', 'relatesTo'],
        folded: true,
      },
    ],
  },
);
