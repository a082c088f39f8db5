import type { Data } from '@/lib/core/draft/data';
import { defineEngine } from '@/lib/core/engine/engine';
import { onlyWhen, rulesOnDerived } from '@/lib/core/rules/rule';
import { chasing } from './chasing/chasing';
import { missingDetails } from './chasing/missing-details';
import { requests } from './chasing/requests';
import { correctionRules } from './corrections/rules';
import { example } from './example';
import { check } from './files/check';
import { open } from './files/open';
import { write } from './files/write';
import { filing, type Dac7 } from './filing';
import { detailsFromFiles } from './import/details';
import { completeSellers } from './import/sellers';
import { importTotals } from './import/totals';
import { reportOf } from './model/from-draft';
import { crossesSellers } from './model/ties';
import { next } from './next';
import { changeSummaries } from './review/changes';
import { headline } from './review/headline';
import { paidByRow } from './review/paid-by-row';
import { reconcile, reconciliation } from './review/reconciliation';
import { sellerDetail, sellerLists } from './review/sellers';
import { statements } from './review/statements';
import { totalSummaries } from './review/totals';
import { consequences } from './rules/consequences';
import { draftRules } from './rules/draft';
import { aCurrencyIsInTheSchema, aNewCurrencyMayBeRefused } from './rules/new-currencies';
import { periodRules } from './rules/period';
import { reportRules } from './rules/report';
import { csvTextRules } from './rules/texts';
import { xmlRules } from './rules/xml';
import { payoutSources, sellerSources } from './sources';

const isXml = ({ details }: Data<Dac7>) => details.known.format === 'xml';

export const engine = defineEngine<Dac7>({
  filing,
  consequences,
  rules: [
    ...draftRules,
    ...rulesOnDerived((data: Data<Dac7>) => ({ report: reportOf(data), now: data.now }), periodRules),
    ...rulesOnDerived(reportOf, reportRules),
    ...onlyWhen(
      (data: Data<Dac7>) => !isXml(data),
      rulesOnDerived(reportOf, [...csvTextRules, aNewCurrencyMayBeRefused]),
    ),
    ...onlyWhen(isXml, rulesOnDerived(reportOf, [...xmlRules, aCurrencyIsInTheSchema])),
    ...correctionRules,
  ],
  groupOf: ({ known }) => ('sellerId' in known ? known.sellerId : undefined),
  crossesGroups: crossesSellers,
  imports: { payouts: { sources: payoutSources }, sellers: { sources: sellerSources, complete: completeSellers } },
  importTotals,
  derivedAmounts: { sellers: paidByRow },
  detailsFromFiles,
  example,
  headline,
  reconcile,
  summarise: (data) =>
    [changeSummaries, totalSummaries, reconciliation, sellerLists].flatMap((summaries) => summaries(data)),
  detail: sellerDetail,
  write,
  next,
  reader: { check, open },
  exports: [missingDetails, requests, statements],
  chasing,
});
