import type { Data } from '@/lib/filing/data';
import type { Place } from '@/lib/filing/fault';
import { ifReadable } from '@/lib/filing/record';
import { error, groupsOf, note, rulesAbout, rulesFor, warning } from '@/lib/filing/rule';
import { readAccount } from '@/lib/values/account';
import { markFitsCurrency } from '@/lib/values/currency';
import { compact } from '@/lib/values/identifier';
import { numberParts } from '@/lib/values/number';
import { candidatesOf, isReported } from '../assemble/candidates';
import { isEmpty, type SellerRow } from '../assemble/sums';
import { fewSalesOfGoods } from '../assemble/threshold';
import { amountNames, figureKeys } from '../fields/figures';
import { identityKeys } from '../fields/sellers';
import type { Dac7 } from '../filing';
import { say } from './input-messages';

// Rules about the `sellers` table as such. What the authority asks of a seller is in `sellers.ts`.

const { detailsRule, filingRule, rowRule } = rulesFor<Dac7>();
const candidateRule = rulesAbout('group', candidatesOf);
const earningRule = rulesAbout('group', (data: Data<Dac7>) => candidatesOf(data).flatMap(({ earnings }) => earnings));

function comparable(row: SellerRow, key: (typeof identityKeys)[number]): string | undefined {
  const value = row[key];
  if (value !== undefined && key === 'tin') return compact(value).replace(/^(?:DK|0)/, '');
  return value !== undefined && key === 'account' ? readAccount(value).value?.number : value;
}

const rowsOfOneSellerAgree = candidateRule(
  { code: 'dac7.rows-disagree', section: '4.3.5' },
  ({ rows: [first, ...rest] }) =>
    rest.flatMap((row) => {
      // Where the type differs, so does all that follows from it.
      const keys = row.type === first.type ? identityKeys : (['type'] as const);
      return keys
        .filter((key) => ifReadable(() => comparable(row, key) !== comparable(first, key)))
        .map((key) =>
          error(row.at(key), say.disagrees(first.rowNumber, first.textOf(key)), first.textOf(key) || undefined),
        );
    }),
);

const propertyKey = ({ known }: SellerRow) =>
  known.propertyId ??
  [
    known.propertyStreet,
    known.propertyBuilding,
    known.propertyFloor,
    known.propertySuite,
    known.propertyCity,
    known.propertyFreeAddress,
  ].join();

const oneRowPerActivity = candidateRule({ code: 'dac7.activity-twice', section: '4.2' }, ({ rows }) => {
  if (rows.length === 1) return undefined;
  const alike = groupsOf(rows, (row) => (row.activity === 'property' ? `property ${propertyKey(row)}` : row.activity));
  return [...alike.values()].flatMap(([first, ...rest]) =>
    rest.map((row) =>
      row.activity === 'property'
        ? error(row.at('propertyId'), say.propertyTwice(first.rowNumber))
        : error(row.at('activity'), say.activityTwice(first.rowNumber)),
    ),
  );
});

const figuresHaveAnActivity = earningRule({ code: 'dac7.activity-missing', section: '4.2' }, ({ row, typed }) =>
  !row.activity && !typed?.every(isEmpty) ? error(row.at('activity'), say.activityMissing) : undefined,
);

const figuresHaveACurrency = earningRule({ code: 'dac7.currency-missing', section: '4.3.7' }, ({ row, typed }) =>
  !row.currency && !typed?.every(isEmpty) ? error(row.at('currency'), say.currencyMissing, 'DKK') : undefined,
);

const aCountHasAConsideration = rowRule('sellers')({ code: 'dac7.consideration-missing', section: '4.3.7' }, (row) =>
  figureKeys.map(({ count, consideration }) =>
    row.known[count] && !row.known[consideration] ? error(row.at(consideration), say.considerationMissing) : undefined,
  ),
);

const amountKeys = figureKeys.flatMap((keys) => amountNames.map((name) => keys[name]));

/** An error where a currency is written beside an amount, and is not the one that it is reported in. */
export function markAgainst<Key extends string>(
  row: NoInfer<{ textOf(key: Key): string; at(key: Key): Place }>,
  key: Key,
  currency?: string,
) {
  const mark = numberParts(row.textOf(key)).currency;
  return mark && currency && !markFitsCurrency(mark, currency)
    ? error(row.at(key), say.otherCurrency(mark, currency))
    : undefined;
}

const amountsAreInTheRowsCurrency = rowRule('sellers')({ code: 'dac7.other-currency', section: '4.3.1' }, (row) => {
  const { currency, activity, vehicleCurrency = currency, grossIncome } = row.known;
  return [
    ...amountKeys.map((key) => markAgainst(row, key, currency)),
    grossIncome && markAgainst(row, 'grossIncome', activity === 'property' ? 'DKK' : vehicleCurrency),
  ];
});

const sellersWithNoFiguresAreListed = candidateRule(
  { code: 'dac7.left-out-no-figures', section: '2.5' },
  ({ rows, standing }) => (standing === 'no-figures' ? note(rows[0].at('sellerId'), say.noFigures) : undefined),
);

const smallSellersAreListed = candidateRule({ code: 'dac7.left-out-small', section: '2.1.1' }, ({ rows, standing }) =>
  standing === 'small' ? note(rows[0].at('sellerId'), say.small) : undefined,
);

const theThresholdNeedsARate = candidateRule({ code: 'dac7.no-rate', section: '2.1.1' }, ({ rows, standing }) =>
  standing === 'no-rate' ? warning(rows[0].at('currency'), say.noRate) : undefined,
);

const theSuggestedRateIsNoted = filingRule({ code: 'dac7.suggested-rate', section: '2.1.1' }, (data) => {
  const { details } = data;
  if (details.textOf('dkkPerEur') || details.includeSmallSellers) return undefined;
  const isUsed = candidatesOf(data).some(({ earnings }) =>
    fewSalesOfGoods(earnings)?.some(({ currency }) => currency !== 'EUR'),
  );
  return isUsed ? note(details.at('dkkPerEur'), say.suggestedRate) : undefined;
});

const theEuroRateIsLikely = detailsRule({ code: 'dac7.unlikely-rate', section: '2.1.1' }, (details) =>
  details.dkkPerEur.lt(7) || details.dkkPerEur.gt(8)
    ? warning(details.at('dkkPerEur'), say.unlikelyEuroRate)
    : undefined,
);

const somebodyIsLeftToReport = filingRule({ code: 'dac7.no-sellers', section: '4.3.3' }, (data) =>
  data.details.report === 'sellers' && data.previous.length === 0 && !candidatesOf(data).some(isReported)
    ? { ...error({ table: 'sellers' }, say.nobodyToReport, 'nil'), offerAt: data.details.at('report') }
    : undefined,
);

export const inputRules = [
  rowsOfOneSellerAgree,
  oneRowPerActivity,
  figuresHaveAnActivity,
  figuresHaveACurrency,
  aCountHasAConsideration,
  amountsAreInTheRowsCurrency,
  sellersWithNoFiguresAreListed,
  smallSellersAreListed,
  theThresholdNeedsARate,
  theSuggestedRateIsNoted,
  theEuroRateIsLikely,
  somebodyIsLeftToReport,
];
