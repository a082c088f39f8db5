import type { Steps } from '@/lib/intake/steps';
import type { Archive } from './archive';
import { booleanText, errorText, missingText, stringText, unescaped } from './cell-text';
import type { NumberFormat } from './number-format';
import { SheetBuilder } from './sheet-builder';
import { parseIsoDate, parseIsoDuration, parseNumber } from './stored-value';
import { isTrue, type Attributes, type XmlHandler } from './xml-stream';

/** What cells refer to in the rest of the workbook. */
interface Lookups {
  readonly strings: readonly string[];
  /** By the number of the cell's style. */
  readonly formats: readonly NumberFormat[];
  readonly general: NumberFormat;
  readonly from1904: boolean;
}

/** `12` as 11. */
function rowIndex(digits: string): number {
  const row = Number(digits) - 1;
  if (!Number.isInteger(row) || row < 0) throw new Error('A row has no valid number');
  return row;
}

/** `B12` as row 11 and column 1. */
function parseAddress(address: string) {
  let column = 0;
  let at = 0;
  for (let code; (code = address.charCodeAt(at)) >= 65 && code <= 90; at++) column = column * 26 + code - 64;
  if (at === 0) throw new Error('A cell has no valid address');
  return { row: rowIndex(address.slice(at)), column: column - 1 };
}

class WorksheetHandler implements XmlHandler {
  readonly cells = new SheetBuilder();
  private row = -1;
  private column = -1;
  // The cell that is open.
  private attributes: Attributes = {};
  private value = '';
  private inlineString = '';
  private hasFormula = false;

  constructor(private readonly lookups: Lookups) {}

  open(name: string, attributes: Attributes, parent: string) {
    if (name === 'c') this.openCell(attributes);
    else if (name === 'f') this.hasFormula = true;
    else if (name === 'row' && parent === 'sheetData') this.openRow(attributes);
    else if (name === 'mergeCell') this.merge(attributes);
    // A phonetic run is not part of its text.
    return name === 'rPh' ? 'skip' : undefined;
  }

  text(text: string, element: string): void {
    if (element === 'v') this.value += text;
    else if (element === 't') this.inlineString += text;
  }

  close(name: string): void {
    if (name === 'c') this.cells.set(this.row, this.column, this.cellText());
  }

  /** A row or a cell with no `r` follows the one before it. */
  private openRow({ r: number, hidden, ht: height }: Attributes): void {
    this.row = number === undefined ? this.row + 1 : rowIndex(number);
    this.column = -1;
    if (isTrue(hidden) || Number(height) === 0) this.cells.hideRows(this.row);
  }

  private openCell(attributes: Attributes): void {
    if (attributes.r === undefined) this.column++;
    else ({ row: this.row, column: this.column } = parseAddress(attributes.r));
    if (this.row < 0) throw new Error('A cell is outside any row');
    this.attributes = attributes;
    this.value = this.inlineString = '';
    this.hasFormula = false;
  }

  private merge({ ref = '' }: Attributes): void {
    const [start, end] = /^[A-Z]+\d+:[A-Z]+\d+$/.test(ref) ? ref.split(':').map(parseAddress) : [];
    if (start && end) this.cells.merge({ top: start.row, left: start.column, bottom: end.row, right: end.column });
  }

  private cellText(): string {
    const { value, hasFormula, lookups } = this;
    const { t: type = 'n', s: style = '0' } = this.attributes;
    if (type === 'inlineStr') return stringText(unescaped(this.inlineString));
    if (type === 'str') return stringText(unescaped(value));
    if (type === 'e') return errorText(value, hasFormula);
    if (value.trim() === '') return missingText(hasFormula);
    if (type === 'b') return booleanText(isTrue(value.trim()));
    if (type === 's') {
      const text = lookups.strings[Number(value)];
      if (text === undefined) throw new Error('A cell refers to a text that is missing');
      return text;
    }
    // The style of a row or a column is only for cells that are not in the file.
    const format = lookups.formats[Number(style)] ?? lookups.general;
    if (type === 'n') return format(parseNumber(value));
    if (type !== 'd') return stringText(value);
    return format(value.includes('P') ? parseIsoDuration(value.trim()) : parseIsoDate(value.trim(), lookups.from1904));
  }
}

export function* readWorksheet(archive: Archive, path: string, lookups: Lookups): Steps<SheetBuilder> {
  const handler = new WorksheetHandler(lookups);
  yield* archive.parse(path, handler);
  return handler.cells;
}
