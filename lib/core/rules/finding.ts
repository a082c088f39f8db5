import { DETAILS, formOf, type Filing } from '@/lib/core/definition/filing';
import type { Draft } from '@/lib/core/draft/draft';
import { otherColumn } from '@/lib/core/draft/rows';
import { headerOf } from '@/lib/core/fields/table';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { severities, type Problem, type Severity } from '@/lib/values/problem';
import type { Language } from '@/lib/values/wording';
import { flatMap, type Group } from './groups';

/** A problem in the user's own terms. */
export interface Finding extends Problem {
  readonly table: string | null;
  /** The row number in the user's own file. */
  readonly row: number | null;
  /** The name of that file, where the table has several. */
  readonly file?: string;
  /** The template's header, or a detail's key. */
  readonly column: string | null;
  readonly value: string | null;
}

export const unplacedFinding = (problem: Problem, table: string | null = null): Finding => ({
  ...problem,
  table,
  row: null,
  column: null,
  value: null,
});

export function findingOf(problem: Problem, filing: Filing, draft: Draft): Finding {
  if (!problem.place) return unplacedFinding(problem);
  const { table, row, key } = problem.place;
  const rows = draft.rows(table);
  const field = key === undefined ? undefined : formOf(filing, table).fields[key];
  const passedThrough = key?.startsWith(otherColumn) ? key.slice(otherColumn.length) : null;
  const { code, severity, message, place, offer, authorityCode } = problem;
  // A literal with all the usual properties is the smallest object that V8 makes, and there may be a million.
  const finding = {
    code,
    severity,
    message,
    place,
    offer,
    authorityCode,
    table,
    row: table === DETAILS || row === undefined ? null : (rows.numbers[row] ?? null),
    column: (table === DETAILS ? key : field && headerOf(field).da) ?? passedThrough,
    value: row === undefined || key === undefined ? null : rows.text(row, key),
  };
  return Object.assign(
    finding,
    problem,
    row !== undefined && rows.files.length > 1 && { file: rows.fileOf(row)?.name },
  );
}

/** Turns a list of problems into findings in place, so that the two are never in memory together. */
export function intoFindings(problems: Problem[], filing: Filing, draft: Draft): Finding[] {
  problems.forEach((problem, index) => (problems[index] = findingOf(problem, filing, draft)));
  return problems as Finding[];
}

/** A finding that an import left on a table. */
export const tableFinding = (
  { code, severity, message, file, row, column, value }: SheetFinding,
  table: string,
): Finding => ({
  code,
  severity,
  message,
  table,
  ...(file !== undefined && { file }),
  row: row ?? null,
  column: column ?? null,
  value: value ?? null,
  place: { table },
  isAboutImport: true,
});

/** A finding as `--json` prints it. */
export function publicFinding(
  { code, severity, table, file, row, column, value, message, authorityCode }: Finding,
  language: Language,
) {
  return {
    code,
    severity,
    table,
    row,
    column,
    value,
    message: message[language],
    ...(file && { file }),
    ...(authorityCode && { authorityCode }),
  };
}

const isSameKind = (a: Finding, b: Finding) =>
  a.code === b.code && a.column === b.column && a.table === b.table && a.severity === b.severity;

/** The findings of one kind, with the gravest kinds first. */
export function groupFindings<F extends Finding>(findings: readonly F[]): Map<string, Group<F>> {
  // Comparing with the first finding of each kind is much faster than making a key for each of a million.
  const kinds = new Map<string | null, [F, ...F[]][]>();
  const groups: Group<F>[] = [];
  for (const finding of findings) {
    const ofColumn = kinds.get(finding.column) ?? [];
    if (ofColumn.find((group) => isSameKind(group[0], finding))?.push(finding)) continue;
    const group: [F, ...F[]] = [finding];
    kinds.set(finding.column, [...ofColumn, group]);
    groups.push(group);
  }
  const kindOf = ({ severity, code, table, column }: Finding) => [severity, code, table, column].join(' ');
  const gravest = flatMap(severities, (wanted) => groups.filter(([{ severity }]) => severity === wanted));
  return new Map(gravest.map((group) => [kindOf(group[0]), group]));
}

export function countBySeverity(findings: readonly Finding[]): Record<Severity, number> {
  const counts = { error: 0, warning: 0, note: 0 };
  for (const { severity } of findings) counts[severity]++;
  return counts;
}
