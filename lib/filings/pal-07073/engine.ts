import { carryOver } from '@/lib/core/draft/carry-over';
import { defineEngine } from '@/lib/core/engine/engine';
import { correctionRules } from './correction-rules';
import { recoverFile } from './csv';
import { example } from './example';
import { filing, type Pal } from './filing';
import { headline, reconcile } from './headline';
import { readerFor } from './reader';
import { rules } from './rules';
import { slipRules } from './slip-rules';
import { entrySheet, summarise } from './summary';
import { write } from './write';

const forDrafts = defineEngine<Pal>({
  filing,
  rules: [...rules, ...slipRules, ...correctionRules],
  groupOf: ({ known }) => known.scheme,
  example,
  headline,
  reconcile,
  summarise,
  entrySheet,
  write,
  recoverFile,
  // A scheme ends only once, so none carries over.
  next: ({ details }) => ({
    details: carryOver(filing.details, details, ['reporterName', 'seNumber', 'source', 'wholeKroner']),
    tables: {},
  }),
});

export const engine = { ...forDrafts, reader: readerFor(forDrafts) };
