import { Rows, type ImportedFile } from '@/lib/core/draft/rows';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { indexesWhere } from '@/lib/values/indexes';
import { columnQuestions } from './questions/column-questions';
import { isList, rowsOf } from './rows/counted-rows';
import { counter, understandFile, type FileImport, type ImportSettings, type LocatedFile } from './file-import';
import { fileFindingsOf } from './findings';
import { leftOutOf } from './rows/left-out';
import { joinRows } from './rows/join';
import { resolveOverlaps } from './rows/overlap';
import { hiddenRowsKept, hiddenRowsOf, hiddenRowsQuestion, type HiddenRows } from './questions/hidden-rows';
import type { Question } from './questions/question';
import { readAsQuestions } from './questions/read-as-questions';
import { rowDoubts, type RowDoubt } from './questions/row-questions';

/** One file, with what is still open about it. */
export interface SurveyedFile extends FileImport {
  readonly doubts: readonly RowDoubt[];
  readonly hidden?: HiddenRows;
  readonly questions: readonly Question[];
}

export interface TableImported {
  /** They must not be used while a question or one of their findings is an error. */
  readonly rows: Rows;
  readonly files: readonly SurveyedFile[];
}

export interface ImportRequest extends ImportSettings {
  /** Rows that stay in the table, before those of the files. */
  readonly kept?: Rows;
  /** Files that another table reads as its payments, and whose rows it asks about. */
  readonly isAskedElsewhere?: (file: LocatedFile) => boolean;
  /** The files of the tables that were imported before this one. */
  readonly earlier?: readonly FileImport[];
  /** Awaited between the steps, with the share that is done. */
  readonly pause?: (done: number) => Promise<void>;
}

/** Whether a row counts. One that waits for an answer does not, so that no total rests on a guess. */
function settledCounter(file: FileImport, doubts: readonly RowDoubt[]): (row: number) => boolean {
  const [counts, blocking] = [counter(file), doubts.filter(({ severity }) => severity === 'error')];
  return blocking.length === 0 ? counts : (row) => counts(row) && !blocking.some(({ isAsked }) => isAsked(row));
}

/** These are about the sheet itself, so a sheet that fills two tables has them once, with its payments. */
const sheetCodes = /^import\.(?:total-|repeated-header|code-page)/;

/** Reads a table's files, oldest first, into its rows. */
export async function importFiles(given: readonly LocatedFile[], request: ImportRequest): Promise<TableImported> {
  const { table, otherwise, kept, pause } = request;
  let steps = 0;
  const step = () => pause?.(++steps / (4 * given.length));

  const understood: FileImport[] = [];
  for (const file of given) {
    understood.push(understandFile(file, given, request));
    await step();
  }
  const overlaps = resolveOverlaps(understood, understood.every(isList));

  const [files, parts, records, findings] = [
    [] as SurveyedFile[],
    [] as Rows[],
    [] as ImportedFile[],
    [] as SheetFinding[],
  ];
  for (const [index, file] of understood.entries()) {
    const named = <T extends SheetFinding>(finding: T): T =>
      given.length > 1 ? { file: file.name, ...finding } : finding;
    const isAskedHere = !request.isAskedElsewhere?.(file);
    const [doubts, hidden] = isAskedHere ? [rowDoubts(file), hiddenRowsOf(file)] : [[]];
    await step();
    const asked = [...columnQuestions(file), ...readAsQuestions(file), ...doubts.flatMap((doubt) => doubt.questions)];
    if (hidden && !file.mapping.hiddenRows) asked.push(hiddenRowsQuestion(hidden));
    if (hidden && file.mapping.hiddenRows === 'keep') findings.push(named(hiddenRowsKept(hidden)));
    const overlap = overlaps[index] ?? { questions: [], findings: [] };
    files.push({ ...file, doubts, hidden, questions: [...asked, ...overlap.questions].map(named) });
    await step();

    const counts = settledCounter(file, doubts);
    const part = rowsOf(file, indexesWhere(file.body.length, counts));
    const leftOut = leftOutOf(file);
    const others = understood.filter((one) => one !== file);
    // A sheet that fills two tables names its unused columns once, with the last.
    const twins = request.earlier?.filter(
      ({ id, location }) => id === file.id && location.sheet === file.location.sheet,
    );
    const isUsedElsewhere = (name: string) =>
      !isAskedHere || Boolean(twins?.some(({ columns }) => columns.some((one) => one.name === name && one.target)));
    const ofFile = fileFindingsOf(file, others, leftOut, isUsedElsewhere).filter(
      ({ code }) => isAskedHere || !sheetCodes.test(code),
    );
    findings.push(...[...ofFile, ...overlap.findings, ...part.findings].map(named));
    const start = records.at(-1)?.end ?? kept?.numbers.length ?? 0;
    const { rows, sums } = file.amounts.total(counts);
    records.push({
      id: file.id,
      name: file.name,
      bytes: file.bytes,
      headers: file.body.headers,
      mapping: file.mapping,
      source: file.location.source?.id,
      start,
      end: start + part.rows.numbers.length,
      taken: { rows, sums },
      amountKeys: file.amounts.keys,
      leftOut: leftOut.map(({ reason, isRepeat, ...total }) => ({
        reason,
        isRepeat,
        rows: total.rows,
        sums: total.sums,
      })),
    });
    parts.push(part.rows);
    await step();
  }

  const { numbers, columns, conventions } = joinRows(table, kept ? [kept, ...parts] : parts, otherwise);
  const source = given[0] && {
    headerRow: given[0].body.headerRow + 1,
    columns: [...columns.keys()],
    findings: [...(kept?.source?.findings ?? []), ...findings],
    files: records,
  };
  return { rows: new Rows(numbers, columns, conventions, source ?? kept?.source), files };
}
