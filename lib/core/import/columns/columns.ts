import { unused, type Mapping } from '@/lib/core/draft/mapping';
import { readCell } from '@/lib/core/fields/cell';
import { cellText } from '@/lib/core/fields/cell-text';
import type { Field, Table } from '@/lib/core/fields/table';
import { keyFinder, nearMiss } from '@/lib/intake/header';
import { unwrap } from '@/lib/intake/sheet';
import { conventionOf } from '@/lib/values/convention';
import { lookupByName } from '@/lib/values/fold';
import { languages } from '@/lib/values/wording';
import type { FileBody } from '../sheet/file-body';
import { conditionalTarget, meetsCondition } from './conditions';
import { joinDatesAndTimes, type Joined } from './date-and-time';
import { withoutUnit } from './header-words';
import { fieldFinder, isFree, isNumeric, namesOf, splitNames, targetFinder } from './targets';

/** The last column of a workbook with marked cells. It is Klarfil's own, and is passed over when the workbook comes back. */
export const explanationHeader = 'Klarfil';

/** One of a file's columns, and what it is taken to be. */
export interface FileColumn {
  readonly name: string;
  /** Its first few different texts. It has none if it is empty. */
  readonly samples: readonly string[];
  /** The key of the field or the split that it fills. */
  target?: string;
  /** What settled that. Only an answer settles that a column is unused. */
  by?: 'answer' | 'source' | 'header' | 'proposal';
  /** What its header nearly names, or names though another column fills that. */
  suggestion?: string;
  /** Among the columns of one field, the lowest comes first. */
  rank?: number;
  /** Set where its field's date and time of day are in two columns. */
  joined?: Joined;
}

export const isOpen = ({ by, suggestion, samples }: FileColumn): boolean => !by && !suggestion && samples.length > 0;

export const canRead = (field: Field, text: string): boolean =>
  languages.some((language) => readCell(field, text, conventionOf(language)).value !== undefined);

/** A split can hold any text, and an unknown choice can be given a meaning. */
const couldHold = (field: Field | undefined, { samples }: FileColumn) =>
  !field ||
  field.kind.options !== undefined ||
  samples.some((text) => canRead(field, text) || !cellText(field.kind, text));

const targetsOf = (columns: readonly FileColumn[]) => columns.map(({ target }) => target);

const groupFinder = (groups: readonly (readonly string[])[]) =>
  lookupByName(groups.map((headers, index) => [index, headers] as const));

/** The user's answers, and then the source's for the targets that are left. */
function matchAnswers(table: Table, body: FileBody, columns: FileColumn[], given: Mapping, ofSource: Mapping) {
  const targetOf = targetFinder(table);
  const answers = new Map([[explanationHeader, unused], ...Object.entries(given.columns ?? {})]);
  for (const [position, column] of columns.entries()) {
    const answer = answers.get(column.name);
    if (answer === undefined) continue;
    const target = targetOf(answer);
    const group = groupFinder(table.importing?.alternatives?.[target ?? ''] ?? [])(column.name);
    // Of several columns for one text, the last wins unless the table says which.
    Object.assign(column, { target, by: 'answer', rank: group ?? (isNumeric(table, target) ? 0 : -position) });
  }
  const answered = new Set(targetsOf(columns));
  for (const [header, target] of Object.entries(ofSource.columns ?? {})) {
    const column = columns.find(({ name }) => name === body.nameOf(header));
    if (column && !column.by && !answered.has(target)) Object.assign(column, { target, by: 'source' });
  }
}

/** A source knows which amounts count, so beside one a header fills no amount and raises no doubt. */
function matchHeaders(table: Table, body: FileBody, columns: FileColumn[], hasSource: boolean) {
  const fieldOf = fieldFinder(table);
  const lenient = table.importing?.lenient ?? [];
  for (const [position, column] of columns.entries()) {
    const header = unwrap(body.sheet.columns[position]?.get(body.headerRow) ?? '');
    const key = conditionalTarget(table, body, column.name) ?? fieldOf(header);
    if (!key || column.by || (hasSource && table.fields[key]?.kind.content === 'money')) continue;
    if (!meetsCondition(table, body, column.name, key)) continue;
    if (targetsOf(columns).includes(key)) {
      if (column.samples.length > 0 && !hasSource && !lenient.includes(key)) column.suggestion = key;
    } else if (
      !(lenient.includes(key) && isNumeric(table, key) && column.samples.length > 0) ||
      couldHold(table.fields[key], column)
    )
      Object.assign(column, { target: key, by: 'header' });
  }
}

