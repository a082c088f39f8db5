import { headerOf } from '@/lib/core/fields/table';
import { compared, inPeriod, twoPeriods, yearName } from '@/lib/core/results/comparison';
import { countsOf, inKroner, largestOf, type Headline } from '@/lib/core/results/headline';
import { reconcileImport } from '@/lib/core/results/reconciliation';
import { figure, type Summary } from '@/lib/core/results/summary';
import { memoize } from '@/lib/values/memoize';
import { sum, zero } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import type { Interest } from '../filings';
import { accountsOf, firstValue, totalOf, type Input } from '../model/account';
import { historyOf, isCorrection } from '../model/history';

const amountsOf = memoize((data: Input) => {
  const accounts = accountsOf(data).map((account) => ({
    account,
    interest: totalOf(account, 'interest') ?? zero,
    balance: firstValue(account, 'balance') ?? zero,
  }));
  const totals = {
    interest: sum(accounts.map(({ interest }) => interest)),
    balance: sum(accounts.map(({ balance }) => balance)),
  };
  return { accounts, totals, corrected: accountsOf(data).filter((account) => isCorrection(account, data)).length };
});

/** Undefined unless the draft is the year's first report. A later one may hold only some of the accounts. */
export function totalsOfYear(data: Input) {
  const { totals, corrected } = amountsOf(data);
  const isAnyInForce = [...historyOf(data).standings.values()].some(({ isInForce }) => isInForce);
  return corrected + data.tables.invalidations.length === 0 && !isAnyInForce ? totals : undefined;
}

export function headline(data: Input, filing: Interest): Headline {
  const { fields, title } = filing.tables.accounts;
  const { accounts, totals, corrected } = amountsOf(data);
  const { year } = data.details;
  const lastYear = totalsOfYear(data) && data.lastPeriod[0];
  const figureOf = (key: keyof typeof totals) =>
    compared(headerOf(fields[key]), inKroner(totals[key]), {
      amount: lastYear?.[key],
      when: inPeriod(yearName(year - 1)),
    });
  const kinds = countsOf(
    [accounts.length - corrected, t('ny indberetning', 'new report'), t('nye indberetninger', 'new reports')],
    [corrected, t('rettelse', 'correction'), t('rettelser', 'corrections')],
    [data.tables.invalidations.length, t('invalidering', 'invalidation'), t('invalideringer', 'invalidations')],
  );
  const largest = largestOf(accounts, ({ interest }) => interest);
  return {
    figures: [figureOf('interest'), figureOf('balance'), { label: title, amount: figure(accounts.length) }],
    remark:
      kinds && !totalsOfYear(data)
        ? {
            tag:
              data.tables.invalidations.length + corrected > 0 ? t('Rettelse', 'Correction') : t('Tillæg', 'Addition'),
            text: t(
              `Du sender ${kinds.da}. Beløbene er kun for det, du sender nu.`,
              `You send ${kinds.en}. The amounts are only for what you send now.`,
            ),
          }
        : undefined,
    charts: twoPeriods(
      fields.interest.label,
      [yearName(year - 1), yearName(year)],
      lastYear?.interest,
      figure(totals.interest, 2),
    ),
    largest: [
      {
        title: t('Største renter', 'Largest interest'),
        columns: [headerOf(fields.accountId), fields.interest.label, fields.balance.label],
        rows: largest.map(({ account, interest, balance }) => [
          account[0].accountId,
          figure(interest, 2),
          figure(balance, 2),
        ]),
        links: largest.map(({ account }) => account[0].at()),
      },
    ],
  };
}

export function reconcile(data: Input, filing: Interest): Summary[] {
  const columnOf = (key: 'interest' | 'balance') => () => ({
    name: headerOf(filing.tables.accounts.fields[key]),
    amount: amountsOf(data).totals[key],
    remainder: t('Står på flere rækker, men tæller én gang', 'On several rows, but counted once'),
  });
  return reconcileImport(data, 'accounts', { interest: columnOf('interest'), balance: columnOf('balance') });
}
