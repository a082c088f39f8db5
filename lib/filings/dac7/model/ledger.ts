import type Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { byIndex, ifReadable } from '@/lib/core/draft/record';
import { flatMap } from '@/lib/core/rules/groups';
import { monthOf, quarterNumberOf, yearOf } from '@/lib/values/calendar';
import { memoize } from '@/lib/values/memoize';
import { Total } from '@/lib/values/total';
import type { ActivityKind } from '../fields/codes';
import type { Dac7 } from '../filing';
import { isSale, kindOf, movementReader, type Movement, type MovementReader, type Payout } from './line';
import { linesBySeller, tiesOf, type Ties } from './ties';

/** The payouts of one quarter in one currency, added up. The consideration is what the seller got. */
export interface QuarterTotal {
  readonly quarter: number;
  readonly currency: string;
  /** The line that a finding about the quarter points at: the last refund if any, preferring one with no sale. */
  line: Payout;
  count: number;
  readonly consideration: Total;
  readonly fees: Total;
  readonly taxes: Total;
  /** The refunds' part of the consideration. `sales` is the count including fully refunded sales. */
  readonly refunds: Total;
  sales: number;
}

/** One seller's payouts in the year for one activity, and for property, for one property. */
export interface Stream {
  readonly kind: ActivityKind;
  readonly propertyId?: string;
  readonly lines: Payout[];
  readonly totals: QuarterTotal[];
  rentedDays?: number;
}

export interface Ledger {
  readonly bySeller: ReadonlyMap<string, readonly Stream[]>;
  readonly otherYears: readonly Payout[];
  /** The lines that name no seller, and are tied to no sale that does. */
  readonly withoutSeller: readonly Payout[];
  /** The sellers who have a line that cannot be read, and whose figures therefore are not known. */
  readonly uncertain: ReadonlySet<string | undefined>;
  /** How many of the year's lines each month has, from January at 0. */
  readonly linesByMonth: readonly number[];
}

/** Only sales count as activities, unless they are fully refunded. A sale with no count counts as one. */
export const countOf = (line: Payout, { fullyRefunded }: Ties): number =>
  isSale(line) && !fullyRefunded.has(line) ? (line.count ?? 1) : 0;

export function totalOf(totals: readonly QuarterTotal[], name: 'consideration' | 'fees' | 'taxes' | 'refunds'): Big {
  const total = new Total();
  for (const quarterTotal of totals) total.addTotal(quarterTotal[name]);
  return total.value;
}

/** One seller's part of the ledger. `first` is the index of its first line in the year. */
interface SellerLedger {
  readonly streams: Stream[];
  readonly otherYears: Payout[];
  readonly withoutSeller: Payout[];
  readonly linesByMonth: number[];
  first?: number;
  isUncertain: boolean;
}

function totalFor({ totals }: Stream, quarter: number, line: Payout): QuarterTotal {
  const { currency } = line;
  for (const total of totals) if (total.quarter === quarter && total.currency === currency) return total;
  const [consideration, fees, taxes, refunds] = [new Total(), new Total(), new Total(), new Total()];
  const total = { quarter, currency, line, count: 0, consideration, fees, taxes, refunds, sales: 0 };
  totals.push(total);
  return total;
}

function streamFor(streams: Stream[], { activity, propertyId }: Payout): Stream {
  for (const stream of streams) if (stream.kind === activity && stream.propertyId === propertyId) return stream;
  const stream = { kind: activity, propertyId, lines: [], totals: [], rentedDays: undefined };
  streams.push(stream);
  return stream;
}

