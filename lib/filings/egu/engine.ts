import { carryOver, keysExcept } from '@/lib/core/draft/carry-over';
import { defineEngine } from '@/lib/core/engine/engine';
import { example } from './example';
import { details } from './fields/details';
import { placements } from './fields/placements';
import { plans } from './fields/plans';
import { filing, type Egu } from './filing';
import { handover, planHandover } from './model/handover';
import { summarise } from './review/summary';
import { rules } from './rules/draft';
import { reader } from './xml/reader';
import { write } from './xml/write';

export const engine = defineEngine<Egu>({
  filing,
  rules,
  example,
  summarise,
  write,
  // Every row carries over, since one that is left out is cancelled.
  next: (data) => ({
    details: { ...carryOver(details, data.details, keysExcept(details)), alreadyFiled: 'ja' },
    tables: {
      plans: data.tables.plans.map((row) => carryOver(plans, row, keysExcept(plans))),
      placements: data.tables.placements.map((row) => carryOver(placements, row, keysExcept(placements))),
    },
  }),
  reader,
  exports: [handover, planHandover],
});
