import type { Data } from '@/lib/core/draft/data';
import { figure, type Summary } from '@/lib/core/results/summary';
import { t } from '@/lib/values/wording';
import { counterparties } from '../fields/papers';
import type { Repo } from '../filing';
import { papersIn, reportOfDraft } from '../model/report';
import { groups } from '../xml/layout';

/** Amounts are not added up, since the papers may be in several currencies. */
export function summarise(data: Data<Repo>): Summary[] {
  const report = reportOfDraft(data);
  if (report.papers.length === 0) return [];
  return [
    {
      title: t('Papirer i filen', 'Securities in the file'),
      columns: [t('Modpart', 'Counterparty'), t('Med ISIN', 'With ISIN'), t('Uden ISIN', 'Without ISIN')],
      rows: counterparties.map(({ value, label }) => [
        label,
        ...groups.map((group) => figure(papersIn(report, value, group).length)),
      ]),
      total: [
        t('I alt', 'Total'),
        ...groups.map((group) => figure(report.papers.filter((paper) => paper.group === group).length)),
      ],
    },
  ];
}
