import Big from 'big.js';
import type { DetailsOf } from '@/lib/core/draft/data';
import { ifReadable } from '@/lib/core/draft/record';
import { flatMap, groupBy, type Group } from '@/lib/core/rules/groups';
import { sum, zero } from '@/lib/values/number';
import type { ActivityKind } from '../fields/codes';
import { quarters, type AmountName } from '../fields/figures';
import type { Dac7 } from '../filing';
import { totalOf, type QuarterTotal, type Stream } from './ledger';
import { amountKeyOf } from './line';
import { totalCount } from './report';
import { sumsInRow, type SellerRow, type Sums } from './sums';

type Details = DetailsOf<Dac7>;

/** One of a seller's activities with its exact figures. */
export interface Earning {
  /** Its row among the sellers, or the seller's first if the activity occurs only in payouts. */
  readonly row: SellerRow;
  readonly kind?: ActivityKind;
  /** The figures in its own row. They are missing where one cannot be read, and empty where it has no row. */
  readonly typed?: readonly Sums[];
  readonly streams: readonly Stream[];
  /** For each quarter, its payouts in each currency. */
  readonly paid: readonly (readonly Sums[])[];
  /** The four quarters to report. Undefined if they cannot be computed. */
  readonly sums?: readonly Sums[];
}

export function kronerPer(currency: string, { dkkPerEur, dkkPer }: Details['known']): Big | undefined {
  if (currency === 'DKK') return new Big(1);
  return currency === 'EUR' ? dkkPerEur : dkkPer?.get(currency);
}

/** The suggested euro rate may decide who is small, but must not be used to convert a reported amount. */
export const givenRate = (currency: string, details: Details): Big | undefined =>
  currency === 'EUR' && !details.textOf('dkkPerEur') ? undefined : kronerPer(currency, details.known);

function addUp(
  parts: readonly Omit<Sums, 'at'>[],
  currency: string,
  at: Sums['at'],
  rateOf?: (currency: string) => Big | undefined,
): Sums {
  const total = (name: AmountName) =>
    sum(parts.map((part) => (rateOf ? part[name].times(rateOf(part.currency) ?? zero) : part[name])));
  const count = totalCount(parts);
  return { count, consideration: total('consideration'), fees: total('fees'), taxes: total('taxes'), currency, at };
}

function paidIn(totals: readonly QuarterTotal[]): Sums[] {
  return Array.from(
    groupBy(totals, ({ currency }) => currency),
    ([currency, alike]) => {
      const { line } = alike[0];
      return {
        count: totalCount(alike),
        consideration: totalOf(alike, 'consideration'),
        fees: totalOf(alike, 'fees'),
        taxes: totalOf(alike, 'taxes'),
        currency,
        at: (figure = 'consideration') =>
          line.at(figure === 'consideration' ? amountKeyOf(line) : (figure as AmountName | 'count')),
      };
    },
  );
}

/** A quarter in several currencies is written in kroner. An empty one has the activity's currency, if it has only one. */
function quartersOf(paid: readonly (readonly Sums[])[], row: SellerRow, details: Details): Sums[] | undefined {
  const [only = 'DKK', other] = new Set(flatMap(paid, (parts) => parts.map(({ currency }) => currency)));
  const sums = paid.map((parts) => {
    const [first, second] = parts;
    if (!first) return addUp([], other ? 'DKK' : only, () => row.at());
    if (!second) return first;
    return parts.every(({ currency }) => givenRate(currency, details))
      ? addUp(parts, 'DKK', first.at, (currency) => givenRate(currency, details))
      : undefined;
  });
  return sums.every((quarter) => quarter !== undefined) ? sums : undefined;
}

function earningOf(
  row: SellerRow,
  kind: ActivityKind | undefined,
  typed: Earning['typed'],
  streams: readonly Stream[],
  details: Details,
): Earning {
  if (streams.length === 0) return { row, kind, typed, streams, paid: [], sums: typed };
  const totals = flatMap(streams, (stream) => stream.totals);
  const paid = quarters.map((quarter) => paidIn(totals.filter((quarterTotal) => quarterTotal.quarter === quarter)));
  return { row, kind, typed, streams, paid, sums: quartersOf(paid, row, details) };
}

/** The row that a stream belongs to. A payout may leave out the property where the seller has only one. */
export function rowOf({ kind, propertyId }: Stream, rows: readonly SellerRow[]): SellerRow | undefined {
  const alike = rows.filter(({ known }) => known.activity === kind);
  if (propertyId !== undefined) return alike.find(({ known }) => known.propertyId === propertyId);
  return kind === 'property' && alike.length > 1 ? undefined : alike[0];
}

/** A seller's activities from its rows and its payouts, and the payouts for a property that none of its rows has. */
export function earningsOf(rows: Group<SellerRow>, streams: readonly Stream[], details: Details) {
  const isGross = details.known.amountsAreGross ?? false;
  const rowOfStream = streams.map((stream) => rowOf(stream, rows));
  const rowless = streams.filter((_, index) => !rowOfStream[index]);
  const earnings = [
    ...rows.map((row) => {
      const typed = ifReadable(() => sumsInRow(row, isGross));
      const own = streams.filter((_, index) => rowOfStream[index] === row);
      return earningOf(row, row.known.activity, typed, own, details);
    }),
    ...rowless
      .filter(({ kind }) => kind !== 'property')
      .map((stream) => earningOf(rows[0], stream.kind, [], [stream], details)),
  ];
  return { earnings, unmatchedStreams: rowless.filter(({ kind }) => kind === 'property') };
}

/** The days that the payouts give, if any of them does. */
export function daysPaidFor({ streams }: Earning): number | undefined {
  const days = streams.map(({ rentedDays }) => rentedDays).filter((some) => some !== undefined);
  return days.length > 0 ? days.reduce((all, some) => all + some) : undefined;
}
