import Papa from 'papaparse';
import type { Draft, RowEdit } from '@/lib/core/draft/draft';
import { otherColumn } from '@/lib/core/draft/rows';
import { initialCells } from '@/lib/core/draft/seed';
import type { Fields } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';
import { unwrap } from '@/lib/intake/sheet';
import type { CalendarDate } from '@/lib/values/calendar';
import type { GridView, Position, Query, RowsView, RowView } from '@/lib/worker/views';
import { queryRows } from './query';

/** Row queries on one table, for one version of the draft. */
export class Grid {
  private readonly findings = new Map<number, Finding[]>();
  private readonly keysWithFindings = new Set<string | undefined>();
  private order?: { query: string; indexes: number[] };

  constructor(
    private readonly name: string,
    private readonly fields: Fields,
    private readonly draft: Draft,
    all: readonly Finding[],
  ) {
    for (const finding of all) {
      const { table, row, key } = finding.place ?? {};
      if (table !== name) continue;
      this.keysWithFindings.add(key);
      if (row !== undefined) this.findings.set(row, [...(this.findings.get(row) ?? []), finding]);
    }
  }

  private get rows() {
    return this.draft.rows(this.name);
  }

  private indexes(query: Query): number[] {
    const cacheKey = JSON.stringify(query);
    if (this.order?.query !== cacheKey)
      this.order = {
        query: cacheKey,
        indexes: queryRows(this.fields, this.rows, this.draft.conventions(this.name), this.findings, query),
      };
    return this.order.indexes;
  }

  private viewOf = (row: number): RowView => ({
    row,
    number: this.rows.numbers[row],
    cells: this.rows.cells(row),
    findings: this.findings.get(row) ?? [],
  });

  /** An index that does not exist gives a new row's initial cells. */
  rowsAt(indexes: readonly number[], today: CalendarDate): RowsView {
    const rows = indexes.map((row) =>
      this.rows.has(row) ? this.viewOf(row) : { row, cells: initialCells(this.fields, this.rows, today), findings: [] },
    );
    return { conventions: this.draft.conventions(this.name), rows };
  }

  page(query: Query, offset: number, length: number): GridView {
    const indexes = this.indexes(query);
    const isInUse = (key: string) =>
      (this.rows.columns.get(key)?.texts.length ?? 0) > 1 ||
      this.keysWithFindings.has(key) ||
      this.fields[key]?.need === 'always';
    return {
      conventions: this.draft.conventions(this.name),
      rows: indexes.slice(offset, offset + length).map(this.viewOf),
      offset,
      total: indexes.length,
      keysInUse: [
        ...Object.keys(this.fields).filter(isInUse),
        ...this.rows.otherHeaders.map((header) => otherColumn + header),
      ],
    };
  }

  /** The next cell with a finding, wrapping around at the end. */
  nextFinding(query: Query, from: Position): Position | undefined {
    const indexes = this.indexes(query);
    const keys = Object.keys(this.fields);
    for (let step = 0; step <= indexes.length && this.findings.size > 0; step++) {
      const position = (from.position + step) % indexes.length;
      const columns = (this.findings.get(indexes[position] ?? -1) ?? []).map(({ place }) =>
        Math.max(0, keys.indexOf(place?.key ?? '')),
      );
      const key = keys[Math.min(...columns.filter((column) => step > 0 || column > keys.indexOf(from.key)))];
      if (key) return { position, key };
    }
    return undefined;
  }

  /** The edits that paste tab-separated text from that position down, adding rows as needed. */
  pasteEdits(query: Query, position: number, keys: readonly string[], block: string): RowEdit[] | 'too-wide' {
    const lines = Papa.parse<string[]>(block.replace(/\r?\n$/, ''), { delimiter: '\t' }).data;
    if (lines.some((cells) => cells.slice(keys.length).some(Boolean))) return 'too-wide';
    const indexes = this.indexes(query);
    let next = this.rows.numbers.length;
    let number = this.rows.nextNumber;
    return lines.map((texts, line) => {
      const cells = Object.fromEntries(keys.slice(0, texts.length).map((key, at) => [key, unwrap(texts[at] ?? '')]));
      const row = indexes[position + line];
      return row === undefined
        ? { kind: 'set', table: this.name, row: next++, number: number++, cells }
        : { kind: 'set', table: this.name, row, cells };
    });
  }

  rowsWithText(key: string, text: string): number[] {
    return this.rows.indexes().filter((row) => this.rows.text(row, key) === text);
  }
}
