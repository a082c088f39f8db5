import { tableOf, type Filing } from '@/lib/core/definition/filing';
import type { Draft, RowEdit } from '@/lib/core/draft/draft';
import type { Rows } from '@/lib/core/draft/rows';
import { conventionAt, readCell, type Conventions } from '@/lib/core/fields/cell';
import { cellText } from '@/lib/core/fields/cell-text';
import { convertText } from '@/lib/core/fields/display';
import type { MergeOptions } from '@/lib/core/fields/import-options';
import { headerOf, type Cells, type Field, type Table } from '@/lib/core/fields/table';
import { groupBy } from '@/lib/core/rules/groups';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import type { Convention } from '@/lib/values/convention';
import { tidy } from '@/lib/values/reading';
import { inEachLanguage, sentences, t, type Wording } from '@/lib/values/wording';

/** The table that is merged into, as the draft has it. */
export interface MergeTarget {
  readonly table: Table;
  readonly options: MergeOptions;
  readonly rows: Rows;
  readonly conventions: Conventions;
}

/** Undefined for a table that takes no merge. */
export function mergeTargetOf(filing: Filing, draft: Draft, name: string): MergeTarget | undefined {
  const table = tableOf(filing, name);
  const options = table.importing?.merging;
  return options && { table, options, rows: draft.rows(name), conventions: draft.conventions(name) };
}

/** Where in the user's files something stands. */
export interface Origin {
  readonly file: string;
  readonly row?: number;
}

/** New texts for the rows with one id. */
export interface Update extends Origin {
  readonly id: string;
  readonly cells: Cells;
  readonly conventions: Conventions;
}

/** One field's new text, in the convention of the draft's column. */
export interface Change extends Origin {
  readonly id: string;
  /** The indexes of the rows that it changes. */
  readonly indexes: readonly number[];
  readonly key: string;
  readonly before: string;
  readonly after: string;
}

const unchanged = t('Værdien er ikke taget ind.', 'The value was not taken in.');

const say = {
  unknownId: t(
    'Ingen på listen har dette id, så rækken er ikke brugt. Tjek id’et, eller tilføj rækken til listen.',
    'Nobody on the list has this id, so the row was not used. Check the id, or add the row to the list.',
  ),
  noId: t('Rækken har intet id, så den er ikke brugt.', 'The row has no id, so it was not used.'),
  whichRow: (id: string, headers: Wording) =>
    t(
      `Klarfil kan ikke se, hvilken af rækkerne for ${id} værdien hører til. Angiv ${headers.da}, som der står på listen.`,
      `Klarfil cannot tell which of the rows of ${id} the value belongs to. Give ${headers.en}, as the list has them.`,
    ),
  conflict: (id: string) =>
    t(
      `Der er flere forskellige værdier for ${id}, så ingen af dem er taget ind. Tag kun den rigtige med.`,
      `There are several different values for ${id}, so none of them was taken in. Give only the right one.`,
    ),
};

/** The same for two spellings of one value. */
function meaningOf(field: Field, text: string, convention: Convention): string {
  const { value } = readCell(field, text, convention);
  return value === undefined ? tidy(text) : JSON.stringify(value);
}

export const rowsById = ({ rows, options }: MergeTarget) =>
  groupBy(rows.indexes(), (row) => tidy(rows.text(row, options.by)));

/** The one row that an update's own fields are for. A row that leaves a field empty fits any answer for it. */
function rowFor({ table, options, rows, conventions }: MergeTarget, update: Update, candidates: readonly number[]) {
  const given = options.rowBy.flatMap((key) => {
    const [field, text] = [table.fields[key], update.cells[key]];
    return field && text ? { key, field, wanted: meaningOf(field, text, conventionAt(update.conventions, key)) } : [];
  });
  const fitting = (mayBeEmpty: boolean) =>
    candidates.filter((row) =>
      given.every(({ key, field, wanted }) => {
        const meaning = meaningOf(field, rows.text(row, key), conventionAt(conventions, key));
        return meaning === wanted || (mayBeEmpty && !meaning);
      }),
    );
  const exact = fitting(false);
  const [only, another] = exact.length > 0 ? exact : fitting(true);
  return another === undefined ? only : undefined;
}

