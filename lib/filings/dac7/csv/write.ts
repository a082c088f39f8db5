import { csvFile } from '@/lib/output/csv';
import type { Format } from '../files/format';
import { columns } from './columns';
import { openingLines, sellerLines } from './lines';

export const csv: Format = {
  sellerText: (seller) => sellerLines(seller).join('\r\n'),
  file: (name, report, sellers) =>
    csvFile(`${name}.csv`, [columns.join(';'), ...openingLines(report).map(String), ...sellers]),
};
