import { readAsEmpty } from '@/lib/core/fields/cell';
import { cellText } from '@/lib/core/fields/cell-text';
import type { Kind } from '@/lib/core/fields/kinds';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import type { TextColumn } from '@/lib/intake/text-column';
import { rowCount, sentences, t } from '@/lib/values/wording';
import type { FileBody } from '@/lib/core/import/sheet/file-body';

/** A column that had words such as `NULL`, before and after they were emptied. */
export interface EmptiedColumn {
  readonly header: string;
  readonly before: TextColumn;
  readonly after: TextColumn;
}

/** Gives a file's columns as their fields read them, so that sums, joins and repeats go by what the cells mean. */
export class ColumnCleaner {
  readonly emptied: EmptiedColumn[] = [];

  constructor(private readonly body: FileBody) {}

  /** `name` is the file's column, and `header` the template's. */
  clean(before: TextColumn, kind: Kind, name: string, header: string): TextColumn {
    const { body } = this;
    const { after, hasEmptied } = body.cached(`clean ${header} ${name}`, [before, kind], () => {
      const changed = before.texts.filter((text) => cellText(kind, text) !== text);
      return {
        after: changed.length > 0 ? before.map(body.length, (text) => cellText(kind, text)) : before,
        hasEmptied: changed.some((text) => !cellText(kind, text)),
      };
    });
    if (hasEmptied) this.emptied.push({ header, before, after });
    return after;
  }
}

/** One note for each column, at the first of those rows that had such a word. An export may have one in every row. */
export function emptiedNotes(
  emptied: readonly EmptiedColumn[],
  body: FileBody,
  rows: readonly number[],
): SheetFinding[] {
  return emptied.flatMap(({ header, before, after }) => {
    const found = rows.filter((row) => before.codeAt(row) && !after.codeAt(row));
    const [first] = found;
    if (first === undefined) return [];
    const [value, count] = [before.get(first), rowCount(found.length)];
    const note = readAsEmpty(value);
    const howMany = t(
      `Det gælder ${count.da} i kolonnen ${header}.`,
      `This applies to ${count.en} in the column ${header}.`,
    );
    return { ...note, message: sentences(note.message, howMany), row: body.numberOf(first), column: header, value };
  });
}
