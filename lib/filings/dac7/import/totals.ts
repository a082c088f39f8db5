import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { ifReadable } from '@/lib/core/draft/record';
import { figure, type ImportTotals } from '@/lib/core/results/summary';
import { groupBy } from '@/lib/core/rules/groups';
import { isZero, roundHalfAwayFromZero, sum, zero } from '@/lib/values/number';
import { Total } from '@/lib/values/total';
import { counted, t, type Wording } from '@/lib/values/wording';
import { quarters } from '../fields/figures';
import type { Dac7 } from '../filing';
import { ledgerOf } from '../model/ledger';
import { movementOf } from '../model/line';
import { isEmpty, sumsInRow } from '../model/sums';
import { addsUpRules } from '../rules/adds-up';
import { yearsPaidIn } from './details';

/** One seller's figures for a quarter, from payouts or from the seller's own row. */
interface Part {
  readonly seller?: string;
  readonly quarter: number;
  readonly currency: string;
  readonly consideration: Big;
  readonly fees: Big;
  readonly refunds: Big;
}

function partsIn(data: Data<Dac7>): Part[] {
  const paid = [...ledgerOf(data).bySeller].flatMap(([seller, streams]) =>
    streams
      .flatMap(({ totals }) => totals)
      .map(({ quarter, currency, consideration, fees, refunds }) => ({
        seller,
        quarter,
        currency,
        consideration: consideration.value,
        fees: fees.value,
        refunds: refunds.value,
      })),
  );
  const typed = data.tables.sellers.flatMap((row) =>
    (ifReadable(() => sumsInRow(row, data.details.known.amountsAreGross ?? false)) ?? []).flatMap((sums, index) =>
      isEmpty(sums) ? [] : { ...sums, seller: row.known.sellerId, quarter: index + 1, refunds: zero },
    ),
  );
  return [...paid, ...typed];
}

function paidInOtherYears(data: Data<Dac7>, currency: string): Big {
  const total = new Total();
  for (const line of ledgerOf(data).otherYears)
    ifReadable(() => line.currency === currency && total.add(movementOf(line, data.details.known).consideration));
  return total.value;
}

const whole = (amount: Big) => figure(roundHalfAwayFromZero(amount));

/** What the sellers were paid in each quarter, before anybody is left out as small. */
export function importTotals(data: Data<Dac7>): ImportTotals | undefined {
  const { year = '' } = data.details.known;
  const listed = new Set(data.tables.sellers.map(({ known }) => known.sellerId));
  const byCurrency = groupBy(partsIn(data), ({ currency }) => currency);
  if (byCurrency.size === 0 && data.tables.payouts.length === 0) return undefined;

  const currencies = byCurrency.size > 0 ? [...byCurrency.keys()] : [data.tables.payouts[0]?.known.currency ?? 'DKK'];
  const charts = currencies.map((currency) => {
    const parts: readonly Part[] = byCurrency.get(currency) ?? [];
    const paid = (includes: (part: Part) => boolean) => sum(parts.filter(includes).map((part) => part.consideration));
    const sellers = counted(
      new Set(parts.map(({ seller }) => seller)).size,
      t('sælger', 'seller'),
      t('sælgere', 'sellers'),
    );
    const lines: [Wording, Big][] = [
      [t('Dit gebyr', 'Your fees'), sum(parts.map(({ fees }) => fees))],
      [t('Refusioner, trukket fra', 'Refunds, subtracted'), sum(parts.map(({ refunds }) => refunds)).abs()],
      [
        t('Heraf til sælgere, der ikke er på listen', 'Of which to sellers who are not on the list'),
        listed.size > 0 ? paid(({ seller }) => !listed.has(seller)) : zero,
      ],
      [t('I andre år, ikke med', 'In other years, not included'), paidInOtherYears(data, currency)],
    ];
    return {
      title: t(`Udbetalt til ${sellers.da} i ${year}`, `Paid to ${sellers.en} in ${year}`),
      currency,
      total: whole(paid(() => true)),
      bars: quarters.map((quarter) => ({
        label: t(`${quarter}. kvt.`, `Q${quarter}`),
        amount: whole(paid((part) => part.quarter === quarter)),
      })),
      lines: lines.flatMap(([label, amount], index) =>
        index > 0 && isZero(amount) ? [] : { label, amount: whole(amount) },
      ),
    };
  });
  return {
    charts,
    choice: { key: 'year', values: yearsPaidIn(data).sort().map(String) },
    warnings: addsUpRules.flatMap((rule) => rule.check(data).slice(0, 1)).map(({ message }) => message),
  };
}
