import type { SourceFile } from '@/lib/core/import/source';

// What Stripe's two itemised balance reports have in common.

/** Reporting categories that move money without anybody having sold anything. */
export const stripeHousekeeping = [
  ...['tax', 'network_cost', 'payout', 'payout_reversal', 'advance', 'advance_funding', 'topup', 'topup_reversal'],
  ...['connect_collection_transfer', '*reserve*', '*minimum_balance*', 'issuing_*', 'climate_*'],
];

/** `created` is in whichever zone was chosen for the export. */
export const stripeDate = (file: SourceFile): string => (file.has('created_utc') ? 'created_utc' : 'created');
