import { carryOver, keysExcept } from '@/lib/core/draft/carry-over';
import { defineEngine } from '@/lib/core/engine/engine';
import { example } from './example';
import { days } from './fields/days';
import { details } from './fields/details';
import { enrolments } from './fields/enrolments';
import { subjects } from './fields/subjects';
import { filing, type Veu } from './filing';
import { receiptSheet } from './review/receipt-sheet';
import { summarise } from './review/summary';
import { rules } from './rules/draft';
import { reader } from './xml/reader';
import { write } from './xml/write';

export const engine = defineEngine<Veu>({
  filing,
  rules,
  example,
  summarise,
  write,
  // Every row carries over, since an enrolment that is left out is deleted.
  next: ({ details: answers, tables }) => ({
    details: {
      ...carryOver(details, answers, ['cvr', 'schoolName', 'schoolNumber', 'systemId']),
      alreadyFiled: 'ja',
      resends: 'nej',
    },
    tables: {
      enrolments: tables.enrolments.map((row) => carryOver(enrolments, row, keysExcept(enrolments))),
      subjects: tables.subjects.map((row) => carryOver(subjects, row, keysExcept(subjects))),
      days: tables.days.map((row) => carryOver(days, row, keysExcept(days))),
    },
  }),
  reader,
  exports: [receiptSheet],
});
