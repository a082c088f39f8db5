import { carryOver, carryOverTables } from '@/lib/core/draft/carry-over';
import { defineEngine } from '@/lib/core/engine/engine';
import { example } from './example';
import { filing, type Veu } from './filing';
import { headline } from './review/headline';
import { receiptSheet } from './review/receipt-sheet';
import { summarise } from './review/summary';
import { rules } from './rules/draft';
import { reader } from './xml/reader';
import { write } from './xml/write';

export const engine = defineEngine<Veu>({
  filing,
  consequences: [
    { table: 'enrolments', codes: ['veu.pay-unasked'], cause: { keys: ['worksAs'], code: 'veu.employment-missing' } },
    {
      table: 'enrolments',
      codes: ['veu.education-missing'],
      cause: { keys: ['seeks'], code: 'veu.application-missing' },
    },
    { table: 'enrolments', codes: ['veu.subjects-missing'], cause: { table: 'subjects', keys: ['id'] }, sharing: [] },
  ],
  rules,
  example,
  headline,
  summarise,
  write,
  // Every row carries over, since an enrolment that is left out is deleted.
  next: (data) => ({
    details: {
      ...carryOver(filing.details, data.details, ['cvr', 'schoolName', 'schoolNumber', 'systemId']),
      alreadyFiled: 'ja',
      resends: 'nej',
    },
    tables: carryOverTables(filing, data, ['enrolments', 'subjects', 'days']),
  }),
  reader,
  exports: [receiptSheet],
});
