import { csvFile } from '@/lib/output/csv';
import type { OutputFile } from '@/lib/output/file';
import type { Report } from '../report';
import { fitForCsv } from './cell';
import { columns } from './columns';
import { openingLines, sellerLines, type Line } from './lines';

function cellText(value: Line[keyof Line]): string {
  if (typeof value === 'string') return fitForCsv(value);
  if (typeof value === 'boolean') return value ? 'SANDT' : 'FALSK';
  return value === undefined ? '' : String(value);
}

const lineText = (line: Line) => columns.map((column) => cellText(line[column])).join(';');

export function writeCsv(report: Report, name: string): OutputFile {
  const sellers = report.sellers.flatMap((seller) => sellerLines(seller).map(lineText));
  return csvFile(name, [columns.join(';'), ...openingLines(report).map(lineText), ...sellers]);
}
