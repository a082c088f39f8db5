import type { Data, RowOf } from '@/lib/core/draft/data';
import { readHolderNumber } from '../holder-rules';
import { amountKeys } from './fields';
import type { Kupon } from './filing';

export type Holding = RowOf<Kupon, 'holdings'>;

export const securityOf = ({ isin, securityName }: Holding): string => isin ?? securityName;

export const ownerOf = (holding: Holding): string =>
  [readHolderNumber(holding).value, holding.firstName, holding.lastName].join('\n');

export const isCorrection = ({ correction }: Holding): boolean => correction !== '0';

/** Whether it takes back a holding that was filed. */
export const isReversal = ({ known }: Holding): boolean => amountKeys.some((key) => known[key]?.lt(0));

/** The holdings that go in the result. */
export const reportedHoldings = ({ details, tables }: Data<Kupon>): readonly Holding[] =>
  details.known.correctionsOnly ? tables.holdings.filter(({ known }) => known.correction !== '0') : tables.holdings;
