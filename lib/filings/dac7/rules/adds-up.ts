import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { flatMap } from '@/lib/core/rules/groups';
import { rulesAbout, rulesFor, warning } from '@/lib/core/rules/rule';
import { dateOf } from '@/lib/values/calendar';
import { memoize } from '@/lib/values/memoize';
import { formatNumber, isZero, roundHalfAwayFromZero, sum, zero } from '@/lib/values/number';
import type { Place } from '@/lib/values/problem';
import { Total } from '@/lib/values/total';
import { counted, inEachLanguage, locales, t, type Wording } from '@/lib/values/wording';
import { sellersFiledIn } from '../corrections/changes';
import type { AmountName } from '../fields/figures';
import type { Dac7 } from '../filing';
import { kronerPer } from '../model/earnings';
import { reportOf } from '../model/from-draft';
import { ledgerOf, readableStreamsBySeller, streamsOf, totalOf, type QuarterTotal, type Stream } from '../model/ledger';
import { recordsIn, type Seller } from '../model/report';
import { reachesThreshold } from '../model/threshold';
import { candidateRule } from './subjects';

// Every cell can be valid and the total still wrong. These rules look for signs that an export was misread.

export const money = (amount: Big, currency: string): Wording =>
  inEachLanguage((language) => `${formatNumber(roundHalfAwayFromZero(amount, 2), language, 2)} ${currency}`);

const monthName = (month: number): Wording =>
  inEachLanguage((language) =>
    new Date(dateOf(2025, month + 1, 1)).toLocaleDateString(locales[language], { month: 'long', timeZone: 'UTC' }),
  );

const say = {
  nothing: (seller: string, sales: Wording) =>
    t(
      `Sælgeren ${seller} har ${sales.da}, men linjerne giver tilsammen 0. Tjek, om både debet og kredit er med, eller om udbetalingen af de samme penge er talt med.`,
      `The seller ${seller} has ${sales.en}, but the lines add up to 0. Check whether both debit and credit are included, or the payout of the same money.`,
    ),
  manyRefunds: (refunds: Wording, sales: Wording) =>
    t(
      `Refusionerne er ${refunds.da}, og det er over en tredjedel af salget på ${sales.da}. Tjek, om udbetalinger eller gebyrer er læst som refusioner.`,
      `The refunds are ${refunds.en}, which is over a third of the sales of ${sales.en}. Check whether payouts or fees were read as refunds.`,
    ),
  highFees: (fees: Wording, gross: Wording) =>
    t(
      `Gebyret er ${fees.da}, og det er over halvdelen af beløbet før gebyr, ${gross.da}. Tjek, om gebyret og sælgerens andel er byttet om eller står i hver sin enhed.`,
      `The fees are ${fees.en}, which is over half the amount before fees, ${gross.en}. Check whether the fee and the seller's share are swapped, or are in different units.`,
    ),
  smallByRefunds: (sales: Wording, amount: Wording) =>
    t(
      `Sælgeren er udeladt som lille varesælger, men salget alene er over grænsen: ${sales.da} for ${amount.da}. Tjek, at refusionerne er rigtige.`,
      `The seller is left out as a small seller of goods, but the sales alone are over the threshold: ${sales.en} for ${amount.en}. Check that the refunds are right.`,
    ),
  emptyMonths: (months: Wording, before: number, after: number) =>
    t(
      `Der er ingen linjer i ${months.da}, men ${before} i måneden før og ${after} i måneden efter. Tjek, om der mangler en fil.`,
      `There are no lines in ${months.en}, but ${before} in the month before and ${after} in the month after. Check whether a file is missing.`,
    ),
  unlikeLastYear: (now: Wording, before: Wording) =>
    t(
      `Der er i alt udbetalt ${now.da} mod ${before.da} sidste år. Tjek, om beløbene er i øre, og om alle filer er med, og kun én gang.`,
      `The total paid is ${now.en}, against ${before.en} last year. Check whether the amounts are in øre, and that each file is included once.`,
    ),
};

const payouts: Place = { table: 'payouts' };
const aboutImport = (place: Place, message: Wording) => ({ ...warning(place, message), isAboutImport: true });
const salesInWords = (totals: readonly QuarterTotal[]) =>
  counted(
    totals.reduce((count, { sales }) => count + sales, 0),
    t('salg', 'sale'),
    t('salg', 'sales'),
  );

const quarterTotalsOf = (streams: readonly Stream[]) => flatMap(streams, ({ totals }) => totals);
/** The year's totals in each currency. It runs after every edit, so it goes through the sellers only once. */
const byCurrency = memoize((data: Data<Dac7>) => {
  const sums = new Map<string, Record<AmountName | 'refunds', Total>>();
  for (const { totals } of streamsOf(data)) {
    for (const { currency, consideration, fees, taxes, refunds } of totals) {
      const all = sums.get(currency) ?? {
        consideration: new Total(),
        fees: new Total(),
        taxes: new Total(),
        refunds: new Total(),
      };
      sums.set(currency, all);
      all.consideration.addTotal(consideration);
      all.fees.addTotal(fees);
      all.taxes.addTotal(taxes);
      all.refunds.addTotal(refunds);
    }
  }
  return sums;
});

