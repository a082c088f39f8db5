import { defineEngine } from '@/lib/filing/engine';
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
});
