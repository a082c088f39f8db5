import { formOf } from '@/lib/core/definition/filing';
import { carryOver, keysExcept } from '@/lib/core/draft/carry-over';
import type { Data } from '@/lib/core/draft/data';
import type { Row } from '@/lib/core/draft/record';
import type { DraftSeed } from '@/lib/core/draft/seed';
import { keysOf } from '@/lib/core/fields/table';
import { extraNames } from './fields/extras';
import { figureFields } from './fields/figures';
import { filing, type Dac7 } from './filing';

const ofOneYear = [...keysOf(figureFields), 'rentedDays', 'grossIncome', 'filedAs'];

/** The operator and the sellers carry over, with their properties and vehicles. Figures, payouts and exchange rates do not. */
export function next({ details, tables }: Data<Dac7>): DraftSeed {
  const rowsOf = (name: keyof typeof tables) => {
    const form = formOf(filing, name);
    return [name, tables[name].map((row: Row) => carryOver(form, row, keysExcept(form, ...ofOneYear)))] as const;
  };
  return {
    details: carryOver(filing.details, details, keysExcept(filing.details, 'alreadyFiled', 'dkkPerEur', 'dkkPer')),
    tables: Object.fromEntries((['sellers', 'operators', ...extraNames] as const).map(rowsOf)),
  };
}
