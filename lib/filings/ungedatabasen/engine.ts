import { defineEngine } from '@/lib/core/engine/engine';
import { findingsList } from '@/lib/core/results/findings-report';
import { example } from './example';
import { filing, type Ungedatabasen } from './filing';
import { next } from './next';
import { headline } from './review/headline';
import { entrySheet, summarise } from './review/summary';
import { show } from './review/timeline';
import { admissionRules } from './rules/admissions';
import { annulmentRules } from './rules/annulments';
import { calculationRules } from './rules/calculations';
import { dropOutRules } from './rules/drop-outs';
import { durationRules } from './rules/duration';
import { eventRules } from './rules/events';
import { markingRules } from './rules/markings';
import { municipalRules } from './rules/municipal';
import { write } from './write';
import { check } from './xml/check';

export const engine = defineEngine<Ungedatabasen>({
  filing,
  rules: [
    ...eventRules,
    ...durationRules,
    ...dropOutRules,
    ...admissionRules,
    ...markingRules,
    ...annulmentRules,
    ...municipalRules,
    ...calculationRules,
  ],
  groupOf: ({ known }) => known.cpr,
  example,
  headline,
  summarise,
  entrySheet,
  write,
  next,
  reader: { check, show },
  exports: [findingsList(filing)],
});
