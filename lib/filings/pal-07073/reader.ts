import type { Engine } from '@/lib/core/engine/engine';
import type { FinishedFileReader } from '@/lib/core/engine/reader';
import { checkAsDraft } from '@/lib/core/engine/xml-reader';
import { figure } from '@/lib/core/results/summary';
import { danishNumber } from '@/lib/values/number';
import type { Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { labelOf } from './fields';
import { isOfOldForm, readReport, type FiledReport } from './read';

/** What the rules for typed totals say of a file's figures. The year only selects the form. */
function problemsOfFigures(engine: Engine, report: FiledReport, now: Date): Problem[] {
  const typed = [...(report.amounts ?? [])].filter(([number]) => number !== 103);
  const cells = Object.fromEntries(typed.map(([number, amount]) => [`field${number}`, danishNumber(amount)]));
  const details = { ...cells, year: isOfOldForm(report) ? '2023' : '2024' };
  return checkAsDraft(engine, { details, tables: {} }, now).problems.flatMap((problem) => {
    const [number] = typed.find(([one]) => `field${one}` === problem.place?.key) ?? [];
    return number ? { ...problem, place: { table: report.name, row: report.lineOf.get(number) } } : [];
  });
}

export const readerFor = (engine: Engine): FinishedFileReader => ({
  check: (files, now) =>
    files
      .map(readReport)
      .flatMap((report) => (report.problems.length > 0 ? report.problems : problemsOfFigures(engine, report, now))),
  show: (files) =>
    files.map(readReport).map(({ name, amounts = [] }) => ({
      title: t(name, name),
      columns: [t('Felt', 'Field'), t('Beløb, kr.', 'Amount, kr.')],
      rows: [...amounts].map(([number, amount]) => [labelOf(number), figure(amount, 2)]),
    })),
});
