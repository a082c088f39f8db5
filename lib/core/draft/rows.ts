import type { Cells } from '@/lib/core/fields/table';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { TextColumn } from '@/lib/intake/text-column';
import type { Convention } from '@/lib/values/convention';
import { indexesWhere } from '@/lib/values/indexes';
import { tidy } from '@/lib/values/reading';
import type { Wording } from '@/lib/values/wording';
import type { Mapping } from './mapping';
import type { RowTotal } from './row-total';

/** Rows of a file that were skipped for a value in one column, or because another file has them too. */
export interface SkippedRows extends RowTotal {
  /** "Status: Cancelled". */
  readonly reason: Wording;
  readonly isRepeat: boolean;
}

/** A file that rows came from. It is kept with its answers, so that an answer can be changed afterwards. */
export interface ImportedFile {
  /** A file that fills two tables has one id in both. */
  readonly id: string;
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly headers: readonly string[];
  readonly mapping: Mapping;
  /** The id of the source that it was read as. */
  readonly source?: string;
  /** The indexes of its rows, from `start` to just before `end`. */
  readonly start: number;
  readonly end: number;
  /** Those rows as they were imported, before any edit. */
  readonly taken: RowTotal;
  /** The fields whose sum is the main amount in its totals. A table of payments has none. */
  readonly amountKeys?: readonly string[];
  readonly leftOut: readonly SkippedRows[];
}

/** What is remembered of the import that a table's rows came from. */
export interface Provenance {
  readonly headerRow: number;
  /** The keys of the columns that the files had. */
  readonly columns: readonly string[];
  readonly findings: readonly SheetFinding[];
  readonly files: readonly ImportedFile[];
}

/** A column that is passed through has this and its header for a key. */
export const otherColumn = 'other:';

/**
 * One table of a draft: text as typed, stored by column.
 * A row keeps its index for life. Removing it leaves a gap, so nothing that points at another row goes stale.
 */
export class Rows {
  constructor(
    /** Each row's number in the user's own file, and 0 for a gap. */
    readonly numbers: number[] = [],
    readonly columns = new Map<string, TextColumn>(),
    readonly conventions: Readonly<Record<string, Convention>> = {},
    readonly source?: Provenance,
  ) {}

  has(row: number): boolean {
    return Boolean(this.numbers[row]);
  }

  indexes(): number[] {
    return indexesWhere(this.numbers.length, (row) => this.numbers[row]);
  }

  get count(): number {
    return this.numbers.reduce((count, number) => count + (number ? 1 : 0), 0);
  }

  /** The number of a row that is added now. It is not that of a skipped row that a finding names, such as a total. */
  get nextNumber(): number {
    const { headerRow = 0, findings = [] } = this.source ?? {};
    const lastNamed = findings.reduce((most, { row = 0 }) => Math.max(most, row), headerRow);
    return this.numbers.reduce((most, number) => Math.max(most, number), lastNamed) + 1;
  }

  get files(): readonly ImportedFile[] {
    return this.source?.files ?? [];
  }

  /** Undefined for a row that was typed. */
  fileOf(row: number): ImportedFile | undefined {
    return this.source?.files.find(({ start, end }) => row >= start && row < end);
  }

  text(row: number, key: string): string {
    return this.columns.get(key)?.get(row) ?? '';
  }

  cells(row: number): Cells {
    const cells = [...this.columns].map(([key, column]) => [key, column.get(row)] as const);
    return Object.fromEntries(cells.filter(([, text]) => text));
  }

  /** The headers of the columns that are passed through. The file's order holds, since a reload may change their own. */
  get otherHeaders(): string[] {
    return [...new Set([...(this.source?.columns ?? []), ...this.columns.keys()])]
      .filter((key) => key.startsWith(otherColumn))
      .map((key) => key.slice(otherColumn.length));
  }

  /** A row's texts in those columns, by header. An object would put a header such as "2025" first. */
  otherCells(row: number): Map<string, string> {
    return new Map(this.otherHeaders.map((header) => [header, tidy(this.text(row, otherColumn + header))]));
  }

  /** Only a draft calls this, as it applies an edit. */
  put(row: number, number: number, cells: Cells): void {
    while (this.numbers.length < row) this.numbers.push(0);
    this.numbers[row] = number;
    for (const [key, text = ''] of Object.entries(cells)) {
      const column = this.columns.get(key) ?? new TextColumn();
      this.columns.set(key, column);
      column.set(row, text);
    }
  }
}
