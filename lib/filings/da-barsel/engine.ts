import type { Data } from '@/lib/core/draft/data';
import { defineEngine } from '@/lib/core/engine/engine';
import { rulesOnDerived } from '@/lib/core/rules/rule';
import { example } from './example';
import { filing, type DaBarsel } from './filing';
import { reportOf } from './model/contributions';
import { next } from './next';
import { summarise } from './review/summary';
import { inputRules } from './rules/draft';
import { reportRules } from './rules/report';
import { reader } from './xml/reader';
import { write } from './xml/write';

export const engine = defineEngine<DaBarsel>({
  filing,
  rules: [
    ...inputRules,
    ...rulesOnDerived((data: Data<DaBarsel>) => ({ report: reportOf(data), now: data.now }), reportRules),
  ],
  groupOf: ({ known }) => known.cpr,
  example,
  summarise,
  write,
  next,
  reader,
});
