import { headerOf, keysOf } from '@/lib/core/fields/table';
import type { Sheet } from '@/lib/intake/sheet';
import { lookupByName } from '@/lib/values/fold';
import { holdings } from '../fields';

const { fields } = holdings;
const keyOfHeader = lookupByName(keysOf(fields).map((key) => [key, Object.values(headerOf(fields[key]))]));

/** The field that each of a row's cells names, if any. */
export const keysInRow = ({ columns }: Sheet, row: number) => columns.map((column) => keyOfHeader(column.get(row)));

/** Undefined if the sheet is no register. A `sep=` line or a title may stand above the header. */
export const headerRowOf = (sheet: Sheet): number | undefined =>
  [0, 1, 2, 3, 4].find((row) => {
    const keys = keysInRow(sheet, row);
    return (['ownerStatus', 'depotNumber', 'coupon'] as const).every((key) => keys.includes(key));
  });
