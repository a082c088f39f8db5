import type { ImportOptions } from '@/lib/core/fields/import-options';
import { t } from '@/lib/values/wording';

const words = (text: string) => text.trim().split(/\s+/);

/** Words for a seller in a header. */
export const sellerWords = words(`
  sælger seller vendor host vært udlejer provider owner ejer leverandør supplier partner merchant kreditor payee
  recipient modtager`);

export const payoutImport = {
  main: [
    { target: 'sellerId', label: t('Sælger', 'Seller') },
    { target: 'date', label: t('Dato', 'Date') },
    { target: 'consideration', label: t('Udbetalt til sælger (vederlag)', 'Paid to the seller (consideration)') },
    { target: 'gross', label: t('Beløb før gebyr (brutto)', 'Amount before the fee (gross)') },
    { target: 'fees', label: t('Dit gebyr', 'Your fee') },
  ],
  toldBy: { groups: [['date'], ['consideration', 'gross']] },
  headerWords: {
    sellerId: sellerWords,
    date: words(
      'payout udbetal afregn paid betalt settled bogført posted completed transaction dato date created oprettet',
    ),
    fees: words('commission provision kommission fee fees gebyr'),
    consideration: words('net netto payout udbetal earning afregn amount beløb'),
    gross: words('gross brutto total ialt subtotal sum price pris'),
    currency: words('currency valuta'),
    lineType: words('type kind art'),
    lineId: words('id transaction transaktion'),
    relatesTo: words('parent original related reference ref vedr'),
  },
  lenient: ['gross', 'lineType', 'lineId', 'relatesTo'],
  doubtfulHeaders: [
    {
      headers: ['Tax', 'Taxes'],
      question: (header) => t(`Hvad står der i kolonnen ${header}?`, `What is in the column ${header}?`),
      answers: [
        { label: t('Købers moms, som ikke skal indberettes', "The buyer's VAT, which is not reported"), target: '-' },
        {
          label: t('Skat, som vi har tilbageholdt eller opkrævet', 'Tax that we withheld or collected'),
          target: 'taxes',
        },
      ],
    },
    {
      headers: ['Commission'],
      question: (header) => t(`Hvem får beløbet i kolonnen ${header}?`, `Who gets the amount in the column ${header}?`),
      answers: [
        { label: t('Det gør vi: det er vores gebyr', 'We do: it is our fee'), target: 'fees' },
        {
          label: t('Sælgeren: det er sælgerens andel', "The seller: it is the seller's share"),
          target: 'consideration',
        },
      ],
    },
  ],
  payments: {
    net: 'consideration',
    gross: 'gross',
    deductions: ['fees', 'taxes'],
    grossDetail: 'amountsAreGross',
    currency: 'currency',
    date: 'date',
    id: 'lineId',
    relatesTo: 'relatesTo',
    kind: 'lineType',
    payee: { key: 'sellerId', table: 'sellers' },
  },
} as const satisfies ImportOptions;
