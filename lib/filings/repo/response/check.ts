import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { Problem } from '@/lib/values/problem';
import type { ReportFile } from '../model/report';
import { bestMatchingFiles, entryOf } from './locate';
import { reportedProblem, omissions, otherReport, positionText } from './messages';
import { isToRepo, resultOf } from './result';

/** The errors in a response file. Each is placed at its line in the report, if that is among the files. */
export function checkResponse(file: FinishedFile, reports: readonly ReportFile[]): Problem[] {
  if (!('xml' in file) || file.xml.root.name !== 'resultat') return [];
  const result = resultOf(file.xml.root);
  const report = bestMatchingFiles(result, reports).at(-1)?.report;
  // A place has no key here: a cell keeps only its first error, and STINA may have several for one attribute.
  const reportedErrors = result.reportedErrors.map((reported) => ({
    ...reportedProblem(reported, positionText(reported)),
    place: (report && entryOf(reported, report)?.place) ?? { table: file.name, row: reported.line },
  }));
  const notes = [...omissions(result), ...(isToRepo(result) ? [] : [otherReport(result)])];
  return [...reportedErrors, ...notes.map((problem) => ({ ...problem, place: { table: file.name } }))];
}