const { filingRule } = rulesFor<Dac7>();
const currencyRule = rulesAbout('filing', byCurrency);
const paidSellerRule = rulesAbout('group', readableStreamsBySeller);

const salesDoNotCancelOut = paidSellerRule(
  {
    code: 'dac7.sales-cancel-out',
    section: '4.3.7',
    description: 'A seller with sales and a total of nothing gets a warning.',
  },
  ([seller, streams]) => {
    const totals = quarterTotalsOf(streams);
    const isNothing =
      totals.some(({ sales }) => sales > 0) && isZero(roundHalfAwayFromZero(totalOf(totals, 'consideration')));
    const first = streams[0]?.lines[0];
    return isNothing && first ? aboutImport(first.at(), say.nothing(seller, salesInWords(totals))) : undefined;
  },
);

const fewestLines = 10;

const refundsAreFew = currencyRule(
  {
    code: 'dac7.many-refunds',
    section: '4.3.7',
    description: 'Among ten lines or more, refunds above a third of the sales get a warning.',
  },
  ([currency, totals], data) => {
    const refunds = totals.refunds.value.abs();
    const sales = totals.consideration.value.plus(refunds);
    const lines = ledgerOf(data).linesByMonth.reduce((all, some) => all + some);
    return lines >= fewestLines && refunds.gt(0) && refunds.times(3).gt(sales)
      ? aboutImport(payouts, say.manyRefunds(money(refunds, currency), money(sales, currency)))
      : undefined;
  },
);

const feesAreTheSmallerPart = currencyRule(
  { code: 'dac7.high-fees', section: '4.3.7', description: 'Fees above half the amount before fees get a warning.' },
  ([currency, totals]) => {
    const fees = totals.fees.value;
    const gross = totals.consideration.value.plus(fees).plus(totals.taxes.value);
    return fees.gt(0) && fees.times(2).gt(gross)
      ? aboutImport(payouts, say.highFees(money(fees, currency), money(gross, currency)))
      : undefined;
  },
);

const aSmallSellerSoldLittle = candidateRule(
  {
    code: 'dac7.small-by-refunds',
    section: '2.1.1',
    description: 'A seller who is left out as small, but whose sales alone pass the limit, gets a warning.',
  },
  ({ status, earnings, rows }, { details }) => {
    const totals = status === 'small' ? quarterTotalsOf(flatMap(earnings, ({ streams }) => streams)) : [];
    const kroner = sum(
      totals.map(({ consideration, refunds, currency }) =>
        consideration.value.minus(refunds.value).times(kronerPer(currency, details.known) ?? zero),
      ),
    );
    const count = totals.reduce((all, { sales }) => all + sales, 0);
    return totals.length > 0 && reachesThreshold(count, kroner, details.dkkPerEur)
      ? aboutImport(rows[0].at(), say.smallByRefunds(salesInWords(totals), money(kroner, 'DKK')))
      : undefined;
  },
);

const noMonthIsMissing = filingRule(
  {
    code: 'dac7.empty-month',
    section: '2.3',
    description: 'A month with no lines, between months with ten or more, gets a warning.',
  },
  (data) => {
    const { linesByMonth } = ledgerOf(data);
    return linesByMonth.map((before, month) => {
      const next = linesByMonth.findIndex((lines, later) => later > month && lines > 0);
      const after = linesByMonth[next] ?? 0;
      if (next <= month + 1 || Math.min(before, after) < fewestLines) return undefined;
      const [first, last] = [monthName(month + 1), monthName(next - 1)];
      const months = next === month + 2 ? first : t(`${first.da}–${last.da}`, `${first.en}–${last.en}`);
      return aboutImport(payouts, say.emptyMonths(months, before, after));
    });
  },
);

const theTotalIsLikeLastYears = filingRule(
  {
    code: 'dac7.unlike-last-year',
    section: '4.3.7',
    description: "A total over five times last year's in the archive, or under a fifth of it, gets a warning.",
  },
  (data) => {
    if (data.lastPeriodFiles.length === 0 || ledgerOf(data).uncertain.size > 0) return undefined;
    const kronerTo = (sellers: readonly Seller[]) =>
      sum(
        flatMap(sellers, ({ activities }) => flatMap(activities, ({ quarters }) => quarters)).map(({ consideration }) =>
          (kronerPer(consideration.currency, data.details.known) ?? zero).times(consideration.amount),
        ),
      );
    const now = kronerTo(recordsIn(reportOf(data).sellers));
    const before = kronerTo(sellersFiledIn(data.lastPeriodFiles));
    return now.gt(0) && before.gt(0) && (now.gt(before.times(5)) || now.times(5).lt(before))
      ? aboutImport(
          { table: data.tables.payouts.length > 0 ? 'payouts' : 'sellers' },
          say.unlikeLastYear(money(now, 'DKK'), money(before, 'DKK')),
        )
      : undefined;
  },
);

export const addsUpRules = [
  salesDoNotCancelOut,
  refundsAreFew,
  feesAreTheSmallerPart,
  aSmallSellerSoldLittle,
  noMonthIsMissing,
  theTotalIsLikeLastYears,
];
