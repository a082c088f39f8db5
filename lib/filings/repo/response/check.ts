import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { Problem } from '@/lib/values/problem';
import type { ReportFile } from '../model/report';
import { answered, entryOf } from './locate';
import { reportedProblem, omissions, otherReport, whereabouts } from './messages';
import { isToRepo, resultOf } from './result';

/** What a file says, if it is an answer. An error stands at its line in the report, where that is checked along with it. */
export function checkResponse(file: FinishedFile, reports: readonly ReportFile[]): Problem[] {
  if (!('xml' in file) || file.xml.root.name !== 'resultat') return [];
  const result = resultOf(file.xml.root);
  const report = answered(result, reports).at(-1)?.report;
  // A place has no key here: a cell keeps only its first error, and STINA may have several for one attribute.
  const reportedErrors = result.reportedErrors.map((reported) => ({
    ...reportedProblem(reported, whereabouts(reported)),
    place: (report && entryOf(reported, report)?.place) ?? { table: file.name, row: reported.line },
  }));
  const findings = [...omissions(result), ...(isToRepo(result) ? [] : [otherReport(result)])];
  return [...reportedErrors, ...findings.map((problem) => ({ ...problem, place: { table: file.name } }))];
}
