import type Big from 'big.js';
import type { FinishedFile } from '@/lib/core/definition/finished-file';
import { cellsOf } from '@/lib/intake/sheet';
import { memoize } from '@/lib/values/memoize';
import { decimalMarkIn, decimalsOf, readNumber, zero } from '@/lib/values/number';
import type { Problem } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';
import { formFields, summed, type FieldNumber } from './form';

/** A report as Klarfil's CSV has it. The cells hold only figures, so all else comes from the file's name. */
export interface FiledReport {
  readonly name: string;
  readonly year?: number;
  readonly seNumber?: string;
  /** When it was made, as text that sorts. */
  readonly stamp?: string;
  /** Without the fields that were left empty. Missing where the archive could not recover them. */
  readonly amounts?: ReadonlyMap<FieldNumber, Big>;
  readonly lineOf: ReadonlyMap<FieldNumber, number>;
  readonly problems: readonly Problem[];
}

/** The metadata of a file that stands for a report whose figures are not known. */
export const withoutFigures = { figures: 'unknown' };

const say = {
  unknown: (text: string) => t(`Blanketten har intet felt "${text}".`, `The form has no field "${text}".`),
  twice: (number: number) => t(`Felt ${number} står der to gange.`, `Field ${number} is there twice.`),
  missing: (number: number) => t(`Felt ${number} mangler.`, `Field ${number} is missing.`),
  unreadable: (number: number) =>
    t(
      `Felt ${number} skal være et beløb uden minus, fx 1234,50.`,
      `Field ${number} must be an amount with no minus, like 1234,50.`,
    ),
  base: t('Felt 103 er ikke felt 101 minus felt 102.', 'Field 103 is not field 101 less field 102.'),
};

/** A spreadsheet may have saved the file with its own marks. No amount has three decimals, so "15.000" is thousands. */
function readAmount(text: string): Big | undefined {
  const mark = decimalMarkIn(text) ?? ',';
  const { value } = mark === 'ambiguous' ? readNumber(text.replace(/[.,]/, ''), ',') : readNumber(text, mark);
  return value?.gte(0) && decimalsOf(value) <= 2 ? value : undefined;
}

const isFieldNumber = (number: number): number is FieldNumber => number in formFields;

const neverEmpty: readonly FieldNumber[] = [101, 102, 103, 178];

function readFigures(file: FinishedFile): Pick<FiledReport, 'amounts' | 'lineOf' | 'problems'> {
  const [amounts, lineOf] = [new Map<FieldNumber, Big>(), new Map<FieldNumber, number>()];
  const problems: Problem[] = [];
  const fault = (message: Wording, row?: number) =>
    problems.push({ code: 'pal.file-faulty', severity: 'error', message, place: { table: file.name, row } });

  const rows = 'sheet' in file ? file.sheet.widths.map((_, row) => cellsOf(file.sheet, row)) : [];
  for (const [row, cells] of rows.entries()) {
    const [field = '', , text = '', ...more] = cells.map((cell) => cell.trim());
    if (row === 0 || field + text === '') continue;
    const [number, line, amount] = [Number(field), row + 1, readAmount(text)];
    if (!isFieldNumber(number)) fault(say.unknown(field), line);
    else if (lineOf.has(number)) fault(say.twice(number), line);
    else {
      lineOf.set(number, line);
      if (amount && !more.some(Boolean)) amounts.set(number, amount);
      else if (text || neverEmpty.includes(number)) fault(say.unreadable(number), line);
    }
  }
  for (const number of [...summed, 103] as const) if (!lineOf.has(number)) fault(say.missing(number));
  const amountOf = (number: FieldNumber) => amounts.get(number) ?? zero;
  if (problems.length === 0 && !amountOf(101).minus(amountOf(102)).eq(amountOf(103))) fault(say.base, lineOf.get(103));
  return { amounts, lineOf, problems };
}

export const readReport = memoize((file: FinishedFile): FiledReport => {
  const [, year, seNumber, stamp] = /PAL-07073_(\d{4})_(\d{8})(?:_(\d{8}-\d{6}))?[^/\\]*$/i.exec(file.name) ?? [];
  const figures =
    file.memo?.figures === withoutFigures.figures ? { lineOf: new Map(), problems: [] } : readFigures(file);
  return { name: file.name, year: year ? Number(year) : undefined, seNumber, stamp, ...figures };
});

/** The report that stands: the newest by the files' names, or the last one given if a name has no time. */
export function latestOf(files: readonly FinishedFile[]): FiledReport | undefined {
  const reports = files.map(readReport);
  if (reports.every(({ stamp }) => stamp)) reports.sort((a, b) => (a.stamp ?? '').localeCompare(b.stamp ?? ''));
  return reports.at(-1);
}

/** Whether it leaves the newer fields empty, as a correction of a year before 2024 does. */
export const isOfOldForm = ({ amounts }: FiledReport): boolean => !amounts?.has(281);
