import { defineEngine, type Engine } from '@/lib/core/engine/engine';
import { withTotals } from '@/lib/core/results/comparison';
import { findingsList } from '@/lib/core/results/findings-report';
import { exampleOf } from './examples';
import * as filings from './filings';
import { next } from './next';
import { readResponse } from './response/read';
import { headline, reconcile, totalsOfYear } from './review/headline';
import { summarise } from './review/summary';
import { accountRules } from './rules/account';
import { answerRules } from './rules/answers';
import { deedRules } from './rules/deed';
import { deliveryRules } from './rules/delivery';
import { depositorRules } from './rules/depositor';
import { holderRules } from './rules/holder';
import { periodRules } from './rules/period';
import { deeds, deposits, loans, mortgages, type System } from './systems';
import { readerOf } from './xml/reader';
import { writerOf } from './xml/write';

function engineOf(system: System, filing: filings.Interest): Engine {
  const engine: Engine = defineEngine<filings.Interest>({
    filing,
    consequences: [
      { table: 'accounts', codes: ['interest.holder-number'], cause: { keys: ['holderKind'] } },
      { table: 'accounts', codes: ['interest.deed-sides'], cause: { keys: ['accountId'] }, sharing: ['interest'] },
    ],
    rules: [
      ...deliveryRules,
      ...answerRules,
      ...accountRules(system),
      ...periodRules(system),
      ...holderRules,
      ...(system === deposits ? depositorRules : []),
      ...(system === deeds ? deedRules : []),
    ],
    groupOf: ({ known }) => known.accountId,
    example: exampleOf(system),
    headline: (data) => headline(data, filing),
    reconcile: (data) => reconcile(data, filing),
    summarise: (data) => summarise(data, filing),
    write: (data, ...rest) => withTotals(writerOf(system, filing)(data, ...rest), totalsOfYear(data)),
    next: (data) => next(data, filing),
    reader: readerOf(system, () => engine),
    readResponse: (response, data) => readResponse(system, response, data),
    exports: [findingsList(filing)],
  });
  return engine;
}

export const engines = {
  irte: engineOf(deposits, filings.irte),
  urte: engineOf(loans, filings.urte),
  pant: engineOf(mortgages, filings.pant),
  pade: engineOf(deeds, filings.pade),
};
