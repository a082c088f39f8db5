import { figure, type Summary } from '@/lib/core/results/summary';
import { sum, zero } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import type { Interest } from '../filings';
import { accountsOf, firstValue, totalOf, type Account, type Input } from '../model/account';
import { isCorrection } from '../model/history';

const amountsOf = (accounts: readonly Account[]) => [
  figure(sum(accounts.map((account) => totalOf(account, 'interest') ?? zero)), 2),
  figure(sum(accounts.map((account) => firstValue(account, 'balance') ?? zero)), 2),
];

export function summarise(data: Input, filing: Interest): Summary[] {
  const { fields, title } = filing.tables.accounts;
  const accounts = accountsOf(data);
  const fresh = accounts.filter((account) => !isCorrection(account, data));
  const corrected = accounts.filter((account) => isCorrection(account, data));
  const { length: invalidated } = data.tables.invalidations;
  return [
    {
      title: t('Totaler til afstemning', 'Totals to reconcile'),
      help: t(
        'Hver konto tæller én gang, uanset hvor mange der deler den.',
        'Each account counts once, however many share it.',
      ),
      columns: [t('Type', 'Type'), title, fields.interest.label, fields.balance.label],
      rows: [
        [t('Nye', 'New'), figure(fresh.length), ...amountsOf(fresh)],
        [t('Rettelser', 'Corrections'), figure(corrected.length), ...amountsOf(corrected)],
        [filing.tables.invalidations.title, figure(invalidated), '', ''],
      ],
      total: [t('I alt', 'Total'), figure(accounts.length + invalidated), ...amountsOf(accounts)],
    },
  ];
}
