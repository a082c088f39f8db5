import type { Source, SourceFile } from '@/lib/core/import/source';
import { numberParts } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import { eachLineIsOneSale, valuesByKind } from './answers';
import { stripeDate, stripeHousekeeping } from './stripe';

/** For the refund of an application fee: the charge that it was for. */
function refundedFeeIn(file: SourceFile) {
  const [category, description] = [file.column('reporting_category'), file.column('description')];
  return (row: number) =>
    category(row) === 'fee' ? /^Application fee refund for (\w+)/i.exec(description(row))?.[1] : undefined;
}

/** The itemised balance change of connected accounts. */
export const stripeConnected: Source = {
  id: 'stripe-connected',
  title: t('Stripes rapport over tilknyttede konti', "Stripe's report of connected accounts"),
  assumptions: [
    t(
      'Det udbetalte (vederlaget) står i kolonnen "net", og gebyret står i kolonnen "fee". Ved direkte betalinger indeholder "fee" også Stripes eget gebyr.',
      'The amount paid (consideration) is the column "net", and the fee is the column "fee". For direct charges, that includes Stripe\'s own fee.',
    ),
    t(
      'En refusion hører til sit salg, når filen har kolonnen "charge_id".',
      'A refund belongs to its sale where the file has the column "charge_id".',
    ),
  ],
  recognises: (has) => has('reporting_category') && has('connected_account'),
  answers: (file) => ({
    columns: {
      connected_account: 'sellerId',
      [stripeDate(file)]: 'date',
      ...(file.has('net') ? { net: 'consideration' } : { gross: 'gross' }),
      fee: 'fees',
      currency: 'currency',
      balance_transaction_id: 'lineId',
      charge_id: 'relatesTo',
    },
    rows: {
      reporting_category: valuesByKind({
        sale: ['charge'],
        refund: ['refund', 'partial_capture_reversal', 'charge_failure', 'dispute'],
        adjustment: ['refund_failure', 'dispute_reversal'],
        fee: ['fee'],
        skip: stripeHousekeeping,
      }),
      fee_type: valuesByKind({ sale: ['', 'application'], skip: ['stripe'] }),
    },
  }),
  wants: ['fee'],
  unconfirmed: () => ['created'],
  signedKinds: ['refund'],
  details: eachLineIsOneSale,
  adds: {
    fee_type: {
      label: t('Gebyrlinje', 'Fee line'),
      labels: {
        '': t('Ikke en gebyrlinje', 'Not a fee line'),
        application: t('Dit gebyr, betalt tilbage', 'Your fee, refunded'),
        stripe: t('Stripes eget gebyr', "Stripe's own fee"),
        unclear: t('Et gebyr, der er betalt tilbage', 'A fee that was refunded'),
      },
      textsOf(file) {
        const [category, net, chargeAt] = [file.column('reporting_category'), file.column('net'), refundedFeeIn(file)];
        const isDescribed = file.has('description');
        return (row) => {
          if (category(row) !== 'fee') return '';
          if (chargeAt(row)) return 'application';
          return isDescribed || numberParts(net(row)).negative ? 'stripe' : 'unclear';
        };
      },
    },
    charge_id: {
      textsOf(file) {
        const [own, chargeAt] = [file.column('charge_id'), refundedFeeIn(file)];
        return (row) => chargeAt(row) ?? own(row);
      },
    },
  },
};
