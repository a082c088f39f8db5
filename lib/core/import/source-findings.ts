import { addTotals, totalInWords } from '@/lib/core/draft/row-total';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { sentences, t } from '@/lib/values/wording';
import { columnsFor } from './columns/columns';
import { counter, type FileImport } from './file-import';

/** What a recognised source assumes, lacks or objects to. `others` are the table's other files. */
export function sourceFindings(file: FileImport, others: readonly FileImport[]): SheetFinding[] {
  const { body, location, columns, amounts, sourceContext, ofSource } = file;
  const { source, recognised } = location;
  const counted = (one: FileImport) => one.amounts.total(counter(one));
  const twins = others.filter(
    (one) => recognised?.sameMoneyAs?.includes(one.location.recognised?.id ?? '') && counted(one).rows > 0,
  );
  const findings: SheetFinding[] = [];
  if (twins.length > 0 && counted(file).rows > 0) {
    const [own, theirs] = [totalInWords(counted(file)), totalInWords(addTotals(twins.map(counted)))];
    const names = twins.map(({ name }) => name).join(', ');
    findings.push({
      code: 'import.same-money',
      severity: 'error',
      message: t(
        `${file.name} (${own.da}) viser de samme penge som ${names} (${theirs.da}), så de ville tælle dobbelt. Brug kun den ene rapport.`,
        `${file.name} (${own.en}) shows the same money as ${names} (${theirs.en}), so it would count twice. Use only one of the reports.`,
      ),
    });
  }
  if (!source) return findings;

  const title = t(
    `Filen er læst som ${source.title.da} (${source.id}).`,
    `The file was read as ${source.title.en} (${source.id}).`,
  );
  findings.push({ code: 'import.source', severity: 'note', message: sentences(title, ...source.assumptions) });
  for (const [header, how] of Object.entries(source.needs ?? {})) {
    const target = ofSource?.columns?.[header];
    if (body.has(header) || (target && columnsFor(columns, target).length > 0)) continue;
    const lacks = t(`Filen mangler kolonnen ${header}.`, `The file is missing the column ${header}.`);
    findings.push({
      code: 'import.source-column',
      severity: 'error',
      row: body.headerRow + 1,
      value: header,
      message: sentences(lacks, how),
    });
  }
  for (const header of source.wants?.filter((one) => !body.has(one)) ?? [])
    if (!columnsFor(columns, ofSource?.columns?.[header] ?? '').some(({ by }) => by === 'answer'))
      findings.push({
        code: 'import.source-amount',
        severity: 'warning',
        row: body.headerRow + 1,
        value: header,
        message: t(
          `Filen mangler kolonnen ${header}, så den er regnet som 0. Hent udtrækket igen med kolonnen, hvis den har beløb.`,
          `The file is missing the column ${header}, so it was taken as 0. Export it again with that column if it has amounts.`,
        ),
      });
  const otherSources = others.flatMap((one) => one.location.source?.id ?? []);
  for (const { concerns, ...problem } of source.problems?.(body, { ...sourceContext, otherSources }) ?? []) {
    const total = amounts.total(concerns);
    const rows = t(`Det gælder ${totalInWords(total).da}.`, `This concerns ${totalInWords(total).en}.`);
    if (total.rows > 0)
      findings.push({ ...problem, row: body.numberOf(total.first), message: sentences(problem.message, rows) });
  }
  return findings;
}
