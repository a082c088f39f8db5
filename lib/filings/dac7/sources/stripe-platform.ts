import type { Source, SourceFile } from '@/lib/core/import/source';
import { t } from '@/lib/values/wording';
import { valuesByKind } from './answers';
import { stripeDate, stripeHousekeeping } from './stripe';

const buyersSide = [
  'charge',
  'charge_failure',
  'partial_capture_reversal',
  'refund',
  'refund_failure',
  'dispute',
  'dispute_reversal',
];

function accountsWithTransfers(file: SourceFile): string[] {
  const [category, account] = [file.column('reporting_category'), file.column('connected_account_id')];
  return Array.from({ length: file.length }, (_, row) => (category(row) === 'transfer' ? account(row) : ''));
}

/** The platform's own itemised balance change. */
export const stripePlatform: Source = {
  id: 'stripe-platform',
  title: t('Stripes rapport over platformens saldo', "Stripe's report of the platform's balance"),
  assumptions: [
    t(
      'Det udbetalte (vederlaget) er overførslerne til sælgerne minus dit gebyr ("platform_earning"). Kolonnen "fee" er Stripes eget gebyr og bruges ikke.',
      'The amount paid (consideration) is the transfers to the sellers less your fee ("platform_earning"). The column "fee" is Stripe\'s own, and is not used.',
    ),
    t('Én overførsel kan dække flere salg.', 'One transfer can cover several sales.'),
  ],
  recognises: (has) => has('reporting_category') && has('gross'),
  answers: (file) => ({
    columns: {
      connected_account_id: 'sellerId',
      [stripeDate(file)]: 'date',
      gross: 'consideration',
      currency: 'currency',
      balance_transaction_id: 'lineId',
    },
    readAs: { gross: ['negated'] },
    rows: {
      reporting_category: valuesByKind({
        sale: ['transfer'],
        refund: ['transfer_reversal'],
        fee: ['platform_earning', 'platform_earning_refund'],
        skip: [...buyersSide, 'fee', ...stripeHousekeeping],
      }),
    },
  }),
  needs: {
    connected_account_id: t(
      'Hent rapporten igen i Stripe, og vælg alle kolonner, eller sæt flueben ved connected_account_id. Uden den kan beløbene ikke fordeles på sælgere.',
      'Download the report again in Stripe, and choose all columns or tick connected_account_id. Without it the amounts cannot be assigned to sellers.',
    ),
  },
  unconfirmed: () => ['created'],
  sameMoneyAs: ['stripe-connected'],
  problems(file, { files }) {
    const paid = new Set(files.flatMap(accountsWithTransfers));
    const [category, account] = [file.column('reporting_category'), file.column('connected_account_id')];
    return [
      {
        code: 'dac7.direct-charges',
        severity: 'error',
        message: t(
          'Nogle konti har gebyrer, men ingen overførsler. De bruger direkte betalinger, så denne rapport viser ikke, hvad de fik. Brug i stedet Stripes specificerede saldorapport over tilknyttede konti.',
          "Some accounts have earnings but no transfers. They use direct charges, so this report does not show what they got. Use Stripe's itemised balance report of connected accounts instead.",
        ),
        concerns: (row) => category(row) === 'platform_earning' && account(row) !== '' && !paid.has(account(row)),
      },
    ];
  },
};
