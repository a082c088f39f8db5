import { noResult } from '@/lib/intake/sheet';

const errorNames = ['#NULL!', '#DIV/0!', '#VALUE!', '#REF!', '#NAME?', '#NUM!', '#N/A'];

export const isErrorName = (text: string): boolean => errorNames.includes(text);

/** A cell with no stored value. */
export const missingText = (hasFormula: boolean): string => (hasFormula ? noResult : '');

/** An error of a newer kind, such as `#SPILL!`, is given as one that every field knows to be an error. */
export const errorText = (name: string, hasFormula: boolean): string =>
  isErrorName(name) ? name : missingText(hasFormula) || '#N/A';

export const booleanText = (value: boolean): string => (value ? 'TRUE' : 'FALSE');

/** Office writes a character that XML cannot hold as `_x000D_`, and the underscore of such a text as `_x005F_`. */
export const unescaped = (text: string): string =>
  text.includes('_')
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;

/** White space alone is an empty cell. The text is copied, since a substring keeps its whole chunk of XML in memory. */
export const stringText = (text: string): string => (text.trim() ? ` ${text}`.slice(1) : '');
