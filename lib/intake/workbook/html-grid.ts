import { limits, tooDeepXml } from '@/lib/intake/limits';
import { SheetBuilder, type Range } from './sheet-builder';

interface Table {
  readonly left: number;
  /** Where the next cell goes. */
  row: number;
  column: number;
  /** The first row and column that it does not use. */
  nextRow: number;
  nextColumn: number;
  /** By column: the last row that a cell from above spans. */
  readonly spannedUntil: number[];
  readonly merges: Range[];
  /** Whether it holds a table of several cells. Its merges could then cover those cells. */
  isLayout?: boolean;
}

/** Places the cells of HTML tables on one sheet, as Excel does: each table under the last, and an inner one in its cell. */
export class HtmlGrid {
  readonly cells = new SheetBuilder();
  private readonly tables: Table[] = [];
  private nextRow = 0;
  private lastHidden = -1;

  get isInTable(): boolean {
    return this.tables.length > 0;
  }

  /** A line of text above a table. */
  addLine(text: string): void {
    this.cells.set(this.nextRow++, 0, text);
  }

  /** `cell` is the cell of another table that it stands in. Any text of that cell keeps its row. */
  openTable(cell?: Range, isUnderText = false): void {
    if (this.tables.length >= limits.xmlDepth) throw tooDeepXml();
    const top = cell ? cell.top + Number(isUnderText) : (this.tables.at(-1)?.nextRow ?? this.nextRow);
    const left = cell?.left ?? 0;
    this.tables.push({ left, row: top, column: left, nextRow: top, nextColumn: left, spannedUntil: [], merges: [] });
  }

  closeTable(): void {
    const table = this.tables.pop();
    if (!table) return;
    for (const range of table.isLayout ? [] : table.merges)
      this.cells.merge({ ...range, bottom: Math.min(range.bottom, table.nextRow - 1) });
    const outer = this.tables.at(-1);
    if (!outer) return void (this.nextRow = table.nextRow);
    outer.nextRow = Math.max(outer.nextRow, table.nextRow);
    outer.nextColumn = Math.max(outer.nextColumn, table.nextColumn);
    if (table.nextRow <= outer.row + 1 && table.nextColumn <= outer.column) return;
    outer.isLayout = true;
    // The cells after a table that is larger than its own cell go under it, so that they keep their columns.
    outer.row = outer.nextRow;
  }

  openRow(isHidden: boolean): void {
    const table = this.tables.at(-1);
    if (!table) return;
    table.row = table.nextRow++;
    table.column = table.left;
    if (isHidden && table.row > this.lastHidden) this.cells.hideRows((this.lastHidden = table.row));
  }

  /** Takes the next free place in the row. */
  openCell(height: number, width: number): Range | undefined {
    const table = this.tables.at(-1);
    if (!table) return undefined;
    while ((table.spannedUntil[table.column] ?? -1) >= table.row) table.column++;
    const { row: top, column: left } = table;
    const range = { top, left, bottom: top + height - 1, right: left + width - 1 };
    table.column += width;
    table.nextColumn = Math.max(table.nextColumn, table.column);
    if (height > 1)
      for (let column = left; column <= Math.min(range.right, limits.columns); column++)
        table.spannedUntil[column] = range.bottom;
    return range;
  }

  fill(range: Range, text: string): void {
    const table = this.tables.at(-1);
    if (!table || text === '') return;
    this.cells.set(range.top, range.left, text);
    table.nextRow = Math.max(table.nextRow, range.top + 1);
    if (range.bottom > range.top || range.right > range.left) table.merges.push(range);
  }
}
