import { carryOver, carryOverTables } from '@/lib/core/draft/carry-over';
import { defineEngine } from '@/lib/core/engine/engine';
import { example } from './example';
import { filing, type Egu } from './filing';
import { handover, planHandover } from './model/handover';
import { headline } from './review/headline';
import { summarise } from './review/summary';
import { rules } from './rules/draft';
import { reader } from './xml/reader';
import { write } from './xml/write';

export const engine = defineEngine<Egu>({
  filing,
  rules,
  example,
  headline,
  summarise,
  write,
  // Every row carries over, since one that is left out is cancelled.
  next: (data) => ({
    details: { ...carryOver(filing.details, data.details), alreadyFiled: 'ja' },
    tables: carryOverTables(filing, data, ['plans', 'placements']),
  }),
  reader,
  exports: [handover, planHandover],
});
