import { DETAILS } from '@/lib/core/definition/filing';
import type { Attachment, ReceivedResponse } from '@/lib/core/definition/finished-file';
import type { Conventions } from '@/lib/core/fields/cell';
import type { Cells } from '@/lib/core/fields/table';
import type { Convention } from '@/lib/values/convention';
import { Rows } from './rows';

/** An edit that the page can send. Applying one twice is the same as applying it once. */
export type RowEdit =
  | {
      readonly kind: 'set';
      readonly table: string;
      readonly row: number;
      readonly cells: Cells;
      readonly number?: number;
    }
  | { readonly kind: 'remove'; readonly table: string; readonly row: number };

export type Edit =
  | RowEdit
  | { readonly kind: 'replace'; readonly table: string; readonly rows: Rows }
  | { readonly kind: 'attach'; readonly files: readonly Attachment[] }
  | { readonly kind: 'respond'; readonly responses: readonly ReceivedResponse[] };

const blanked = (cells: Cells): Cells => Object.fromEntries(Object.keys(cells).map((key) => [key, '']));

/** Everything that the user has given for one filing, as text. It changes only through edits. */
export class Draft {
  /** In filing order. */
  previous: readonly Attachment[] = [];
  /** The authority's, oldest first. */
  responses: readonly ReceivedResponse[] = [];

  constructor(
    /** For the columns that no file has given a convention. */
    readonly convention: Convention,
    readonly tables = new Map<string, Rows>([[DETAILS, new Rows([1])]]),
  ) {}

  rows(table: string): Rows {
    const rows = this.tables.get(table) ?? new Rows();
    this.tables.set(table, rows);
    return rows;
  }

  conventions(table: string): Conventions {
    return { columns: this.rows(table).conventions, otherwise: this.convention };
  }

  /** Applies an edit, and returns the edit that undoes it. */
  apply(edit: Edit): Edit {
    if (edit.kind === 'attach') {
      const undo: Edit = { kind: 'attach', files: this.previous };
      this.previous = edit.files;
      return undo;
    }
    if (edit.kind === 'respond') {
      const undo: Edit = { kind: 'respond', responses: this.responses };
      this.responses = edit.responses;
      return undo;
    }

    const { table } = edit;
    const rows = this.rows(table);
    if (edit.kind === 'replace') {
      this.tables.set(table, edit.rows);
      return { kind: 'replace', table, rows };
    }

    const { row } = edit;
    const number = rows.numbers[row];
    const keys = edit.kind === 'remove' ? [...rows.columns.keys()] : Object.keys(edit.cells);
    const before = Object.fromEntries(keys.map((key) => [key, rows.text(row, key)]));
    if (edit.kind === 'remove') rows.put(row, 0, blanked(before));
    else rows.put(row, number || (edit.number ?? rows.nextNumber), edit.cells);
    return number ? { kind: 'set', table, row, number, cells: before } : { kind: 'remove', table, row };
  }
}
