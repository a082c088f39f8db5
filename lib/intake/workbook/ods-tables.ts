import { limits, tooLargeWorkbook } from '@/lib/intake/limits';
import { numberFormats } from './number-format';
import { OdsCell } from './ods-cell';
import type { OdsStyles } from './ods-styles';
import { SheetBuilder, type Workbook } from './sheet-builder';
import { countIn, withoutPrefixes, type Attributes, type XmlHandler } from './xml-stream';

/** A filled cell that is repeated counts toward the unpacked size as if each copy were written in this many bytes. */
const bytesPerCopy = 20;

/** A number of repeats, or of rows or columns spanned. */
const countOf = (text?: string) => Math.max(1, countIn(text));

/** Reads the body of an ods file into sheets. */
export class OdsTables implements XmlHandler {
  readonly sheets: Workbook['sheets'][number][] = [];
  private from1904 = false;
  private formatOf = numberFormats(false);
  private copies = 0;
  // Where the reading is.
  private cells = new SheetBuilder();
  /** The style of the cells that name none, by column. A row's comes first. */
  private columnStyles: (string | undefined)[] = [];
  private rowStyle?: string;
  /** For each open group of rows, whether it is collapsed. */
  private readonly groups: boolean[] = [];
  private row = 0;
  private rowRepeats = 1;
  private column = 0;
  private cell?: OdsCell;

  constructor(private readonly styles: OdsStyles) {}

  open(element: string, prefixed: Attributes, parent: string): 'skip' | undefined {
    if (this.cell) return this.cell.open(element, prefixed);
    const attributes = withoutPrefixes(prefixed);
    switch (element) {
      case 'table-cell':
        this.cell = new OdsCell(attributes);
        return;
      case 'covered-table-cell':
        // A merged range hides it, whatever it holds.
        this.column += countOf(attributes['number-columns-repeated']);
        return 'skip';
      case 'table-row':
        this.column = 0;
        this.rowRepeats = countOf(attributes['number-rows-repeated']);
        this.rowStyle = attributes['default-cell-style-name'];
        if ((attributes.visibility ?? 'visible') !== 'visible' || this.groups.includes(true))
          this.cells.hideRows(this.row, this.rowRepeats);
        return;
      case 'table-row-group':
        this.groups.push(attributes.display === 'false');
        return;
      case 'table-column': {
        const count = Math.min(
          countOf(attributes['number-columns-repeated']),
          limits.columns - this.columnStyles.length,
        );
        this.columnStyles.push(...new Array<string | undefined>(count).fill(attributes['default-cell-style-name']));
        return;
      }
      case 'table':
        // Links and shapes may have tables too.
        if (parent !== 'spreadsheet') return 'skip';
        this.cells = new SheetBuilder();
        this.columnStyles = [];
        this.row = 0;
        this.sheets.push({
          name: attributes.name ?? '',
          isHidden: this.styles.hidesTable(attributes['style-name']),
          cells: this.cells,
        });
        return;
      case 'null-date':
        this.from1904 = attributes['date-value'] === '1904-01-01';
        this.formatOf = numberFormats(this.from1904);
        return;
      case 'tracked-changes':
        return 'skip';
    }
  }

  text(text: string): void {
    this.cell?.text(text);
  }

  close(element: string): void {
    if (element === 'table-row') this.row += this.rowRepeats;
    else if (element === 'table-row-group') this.groups.pop();
    else if (element === 'table-cell' && this.cell) this.closeCell(this.cell);
    else this.cell?.close(element);
  }

  private closeCell(cell: OdsCell): void {
    const { attributes } = cell;
    const { row: top, column: left } = this;
    const repeats = countOf(attributes['number-columns-repeated']);
    this.column += repeats;
    this.cell = undefined;
    const text = cell.isEmpty ? '' : this.textOf(cell, left);
    if (text === '') return;

    if (repeats * this.rowRepeats === 1) this.cells.set(top, left, text);
    else this.fill(cell, left, repeats);
    const bottom = top + countOf(attributes['number-rows-spanned']) - 1;
    const right = left + countOf(attributes['number-columns-spanned']) - 1;
    if (bottom > top || right > left) this.cells.merge({ top, left, bottom, right });
  }

  private textOf(cell: OdsCell, column: number): string {
    const style = cell.attributes['style-name'] ?? this.rowStyle ?? this.columnStyles[column] ?? 'Default';
    return cell.read(this.styles.formatCode(style), this.formatOf, this.from1904);
  }

  /** Each column of a repeated cell may have a format of its own. */
  private fill(cell: OdsCell, left: number, width: number): void {
    const { cells, row: top, rowRepeats: height } = this;
    // The far corners come first, so that a block past a limit is never filled.
    cells.set(top, left + width - 1, this.textOf(cell, left + width - 1));
    if (height > 1) cells.set(top + height - 1, left, this.textOf(cell, left));
    if (cells.isPastLimit) return;
    this.copies += width * height;
    if (this.copies * bytesPerCopy > limits.unpacked) throw tooLargeWorkbook();
    for (let column = left; column < left + width; column++) {
      const text = this.textOf(cell, column);
      for (let row = top; row < top + height; row++) cells.set(row, column, text);
    }
  }
}
