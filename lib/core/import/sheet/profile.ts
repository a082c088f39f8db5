import type { Kind } from '@/lib/core/fields/kinds';
import { readCpr } from '@/lib/values/cpr';
import { readCvr } from '@/lib/values/cvr';
import { readsAsDate, unixTime } from '@/lib/values/date';
import { withoutZeroDecimals } from '@/lib/values/identifier';
import { decimalMarkIn, readNumber, readsAsNumber, type DecimalMark } from '@/lib/values/number';
import { isNullWord } from '@/lib/values/placeholder';
import type { FileBody } from './file-body';

// What a column seems to hold, judged by its first different values.

const valuesJudged = 100;

export const valuesOf = (body: FileBody, name: string): string[] =>
  body.cached(`values ${name}`, [body.distinct(name)], () =>
    body.samples(name, valuesJudged).filter((text) => !isNullWord(text)),
  );

export const shareOf = <T>(values: readonly T[], test: (value: T) => unknown): number =>
  values.length === 0 ? 0 : values.filter(test).length / values.length;

/** Ten bare digits that fail the check digit prove nothing: a phone number or a Unix time can look the same. */
function isCpr(text: string): boolean {
  const { value, problem } = readCpr(withoutZeroDecimals(text));
  return value !== undefined && (problem?.severity !== 'warning' || /^\d{6}-\d{4}$/.test(text));
}
const isCvr = (text: string) => readCvr(withoutZeroDecimals(text)).value !== undefined;

/** Bare digits can be read as a date, but are more often an id or an amount. */
const isDate = (text: string) =>
  readsAsNumber(text) ? unixTime(text) !== undefined && !isCpr(text) : readsAsDate(text);

const tests: Record<NonNullable<Kind['content']>, (text: string) => boolean> = {
  money: (text) => readsAsNumber(text) && !unixTime(text) && !/^0\d/.test(text),
  date: isDate,
  moment: (text) => isDate(text) && /\d[:.]\d\d|^\d{10}/.test(text),
  cpr: isCpr,
  cvr: isCvr,
  tin: (text) => isCpr(text) || isCvr(text),
  email: (text) => /^\S+@\S+\.\w+$/.test(text),
};

/** An account number that is repeated down the file may look like a Unix time. */
const isOneNumber = (body: FileBody, name: string, content: Kind['content']) =>
  (content === 'date' || content === 'moment') && body.length > 1 && /^\d+$/.test(valuesOf(body, name).join(' '));

export const holds = (body: FileBody, name: string, content: NonNullable<Kind['content']>): boolean =>
  !isOneNumber(body, name, content) &&
  shareOf(valuesOf(body, name), tests[content]) >= (content === 'money' ? 0.9 : 0.6);

/** Whether a column of numbers has decimals or thousands marks, as amounts do and ids do not. */
export const isPunctuated = (body: FileBody, name: string): boolean => valuesOf(body, name).some(decimalMarkIn);

const rowsJudged = 200;

/** The sizes of the numbers in a column's first rows, with 0 for an empty cell and NaN for any other text. */
export function sizesOf(body: FileBody, name: string): number[] {
  const mark: DecimalMark = valuesOf(body, name).some((text) => decimalMarkIn(text) === ',') ? ',' : '.';
  const textAt = body.peek(name);
  return Array.from({ length: Math.min(body.length, rowsJudged) }, (_, row) =>
    textAt(row) ? Math.abs(readNumber(textAt(row), mark).value?.toNumber() ?? NaN) : 0,
  );
}

/** The texts of a column's first rows, the empty ones left out. */
export function firstTexts(body: FileBody, name: string): string[] {
  const textAt = body.peek(name);
  return Array.from({ length: Math.min(body.length, rowsJudged) }, (_, row) => textAt(row)).filter(Boolean);
}
