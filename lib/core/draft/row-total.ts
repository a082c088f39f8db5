import Big from 'big.js';
import { formatNumber } from '@/lib/values/number';
import { inEachLanguage, rowCount, t, type Language, type Wording } from '@/lib/values/wording';

/** Some rows of a file: how many they are, and their sums. */
export interface RowTotal {
  readonly rows: number;
  /** Exact decimals by currency, and then by `AMOUNT` or a deduction's key. An unknown currency is the empty text. */
  readonly sums: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Set if an amount that cannot be read is missing from the sums. */
  readonly isIncomplete?: true;
}

/** The name of the rows' main amount among the sums. */
export const AMOUNT = 'amount';

export function addTotals(totals: readonly RowTotal[]): RowTotal {
  const sums: Record<string, Record<string, string>> = {};
  for (const [currency, amounts] of totals.flatMap((total) => Object.entries(total.sums))) {
    const added = (sums[currency] ??= {});
    for (const [name, amount] of Object.entries(amounts))
      added[name] = new Big(amount).plus(added[name] ?? 0).toFixed();
  }
  const rows = totals.reduce((count, total) => count + total.rows, 0);
  return { rows, sums, ...(totals.some(({ isIncomplete }) => isIncomplete) && { isIncomplete: true }) };
}

/** "91.330,00 DKK + 120,00 EUR", or nothing for rows with no amount. */
export function amountsInWords({ sums, isIncomplete }: RowTotal, language: Language): string {
  if (isIncomplete) return t('ukendt beløb', 'unknown amount')[language];
  const amounts = Object.entries(sums).map(([currency, named]) => ({ currency, amount: new Big(named[AMOUNT] ?? 0) }));
  const shown = amounts.filter(({ amount }) => !amount.eq(0));
  return (shown.length > 0 ? shown : amounts.slice(0, 1))
    .map(({ currency, amount }) => `${formatNumber(amount.round(2), language, 2)} ${currency}`.trim())
    .join(' + ');
}

/** "78 rækker, 91.330,00 DKK" */
export const totalInWords = (total: RowTotal): Wording =>
  inEachLanguage((language) =>
    [rowCount(total.rows)[language], amountsInWords(total, language)].filter(Boolean).join(', '),
  );
