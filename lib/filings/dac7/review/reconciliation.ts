import Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { AMOUNT, type RowTotal } from '@/lib/core/draft/row-total';
import { unitOf } from '@/lib/core/results/headline';
import {
  fromFiguresToReport,
  fromFileToReport,
  reconciliationOf,
  reportedLabel,
  skippedIn,
} from '@/lib/core/results/reconciliation';
import { figure, type Summary } from '@/lib/core/results/summary';
import { memoize } from '@/lib/values/memoize';
import { isZero, roundHalfAwayFromZero, zero } from '@/lib/values/number';
import { Total } from '@/lib/values/total';
import { t, type Wording } from '@/lib/values/wording';
import { amountNames, figureLabels, type AmountName } from '../fields/figures';
import type { Dac7 } from '../filing';
import { candidatesOf, isReported } from '../model/candidates';
import { ledgerOf, streamsOf } from '../model/ledger';
import { asRead, kindOf, movementOf, type Amounts } from '../model/line';
import { sumsInRow } from '../model/sums';
import { currenciesOf } from './headline';

/** Where an imported amount can end up. */
const categories = {
  reported: t('Indberettet', 'Reported'),
  refunded: t('Salg, der er refunderet', 'Sales that were refunded'),
  refundLines: t('Refusionernes egne linjer, som de står', "The refunds' own lines, as they stand"),
  otherYear: t('Udeladt: andre år', 'Left out: other years'),
  small: t('Udeladt: små varesælgere', 'Left out: small sellers of goods'),
  excluded: t('Udeladt: undtagne sælgere', 'Left out: excluded sellers'),
  withheld: t('Gebyr og skat trukket fra', 'Fees and taxes subtracted'),
  feeLines: t('Gebyrer, der står som egne linjer', 'Fees that are lines of their own'),
  converted: t('Omregnet til kroner', 'Converted to kroner'),
  edited: t('Rettet eller fjernet efter indlæsningen', 'Changed or removed after the import'),
  rounding: t('Afrunding', 'Rounding'),
};

const imported = t('Indlæst i alt', 'Total imported');
const given = t('Indlæst eller tastet', 'Imported or typed');

const eachAmount = (amountOf: (name: AmountName) => Big): Amounts => ({
  consideration: amountOf('consideration'),
  fees: amountOf('fees'),
  taxes: amountOf('taxes'),
});

/** Running sums by currency and by line of the reconciliation. */
class RunningTotals {
  readonly byCurrency = new Map<string, Map<Wording, Record<AmountName, Total>>>();

  enter(line: Wording, currency: string, amounts: Partial<Amounts>, sign: 1 | -1 = 1): void {
    const book = this.byCurrency.get(currency) ?? new Map<Wording, Record<AmountName, Total>>();
    const totals = book.get(line) ?? { consideration: new Total(), fees: new Total(), taxes: new Total() };
    this.byCurrency.set(currency, book.set(line, totals));
    for (const name of amountNames) {
      const amount = amounts[name] ?? zero;
      totals[name].add(sign > 0 ? amount : amount.neg());
    }
  }

  enterTotal(line: Wording, { sums }: RowTotal): void {
    for (const [currency, named] of Object.entries(sums))
      this.enter(
        line,
        currency,
        eachAmount((name) => new Big(named[name === 'consideration' ? AMOUNT : name] ?? 0)),
      );
  }
}

/** What was imported is added up on its own, from the files as they came, so that the two sides check each other. */
function enterImported(running: RunningTotals, { tables, files }: Data<Dac7>): void {
  for (const { taken } of files.payouts ?? [])
    for (const line of [imported, categories.edited]) running.enterTotal(line, taken);
  for (const line of tables.payouts)
    if (line.importedFrom) running.enter(categories.edited, line.currency, asRead(line), -1);
    else running.enter(imported, line.currency, asRead(line));
  for (const row of tables.sellers)
    for (const sums of sumsInRow(row, false)) running.enter(imported, sums.currency, sums);
}

/** Returns the lines that it has entered, each with its table: one for each reason, with the rows of all the files. */
function enterLeftOut(running: RunningTotals, { files }: Data<Dac7>): Map<Wording, string> {
  const skipped = (['payouts', 'sellers'] as const).flatMap((table) =>
    skippedIn(files[table] ?? []).map((one) => ({ ...one, table })),
  );
  for (const { label, totals } of skipped)
    for (const total of totals) for (const line of [label, imported]) running.enterTotal(line, total);
  return new Map(skipped.map(({ label, table }) => [label, table]));
}

/** Enters the difference between each line's given amounts and what it adds to its seller's totals. */
function enterLines(running: RunningTotals, data: Data<Dac7>): void {
  const { otherYears } = ledgerOf(data);
  const details = { amountsAreGross: data.details.amountsAreGross };
  for (const line of otherYears) running.enter(categories.otherYear, line.currency, asRead(line));
  for (const { lines } of streamsOf(data)) {
    for (const line of lines) {
      const [kind, read, moved] = [kindOf(line), asRead(line), movementOf(line, details)];
      if (kind !== 'refund' && amountNames.every((name) => read[name] === moved[name])) continue;
      const [asGiven, asMoved] =
        kind === 'refund'
          ? [categories.refundLines, categories.refunded]
          : kind === 'fee'
            ? [categories.feeLines, categories.feeLines]
            : [categories.withheld, categories.withheld];
      running.enter(asGiven, line.currency, read);
      running.enter(asMoved, line.currency, moved, -1);
    }
  }
}

