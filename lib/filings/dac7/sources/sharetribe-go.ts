import type { Source } from '@/lib/core/import/source';
import { t } from '@/lib/values/wording';
import { eachLineIsOneSale, exportAgain, valuesByKind } from './answers';

/** The export of transactions. `disputed` and `canceled` may or may not have been paid out, and so are asked about. */
export const sharetribeGo: Source = {
  id: 'sharetribe-go',
  title: t('Sharetribe Gos transaktioner', "Sharetribe Go's transactions"),
  assumptions: [
    t(
      'Filen har ingen betalingsdato, så et salg hører til den dag, det blev påbegyndt ("started_at", i UTC).',
      'The file has no date of payment, so a sale belongs to the day on which it was started ("started_at", in UTC).',
    ),
    t(
      'Det udbetalte (vederlaget) er kolonnen "sum" minus både købers og sælgers provision. "DELETED" betyder, at sælgeren er slettet.',
      'The amount paid (consideration) is the column "sum" less both the buyer\'s and the seller\'s commission. "DELETED" means that the seller has been deleted.',
    ),
  ],
  recognises: (has) => has('provider_user_id') && has('sum'),
  answers: () => ({
    columns: {
      provider_user_id: 'sellerId',
      started_at: 'date',
      sum: 'gross',
      commission_from_buyer: 'gross',
      commission_from_provider: 'fees',
      currency: 'currency',
      transaction_id: 'lineId',
    },
    readAs: { commission_from_buyer: ['negated'], started_at: ['UTC'] },
    rows: {
      status: valuesByKind({
        sale: ['paid', 'confirmed', 'dismissed'],
        skip: [
          ...['refunded', 'free', 'rejected', 'errored', 'not_started', 'initiated', 'payment_intent_*'],
          ...['preauthorized', 'pending_ext', 'pending', 'accepted'],
        ],
      }),
    },
  }),
  needs: { status: exportAgain, commission_from_provider: exportAgain },
  wants: ['commission_from_buyer'],
  details: eachLineIsOneSale,
};

/** The export of users, with the operator's custom fields after Sharetribe's own. */
export const sharetribeGoUsers: Source = {
  id: 'sharetribe-go',
  title: t('Sharetribe Gos brugere', "Sharetribe Go's users"),
  assumptions: [
    t(
      'En bruger med flere e-mailadresser er kun taget med én gang. Købere står også på listen, men indberettes ikke, da de ingen udbetalinger har.',
      'A user with several email addresses is included only once. Buyers are on the list too, but have no payouts and are not reported.',
    ),
  ],
  recognises: (has) =>
    ['user_id', 'first_name', 'last_name', 'email_address'].every(has) &&
    (has('username') || has('joined_at') || has('address')),
  answers: () => ({
    columns: {
      user_id: 'sellerId',
      first_name: 'firstName',
      last_name: 'lastName',
      address: 'wholeAddress',
      email_address: 'email',
    },
  }),
};
