import { carryOver, keysExcept } from '@/lib/core/draft/carry-over';
import type { Data } from '@/lib/core/draft/data';
import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { Cells } from '@/lib/core/fields/table';
import { amountKeys, details, holdings } from './fields';
import type { Kupon } from './filing';
import { isReversal } from './holding';

/** Each owner's holding carries over once, without its amounts, unless its last row reverses it. */
export function next(data: Data<Kupon>): DraftSeedOf<Kupon> {
  const keys = keysExcept(holdings, ...amountKeys, 'correction');
  const carried = new Map<string, Cells<typeof holdings.fields>>();
  for (const holding of data.tables.holdings) {
    const cells = carryOver(holdings, holding, keys);
    if (isReversal(holding) && holding.known.correction !== '0') carried.delete(JSON.stringify(cells));
    else carried.set(JSON.stringify(cells), cells);
  }
  return {
    details: { ...carryOver(details, data.details), alreadyFiled: 'nej', correctionsOnly: 'nej' },
    tables: { holdings: [...carried.values()] },
  };
}
