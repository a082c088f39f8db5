import type Big from 'big.js';
import { derived, type Data, type RowOf } from '@/lib/filing/data';
import { ifReadable } from '@/lib/filing/record';
import { monthOf, yearOf } from '@/lib/values/calendar';
import { isNegative, isZero, zero } from '@/lib/values/number';
import type { ActivityKind } from '../fields/codes';
import type { Dac7 } from '../filing';

export type Payout = RowOf<Dac7, 'payouts'>;

/** The payouts of one quarter in one currency, added up as they were given. */
export interface Tally {
  readonly quarter: number;
  readonly currency: string;
  /** The line that a finding about the quarter points at: the last refund if there is one. */
  line: Payout;
  count: number;
  consideration: Big;
  fees: Big;
  taxes: Big;
}

/** One seller's payouts in the year for one activity, and for property, for one property. */
export interface Stream {
  readonly kind: ActivityKind;
  readonly propertyId?: string;
  readonly lines: Payout[];
  readonly tallies: Tally[];
  rentedDays?: number;
}

export interface Ledger {
  readonly bySeller: ReadonlyMap<string, readonly Stream[]>;
  readonly otherYears: readonly Payout[];
  /** The sellers who have a line that cannot be read, and whose figures therefore are not known. */
  readonly uncertain: ReadonlySet<string | undefined>;
}

export const isRefund = (line: Payout): boolean => isNegative(line.consideration);

/** A refund is no activity. A line with no count is one. */
export const countOf = (line: Payout): number => (isRefund(line) ? 0 : (line.count ?? 1));

function enter(line: Payout, streams: Stream[]): void {
  const { date, activity: kind, propertyId, currency, consideration, fees, taxes, rentedDays } = line;
  const [count, quarter] = [countOf(line), Math.ceil(monthOf(date) / 3)];

  let stream = streams.find((one) => one.kind === kind && one.propertyId === propertyId);
  if (!stream) streams.push((stream = { kind, propertyId, lines: [], tallies: [] }));
  let tally = stream.tallies.find((one) => one.quarter === quarter && one.currency === currency);
  if (!tally)
    stream.tallies.push((tally = { quarter, currency, line, count: 0, consideration: zero, fees: zero, taxes: zero }));

  stream.lines.push(line);
  tally.count += count;
  tally.consideration = tally.consideration.plus(consideration);
  if (fees) tally.fees = tally.fees.plus(fees);
  if (taxes && !isZero(taxes)) tally.taxes = tally.taxes.plus(taxes);
  if (count === 0 && isRefund(line)) tally.line = line;
  if (rentedDays !== undefined)
    stream.rentedDays = (stream.rentedDays ?? 0) + (isRefund(line) ? -Math.abs(rentedDays) : rentedDays);
}

/**
 * Adds the payouts up a seller at a time, since there may be a million. In the order of the file, every partial sum
 * would live long enough to burden the garbage collector.
 */
export const ledgerOf = derived(({ details, tables }: Data<Dac7>): Ledger => {
  const { year } = details.known;
  const linesBySeller = new Map<string, Payout[]>();
  const otherYears: Payout[] = [];
  const uncertain = new Set<string | undefined>();
  const withEach = (lines: readonly Payout[], take: (line: Payout) => unknown) => {
    for (const line of lines) if (!ifReadable(() => (take(line), true))) uncertain.add(line.known.sellerId);
  };

  withEach(tables.payouts, (line) => {
    if (year !== undefined && yearOf(line.date) !== year) otherYears.push(line);
    else if (!linesBySeller.get(line.sellerId)?.push(line)) linesBySeller.set(line.sellerId, [line]);
  });

  const bySeller = new Map<string, Stream[]>();
  for (const [sellerId, lines] of linesBySeller) {
    const streams: Stream[] = [];
    withEach(lines, (line) => enter(line, streams));
    bySeller.set(sellerId, streams);
  }
  return { bySeller, otherYears, uncertain };
});
