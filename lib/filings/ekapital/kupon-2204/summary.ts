import type { Data } from '@/lib/core/draft/data';
import { figure, type Summary } from '@/lib/core/results/summary';
import { groupBy } from '@/lib/core/rules/groups';
import { sum } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import type { Kupon } from './filing';
import { reportedHoldings, securityOf, type Holding } from './holding';

const figuresOf = (holdings: readonly Holding[]) => [
  figure(holdings.length),
  figure(sum(holdings.map(({ coupon }) => coupon)), 2),
  figure(sum(holdings.map(({ marketValue }) => marketValue)), 2),
];

export function summarise(data: Data<Kupon>): Summary[] {
  const holdings = reportedHoldings(data);
  const bySecurity = groupBy(holdings, securityOf);
  return [
    {
      title: t('Totaler pr. papir', 'Totals by security'),
      help: t(
        'Et depot med flere ejere tæller med én gang for hver ejer, ligesom på blanketterne.',
        'A depot with several owners counts once for each, as it does on the forms.',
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
  ];
}
