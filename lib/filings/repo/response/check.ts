import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { Fault } from '@/lib/core/rules/problems';
import type { ReportFile } from '../model/report';
import { answered, entryOf } from './locate';
import { complaintFault, omissions, otherReport, whereabouts } from './messages';
import { isToRepo, resultOf } from './result';

/** What a file says, if it is an answer. An error stands at its line in the report, where that is checked along with it. */
export function checkAnswer(file: FinishedFile, reports: readonly ReportFile[]): Fault[] {
  if (!('xml' in file) || file.xml.root.name !== 'resultat') return [];
  const result = resultOf(file.xml.root);
  const report = answered(result, reports).at(-1)?.report;
  // A place has no key here: a cell keeps only its first error, and STINA may have several for one attribute.
  const complaints = result.complaints.map((complaint) => ({
    ...complaintFault(complaint, whereabouts(complaint)),
    place: (report && entryOf(complaint, report)?.place) ?? { table: file.name, row: complaint.line },
  }));
  const remarks = [...omissions(result), ...(isToRepo(result) ? [] : [otherReport(result)])];
  return [...complaints, ...remarks.map((fault) => ({ ...fault, place: { table: file.name } }))];
}
