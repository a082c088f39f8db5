import type { Data } from '@/lib/core/draft/data';
import { ifReadable } from '@/lib/core/draft/record';
import { monthOf, yearOf } from '@/lib/values/calendar';
import { memoize } from '@/lib/values/memoize';
import { Total } from '@/lib/values/total';
import type { ActivityKind } from '../fields/codes';
import type { Dac7 } from '../filing';
import { isSale, kindOf, movementOf, type Payout } from './line';
import { tiesOf, type Ties } from './ties';

/** The payouts of one quarter in one currency, added up. The consideration is what the seller got. */
export interface QuarterTotal {
  readonly quarter: number;
  readonly currency: string;
  /** The line that a finding about the quarter points at: the last refund if there is one, and rather one that is untied. */
  line: Payout;
  count: number;
  readonly consideration: Total;
  readonly fees: Total;
  readonly taxes: Total;
  /** The refunds' part of the consideration, and the count before any sale was undone by them. */
  readonly refunds: Total;
  sales: number;
}

/** One seller's payouts in the year for one activity, and for property, for one property. */
export interface Stream {
  readonly kind: ActivityKind;
  readonly propertyId?: string;
  readonly lines: Payout[];
  readonly tallies: QuarterTotal[];
  rentedDays?: number;
}

export interface Ledger {
  readonly bySeller: ReadonlyMap<string, readonly Stream[]>;
  readonly otherYears: readonly Payout[];
  /** The lines that name no seller, and are tied to no sale that does. */
  readonly nameless: readonly Payout[];
  /** The sellers who have a line that cannot be read, and whose figures therefore are not known. */
  readonly uncertain: ReadonlySet<string | undefined>;
  /** How many of the year's lines each month has, from January at 0. */
  readonly linesByMonth: readonly number[];
}

/** Only a sale is an activity, and one that is refunded in full is none. A line with no count is one. */
export const countOf = (line: Payout, { undone }: Ties): number =>
  isSale(line) && !undone.has(line) ? (line.count ?? 1) : 0;

function tallyFor(stream: Stream, quarter: number, line: Payout): QuarterTotal {
  const { currency } = line;
  const known = stream.tallies.find((one) => one.quarter === quarter && one.currency === currency);
  if (known) return known;
  const [consideration, fees, taxes, refunds] = [new Total(), new Total(), new Total(), new Total()];
  const tally = { quarter, currency, line, count: 0, consideration, fees, taxes, refunds, sales: 0 };
  stream.tallies.push(tally);
  return tally;
}

/** `sale` is the line that gives the activity, the property and the quarter: the one that it is tied to, or itself. */
function enter(
  line: Payout,
  sale: Payout,
  streams: Stream[],
  ties: Ties,
  details: Data<Dac7>['details']['known'],
): void {
  const { date, activity, propertyId } = sale;
  const [kind, { consideration, fees, taxes }, { rentedDays, count = 1 }] = [
    kindOf(line),
    movementOf(line, details),
    line,
  ];
  const isUndone = ties.undone.has(sale);

  let stream = streams.find((one) => one.kind === activity && one.propertyId === propertyId);
  if (!stream) streams.push((stream = { kind: activity, propertyId, lines: [], tallies: [] }));
  const tally = tallyFor(stream, Math.ceil(monthOf(date) / 3), line);
  stream.lines.push(line);
  tally.consideration.add(consideration);
  tally.fees.add(fees);
  tally.taxes.add(taxes);
  if (kind === 'sale') {
    tally.sales += count;
    tally.count += isUndone ? 0 : count;
  }
  if (kind === 'refund') {
    tally.refunds.add(consideration);
    if (line === sale || kindOf(tally.line) !== 'refund') tally.line = line;
  }
  if (rentedDays !== undefined)
    stream.rentedDays =
      (stream.rentedDays ?? 0) + (isUndone ? 0 : kind === 'refund' ? -Math.abs(rentedDays) : rentedDays);
}

export const ledgerOf = memoize((data: Data<Dac7>): Ledger => {
  const { year, amountsAreGross } = data.details.known;
  const [details, ties] = [{ amountsAreGross }, tiesOf(data)];
  const bySeller = new Map<string, Stream[]>();
  const [otherYears, nameless] = [[] as Payout[], [] as Payout[]];
  const uncertain = new Set<string | undefined>();
  const linesByMonth = new Array<number>(12).fill(0);

  function take(line: Payout, sale: Payout): true {
    const { date } = sale;
    if (year !== undefined && yearOf(date) !== year) otherYears.push(line);
    else if (sale.sellerId === undefined) nameless.push(line);
    else {
      let streams = bySeller.get(sale.sellerId);
      if (!streams) bySeller.set(sale.sellerId, (streams = []));
      enter(line, sale, streams, ties, details);
      linesByMonth[monthOf(date) - 1] = (linesByMonth[monthOf(date) - 1] ?? 0) + 1;
    }
    return true;
  }

  for (const line of data.tables.payouts) {
    const sale = ties.saleOf.get(line) ?? line;
    if (!ifReadable(() => take(line, sale))) uncertain.add(sale.known.sellerId);
  }
  return { bySeller, otherYears, nameless, uncertain, linesByMonth };
});