function enterSellers(running: RunningTotals, data: Data<Dac7>): void {
  for (const candidate of candidatesOf(data)) {
    const leftOut = candidate.exclusion ? categories.excluded : categories.small;
    for (const { paid, typed = [], sums = [] } of candidate.earnings) {
      for (const part of data.details.amountsAreGross ? typed : [])
        running.enter(categories.withheld, part.currency, { consideration: part.fees.plus(part.taxes) });
      for (const part of [...typed, ...paid.flat()])
        running.enter(isReported(candidate) ? categories.converted : leftOut, part.currency, part);
      for (const quarter of isReported(candidate) ? sums : []) {
        const whole = eachAmount((name) => roundHalfAwayFromZero(quarter[name]));
        running.enter(categories.converted, quarter.currency, quarter, -1);
        running.enter(categories.reported, quarter.currency, whole);
        running.enter(categories.rounding, quarter.currency, quarter);
        running.enter(categories.rounding, quarter.currency, whole, -1);
      }
    }
  }
}

/** The running totals of each currency that has any amount, and the lines in the order that they are shown. */
const booksOf = memoize((data: Data<Dac7>) => {
  const running = new RunningTotals();
  enterImported(running, data);
  const { reported, refunded, refundLines, ...rest } = categories;
  const leftOut = enterLeftOut(running, data);
  enterLines(running, data);
  enterSellers(running, data);
  const lines = [reported, refunded, refundLines, ...leftOut.keys(), ...Object.values(rest)];
  return { books: [...running.byCurrency], lines, leftOut };
});

/** The consideration alone, from the top down, in the order of the headline's currencies. */
export function reconcile(data: Data<Dac7>): Summary[] {
  const { books, lines, leftOut } = booksOf(data);
  const { reported, refundLines } = categories;
  const byCurrency = new Map(books);
  const hasFiles = Object.values(data.files).some((files) => files.length > 0);
  const currencies = new Set([...currenciesOf(data), ...byCurrency.keys()]);
  return [...currencies].flatMap((currency) => {
    const amountOf = (line: Wording) => byCurrency.get(currency)?.get(line)?.consideration.value ?? zero;
    if (lines.every((line) => isZero(amountOf(line)))) return [];
    const start = {
      label: isZero(amountOf(refundLines)) ? given : t(`${given.da}, før refusioner`, `${given.en}, before refunds`),
      amount: amountOf(imported).minus(amountOf(refundLines)),
    };
    const steps = lines
      .filter((line) => line !== reported && line !== refundLines)
      .map((label) => {
        const table = leftOut.get(label);
        return { label, amount: amountOf(label).neg(), link: table ? { table } : undefined };
      });
    // Typed figures that are reported as they stand need no explanation.
    if (!hasFiles && steps.every(({ amount }) => isZero(amount))) return [];
    const unit = unitOf(currency) || undefined;
    const title = hasFiles ? fromFileToReport : fromFiguresToReport;
    return reconciliationOf(
      currencies.size > 1 && unit ? t(`${title.da}, ${currency}`, `${title.en}, ${currency}`) : title,
      unit ? t(`Beløb, ${unit}`, `Amount, ${unit}`) : t('Beløb uden valuta', 'Amount with no currency'),
      [start, ...steps],
      { label: reportedLabel, amount: amountOf(reported) },
    );
  });
}

/** For each currency: what was imported is what is reported, refunded, left out and rounded. */
export function reconciliation(data: Data<Dac7>): Summary[] {
  const { books, lines } = booksOf(data);
  const { reported } = categories;
  return books.flatMap(([currency, book]) => {
    const amountsOf = (line: Wording) => amountNames.map((name) => book.get(line)?.[name].value ?? zero);
    const isSomething = (line: Wording) => amountsOf(line).some((amount) => !amount.eq(zero));
    const rowOf = (line: Wording) => [line, ...amountsOf(line).map((amount) => figure(amount, 2))];
    if (![...book.keys()].some(isSomething)) return [];
    return {
      title: currency
        ? t(`Afstemning, ${currency}`, `Reconciliation, ${currency}`)
        : t('Afstemning, uden valuta', 'Reconciliation, with no currency'),
      help: t(
        'Linjerne giver tilsammen det, du har indtastet eller indlæst.',
        'The lines add up to what you typed or imported.',
      ),
      columns: [
        t('Hvad blev beløbene til?', 'Where did the amounts go?'),
        ...amountNames.map((name) => figureLabels[name]),
      ],
      rows: lines.filter((line) => line === reported || line === categories.rounding || isSomething(line)).map(rowOf),
      total: rowOf(imported),
      folded: true,
    };
  });
}