/** What an update asks for, whether or not the rows have it already. */
function wantedBy(update: Update, candidates: readonly number[], target: MergeTarget): (Change | SheetFinding)[] {
  const { table, options, rows, conventions } = target;
  const { id, file, row } = update;
  const ownRow = rowFor(target, update, candidates);
  const rowHeaders = inEachLanguage((language) =>
    options.rowBy.flatMap((key) => (table.fields[key] ? headerOf(table.fields[key])[language] : [])).join(', '),
  );
  const filled = Object.entries(update.cells).flatMap(([key, text = '']) => {
    const field = table.fields[key];
    return field && key !== options.by && cellText(field.kind, text) ? { key, field, text } : [];
  });
  return filled.flatMap<Change | SheetFinding>(({ key, field, text }) => {
    const place = { file, row, column: headerOf(field).da, value: text };
    const from = conventionAt(update.conventions, key);
    const { value, problem } = readCell(field, text, from);
    if (problem && value === undefined) return { ...problem, ...place, message: sentences(problem.message, unchanged) };
    const isOwn = options.perRow.includes(key);
    if (isOwn && ownRow === undefined) {
      const message = sentences(say.whichRow(id, rowHeaders), unchanged);
      return options.rowBy.includes(key) ? [] : { code: 'merge.which-row', severity: 'error', message, ...place };
    }
    const indexes = isOwn && ownRow !== undefined ? [ownRow] : candidates;
    const after = convertText(field, tidy(text), conventionAt(conventions, key), from);
    return { file, row, id, indexes, key, before: rows.text(indexes[0] ?? 0, key), after };
  });
}

/** Works out what updates would change. An empty cell erases nothing, and what is unclear changes nothing. */
export function planMerge(target: MergeTarget, updates: readonly Update[]) {
  const { table, options, rows, conventions } = target;
  const byId = rowsById(target);
  const idField = table.fields[options.by];
  const outcomes = updates.flatMap((update): (Change | SheetFinding)[] => {
    const { id, file, row } = update;
    const candidates = id ? byId.get(id) : undefined;
    if (candidates) return wantedBy(update, candidates, target);
    const [column, message] = [idField && headerOf(idField).da, id ? say.unknownId : say.noId];
    return [{ code: 'merge.unknown-id', severity: 'warning', message, file, row, column, value: id }];
  });

  const findings = outcomes.filter((outcome) => 'code' in outcome);
  const changes: Change[] = [];
  const wanted = outcomes.filter((outcome) => 'after' in outcome);
  for (const rivals of groupBy(wanted, ({ key, indexes }) => `${key} ${indexes[0]}`).values()) {
    const [first] = rivals;
    const field = table.fields[first.key];
    if (!field) continue;
    const meaning = (text: string) => meaningOf(field, text, conventionAt(conventions, first.key));
    const differing = first.indexes.find((index) => meaning(rows.text(index, first.key)) !== meaning(first.after));
    if (rivals.some(({ after }) => meaning(after) !== meaning(first.after))) {
      const [column, message] = [headerOf(field).da, say.conflict(first.id)];
      for (const { file, row, after } of rivals)
        findings.push({ code: 'merge.conflict', severity: 'error', message, file, row, column, value: after });
    } else if (differing !== undefined) changes.push({ ...first, before: rows.text(differing, first.key) });
  }
  return { changes, findings };
}

export const mergeEdits = (table: string, changes: readonly Change[]): RowEdit[] =>
  changes.flatMap(({ indexes, key, after }) =>
    indexes.map((row) => ({ kind: 'set', table, row, cells: { [key]: after } })),
  );
