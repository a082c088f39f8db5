import { labelOfTarget } from '../columns/targets';
import type { FileImport } from '../file-import';

/** Where a question about a column stands: at its header. */
export const placeOf = ({ table, body }: FileImport, name: string, target = '') => ({
  row: body.headerRow + 1,
  column: labelOfTarget(table, target).da,
  value: name,
});
