import type { Element } from './xml-text';

export const mainNamespace = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';

/** In the order of `cellXfs` below, after the first, which Excel reserves. */
const looks = ['text', 'heading', 'error', 'warning', 'wrapped'] as const;
export type Look = (typeof looks)[number];

export const styleOf = (look: Look): string => String(looks.indexOf(look) + 1);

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

export const styles: Element = [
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
  { xmlns: mainNamespace },
];
