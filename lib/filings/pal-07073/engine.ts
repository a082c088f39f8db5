import { carryOver } from '@/lib/core/draft/carry-over';
import { defineEngine } from '@/lib/core/engine/engine';
import { example } from './example';
import { filing, type Pal } from './filing';
import { rules } from './rules';
import { entrySheet, summarise } from './summary';
import { write } from './write';

export const engine = defineEngine<Pal>({
  filing,
  rules,
  groupOf: ({ known }) => known.scheme,
  example,
  summarise,
  entrySheet,
  write,
  // A scheme ends only once, so none carries over.
  next: ({ details }) => ({
    details: carryOver(filing.details, details, ['reporterName', 'seNumber', 'source', 'wholeKroner']),
    tables: {},
  }),
});
