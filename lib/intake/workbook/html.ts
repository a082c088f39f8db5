import type { Steps } from '@/lib/intake/steps';
import { booleanText, errorText, stringText } from './cell-text';
import { HtmlGrid } from './html-grid';
import { streamHtml, type HtmlHandler } from './html-stream';
import { HtmlStyles } from './html-styles';
import { numberFormats } from './number-format';
import { cutShort, hasNoTable } from './refusals';
import type { Range, Workbook } from './sheet-builder';
import { parseNumber } from './stored-value';
import { isTrue, type Attributes } from './xml-stream';

const tableParts = new Set(['table', 'thead', 'tbody', 'tfoot', 'tr', 'td', 'th']);
const unshown = new Set(['script', 'style', 'title', 'xml', 'template', 'select']);
const breaksLine = /^(?:br|p|div|li|h[1-6]|caption)$/;
const neverClosed = /^(?:br|hr|img|input|col|link|meta|wbr)$/;

/** A number whose value is the same in any language, and that has no zero in front to lose. */
const unambiguousNumber = /^-?(?:0|[1-9]\d{0,14})(?:\.\d\d?)?$/;

/** A span that is no number is 1, as in a browser. */
const spanOf = (text = '') => Math.max(1, parseInt(text, 10) || 1);

const linesOf = (text: string) =>
  text
    .split('\n')
    .map((line) => line.replace(/ +/g, ' ').trim())
    .filter(Boolean);

/** A tag of a table ends the cell before it, whatever is still open inside that cell. */
class HtmlTables implements HtmlHandler {
  readonly grid = new HtmlGrid();
  hasCells = false;
  isInRow = false;
  private readonly styles = new HtmlStyles();
  private readonly formatOf;
  /** For each open table, whether it, its current group of rows and its current row are hidden. */
  private readonly hidden: { table: boolean; group: boolean; row: boolean }[] = [];
  private cell?: { range: Range; attributes: Attributes };
  /** The text since the last tag of a table. */
  private shown = '';
  /** The element whose text is not shown, and how many of its name are open. */
  private skipped?: { name: string; depth: number; text: string };

  constructor(from1904: boolean) {
    this.formatOf = numberFormats(from1904);
  }

  open(name: string, attributes: Attributes): void {
    if (tableParts.has(name)) return this.openTablePart(name, attributes);
    if (this.skipped) this.skipped.depth += Number(name === this.skipped.name);
    else if (unshown.has(name) || (!neverClosed.test(name) && this.styles.isHidden(attributes)))
      this.skipped = { name, depth: 1, text: '' };
    else if (breaksLine.test(name)) this.shown += '\n';
  }

  text(text: string): void {
    if (this.skipped) this.skipped.text += text;
    else this.shown += text.replace(/[\t\r\n]/g, ' ');
  }

  close(name: string): void {
    if (name === 'body' || name === 'html') this.closeTables();
    else if (tableParts.has(name)) this.closeTablePart(name);
    else if (this.skipped?.name === name && --this.skipped.depth === 0) {
      if (name === 'style') this.styles.addStyleSheet(this.skipped.text);
      this.skipped = undefined;
    } else if (!this.skipped && breaksLine.test(name)) this.shown += '\n';
  }

  closeTables(): void {
    while (this.grid.isInTable) this.closeTablePart('table');
  }

  private openTablePart(name: string, attributes: Attributes): void {
    const isHidden = this.styles.isHidden(attributes);
    if (name === 'table') return this.openTable(isHidden || this.skipped !== undefined);
    const hidden = this.hidden.at(-1);
    if (!hidden) return;
    this.closeCell();
    if (name === 'tr') this.openRow(isHidden);
    else if (name !== 'td' && name !== 'th') hidden.group = isHidden;
    else {
      if (!this.isInRow) this.openRow(false);
      const range = this.grid.openCell(spanOf(attributes.rowspan), spanOf(attributes.colspan));
      this.cell = range && { range, attributes };
      this.hasCells = true;
    }
  }

  private openTable(isHidden: boolean): void {
    const { grid, cell } = this;
    const lines = linesOf(this.shown);
    if (!grid.isInTable) lines.forEach((line) => grid.addLine(stringText(line)));
    // The inner table takes the cell's place, so the cell is not merged.
    if (cell) this.cell = { ...cell, range: { ...cell.range, bottom: cell.range.top, right: cell.range.left } };
    this.closeCell();
    grid.openTable(cell?.range, lines.length > 0);
    this.hidden.push({ table: isHidden || this.hidden.at(-1)?.row === true, group: false, row: false });
    this.isInRow = false;
  }

  private openRow(isHidden: boolean): void {
    const hidden = this.hidden.at(-1);
    if (!hidden) return;
    hidden.row = isHidden || hidden.group || hidden.table;
    this.grid.openRow(hidden.row);
    this.isInRow = true;
  }

  private closeTablePart(name: string): void {
    const hidden = this.hidden.at(-1);
    if (!hidden) return;
    this.closeCell();
    if (name === 'td' || name === 'th') return;
    if (name !== 'tr') hidden.group = false;
    if (name === 'table') {
      this.grid.closeTable();
      this.hidden.pop();
    }
    this.isInRow = name === 'table' && this.grid.isInTable;
  }

  private closeCell(): void {
    if (this.cell) this.grid.fill(this.cell.range, this.cellText(this.cell.attributes, linesOf(this.shown).join('\n')));
    this.cell = this.skipped = undefined;
    this.shown = '';
  }

  /** Excel's own HTML has the stored value in an attribute, where it differs from what is shown. */
  private cellText(attributes: Attributes, shown: string): string {
    const { 'x:num': number, 'x:str': text, 'x:bool': boolean, 'x:err': error } = attributes;
    if (error) return errorText(error, false);
    if (boolean) return booleanText(isTrue(boolean));
    if (text !== undefined) return stringText(text || shown);
    const code = this.styles.formatCode(attributes);
    if (number) return this.formatOf(code ?? 'General')(parseNumber(number));
    return code && code !== '@' && unambiguousNumber.test(shown)
      ? this.formatOf(code)(Number(shown))
      : stringText(shown);
  }
}

/** Reads the tables of an HTML file as one sheet, and yields the number of characters read in each step. */
export function* readHtml(html: string): Steps<Workbook> {
  const tables = new HtmlTables(html.includes('<x:Date1904'));
  yield* streamHtml(html, tables);
  if (!tables.hasCells) throw hasNoTable();
  if (tables.isInRow) throw cutShort();
  tables.closeTables();
  return { sheets: [{ name: '', isHidden: false, cells: tables.grid.cells }], title: '' };
}
