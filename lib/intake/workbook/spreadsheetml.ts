import { limits } from '@/lib/intake/limits';
import type { Steps } from '@/lib/intake/steps';
import { booleanText, errorText, missingText, stringText } from './cell-text';
import { codeOfFormat } from './named-formats';
import { dateCode, numberFormats } from './number-format';
import { SheetBuilder, type Workbook } from './sheet-builder';
import { parseIsoDate, parseNumber } from './stored-value';
import { StyleTree } from './style-tree';
import { countIn, isTrue, streamXml, withoutPrefixes, type Attributes, type XmlHandler } from './xml-stream';

const chunkLength = 256_000;

/** A row, column or cell with no `Index` is the next one. One that goes back would overwrite another. */
function positionOf({ Index: index }: Attributes, next: number): number {
  const position = index === undefined ? next : countIn(index) - 1;
  if (position < next) throw new Error('An index goes backwards');
  return position;
}

class SpreadsheetMlHandler implements XmlHandler {
  readonly sheets: { name: string; isHidden: boolean; cells: SheetBuilder }[] = [];
  title = '';
  private readonly formatCodes = new StyleTree();
  private from1904 = false;
  private formatOf = numberFormats(false);
  // Where the reading is.
  private style: Attributes = {};
  private cells = new SheetBuilder();
  private tableStyle?: string;
  private columnStyles: (string | undefined)[] = [];
  private rowStyle?: string;
  /** By column: the last row that a merged range covers. */
  private mergedUntil: number[] = [];
  private row = 0;
  private nextRow = 0;
  private nextColumn = 0;
  private cell?: { attributes: Attributes; type?: string; value: string };
  private isInData = false;

  open(element: string, prefixed: Attributes): 'skip' | undefined {
    // A formatted text has elements of HTML inside it.
    if (this.isInData) return;
    const attributes = withoutPrefixes(prefixed);
    switch (element) {
      case 'Cell':
        this.cell = { attributes, value: '' };
        return;
      case 'Data':
        if (!this.cell) return 'skip';
        this.cell.type = attributes.Type ?? 'String';
        this.isInData = true;
        return;
      case 'Row':
        return void this.openRow(attributes);
      case 'Column':
        return void this.openColumn(attributes);
      case 'Table':
        this.tableStyle = attributes.StyleID;
        return;
      case 'Worksheet':
        return void this.openSheet(attributes);
      case 'Style':
        this.style = attributes;
        return void this.defineStyle(undefined);
      case 'NumberFormat':
        return void this.defineStyle(codeOfFormat(attributes.Format ?? 'General'));
      case 'Date1904':
        this.from1904 = true;
        this.formatOf = numberFormats(true);
        return;
      // These have elements of the same names for other uses.
      case 'Comment':
      case 'PivotTable':
      case 'PivotCache':
      case 'QueryTable':
      case 'Sorting':
        return 'skip';
    }
  }

  text(text: string, element: string): void {
    const sheet = this.sheets.at(-1);
    if (this.isInData && this.cell) this.cell.value += text;
    else if (element === 'Visible' && sheet && text.includes('Hidden')) sheet.isHidden = true;
    else if (element === 'Title') this.title += text;
  }

  close(element: string): void {
    if (element === 'Data') this.isInData = false;
    else if (element === 'Cell') this.closeCell();
  }

  private defineStyle(code: string | undefined): void {
    this.formatCodes.define(this.style.ID ?? '', this.style.Parent, code);
  }

  private openSheet({ Name: name = `Sheet${this.sheets.length + 1}` }: Attributes): void {
    this.cells = new SheetBuilder();
    this.sheets.push({ name, isHidden: false, cells: this.cells });
    this.columnStyles = [];
    this.mergedUntil = [];
    this.nextRow = this.nextColumn = 0;
  }

  private openColumn(attributes: Attributes): void {
    const first = positionOf(attributes, this.nextColumn);
    this.nextColumn = first + countIn(attributes.Span) + 1;
    for (let column = first; column < Math.min(this.nextColumn, limits.columns); column++)
      this.columnStyles[column] = attributes.StyleID;
  }

  private openRow(attributes: Attributes): void {
    const count = countIn(attributes.Span) + 1;
    this.row = positionOf(attributes, this.nextRow);
    this.nextRow = this.row + count;
    this.nextColumn = 0;
    this.rowStyle = attributes.StyleID;
    if (isTrue(attributes.Hidden)) this.cells.hideRows(this.row, count);
  }

  private closeCell(): void {
    if (!this.cell) return;
    const { attributes, type, value } = this.cell;
    const [top, left] = [this.row, positionOf(attributes, this.nextColumn)];
    const [bottom, right] = [top + countIn(attributes.MergeDown), left + countIn(attributes.MergeAcross)];
    this.nextColumn = right + 1;
    this.cell = undefined;

    const style = attributes.StyleID ?? this.rowStyle ?? this.columnStyles[left] ?? this.tableStyle ?? 'Default';
    const text = this.cellText(type, value, Boolean(attributes.Formula), this.formatCodes.lookUp(style));
    if (text === '') return;
    if (top <= (this.mergedUntil[left] ?? -1)) throw new Error('A cell is inside a merged range');
    this.cells.set(top, left, text);
    if (bottom === top && right === left) return;
    this.cells.merge({ top, left, bottom, right });
    for (let column = left; column <= Math.min(right, limits.columns); column++) this.mergedUntil[column] = bottom;
  }

  private cellText(type: string | undefined, value: string, hasFormula: boolean, code: string | undefined): string {
    if (type === 'String') return stringText(value);
    const stored = value.trim();
    if (type === 'Error') return errorText(stored, hasFormula);
    if (stored === '') return missingText(hasFormula);
    if (type === 'Boolean') return booleanText(isTrue(stored));
    if (type === 'DateTime') return this.formatOf(dateCode(code, 'm/d/yy'))(parseIsoDate(stored, this.from1904));
    return type === 'Number' ? this.formatOf(code ?? 'General')(parseNumber(stored)) : stringText(value);
  }
}

function* chunksOf(text: string) {
  for (let at = 0; at < text.length; at += chunkLength) yield text.slice(at, at + chunkLength);
}

/** Reads Excel's "XML Spreadsheet 2003", and yields the number of characters read in each step. */
export function* readSpreadsheetMl(text: string): Steps<Workbook> {
  const handler = new SpreadsheetMlHandler();
  yield* streamXml(chunksOf(text.trimStart()), handler);
  if (handler.sheets.length === 0) throw new Error('The workbook has no sheets');
  return { sheets: handler.sheets, title: handler.title };
}
