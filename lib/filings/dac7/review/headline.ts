import type { Data } from '@/lib/core/draft/data';
import { beforeCorrection, compared, inPeriod, yearName, type Baseline } from '@/lib/core/results/comparison';
import {
  correctionRemark,
  countsOf,
  largestOf,
  nilRemark,
  unitOf,
  type Chart,
  type Headline,
  type KeyFigure,
  type Remark,
} from '@/lib/core/results/headline';
import { figure, type Summary } from '@/lib/core/results/summary';
import { countries } from '@/lib/values/country';
import { t } from '@/lib/values/wording';
import { changesOf, historyOf, sellersFiledIn } from '../corrections/changes';
import { quarters } from '../fields/figures';
import type { Dac7 } from '../filing';
import { candidatesOf, isReported } from '../model/candidates';
import { displayName, type Seller } from '../model/report';

/** One currency's whole amounts, as they are reported. */
interface Totals extends Record<'count' | 'consideration' | 'fees', number> {
  readonly byQuarter: number[];
  readonly bySeller: Map<Seller, { count: number; paid: number }>;
}

const noTotals = (): Totals => ({ count: 0, consideration: 0, fees: 0, byQuarter: [], bySeller: new Map() });

function totalsByCurrency(sellers: readonly Seller[]): Map<string, Totals> {
  const all = new Map<string, Totals>();
  for (const seller of sellers)
    for (const activity of seller.activities)
      activity.quarters.forEach(({ count, consideration: { amount, currency }, fees, taxes }, index) => {
        if (!count && !amount && !fees.amount && !taxes.amount) return;
        const totals = all.get(currency) ?? noTotals();
        const own = totals.bySeller.get(seller) ?? { count: 0, paid: 0 };
        all.set(currency, totals);
        totals.count += count;
        totals.consideration += amount;
        totals.fees += fees.amount;
        totals.byQuarter[index] = (totals.byQuarter[index] ?? 0) + amount;
        totals.bySeller.set(seller, { count: own.count + count, paid: own.paid + amount });
      });
  return all;
}

/** Amounts in different currencies cannot be ranked, so the one with the most activities leads. */
const inOrder = (totals: Map<string, Totals>) => [...totals].sort(([, a], [, b]) => b.count - a.count);

const reportedIn = (data: Data<Dac7>) => candidatesOf(data).filter(isReported);

export const currenciesOf = (data: Data<Dac7>): string[] =>
  inOrder(totalsByCurrency(reportedIn(data).map(({ seller }) => seller))).map(([currency]) => currency);

function remarkOn(data: Data<Dac7>, sellerCount: number): Remark | undefined {
  if (!historyOf(data).operator) {
    if (sellerCount > 0) return undefined;
    return nilRemark(
      data.details.known.report === 'referred'
        ? t(
            'Du indberetter, at en anden platform indberetter sælgerne.',
            'You report that another platform reports the sellers.',
          )
        : t(
            'Du indberetter, at ingen sælgere skal med for året.',
            'You report that there are no sellers to report for the year.',
          ),
    );
  }
  const { sellers, operator, assuming, assumed } = changesOf(data);
  const others = [assuming, assumed].flatMap(({ current, gone }) => [
    ...gone,
    ...current.filter(({ filed, differences }) => !filed || differences.length > 0),
  ]);
  return correctionRemark(
    countsOf(
      [
        sellers.current.filter(({ filed }) => !filed).length,
        t('sælger tilføjes', 'seller is added'),
        t('sælgere tilføjes', 'sellers are added'),
      ],
      [
        sellers.current.filter(({ filed, differences }) => filed && differences.length > 0).length,
        t('sælger rettes', 'seller is corrected'),
        t('sælgere rettes', 'sellers are corrected'),
      ],
      [sellers.gone.length, t('sælger slettes', 'seller is deleted'), t('sælgere slettes', 'sellers are deleted')],
      [
        operator.length,
        t('oplysning om din virksomhed rettes', 'detail of your company is corrected'),
        t('oplysninger om din virksomhed rettes', 'details of your company are corrected'),
      ],
      [
        others.length,
        t('anden platform ændres', 'other platform changes'),
        t('andre platforme ændres', 'other platforms change'),
      ],
    ),
  );
}

