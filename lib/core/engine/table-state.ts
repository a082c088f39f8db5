import { byIndex, tableReader, type Row, type TableReader } from '@/lib/core/draft/record';
import type { Rows } from '@/lib/core/draft/rows';
import type { Conventions } from '@/lib/core/fields/cell';
import type { Form } from '@/lib/core/fields/table';
import { cellProblems } from '@/lib/core/rules/cell-problems';
import type { Finding } from '@/lib/core/rules/finding';
import type { Problem } from '@/lib/values/problem';

export type GroupKey = string | undefined;
export type Groups = ReadonlyMap<GroupKey, readonly Row[]>;

export const byRow = (a: Problem, b: Problem): number => (a.place?.row ?? 0) - (b.place?.row ?? 0);

export function groupRows(rows: readonly Row[], groupOf: (row: Row) => GroupKey): Map<GroupKey, Row[]> {
  const groups = new Map<GroupKey, Row[]>();
  for (const row of rows) {
    const key = groupOf(row);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return groups;
}

/** A list in row order, with the edited records in place of those at the dirty indexes. */
function withEdited(records: readonly Row[], edited: readonly Row[], dirty: ReadonlySet<number>): Row[] {
  // Until a row is removed, a table's records stand at their own indexes, and need not be searched.
  if (edited.length === dirty.size && edited.every(({ index }) => records[index]?.index === index)) {
    const copy = records.slice();
    for (const record of edited) copy[record.index] = record;
    return copy;
  }
  return records
    .filter(({ index }) => !dirty.has(index))
    .concat(edited)
    .sort(byIndex);
}

/**
 * A table's records, groups and cells' findings, kept between checks.
 * A row or a group that has not been edited stays the same object, so what was derived from it can be cached.
 */
export class TableState {
  records: readonly Row[];
  findings: readonly Finding[];
  private readonly reader: TableReader;
  private grouped?: Groups;
  /** The indexes of the rows that have been edited since the last update, and the groups that they were in. */
  private dirty = { rows: new Set<number>(), groups: new Set<GroupKey>() };

  constructor(
    private readonly name: string,
    form: Form,
    readonly rows: Rows,
    conventions: Conventions,
    private readonly groupOf: (row: Row) => GroupKey,
    private readonly locate: (problems: Problem[]) => Finding[],
  ) {
    this.reader = tableReader(name, form, rows, conventions);
    this.records = rows.indexes().map((row) => this.reader.record(row));
    this.findings = locate(cellProblems(name, rows, this.reader));
  }

  get groups(): Groups {
    return (this.grouped ??= groupRows(this.records, this.groupOf));
  }

  /** Call it before the row is edited, since a record shows the row's present texts. */
  markDirty(row: number): void {
    if (!this.dirty.rows.has(row) && this.rows.has(row)) this.dirty.groups.add(this.groupOf(this.reader.record(row)));
    this.dirty.rows.add(row);
  }

  /** Reads the edited rows again, and returns the groups that they have left or joined. */
  update(): ReadonlySet<GroupKey> {
    const { name, rows, reader, dirty } = this;
    if (dirty.rows.size === 0) return new Set();
    this.dirty = { rows: new Set(), groups: new Set() };
    const indexes = [...dirty.rows].filter((row) => rows.has(row));
    const edited = indexes.map((row) => reader.record(row));
    this.records = withEdited(this.records, edited, dirty.rows);
    this.findings = this.findings
      .filter(({ place }) => !dirty.rows.has(place?.row ?? -1))
      .concat(this.locate(cellProblems(name, rows, reader, indexes)))
      .sort(byRow);

    const joined = groupRows(edited, this.groupOf);
    const changed = new Set([...dirty.groups, ...joined.keys()]);
    if (!this.grouped) return changed;
    const groups = (this.grouped = new Map(this.grouped));
    for (const key of changed) {
      const group = withEdited(groups.get(key) ?? [], joined.get(key) ?? [], dirty.rows);
      if (group.length > 0) groups.set(key, group);
      else groups.delete(key);
    }
    return changed;
  }
}
