import { derived, type Data } from '@/lib/filing/data';
import { ifReadable } from '@/lib/filing/record';
import { groupsOf, type Group } from '@/lib/filing/rule';
import type { Dac7 } from '../filing';
import type { Seller } from '../report';
import { extrasOf } from './extras';
import { sellerOf, type Earning } from './seller';
import { sumsInRow, type SellerRow } from './sums';
import { standingOf, type Standing } from './threshold';

/** A seller in the user's data, who may or may not be one to report. */
export interface Candidate {
  readonly rows: Group<SellerRow>;
  readonly earnings: readonly Earning[];
  readonly seller: Seller;
  readonly standing: Standing;
}

export const isReported = ({ standing }: Candidate): boolean => standing === 'reported' || standing === 'no-rate';

/** A row with no id is a seller of its own, so that its other faults are found along with that one. */
const sellerKey = (row: SellerRow) => row.known.sellerId ?? `\n${row.at().row}`;

export const candidatesOf = derived((data: Data<Dac7>): Candidate[] => {
  const details = data.details.known;
  const amountsAreGross = details.amountsAreGross ?? false;
  return Array.from(groupsOf(data.tables.sellers, sellerKey), ([id, rows]) => {
    const earnings = rows.map((row) => ({
      row,
      kind: row.known.activity,
      sums: ifReadable(() => sumsInRow(row, amountsAreGross)),
    }));
    return {
      rows,
      earnings,
      seller: sellerOf(rows, earnings, extrasOf(data, 'seller', id)),
      standing: standingOf(earnings, details),
    };
  });
});
