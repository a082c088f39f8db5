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
      label: t('Udbetalt til sælger (vederlag)', 'Paid to the seller (consideration)'),
      header: figureLabels.consideration,
      aliases: ['Beløb', 'Amount'],
      help: t('Skriv en refusion med minus foran.', 'Enter a refund with a minus sign.'),
      kind: amount,
      need: 'always',
      optionalWith: 'gross',
    },
    fees: {
      label: figureLabels.fees,
      aliases: ['Gebyrer', 'Fee', 'Provision', 'Commission'],
      help: t('Din provision og dine gebyrer.', 'Your commission and charges.'),
      kind: amount,
    },
    taxes: {
      label: figureLabels.taxes,
      aliases: ['Tax'],
      help: t('Skat, som du har opkrævet, fx turistskat.', 'Tax that you collected, such as tourist tax.'),
      kind: amount,
    },
    currency: { ...currencyField, need: 'always' },
    propertyId: {
      ...propertyId,
      isSometimesNeeded: true,
      help: t(
        'Skal udfyldes, hvis sælgeren udlejer flere ejendomme.',
        'Needed when the seller lets several properties.',
      ),
    },
    rentedDays: {
      label: t('Udlejningsdage', 'Days rented'),
      aliases: ['Rented days'],
      help: t('Ved en refusion trækkes dagene fra.', 'On a refund the days are subtracted.'),
      kind: count(9999, -9999),
    },
    count: {
      label: figureLabels.count,
      help: t(
        'Hvor mange salg, bookinger eller opgaver udbetalingen dækker. Lad feltet stå tomt, hvis du har svaret, at hver udbetaling er én handel.',
        'How many sales, bookings or jobs the payout covers. Leave it empty if you answered that each payout is one.',
      ),
      kind: count(undefined, -1_000_000),
      isSometimesNeeded: true,
    },
    gross: {
      label: t('Beløb før gebyr (brutto)', 'Amount before the fee (gross)'),
      header: t('Brutto', 'Gross'),
      aliases: ['Bruttobeløb'],
      help: t(
        'Beløbet før gebyr og skat. Er det udbetalte beløb ikke udfyldt, regner Klarfil det ud.',
        'The amount before fees and taxes. If the amount paid is left empty, Klarfil works it out.',
      ),
      kind: amount,
    },
    lineType: {
      label: t('Linjetype', 'Line type'),
      help: t(
        'Vælger du ingen type, er et negativt beløb en refusion og alt andet et salg. En refusion trækkes fra, uanset fortegn.',
        'If you choose no type, a negative amount is a refund and anything else is a sale. A refund is subtracted, whatever its sign.',
      ),
      kind: choice(lineTypes),
    },
    lineId: {
      label: t('Linje-id', 'Line id'),
      help: t(
        'Linjens eget id. En linje, der står i to filer, tælles kun én gang.',
        "The line's own id. A line that appears in two files is counted only once.",
      ),
      kind: mediumLine,
    },
    relatesTo: {
      label: t('Vedrører', 'Relates to'),
      help: t(
        'Ved en refusion: salgets linje-id. Så bliver refusionen trukket fra hos samme sælger og i samme kvartal som salget.',
        'For a refund: the line id of the sale. The refund is then deducted for the same seller and quarter as the sale.',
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
    subject: { label: t('Sælger', 'Seller'), id: 'sellerId', namedIn: 'sellers' },
    totals: {
      fields: ['consideration', 'gross', 'fees', 'taxes'],
      currency: 'currency',
      subtractedIf: { key: 'lineType', value: 'refund' },
      note: t(
        'Refusioner er trukket fra. Det beløb, der indberettes, ser du under Tjek dine svar.',
        'Refunds are subtracted. Check your answers shows the amount that is reported.',
      ),
    },
    listed: [
      { label: sellerId.label, fields: ['sellerId'] },
      { label: t('Dato', 'Date'), fields: ['date'] },
      { label: t('Aktivitet', 'Activity'), fields: ['activity', 'propertyId'] },
      { label: figureLabels.consideration, fields: ['consideration', 'currency'], add: true },
      { label: t('Brutto', 'Gross'), fields: ['gross'], add: true },
    ],
    sections: [
      {
        fields: ['sellerId', 'date', 'activity', 'consideration', 'fees', 'taxes', 'currency', 'count'],
        lines: [
          ['sellerId', 'date'],
          ['fees', 'taxes'],
        ],
      },
      { fields: ['propertyId', 'rentedDays'], when: ({ activity }) => activity === 'property' },
      {
        title: t('Bruttobeløb og refusioner', 'Gross amount and refunds'),
        fields: ['gross', 'lineType', 'lineId', 'relatesTo'],
        folded: true,
      },
    ],
  },
);
