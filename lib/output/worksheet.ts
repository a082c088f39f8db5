import { columnLetter } from '@/lib/values/column-letter';
import type { OutputFile } from './file';
import { utf8Of } from './utf8';
import { mainNamespace, styleOf, type Look } from './workbook-styles';
import { declaration, recordText, type Element } from './xml-text';

export type WorkbookCell = string | { readonly text: string; readonly look: Look };

export interface WorkbookSheet {
  readonly name: string;
  /** The first is the header, which stays in view. */
  readonly rows: readonly (readonly WorkbookCell[])[];
  /** In characters. Every such column is formatted as text, so that what is typed keeps its zeros. */
  readonly widths: readonly number[];
  /** For a column's position, the range that its drop-down lists. Excel takes only 255 characters of a list itself. */
  readonly lists?: ReadonlyMap<number, string>;
  readonly isHidden?: boolean;
}

/** Excel's own limits. */
const limits = { rows: 1_048_576, cell: 32_767, name: 31 };

/** Gives the sheet a name that Excel allows. Rows past Excel's limit continue in further sheets, under the same header. */
export function splitToExcelLimits(sheet: WorkbookSheet): WorkbookSheet[] {
  const room = limits.rows - 1;
  return Array.from({ length: Math.max(1, Math.ceil((sheet.rows.length - 1) / room)) }, (_, part) => {
    const number = part > 0 ? ` ${part + 1}` : '';
    return {
      ...sheet,
      name: sheet.name.slice(0, limits.name - number.length).replace(/[:\\/?*[\]]|^'|'$/g, '-') + number,
      rows: sheet.rows.slice(0, 1).concat(sheet.rows.slice(1 + part * room, 1 + (part + 1) * room)),
    };
  });
}

/** Excel encodes a character that XML forbids as `_x0007_`, so a text that already looks like that is encoded too. */
// eslint-disable-next-line no-control-regex
const special = /_(?=x[\da-f]{4}_)|[\u0000-\u0008\u000b-\u001f\ufffe\uffff]/gi;
const encodeControlCharacters = (text: string) =>
  text.replace(special, (character) => `_x${character.charCodeAt(0).toString(16).padStart(4, '0')}_`);

const truncated = (text: string) => (text.length > limits.cell ? `${text.slice(0, limits.cell - 1)}…` : text);

function cellOf(cell: WorkbookCell, column: number, row: number): Element | undefined {
  const { text, look } = typeof cell === 'string' ? { text: cell, look: 'text' as const } : cell;
  const attributes = { r: `${columnLetter(column)}${row + 1}`, s: styleOf(look) };
  if (!text) return look === 'text' ? undefined : ['c', '', attributes];
  const content: Element = ['t', encodeControlCharacters(truncated(text)), { 'xml:space': 'preserve' }];
  return ['c', [['is', [content]]], { ...attributes, t: 'inlineStr' }];
}

const rowText = (cells: readonly WorkbookCell[], row: number) =>
  recordText(['row', cells.map((cell, column) => cellOf(cell, column, row)), { r: String(row + 1) }]);

/** A sheet without its rows. The schema allows neither `cols` nor `dataValidations` to be empty. */
function outlineOf({ widths, lists = new Map() }: WorkbookSheet): Element {
  const validations = Array.from(lists, ([column, range]): Element => {
    const sqref = `${columnLetter(column)}2:${columnLetter(column)}${limits.rows}`;
    return ['dataValidation', [['formula1', range]], { type: 'list', allowBlank: '1', sqref }];
  });
  const frozen: Element = ['pane', '', { ySplit: '1', topLeftCell: 'A2', activePane: 'bottomLeft', state: 'frozen' }];
  const columns = widths.map((width, at): Element => [
    'col',
    '',
    { min: String(at + 1), max: String(at + 1), width: String(width), style: styleOf('text'), customWidth: '1' },
  ]);
  const parts: (Element | undefined)[] = [
    ['sheetViews', [['sheetView', [frozen], { workbookViewId: '0' }]]],
    columns.length > 0 ? ['cols', columns] : undefined,
    ['sheetData', ''],
    validations.length > 0 ? ['dataValidations', validations] : undefined,
  ];
  return ['worksheet', parts, { xmlns: mainNamespace }];
}

export function worksheetFile(name: string, sheet: WorkbookSheet): OutputFile {
  const [head, foot] = recordText(outlineOf(sheet)).split('<sheetData/>');
  const bytes = utf8Of(
    `${declaration}${head}<sheetData>`,
    sheet.rows,
    (some, first) => some.map((cells, offset) => rowText(cells, first + offset)).join(''),
    `</sheetData>${foot}`,
  );
  return { name, type: 'application/xml', bytes };
}
