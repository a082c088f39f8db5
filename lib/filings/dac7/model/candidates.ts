import type { Data } from '@/lib/core/draft/data';
import { groupBy, type Group } from '@/lib/core/rules/groups';
import { memoize } from '@/lib/values/memoize';
import type { Exclusion } from '../fields/exclusion';
import type { Dac7 } from '../filing';
import { earningsOf, type Earning } from './earnings';
import { excludingRowOf } from './exclusion';
import { extrasOf } from './extras';
import { ledgerOf, type Stream } from './ledger';
import type { Seller } from './report';
import { sellerOf } from './seller';
import type { SellerRow } from './sums';
import { reportingStatusOf, type ReportingStatus } from './threshold';

/** A seller in the user's data, who may or may not be one to report. */
export interface Candidate {
  readonly rows: Group<SellerRow>;
  readonly earnings: readonly Earning[];
  /** Payouts for a property that none of the rows has. */
  readonly unmatchedStreams: readonly Stream[];
  readonly seller: Seller;
  readonly status: ReportingStatus;
  /** Why the status is `excluded`. */
  readonly exclusion?: Exclusion;
}

export const isReported = ({ status }: Candidate): boolean => status === 'reported' || status === 'no-rate';

/** A row with no id is a seller of its own, so that its other problems are reported too. */
const sellerKey = (row: SellerRow) => row.known.sellerId ?? `\n${row.index}`;

const rowsBySeller = memoize((rows: readonly SellerRow[]) => groupBy(rows, sellerKey));

/** A cache keyed by a seller's first row. An edited row is a new object, so unchanged sellers are not rebuilt. */
const assembled = new WeakMap<SellerRow, { sources: readonly unknown[]; candidate: Candidate }>();

export const candidatesOf = memoize((data: Data<Dac7>): Candidate[] => {
  const { details } = data;
  const { bySeller, uncertain } = ledgerOf(data);
  return Array.from(rowsBySeller(data.tables.sellers), ([id, rows]) => {
    const [streams, extras, isUncertain] = [bySeller.get(id), extrasOf(data, 'seller', id), uncertain.has(id)];
    const sources = [details, streams, extras, isUncertain, ...rows];
    const known = assembled.get(rows[0]);
    if (known?.sources.length === sources.length && known.sources.every((source, at) => source === sources[at]))
      return known.candidate;

    const { earnings, unmatchedStreams } = earningsOf(rows, streams ?? [], details);
    const byFigures =
      isUncertain || unmatchedStreams.length > 0 ? 'reported' : reportingStatusOf(earnings, details.known);
    // Sums that lack an unreadable line would cause false findings, so they are dropped.
    const trusted = isUncertain
      ? earnings.map((earning) => ({ ...earning, sums: earning.streams.length > 0 ? undefined : earning.sums }))
      : earnings;
    const seller = sellerOf(rows, trusted, extras);
    const exclusion = excludingRowOf(rows, seller)?.known.exclusion;
    const status = exclusion ? 'excluded' : byFigures;
    const candidate: Candidate = { rows, earnings, unmatchedStreams, seller, status, exclusion };
    assembled.set(rows[0], { sources, candidate });
    return candidate;
  });
});
