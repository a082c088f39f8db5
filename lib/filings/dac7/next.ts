import { carryOver, carryOverTables, keysExcept } from '@/lib/core/draft/carry-over';
import type { Data } from '@/lib/core/draft/data';
import type { DraftSeed } from '@/lib/core/draft/seed';
import { keysOf } from '@/lib/core/fields/table';
import { extraNames } from './fields/extras';
import { figureFields } from './fields/figures';
import { filing, type Dac7 } from './filing';

const yearSpecificKeys = [...keysOf(figureFields), 'rentedDays', 'grossIncome', 'filedAs'] as const;
const lastingSellerKeys = keysExcept(filing.tables.sellers, ...yearSpecificKeys);

/** Lettings are counted anew each year, so that mark does not carry over as the others do. */
const nextSellers = ({ tables }: Data<Dac7>) =>
  tables.sellers.map((row) => {
    const cells = carryOver(filing.tables.sellers, row, lastingSellerKeys);
    return row.known.exclusion === 'many-lettings' ? { ...cells, exclusion: '' } : cells;
  });

/** The operator and the sellers carry over, with their properties and vehicles. Figures, payouts and exchange rates do not. */
export const next = (data: Data<Dac7>): DraftSeed => ({
  details: carryOver(filing.details, data.details, keysExcept(filing.details, 'alreadyFiled', 'dkkPerEur', 'dkkPer')),
  tables: {
    sellers: nextSellers(data),
    ...carryOverTables(filing, data, ['operators', ...extraNames], yearSpecificKeys),
  },
});
