import { csvFile } from '@/lib/output/csv';
import type { Format } from '../files/format';
import { fitForCsv } from './cell';
import { columns } from './columns';
import { openingLines, sellerLines, type Line } from './lines';

export function cellText(value: Line[keyof Line]): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'SANDT' : 'FALSK';
  return value === undefined ? '' : String(value);
}

const positions = new Map<string, number>(columns.map((column, position) => [column, position]));

function lineText(line: Line): string {
  const cells = new Array<string>(columns.length).fill('');
  for (const column in line) {
    const value = line[column as keyof Line];
    if (value !== undefined)
      cells[positions.get(column) ?? 0] = typeof value === 'string' ? fitForCsv(value) : cellText(value);
  }
  return cells.join(';');
}

export const csv: Format = {
  sellerText: (seller) => sellerLines(seller).map(lineText).join('\r\n'),
  file: (name, report, sellers) =>
    csvFile(`${name}.csv`, [columns.join(';'), ...openingLines(report).map(lineText), ...sellers]),
};
