import { DETAILS, PREVIOUS } from '@/lib/core/definition/filing';
import type { Attachment } from '@/lib/core/definition/finished-file';
import type { TableReader } from '@/lib/core/draft/record';
import { otherColumn, type Rows } from '@/lib/core/draft/rows';
import { isAnswered, isRequired } from '@/lib/core/fields/table';
import { shortenedBySpreadsheet } from '@/lib/values/identifier';
import { isSpreadsheetError, spreadsheetError } from '@/lib/values/placeholder';
import type { Problem } from '@/lib/values/problem';
import { rowCount, t } from '@/lib/values/wording';
import { copyWith, isError } from './problems';

const unusedAnswer = {
  code: 'value.unused',
  severity: 'note',
  message: t(
    'Værdien kommer ikke med i filen, fordi feltet ikke skal bruges med de svar, du har givet.',
    'The value is left out of the file, because this field does not apply with the answers you gave.',
  ),
} as const;

export const unusedTable = (table: string, count: number): Problem => ({
  code: 'table.unused',
  severity: 'warning',
  place: { table },
  message: t(
    `Tabellen har ${rowCount(count).da}, men den kommer ikke med i indberetningen med de svar, du har givet. Ret svarene, hvis den skal med.`,
    `The table has ${rowCount(count).en}, but it is left out of the report with the answers you gave. Change the answers if it should be included.`,
  ),
});

export const unusedPrevious: Problem = {
  code: 'table.unused',
  severity: 'warning',
  place: { table: DETAILS },
  message: t(
    'Du har valgt tidligere filer, men svaret, at der ikke er indberettet før, så filerne bruges ikke. Ret svaret, hvis filerne er indberettet.',
    'Earlier files were chosen, but you answered that nothing has been filed, so they are not used. Change the answer if they were filed.',
  ),
};

export const setAsidePrevious = ({ name }: Attachment): Problem => ({
  code: 'archive.set-aside',
  severity: 'warning',
  place: { table: PREVIOUS },
  message: t(
    `${name} er ikke brugt, fordi den ikke er markeret som uploadet eller godkendt i arkivet. Ret markeringen, hvis myndigheden har filen.`,
    `${name} was not used, because it is not marked as uploaded or accepted in the archive. Change its status if the authority has the file.`,
  ),
});

/** Columns that are passed through are not checked, but a spreadsheet's error or shortened number is no value in any. */
const otherColumnError = (text: string) =>
  isSpreadsheetError(text) ? spreadsheetError : shortenedBySpreadsheet(text)?.problem;

const otherColumnsWithErrors = ({ columns }: Rows) =>
  [...columns].flatMap(([key, { texts }]) => (key.startsWith(otherColumn) && texts.some(otherColumnError) ? key : []));

/** What each cell's own schema has to say, row by row: in all rows, or `only` in some. */
export function cellProblems(table: string, rows: Rows, reader: TableReader, only?: readonly number[]): Problem[] {
  const columns = reader.columns
    .filter(({ key, field }) => rows.columns.has(key) || isRequired(field))
    .filter((column) => only || column.section?.when || column.hasProblem());
  const others = otherColumnsWithErrors(rows);
  const problems: Problem[] = [];
  for (const row of only ?? (columns.length + others.length > 0 ? rows.indexes() : [])) {
    const hidden: Problem[] = [];
    let isValid = true;
    for (const column of columns) {
      const { key } = column;
      const { problem } = column.at(row);
      if (!problem && !column.section?.when) continue;
      if (!reader.isShown(column, row)) {
        if (isAnswered(column.field, column.textAt(row))) hidden.push({ ...unusedAnswer, place: { table, row, key } });
      } else if (problem) {
        problems.push(copyWith(problem, { place: { table, row, key } }));
        isValid &&= !isError(problem);
      }
    }
    for (const key of others) {
      const problem = otherColumnError(rows.text(row, key));
      if (problem) problems.push(copyWith(problem, { place: { table, row, key } }));
    }
    // In a row with an error, the answer that hides the others may be the faulty one.
    if (isValid) problems.push(...hidden);
  }
  return problems;
}