/** The first open column with a header from each group, where there is one. */
function columnsOfGroups(columns: FileColumn[], groups: readonly (readonly string[])[]) {
  const groupOf = groupFinder(groups);
  return groups.map((_, index) => columns.find((column) => isOpen(column) && groupOf(column.name) === index));
}

/** Headers that fill only what no other column does. */
function matchWhatIsLeft(table: Table, columns: FileColumn[], hasSource: boolean) {
  const { alternatives = {}, shares = {} } = table.importing ?? {};
  const take = (column: FileColumn | undefined, target: string, rank?: number) =>
    column && Object.assign(column, { target, by: 'header', rank });

  for (const [key, groups = []] of Object.entries(alternatives))
    if (isFree(table, key, targetsOf(columns)))
      columnsOfGroups(columns, groups).forEach((column, rank) => take(column, key, rank));
  for (const [key, groups = []] of Object.entries(shares)) {
    const found = columnsOfGroups(columns, groups);
    if (isFree(table, key, targetsOf(columns)) && found.every(Boolean)) for (const column of found) take(column, key);
  }

  const splitOf = keyFinder(splitNames(table).filter(({ key }) => table.splits?.[key]?.isAutomatic));
  for (const column of columns.filter(isOpen)) {
    const bare = withoutUnit(column.name);
    const target = bare === column.name || hasSource ? splitOf(column.name) : fieldFinder(table)(bare);
    if (target && isFree(table, target, targetsOf(columns))) take(column, target);
  }
}

function suggestNearMisses(table: Table, body: FileBody, columns: FileColumn[]) {
  const free = [...splitNames(table), ...namesOf(table.fields)].filter(({ key }) =>
    isFree(table, key, targetsOf(columns)),
  );
  const shareOf = groupFinder(Object.values(table.importing?.shares ?? {}).flatMap((groups = []) => groups));
  for (const column of columns.filter((one) => isOpen(one) && shareOf(one.name) === undefined))
    column.suggestion = nearMiss(
      column.name,
      free.filter(({ key }) => couldHold(table.fields[key], column) && meetsCondition(table, body, column.name, key)),
    );
}

/** Lets go of a header that counts only beside a column which the file lacks. */
function dropUnaccompanied({ importing }: Table, columns: FileColumn[]) {
  for (const column of columns.filter(({ by }) => by !== 'answer')) {
    const beside = importing?.conditional?.[column.target ?? column.suggestion ?? '']?.beside;
    if (beside && !columns.some(({ target, suggestion }) => (target ?? suggestion) === beside))
      Object.assign(column, { target: undefined, by: undefined, suggestion: undefined });
  }
}

/** What each of a file's columns fills. What the user has said comes first, so that no guess keeps a field from it. */
export function matchColumns(table: Table, body: FileBody, given: Mapping, ofSource?: Mapping): FileColumn[] {
  const columns = body.names.map((name): FileColumn => ({ name, samples: body.samples(name, 3) }));
  matchAnswers(table, body, columns, given, ofSource ?? {});
  matchHeaders(table, body, columns, ofSource !== undefined);
  matchWhatIsLeft(table, columns, ofSource !== undefined);
  joinDatesAndTimes(table, body, columns);
  if (!ofSource) suggestNearMisses(table, body, columns);
  dropUnaccompanied(table, columns);
  return columns;
}

/** The columns that fill one target, in their order. */
export const columnsFor = (columns: readonly FileColumn[], target: string): FileColumn[] =>
  columns.filter((column) => column.target === target).sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
