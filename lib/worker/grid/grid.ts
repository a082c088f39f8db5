import type Big from 'big.js';
import Papa from 'papaparse';
import type { RowEdit } from '@/lib/core/draft/draft';
import { otherColumn } from '@/lib/core/draft/rows';
import { conventionAt } from '@/lib/core/fields/cell';
import { typedTexts } from '@/lib/core/fields/display';
import type { Finding } from '@/lib/core/rules/finding';
import { unwrap } from '@/lib/intake/sheet';
import type { Language } from '@/lib/values/wording';
import { DERIVED } from '@/lib/core/fields/computed-columns';
import type { GridRowView, GridView, Position, Query, TotalsRow } from '@/lib/worker/views';
import { columnLengths } from './lengths';
import { queryRows } from './query';
import type { GridSource } from './source';
import { totalsOf } from './totals';

/** Tab-separated text, and the position and the columns that it goes into. */
export interface Pasted {
  readonly text: string;
  readonly position: number;
  readonly keys: readonly string[];
  readonly language: Language;
}

/** Row queries on one table, for one version of the draft. */
export class Grid {
  private readonly source: GridSource;
  private readonly findings = new Map<number, Finding[]>();
  /** The columns that have findings, and whether any is more than a note. */
  private readonly flagged = new Map<string | undefined, boolean>();
  private order?: { query: string; indexes: number[] };

  constructor(source: Omit<GridSource, 'findings'>, all: readonly Finding[]) {
    const [{ findings, flagged }, { name }] = [this, source];
    this.source = { ...source, findings };
    for (const finding of all) {
      if (finding.place?.table !== name) continue;
      const { row, key } = finding.place;
      if (!flagged.get(key)) flagged.set(key, finding.severity !== 'note');
      if (row !== undefined && !findings.get(row)?.push(finding)) findings.set(row, [finding]);
    }
  }

  indexes(query: Query): readonly number[] {
    const cacheKey = JSON.stringify(query);
    if (this.order?.query !== cacheKey) this.order = { query: cacheKey, indexes: queryRows(this.source, query) };
    return this.order.indexes;
  }

  page(query: Query, offset: number, length: number): GridView {
    const { table, rows, conventions, derived, nameAt } = this.source;
    const indexes = this.indexes(query);
    const exact = (sums?: ReadonlyMap<string, Big> | null) =>
      sums && Array.from(sums, ([currency, sum]) => [currency, sum.toFixed()] as const);
    const viewOf = (row: number): GridRowView => ({
      ...nameAt(row),
      row,
      number: rows.numbers[row],
      cells: rows.cells(row),
      derived: exact(derived.get(row)),
      findings: this.findings.get(row) ?? [],
    });
    const isInUse = (key: string) =>
      (rows.columns.get(key)?.texts.length ?? 0) > 1 || this.flagged.has(key) || table.fields[key]?.need === 'always';
    const keysInUse = [
      ...Object.keys(table.fields).filter(isInUse),
      ...(derived.size > 0 ? [DERIVED] : []),
      ...rows.otherHeaders.map((header) => otherColumn + header),
    ];
    return {
      conventions,
      rows: indexes.slice(offset, offset + length).map(viewOf),
      offset,
      total: indexes.length,
      keysInUse,
      flaggedKeys: keysInUse.filter((key) => this.flagged.get(key)),
      lengths: columnLengths(this.source),
    };
  }

  totals(query: Query): TotalsRow[] {
    return totalsOf(this.source, this.indexes(query));
  }

  /** The next cell with a finding, wrapping around at the end. `keys` are the columns in the order shown. */
  nextFinding(query: Query, from: Position, keys: readonly string[]): Position | undefined {
    const indexes = this.indexes(query);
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

  /** The edits that paste a block from its position down, adding rows as needed. */
  pasteEdits(query: Query, { text, position, keys, language }: Pasted): RowEdit[] | 'too-wide' {
    const { name, rows } = this.source;
    const lines = Papa.parse<string[]>(text.replace(/\r?\n$/, ''), { delimiter: '\t' }).data;
    if (lines.some((cells) => cells.slice(keys.length).some(Boolean))) return 'too-wide';
    const columns = keys.map((key, at) =>
      this.asStored(
        key,
        lines.map((cells) => unwrap(cells[at] ?? '')),
        language,
      ),
    );
    const indexes = this.indexes(query);
    let next = rows.numbers.length;
    let number = rows.nextNumber;
    return lines.map(({ length }, line) => {
      const cells = Object.fromEntries(keys.slice(0, length).map((key, at) => [key, columns[at]?.[line]]));
      const row = indexes[position + line];
      return row === undefined
        ? { kind: 'set', table: name, row: next++, number: number++, cells }
        : { kind: 'set', table: name, row, cells };
    });
  }

  /** Texts that were typed or pasted, in their column's convention. */
  asStored(key: string, texts: readonly string[], language: Language): readonly string[] {
    const { table, conventions } = this.source;
    const field = table.fields[key];
    return field ? typedTexts(field, texts, conventionAt(conventions, key), language) : texts;
  }

  rowsWithText(key: string, text: string): number[] {
    const { rows } = this.source;
    return rows.indexes().filter((row) => rows.text(row, key) === text);
  }
}
