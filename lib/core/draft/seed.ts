import { DETAILS, formOf, type Filing } from '@/lib/core/definition/filing';
import { convertText } from '@/lib/core/fields/display';
import type { Cells, Fields } from '@/lib/core/fields/table';
import type { CalendarDate } from '@/lib/values/calendar';
import type { Convention } from '@/lib/values/convention';
import { Draft, type Edit } from './draft';
import { Rows } from './rows';

/** Details and rows as text by field key, written the Danish way: an example, or what was read out of a finished file. */
export interface DraftSeed {
  readonly details: Cells;
  readonly tables: Readonly<Record<string, readonly Cells[] | undefined>>;
}

/** Cells that are written the Danish way, rewritten for columns with other conventions. */
export function convertCells(fields: Fields, cells: Cells, conventionAt: (key: string) => Convention): Cells {
  const entries = Object.entries(cells).map(([key, text]) => [
    key,
    fields[key] && text && convertText(fields[key], text, conventionAt(key)),
  ]);
  return Object.fromEntries(entries) as Cells;
}

export function draftFromSeed(filing: Filing, { details, tables }: DraftSeed, convention: Convention): Draft {
  const draft = new Draft(convention);
  for (const [table, rows = []] of [[DETAILS, [details]] as const, ...Object.entries(tables)]) {
    const { fields } = formOf(filing, table);
    rows.forEach((cells, row) =>
      draft.rows(table).put(
        row,
        row + 1,
        convertCells(fields, cells, () => convention),
      ),
    );
  }
  return draft;
}

function firstFree(prefix: string, taken: readonly string[]): string {
  const texts = new Set(taken);
  let number = 1;
  while (texts.has(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}

/** What a new form starts with. */
export function initialCells(fields: Fields, rows: Rows, today: CalendarDate): Cells {
  const cells = Object.entries(fields).map(([key, { initial, serial }]) => {
    if (serial)
      return [
        key,
        firstFree(
          serial,
          rows.indexes().map((row) => rows.text(row, key)),
        ),
      ] as const;
    return [key, typeof initial === 'function' ? initial(today) : initial] as const;
  });
  return Object.fromEntries(cells.filter(([, text]) => text));
}

export const blankSeed = (filing: Filing, today: CalendarDate): DraftSeed => ({
  details: initialCells(filing.details.fields, new Rows(), today),
  tables: {},
});

/** The edits that make any draft of a filing say what this one says. */
export const editsToReplace = (filing: Filing, draft: Draft): Edit[] =>
  [DETAILS, ...Object.keys(filing.tables)].map((table) => ({ kind: 'replace', table, rows: draft.rows(table) }));
