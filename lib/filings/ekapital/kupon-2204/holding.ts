import type { Data, RowOf } from '@/lib/filing/data';
import { amountKeys } from './fields';
import type { Kupon } from './filing';

export type Holding = RowOf<Kupon, 'holdings'>;

/** Whether it takes back a holding that was filed. */
export const isReversal = ({ known }: Holding): boolean => amountKeys.some((key) => known[key]?.lt(0));

/** The holdings that go in the result. */
export const reportedHoldings = ({ details, tables }: Data<Kupon>): readonly Holding[] =>
  details.known.correctionsOnly ? tables.holdings.filter(({ known }) => known.correction !== '0') : tables.holdings;
