import type { Source, SourceFile } from '@/lib/core/import/source';
import { numberParts } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import { exportAgain, valuesByKind } from './answers';

const payments = ['Mass Pay Payment', 'Mass Payment', 'General Payment', 'Mobile Payment'];
const refunds = ['Mass Pay Reversal', 'Mass Pay Refund', 'Payment Refund', 'Payment Reversal'];
const notPaid = [
  'Denied',
  'Failed',
  'Cancelled',
  'Canceled',
  'Reversed',
  'Refunded',
  'Returned',
  'Removed',
  'Expired',
  'Voided',
  'Blocked',
];

/** Whether a row's text in a column is one of those, whatever its case. */
function isAmong(file: SourceFile, header: string, texts: readonly string[]) {
  const [textAt, lower] = [file.column(header), new Set(texts.map((text) => text.toLowerCase()))];
  return (row: number) => lower.has(textAt(row).toLowerCase());
}

function wentOut(file: SourceFile) {
  const gross = file.column('Gross');
  return (row: number) => numberParts(gross(row)).negative;
}

/** The ids of the payments that went out to sellers. */
function salesIn(file: SourceFile): string[] {
  const [isPayment, isOut, id] = [isAmong(file, 'Type', payments), wentOut(file), file.column('Transaction ID')];
  const [isNotPaid, isMemo] = [isAmong(file, 'Status', notPaid), isAmong(file, 'Balance Impact', ['Memo'])];
  const isSale = (row: number) => isPayment(row) && isOut(row) && !isNotPaid(row) && !isMemo(row);
  return Array.from({ length: file.length }, (_, row) => (isSale(row) ? id(row) : '')).filter(Boolean);
}

/** The activity download, in English. `Pending` and `Unclaimed` are asked about. */
export const paypal: Source = {
  id: 'paypal',
  title: t('PayPals aktivitetsudtræk', "PayPal's activity download"),
  assumptions: [
    t(
      'Et salg er en gennemført betaling fra din konto, og sælgeren er modtagerens e-mailadresse. Penge, der kommer ind, tæller ikke.',
      "A sale is a completed payment from you, and the seller is the recipient's email address. Money that comes in does not count.",
    ),
    t(
      '"Fee" er PayPals eget gebyr og bruges ikke. Dit gebyr står ikke i filen og indberettes som 0.',
      '"Fee" is PayPal\'s own fee, and is not used. Your fee is not in the file, and is reported as 0.',
    ),
  ],
  recognises: (has) => has('Transaction ID') && has('Gross') && (has('To Email Address') || has('Balance Impact')),
  answers: () => ({
    columns: {
      'To Email Address': 'sellerId',
      Date: 'date',
      Gross: 'consideration',
      Currency: 'currency',
      'Transaction ID': 'lineId',
      'Reference Txn ID': 'relatesTo',
    },
    readAs: { Gross: ['negated'] },
    rows: {
      Type: valuesByKind({
        sale: payments,
        refund: refunds,
        skip: [
          'Express Checkout Payment',
          'Website Payment',
          '*withdraw*',
          '*deposit*',
          '*conversion*',
          'Hold *',
          '* Hold*',
        ],
      }),
      Status: valuesByKind({ sale: ['Completed'], skip: notPaid }),
      'Balance Impact': valuesByKind({ sale: ['*'], skip: ['Memo'] }),
      direction: valuesByKind({ sale: ['out', 'back'], skip: ['in', 'other refund'] }),
    },
  }),
  needs: { 'To Email Address': exportAgain, Type: exportAgain, Status: exportAgain },
  adds: {
    direction: {
      label: t('Retning', 'Direction'),
      labels: {
        out: t('Penge ud', 'Money out'),
        in: t('Penge ind', 'Money in'),
        back: t('Refusion af en udbetaling', 'Refund of a payout'),
        'other refund': t('Refusion af noget andet', 'Refund of something else'),
      },
      textsOf(file, { files }) {
        const sales = new Set(files.flatMap(salesIn));
        const [isRefund, isOut, reference] = [
          isAmong(file, 'Type', refunds),
          wentOut(file),
          file.column('Reference Txn ID'),
        ];
        const gross = file.column('Gross');
        return (row) => {
          if (isRefund(row)) return sales.has(reference(row)) ? 'back' : 'other refund';
          // An amount that cannot be read must get its error, and not pass for money that came in.
          return isOut(row) || !/^[\d.,\s'’]+$/.test(numberParts(gross(row)).digits) ? 'out' : 'in';
        };
      },
    },
  },
};
