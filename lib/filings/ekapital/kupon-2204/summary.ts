import type { Data } from '@/lib/core/draft/data';
import { figure, withRows, type Summary } from '@/lib/core/results/summary';
import { groupBy } from '@/lib/core/rules/groups';
import { t } from '@/lib/values/wording';
import { formsOf } from './corrections/changes';
import { changeSummaries } from './corrections/summary';
import { securityIn, totalOf, type Entry } from './entry';
import type { Kupon } from './filing';

const figuresOf = (holdings: readonly Entry[]) => [
  figure(holdings.length),
  figure(totalOf(holdings, 'coupon'), 2),
  figure(totalOf(holdings, 'marketValue'), 2),
];

export function summarise(data: Data<Kupon>): Summary[] {
  const holdings = formsOf(data).map(({ entry }) => entry);
  const bySecurity = groupBy(holdings, securityIn);
  const changes = changeSummaries(data);
  return withRows([
    ...changes,
    {
      title:
        changes.length > 0
          ? t('Rettelsens totaler pr. papir', "The correction's totals by security")
          : t('Totaler pr. papir', 'Totals by security'),
      help: t(
        'Et depot med flere ejere tæller med én gang for hver ejer, ligesom på blanketterne.',
        'A custody account with several owners counts once for each, as it does on the forms.',
      ),
      columns: [
        t('Papir', 'Security'),
        t('Blanketter', 'Forms'),
        t('Kuponrente, kr.', 'Coupon interest, kr.'),
        t('Kursværdi, kr.', 'Market value, kr.'),
      ],
      rows: Array.from(bySecurity.values(), (rows) => [rows[0].securityName, ...figuresOf(rows)]),
      total: [t('I alt', 'Total'), ...figuresOf(holdings)],
    },
  ]);
}
