import type { Data } from '@/lib/core/draft/data';
import { defineEngine } from '@/lib/core/engine/engine';
import { rulesOnDerived } from '@/lib/core/rules/rule';
import { example } from './example';
import { filing, type DaBarsel } from './filing';
import { atpQuestions } from './import/atp-columns';
import { completeEmployees, completePayslips } from './import/complete';
import { detailsFromFiles } from './import/details';
import { importTotals } from './import/totals';
import { reportOf } from './model/from-draft';
import { sharedDetails } from './model/saved-rates';
import { next } from './next';
import { contributionByRow } from './review/contribution-by-row';
import { headline, reconcile } from './review/headline';
import { summarise } from './review/summary';
import { workingPaper } from './review/working-paper';
import { amountRules } from './rules/amounts';
import { dateRules } from './rules/dates';
import { historyRules } from './rules/history';
import { hourRules } from './rules/hours';
import { rateRules } from './rules/rates';
import { reportRules } from './rules/report';
import { savedRateRules } from './rules/saved-rates';
import { reader } from './xml/reader';
import { write } from './xml/write';

export const engine = defineEngine<DaBarsel>({
  filing,
  rules: [
    ...dateRules,
    ...hourRules,
    ...rateRules,
    ...savedRateRules,
    ...amountRules,
    ...rulesOnDerived((data: Data<DaBarsel>) => ({ report: reportOf(data), now: data.now }), reportRules),
    ...historyRules,
  ],
  groupOf: ({ known }) => known.cpr,
  imports: {
    employees: { complete: completeEmployees, columnQuestions: atpQuestions },
    payslips: { complete: completePayslips, columnQuestions: atpQuestions },
  },
  importTotals,
  derivedAmounts: { payslips: contributionByRow },
  detailsFromFiles,
  sharedDetails,
  example,
  headline,
  reconcile,
  summarise,
  write,
  next,
  reader,
  exports: [workingPaper],
});