function chartOf(currency: string, now: Totals, before: Totals | undefined, year: number): Chart {
  const unit = unitOf(currency);
  return {
    title: t(`Udbetalt pr. kvartal, ${unit}`, `Paid by quarter, ${unit}`),
    bars: quarters.map((quarter, index) => ({
      label: t(`${quarter}. kvt.`, `Q${quarter}`),
      amount: figure(now.byQuarter[index] ?? 0),
      before: before && figure(before.byQuarter[index] ?? 0),
    })),
    legend: before && { now: yearName(year), before: yearName(year - 1) },
  };
}

function largestIn(currency: string, { bySeller }: Totals, data: Data<Dac7>, isOnly: boolean): Summary {
  const largest = largestOf(reportedIn(data), ({ seller }) => bySeller.get(seller)?.paid);
  const unit = unitOf(currency);
  return {
    title: isOnly
      ? t('Største sælgere', 'Largest sellers')
      : t(`Største sælgere i ${currency}`, `Largest sellers in ${currency}`),
    columns: [
      t('Sælger', 'Seller'),
      t('Land', 'Country'),
      t('Antal', 'Number'),
      t(`Udbetalt, ${unit}`, `Paid, ${unit}`),
    ],
    rows: largest.map(({ seller }) => [
      displayName(seller),
      countries.find(({ value }) => value === seller.residences[0]?.country)?.label ?? '',
      figure(bySeller.get(seller)?.count ?? 0),
      figure(bySeller.get(seller)?.paid ?? 0),
    ]),
    links: largest.map(({ rows }) => rows[0].at()),
  };
}

function feesIn(currency: string, { fees, consideration }: Totals): KeyFigure {
  const share = consideration > 0 ? Math.round((100 * fees) / consideration) : 0;
  return {
    label: t('Dine gebyrer', 'Your fees'),
    amount: figure(fees),
    unit: unitOf(currency),
    note: share > 0 ? t(`Svarer til ${share} % af det udbetalte`, `Equal to ${share}% of what was paid`) : undefined,
  };
}

export function headline(data: Data<Dac7>): Headline {
  const { year } = data.details;
  const sellers = reportedIn(data).map(({ seller }) => seller);
  const totals = inOrder(totalsByCurrency(sellers));
  const isOnly = totals.length < 2;
  const history = historyOf(data);
  const filed = history.operator && history.standingSellers;
  const lastYear = data.lastPeriodFiles.length > 0 ? totalsByCurrency(sellersFiledIn(data.lastPeriodFiles)) : undefined;
  const filedTotals = filed && totalsByCurrency(filed);

  const baselineOf = (currency: string): Baseline | undefined =>
    filedTotals
      ? beforeCorrection(filedTotals.get(currency)?.consideration ?? 0)
      : lastYear && { amount: lastYear.get(currency)?.consideration ?? 0, when: inPeriod(yearName(year - 1)) };
  const paidIn = ([currency, { consideration }]: [string, Totals]) =>
    compared(
      isOnly
        ? t('Udbetalt til sælgere', 'Paid to sellers')
        : t(`Udbetalt til sælgere i ${currency}`, `Paid to sellers in ${currency}`),
      { amount: figure(consideration), unit: unitOf(currency) },
      baselineOf(currency),
      t('Efter gebyrer og skat (vederlag)', 'After fees and taxes (consideration)'),
    );
  const people = sellers.filter(({ type }) => type === 'person').length;
  const headcount: KeyFigure = {
    label: t('Sælgere', 'Sellers'),
    amount: figure(sellers.length),
    note: countsOf(
      [people, t('person', 'person'), t('personer', 'people')],
      [sellers.length - people, t('virksomhed', 'company'), t('virksomheder', 'companies')],
    ),
  };
  const remark = remarkOn(data, sellers.length);
  const [main, ...others] = totals;
  if (!main) return { figures: [headcount], remark };

  const activities: KeyFigure = {
    label: t('Salg og udlejninger', 'Sales and rentals'),
    amount: figure(totals.reduce((all, [, { count }]) => all + count, 0)),
    note: t('Antal aktiviteter i året', 'Activities in the year'),
  };
  return {
    figures: [paidIn(main), ...others.map(paidIn), headcount, activities, ...(isOnly ? [feesIn(...main)] : [])],
    remark,
    charts: totals.map(([currency, now]) => chartOf(currency, now, lastYear?.get(currency), year)),
    largest: totals.map(([currency, now]) => largestIn(currency, now, data, isOnly)),
  };
}
