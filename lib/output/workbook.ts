import { strToU8 } from 'fflate';
import { columnLetter } from '@/lib/values/column-letter';
import type { Language } from '@/lib/values/wording';
import type { OutputFile } from './file';
import { recordText, type Element } from './xml-text';
import { zipFile } from './zip';

// Written here, since the library that reads workbooks cannot write fills or drop-downs, and those that can are large.

const looks = ['text', 'heading', 'error', 'warning', 'wrapped'] as const;

export type WorkbookCell = string | { readonly text: string; readonly look: (typeof looks)[number] };

export interface WorkbookSheet {
  readonly name: string;
  /** The first is the header, which stays in view. */
  readonly rows: readonly (readonly WorkbookCell[])[];
  /** In characters. Every such column is formatted as text, so that what is typed keeps its zeros. */
  readonly widths: readonly number[];
  /** For a column's position, the range that its drop-down lists. */
  readonly lists?: ReadonlyMap<number, string>;
  readonly isHidden?: boolean;
}

const schemas = 'http://schemas.openxmlformats.org';
const main = `${schemas}/spreadsheetml/2006/main`;
const relation = `${schemas}/officeDocument/2006/relationships`;
const typeOf = (part: string) => `application/vnd.openxmlformats-officedocument.spreadsheetml.${part}+xml`;

/** A workbook writes what XML forbids as `_x0007_`, and so must guard a text that looks like that. */
// eslint-disable-next-line no-control-regex
const special = /_(?=x[\da-f]{4}_)|[\u0000-\u0008\u000b-\u001f\ufffe\uffff]/gi;
const guarded = (text: string) =>
  text.replace(special, (character) => `_x${character.charCodeAt(0).toString(16).padStart(4, '0')}_`);

function cellOf(cell: WorkbookCell, column: number, row: number): Element | undefined {
  const { text, look } = typeof cell === 'string' ? { text: cell, look: 'text' as const } : cell;
  const attributes = { r: `${columnLetter(column)}${row + 1}`, s: String(looks.indexOf(look) + 1) };
  if (!text) return look === 'text' ? undefined : ['c', '', attributes];
  return ['c', [['is', [['t', guarded(text), { 'xml:space': 'preserve' }]]]], { ...attributes, t: 'inlineStr' }];
}

function sheetOf({ rows, widths, lists = new Map() }: WorkbookSheet): Element {
  const validations = Array.from(lists, ([column, range]): Element => {
    const sqref = `${columnLetter(column)}2:${columnLetter(column)}1048576`;
    return ['dataValidation', [['formula1', range]], { type: 'list', allowBlank: '1', sqref }];
  });
  const frozen: Element = ['pane', '', { ySplit: '1', topLeftCell: 'A2', activePane: 'bottomLeft', state: 'frozen' }];
  const columns = widths.map((width, at): Element => [
    'col',
    '',
    { min: String(at + 1), max: String(at + 1), width: String(width), style: '1', customWidth: '1' },
  ]);
  const parts: (Element | undefined)[] = [
    ['sheetViews', [['sheetView', [frozen], { workbookViewId: '0' }]]],
    ['cols', columns],
    [
      'sheetData',
      rows.map((cells, row) => ['row', cells.map((cell, column) => cellOf(cell, column, row)), { r: String(row + 1) }]),
    ],
    validations.length > 0 ? ['dataValidations', validations] : undefined,
  ];
  return ['worksheet', parts, { xmlns: main }];
}

const fill = (patternType: string, rgb?: string): Element => [
  'fill',
  [['patternFill', rgb ? [['fgColor', '', { rgb }]] : '', { patternType }]],
];
const font = (...more: Element[]): Element => [
  'font',
  [...more, ['sz', '', { val: '11' }], ['name', '', { val: 'Calibri' }]],
];

/** Number format 49 is text. */
const style = (fontId: string, fillId: string, content: Element[] = []): Element => [
  'xf',
  content,
  { numFmtId: '49', fontId, fillId, borderId: '0', applyNumberFormat: '1' },
];

const styles: Element = [
  'styleSheet',
  [
    ['fonts', [font(), font(['b', ''])]],
    [
      'fills',
      [fill('none'), fill('gray125'), fill('solid', 'FFE8EFEE'), fill('solid', 'FFFFC7C7'), fill('solid', 'FFFFE9A8')],
    ],
    ['borders', [['border', '']]],
    [
      'cellXfs',
      [
        ['xf', ''],
        style('0', '0'),
        style('1', '2'),
        style('0', '3'),
        style('0', '4'),
        style('0', '0', [['alignment', '', { wrapText: '1', vertical: 'top' }]]),
      ],
    ],
  ],
  { xmlns: main },
];

const relations = (targets: readonly (readonly [type: string, target: string])[]): Element => [
  'Relationships',
  targets.map(([Type, Target], index) => ['Relationship', '', { Id: `rId${index + 1}`, Type, Target }]),
  { xmlns: `${schemas}/package/2006/relationships` },
];

/** Every cell is text, so nothing in it is ever run as a formula. The title says whose convention its numbers have. */
export function workbookFile(name: string, sheets: readonly WorkbookSheet[], convention: Language): OutputFile {
  const paths = sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const override = (PartName: string, ContentType: string): Element => ['Override', '', { PartName, ContentType }];
  const types: Element[] = [
    ['Default', '', { Extension: 'rels', ContentType: 'application/vnd.openxmlformats-package.relationships+xml' }],
    override('/docProps/core.xml', 'application/vnd.openxmlformats-package.core-properties+xml'),
    override('/xl/workbook.xml', typeOf('sheet.main')),
    override('/xl/styles.xml', typeOf('styles')),
    ...paths.map((path) => override(`/xl/${path}`, typeOf('worksheet'))),
  ];
  const listed = sheets.map(({ name: title, isHidden }, index): Element => [
    'sheet',
    '',
    { name: title, sheetId: String(index + 1), state: isHidden ? 'hidden' : undefined, 'r:id': `rId${index + 1}` },
  ]);
  const parts: Record<string, Element> = {
    '[Content_Types].xml': ['Types', types, { xmlns: `${schemas}/package/2006/content-types` }],
    '_rels/.rels': relations([
      [`${relation}/officeDocument`, 'xl/workbook.xml'],
      [`${schemas}/package/2006/relationships/metadata/core-properties`, 'docProps/core.xml'],
    ]),
    'docProps/core.xml': [
      'cp:coreProperties',
      [['dc:title', `Klarfil ${convention}`]],
      {
        'xmlns:cp': `${schemas}/package/2006/metadata/core-properties`,
        'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
      },
    ],
    'xl/workbook.xml': ['workbook', [['sheets', listed]], { xmlns: main, 'xmlns:r': relation }],
    'xl/_rels/workbook.xml.rels': relations([
      ...paths.map((path) => [`${relation}/worksheet`, path] as const),
      [`${relation}/styles`, 'styles.xml'],
    ]),
    'xl/styles.xml': styles,
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/${paths[index]}`, sheetOf(sheet)])),
  };
  const files = Object.entries(parts).map(([path, root]) => ({
    name: path,
    type: 'application/xml',
    bytes: new Uint8Array(strToU8(`<?xml version="1.0" encoding="UTF-8"?>\n${recordText(root)}`)),
  }));
  // A fixed time makes the same workbook the same bytes.
  return {
    ...zipFile(name, files, new Date('2026-01-01T12:00:00Z')),
    type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  };
}
