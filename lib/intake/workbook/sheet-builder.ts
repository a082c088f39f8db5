import { limits, tooLongCell, tooManyColumns, tooManyRows } from '@/lib/intake/limits';
import type { Sheet } from '@/lib/intake/sheet';
import { TextColumn } from '@/lib/intake/text-column';
import type { EncodingId } from '@/lib/values/encodings';
import type { Refusal } from '@/lib/values/problem';

/** What the reader of each format gives. */
export interface Workbook {
  readonly title: string;
  /** The code page that was guessed, for a text file that does not name its own. */
  readonly codePage?: EncodingId;
  readonly sheets: readonly { readonly name: string; readonly isHidden: boolean; readonly cells: SheetBuilder }[];
}

/** A rectangle of cells, counted from 0. Its bottom row and right column are part of it. */
export interface Range {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** Collects the cells of one sheet. An empty cell costs nothing, however it is formatted. */
export class SheetBuilder {
  private readonly columns: TextColumn[] = [];
  private readonly merges: Range[] = [];
  private readonly hidden: { start: number; end: number }[] = [];
  private height = 0;
  /** It is kept for `finish`, since a sheet that nobody asks for must not stop the others from being read. */
  private refusal?: Refusal;

  get isPastLimit(): boolean {
    return this.refusal !== undefined;
  }

  set(row: number, column: number, text: string): void {
    if (text === '' || this.refusal) return;
    if (row >= limits.rows) this.refusal = tooManyRows();
    else if (column >= limits.columns) this.refusal = tooManyColumns(row + 1);
    else if (text.length > limits.cell) this.refusal = tooLongCell(row + 1);
    else this.store(row, column, text);
  }

  merge(range: Range): void {
    this.merges.push(range);
  }

  hideRows(start: number, count = 1): void {
    const last = this.hidden.at(-1);
    if (last?.end === start) last.end += count;
    else this.hidden.push({ start, end: start + count });
  }

  /** Call it once. It throws a `Refusal` for a sheet that is past a limit. */
  finish(): Sheet {
    if (this.refusal) throw this.refusal;
    // A merge may reach to the end of the grid. It is filled only a little past the data.
    const [lastRow, lastColumn] = [this.height + 100, this.columns.length + 20];
    const merged = this.merges.flatMap(({ top, left, bottom, right }) =>
      this.fill({ top, left, bottom: Math.min(bottom, lastRow), right: Math.min(right, lastColumn) }),
    );
    const { columns, height } = this;
    const hiddenRows = this.hidden.flatMap(({ start, end }) =>
      Array.from({ length: Math.min(end, height) - start }, (_, offset) => start + offset),
    );
    return { columns, widths: new Array<number>(height).fill(columns.length), merged, hiddenRows };
  }

  private store(row: number, column: number, text: string): void {
    while (this.columns.length <= column) this.columns.push(new TextColumn());
    this.columns[column]?.set(row, text);
    if (row >= this.height) this.height = row + 1;
  }

  /** Copies the text of a merged range into all of it, and returns the cells of its top row. */
  private fill({ top, left, bottom, right }: Range) {
    const text = this.columns[left]?.get(top);
    // Several lines of text in a merged range are a notice, not a value for each of its cells.
    if (!text || text.includes('\n')) return [];
    const topRow = Array.from({ length: right - left + 1 }, (_, offset) => ({ row: top, column: left + offset }));
    for (const { column } of topRow) for (let row = top; row <= bottom; row++) this.store(row, column, text);
    return topRow;
  }
}
