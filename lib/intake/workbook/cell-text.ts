import { noResult } from '@/lib/intake/sheet';
import { isSpreadsheetError } from '@/lib/values/placeholder';

/** A cell with no stored value. */
export const missingText = (hasFormula: boolean): string => (hasFormula ? noResult : '');

/** An error whose name would pass for a text is given as one that every field knows. */
export const errorText = (name: string, hasFormula: boolean): string =>
  isSpreadsheetError(name) ? name : missingText(hasFormula) || '#N/A';

export const booleanText = (value: boolean): string => (value ? 'TRUE' : 'FALSE');

/** Office writes a character that XML cannot hold as `_x000D_`, and the underscore of such a text as `_x005F_`. */
export const unescaped = (text: string): string =>
  text.includes('_')
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;

/** White space alone is an empty cell. The text is copied, since a substring keeps its whole chunk of XML in memory. */
export const stringText = (text: string): string => (text.trim() ? ` ${text}`.slice(1) : '');
