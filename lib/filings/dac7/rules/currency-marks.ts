import { rowsWhere } from '@/lib/core/draft/by-column';
import type { Data } from '@/lib/core/draft/data';
import { flatMap } from '@/lib/core/rules/groups';
import { error, rulesFor } from '@/lib/core/rules/rule';
import { markFitsCurrency } from '@/lib/values/currency';
import { memoize } from '@/lib/values/memoize';
import { isMoreThanDigits, numberParts } from '@/lib/values/number';
import type { Place } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { amountNames, figureKeys } from '../fields/figures';
import type { Dac7 } from '../filing';
import { extrasOf } from '../model/extras';
import { vehicleRowsOf } from '../model/seller';
import type { SellerRow } from '../model/sums';
import { candidateRule } from './subjects';

const say = {
  otherCurrency: (mark: string, currency: string) =>
    t(
      `Beløbet er skrevet i ${mark}, men indberettes i ${currency}. Ret beløbet eller valutaen.`,
      `The amount is written in ${mark}, but is reported in ${currency}. Correct the amount or the currency.`,
    ),
};

const { screenedRule } = rulesFor<Dac7>();

const amountKeys = figureKeys.flatMap((keys) => amountNames.map((name) => keys[name]));

/** An error where a currency is written beside an amount, and is not the one that it is reported in. */
function markAgainst<Key extends string>(
  row: NoInfer<{ textOf(key: Key): string; at(key: Key): Place }>,
  key: Key,
  currency?: string,
) {
  const mark = numberParts(row.textOf(key)).currency;
  return mark && currency && !markFitsCurrency(mark, currency)
    ? error(row.at(key), say.otherCurrency(mark, currency))
    : undefined;
}

function marksInRow(row: SellerRow) {
  const { currency, activity } = row.known;
  const marks = amountKeys.map((key) => markAgainst(row, key, currency));
  return activity === 'property' ? [...marks, markAgainst(row, 'grossIncome', 'DKK')] : marks;
}

const markedRows = memoize(
  ({ tables }: Data<Dac7>) => new Set(rowsWhere(tables.sellers, [...amountKeys, 'grossIncome'], isMoreThanDigits)),
);

const amountsAreInTheirCurrency = candidateRule(
  {
    code: 'dac7.other-currency',
    section: '4.3.1',
    description: "A currency beside a seller's or a vehicle's amount is the one that it is reported in.",
  },
  ({ rows, earnings, seller }, data) => [
    ...flatMap(rows, (row) => (markedRows(data).has(row) ? marksInRow(row) : [])),
    ...flatMap(earnings, (earning) => vehicleRowsOf(earning, extrasOf(data, 'seller', seller.sellerId))).map(
      ({ source, currency }) => markAgainst(source, 'grossIncome', currency),
    ),
  ],
);

const amountColumns = [...amountNames, 'gross'] as const;

const amountsAreInTheLinesCurrency = screenedRule(
  'payouts',
  amountColumns,
  isMoreThanDigits,
)(
  {
    code: 'dac7.payout-other-currency',
    section: '4.3.1',
    description: "A currency beside a payout's amount is the payout's own.",
  },
  (line) => amountColumns.map((name) => markAgainst(line, name, line.currency)),
);

export const currencyMarkRules = [amountsAreInTheirCurrency, amountsAreInTheLinesCurrency];