/** `sale` is the line that gives the activity, the property and the quarter: the one that it is tied to, or itself. */
function enter(line: Payout, sale: Payout, streams: Stream[], movement: Movement, isFullyRefunded: boolean): void {
  const [{ kind, consideration, fees, taxes }, { rentedDays, count = 1 }] = [movement, line];
  const stream = streamFor(streams, sale);
  const total = totalFor(stream, quarterNumberOf(sale.date), line);
  stream.lines.push(line);
  total.consideration.add(consideration);
  total.fees.add(fees);
  total.taxes.add(taxes);
  if (kind === 'sale') {
    total.sales += count;
    total.count += isFullyRefunded ? 0 : count;
  }
  if (kind === 'refund') {
    total.refunds.add(consideration);
    if (line === sale || kindOf(total.line) !== 'refund') total.line = line;
  }
  if (rentedDays !== undefined)
    stream.rentedDays =
      (stream.rentedDays ?? 0) + (isFullyRefunded ? 0 : kind === 'refund' ? -Math.abs(rentedDays) : rentedDays);
}

function sellerLedgerOf(
  lines: readonly Payout[],
  year: number | undefined,
  ties: Ties,
  movementAt: MovementReader,
): SellerLedger {
  const linesByMonth = new Array<number>(12).fill(0);
  const ledger: SellerLedger = {
    streams: [],
    otherYears: [],
    withoutSeller: [],
    linesByMonth,
    first: undefined,
    isUncertain: false,
  };

  function take(line: Payout): true {
    const sale = ties.saleOf.get(line) ?? line;
    const { date } = sale;
    if (year !== undefined && yearOf(date) !== year) ledger.otherYears.push(line);
    else if (sale.sellerId === undefined) ledger.withoutSeller.push(line);
    else {
      ledger.first ??= line.index;
      enter(line, sale, ledger.streams, movementAt(line), ties.fullyRefunded.has(sale));
      linesByMonth[monthOf(date) - 1] = (linesByMonth[monthOf(date) - 1] ?? 0) + 1;
    }
    return true;
  }

  for (const line of lines) if (!ifReadable(() => take(line))) ledger.isUncertain = true;
  return ledger;
}

/** A cache keyed by the details and a seller's lines. An edit replaces only its own seller's array, so only that is summed again. */
const cacheFor = memoize<Data<Dac7>['details'], WeakMap<readonly Payout[], SellerLedger>>(() => new WeakMap());

export const ledgerOf = memoize((data: Data<Dac7>): Ledger => {
  const [{ known: details }, cached, ties] = [data.details, cacheFor(data.details), tiesOf(data)];
  const movementAt = movementReader(data.tables.payouts, details);
  const ledgers = Array.from(linesBySeller(data), ([seller, lines]) => {
    const ledger = cached.get(lines) ?? sellerLedgerOf(lines, details.year, ties, movementAt);
    cached.set(lines, ledger);
    return { seller, ledger };
  }).sort((a, b) => (a.ledger.first ?? -1) - (b.ledger.first ?? -1));

  const bySeller = new Map<string, readonly Stream[]>();
  const linesByMonth = new Array<number>(12).fill(0);
  for (const { seller, ledger } of ledgers) {
    if (seller !== undefined && ledger.first !== undefined) bySeller.set(seller, ledger.streams);
    ledger.linesByMonth.forEach((lines, month) => (linesByMonth[month] = (linesByMonth[month] ?? 0) + lines));
  }
  const inRowOrder = (name: 'otherYears' | 'withoutSeller') =>
    flatMap(ledgers, ({ ledger }) => ledger[name]).sort(byIndex);
  return {
    bySeller,
    otherYears: inRowOrder('otherYears'),
    withoutSeller: inRowOrder('withoutSeller'),
    uncertain: new Set(ledgers.filter(({ ledger }) => ledger.isUncertain).map(({ seller }) => seller)),
    linesByMonth,
  };
});

export const streamsOf = memoize((data: Data<Dac7>): Stream[] =>
  flatMap([...ledgerOf(data).bySeller.values()], (streams) => streams),
);

/** Each seller's streams, without the sellers who have an unreadable line. */
export function readableStreamsBySeller(data: Data<Dac7>) {
  const { bySeller, uncertain } = ledgerOf(data);
  return [...bySeller].filter(([seller]) => !uncertain.has(seller));
}
