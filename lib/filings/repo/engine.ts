import { carryOver, carryOverTables } from '@/lib/core/draft/carry-over';
import { defineEngine, type Engine } from '@/lib/core/engine/engine';
import { withTotals } from '@/lib/core/results/comparison';
import { example } from './example';
import { filing, type Repo } from './filing';
import { readResponse } from './response/read';
import { headline, totalsOf } from './review/headline';
import { summarise } from './review/summary';
import { rules } from './rules/report';
import { readerOf } from './xml/reader';
import { write } from './xml/write';

const ofDrafts = defineEngine<Repo>({
  filing,
  rules,
  example,
  headline,
  summarise,
  write: (data) => withTotals(write(data), totalsOf(data)),
  // A repo seldom outlasts its month, so the papers do not carry over.
  next: (data) => ({
    details: { ...carryOver(filing.details, data.details), serial: '1', nilReport: 'nej' },
    tables: carryOverTables(filing, data, ['contacts']),
  }),
  readResponse,
});

export const engine: Engine = { ...ofDrafts, reader: readerOf(ofDrafts) };
