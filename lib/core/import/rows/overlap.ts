import Big from 'big.js';
import { rowKindsOf } from '@/lib/core/draft/mapping';
import { totalInWords } from '@/lib/core/draft/row-total';
import { readCell } from '@/lib/core/fields/cell';
import { headerOf } from '@/lib/core/fields/table';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { danish } from '@/lib/values/convention';
import { withoutZeroDecimals } from '@/lib/values/identifier';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import { counter, type FileImport } from '../file-import';
import type { Question } from '../questions/question';
import { HIDDEN } from './row-kinds';

// Lines that stand in two of a table's files. They are marked as repeats in one of them, or asked about.

/** Each row's value in a column, written the same way in every file. */
function valuesIn({ table, filled }: FileImport, key: string): (row: number) => string {
  const [field, column] = [table.fields[key], filled.columns.get(key)];
  if (!column) return () => '';
  return column.perText((text) => {
    const value =
      field &&
      (field.kind.conventionAspect ?? field.kind.options) &&
      readCell(field, text, filled.conventions[key] ?? danish).value;
    if (value instanceof Big) return value.eq(0) ? '' : value.toFixed();
    return typeof value === 'string' ? value : withoutZeroDecimals(text);
  });
}

/** A file, and its rows by their values in the columns that any of the files has. */
class Lines {
  readonly values: ((row: number) => string)[];
  readonly counts: (row: number) => boolean;
  readonly idAt: (row: number) => string;
  private byId?: Map<string, number[]>;

  constructor(
    readonly file: FileImport,
    readonly keys: readonly string[],
  ) {
    const ids = file.filled.columns.get(file.table.importing?.payments?.id ?? '');
    this.values = keys.map((key) => valuesIn(file, key));
    this.counts = counter(file);
    // Two files may be one export under different filters, so a hidden row says nothing about its twin.
    this.idAt = (row) => (file.rowKinds.decidedBy[row] === HIDDEN ? '' : withoutZeroDecimals(ids?.get(row) ?? ''));
  }

  get ids(): ReadonlyMap<string, readonly number[]> {
    return (this.byId ??= this.grouped((row) => this.idAt(row) || undefined));
  }

  get count(): number {
    return this.file.body.body.rows.reduce((count, _, row) => count + Number(this.counts(row)), 0);
  }

  signature(row: number): string {
    return `${this.file.rowKinds.kinds[row]}\n${this.values.map((valueAt) => valueAt(row)).join('\n')}`;
  }

  grouped(keyOf: (row: number) => string | undefined): Map<string, number[]> {
    const groups = new Map<string, number[]>();
    for (let row = 0; row < this.file.body.length; row++) {
      const key = keyOf(row);
      if (key !== undefined && !groups.get(key)?.push(row)) groups.set(key, [row]);
    }
    return groups;
  }

  totalOf(rows: Iterable<number>) {
    const included = new Set(rows);
    return this.file.amounts.total((row) => included.has(row));
  }

  markRepeats(rows: readonly number[]): void {
    for (const row of rows) this.file.isRepeat[row] = 1;
  }
}

/** The newer file's rows that have the key of one of the older's. Each of those is matched once at most. */
function matches(older: Lines, newer: Lines, keyIn: (lines: Lines) => (row: number) => string | undefined): number[] {
  const [olderRows, keyOf] = [older.grouped(keyIn(older)), keyIn(newer)];
  const rows: number[] = [];
  for (let row = 0; olderRows.size > 0 && row < newer.file.body.length; row++) {
    const key = keyOf(row);
    if (key !== undefined && olderRows.get(key)?.pop() !== undefined) rows.push(row);
  }
  return rows;
}

function choiceBetween(older: Lines, newer: Lines, prompt: Wording, answers: readonly ('newer' | 'older' | 'both')[]) {
  const from = ({ file: { name } }: Lines) => t(`Kun dem i ${name}`, `Only those in ${name}`);
  const labels = {
    newer: from(newer),
    older: from(older),
    both: t('Begge: det er forskellige linjer', 'Both: they are different lines'),
  };
  const [first, ...others] = answers.map((answer) => `--overlap ${answer}`);
  return {
    flags: t(
      `Angiv ${first} for kun at tage dem fra ${newer.file.name}, eller ellers ${others.join(' eller ')}.`,
      `Give ${first} to take them only from ${newer.file.name}, or else ${others.join(' or ')}.`,
    ),
    choice: { prompt, answers: answers.map((overlap) => ({ label: labels[overlap], mapping: { overlap } })) },
  };
}

function conflictQuestion(
  older: Lines,
  newer: Lines,
  [first = 0]: readonly number[],
  [second = 0]: readonly number[],
): Question {
  const { table, body, name } = newer.file;
  const differences = inEachLanguage((language) => {
    const kindIn = ({ file }: Lines, row: number) => rowKindsOf(table)[file.rowKinds.kinds[row] ?? 0]?.label[language];
    const changed = newer.keys.flatMap((key, at) => {
      const [was, is, field] = [older.values[at]?.(first), newer.values[at]?.(second), table.fields[key]];
      const textIn = ({ file }: Lines, row: number) => file.filled.columns.get(key)?.get(row) || '–';
      return was === is || !field
        ? []
        : `${headerOf(field)[language]} ${textIn(older, first)} → ${textIn(newer, second)}`;
    });
    return (changed.length > 0 ? changed : [`${kindIn(older, first)} → ${kindIn(newer, second)}`]).join('; ');
  });
  const [olderRow, newerRow, idField] = [
    older.file.body.numberOf(first),
    body.numberOf(second),
    table.fields[table.importing?.payments?.id ?? ''],
  ];
  return {
    id: 'overlap',
    code: 'import.line-differs',
    severity: 'error',
    row: newerRow,
    column: idField && headerOf(idField).da,
    value: newer.idAt(second),
    message: t(
      `Række ${newerRow} i ${name} har samme id som række ${olderRow} i ${older.file.name}, men andre værdier (${differences.da}).`,
      `Row ${newerRow} of ${name} has the same id as row ${olderRow} of ${older.file.name}, but other values (${differences.en}).`,
    ),
    ...choiceBetween(
      older,
      newer,
      t(
        'Hvilke linjer skal tælle med, når to filer har forskellige værdier?',
        'Which lines should count where two files differ?',
      ),
      ['newer', 'older', 'both'],
    ),
  };
}

const conflictsNamed = 100;

/** Lines with one id: those that are alike are taken once, and the answer decides between those that differ. */
function resolveIds(older: Lines, newer: Lines): { repeats: number[]; questions: Question[] } {
  const answer = newer.file.mapping.overlap ?? older.file.mapping.overlap;
  const [repeats, questions] = [[] as number[], [] as Question[]];
  for (const [id, all] of older.ids.size > 0 ? newer.ids : []) {
    const earlier = older.ids.get(id)?.filter((row) => !older.file.isRepeat[row]) ?? [];
    const later = earlier.length > 0 ? all.filter((row) => !newer.file.isRepeat[row]) : [];
    if (later.length === 0 || !(earlier.some(older.counts) || later.some(newer.counts))) continue;
    const signatureIn = (lines: Lines, rows: number[]) =>
      rows
        .filter(lines.counts)
        .map((row) => lines.signature(row))
        .sort()
        .join('\0');
    const isAlike = signatureIn(older, earlier) === signatureIn(newer, later);
    if (isAlike) repeats.push(...later.filter(newer.counts));
    else if (!answer && questions.length < conflictsNamed)
      questions.push(conflictQuestion(older, newer, earlier, later));
    if (isAlike || answer === 'older') newer.markRepeats(later);
    else if (answer !== 'both') older.markRepeats(earlier);
  }
  return { repeats, questions };
}

/** Payments can be alike only where they share a date, which is quick to rule out. */
function matchesOnSameDate(older: Lines, newer: Lines, keyOf: (lines: Lines, row: number) => string | undefined) {
  const dateAt = older.keys.indexOf(older.file.table.importing?.payments?.date ?? '');
  const datesOf = (lines: Lines) => new Set(lines.file.body.body.rows.map((_, row) => lines.values[dateAt]?.(row)));
  const [olderDates, newerDates] = [datesOf(older), datesOf(newer)];
  return matches(older, newer, (lines) => (row) => {
    const date = lines.values[dateAt]?.(row);
    const key = olderDates.has(date) && newerDates.has(date) && lines.counts(row) ? keyOf(lines, row) : undefined;
    return key && `${date} ${key}`;
  });
}

/** Lines with no id that are alike in every column. */
const alikeLines = (older: Lines, newer: Lines) =>
  matchesOnSameDate(older, newer, (lines, row) => (lines.idAt(row) ? undefined : lines.signature(row)));

/**
 * Two systems that describe the same sales have other ids and dates, but mostly the same payees and amounts.
 * Two layouts of one system may share only a few lines, which then have the same dates too.
 */
function sameMoney(older: Lines, newer: Lines): number[] {
  const payee = older.file.table.importing?.payments?.payee.key;
  if (!payee || older.file.body.headers.join() === newer.file.body.headers.join()) return [];
  const moneyIn = ({ file }: Lines, row: number) =>
    `${withoutZeroDecimals(file.filled.columns.get(payee)?.get(row) ?? '')} ${file.amounts.of(row)}`;

  const paired = matches(older, newer, (lines) => (row) => (lines.counts(row) ? moneyIn(lines, row) : undefined));
  if (paired.length === 0 || paired.length >= Math.min(older.count, newer.count) / 2) return paired;
  return older.ids.size > 0 && newer.ids.size > 0 ? [] : matchesOnSameDate(older, newer, moneyIn);
}

function sameMoneyWarning(older: Lines, newer: Lines): SheetFinding[] {
  const paired = sameMoney(older, newer);
  if (paired.length === 0) return [];

  const total = totalInWords(newer.totalOf(paired));
  return [
    {
      code: 'import.same-amounts',
      severity: 'warning',
      row: newer.file.body.numberOf(paired[0] ?? 0),
      message: t(
        `${newer.file.name} har de samme beløb til de samme modtagere som ${older.file.name} (${total.da}). Begge filer er talt med. Fjern linjerne eller filen det ene sted, hvis det er de samme penge.`,
        `${newer.file.name} has the same amounts to the same payees as ${older.file.name} (${total.en}). Both files have been counted. Remove the lines or the file in one place if it is the same money.`,
      ),
    },
  ];
}

const repeatedFile = (older: string, newer: string, total: Wording): SheetFinding => ({
  code: 'import.repeated-file',
  severity: 'warning',
  message: t(
    `${newer} gentager ${older}. Det, der står i begge, er kun talt med én gang: ${total.da}.`,
    `${newer} repeats ${older}. What is in both has been counted only once: ${total.en}.`,
  ),
});

const inTwoFiles = (older: string, newer: string, total: Wording): SheetFinding => ({
  code: 'import.in-two-files',
  severity: 'note',
  message: t(
    `Linjer, der står i både ${older} og ${newer}, er kun talt med én gang: ${total.da}.`,
    `Lines that are in both ${older} and ${newer} have been counted only once: ${total.en}.`,
  ),
});

function overlapQuestion(older: Lines, newer: Lines, rows: readonly number[]): Question {
  const total = totalInWords(newer.totalOf(rows));
  return {
    id: 'overlap',
    code: 'import.overlap',
    severity: 'warning',
    row: newer.file.body.numberOf(rows[0] ?? 0),
    message: t(
      `Rækker i ${newer.file.name} står også i ${older.file.name} og er talt med begge steder: ${total.da}.`,
      `Rows of ${newer.file.name} are also in ${older.file.name}, and have been counted in both: ${total.en}.`,
    ),
    ...choiceBetween(
      older,
      newer,
      t('Hvilke af de ens rækker skal tælle med?', 'Which of the identical rows should count?'),
      ['newer', 'both'],
    ),
  };
}

export interface Overlap {
  readonly questions: readonly Question[];
  readonly findings: readonly SheetFinding[];
}

function resolvePair(older: Lines, newer: Lines, isList: boolean): Overlap {
  const { name, body, table } = newer.file;
  const answer = newer.file.mapping.overlap ?? older.file.mapping.overlap;
  const counts = [older.count, newer.count];
  const { repeats, questions } = resolveIds(older, newer);
  const alike = alikeLines(older, newer);
  const shared = repeats.length + alike.length;
  if (shared === 0)
    return { questions, findings: questions.length > 0 || answer ? [] : sameMoneyWarning(older, newer) };

  // Rows with no date, such as a month's payslips, may rightly be alike in two files, and so are only asked about.
  const isWhole = !answer && table.importing?.payments !== undefined && counts.includes(shared);
  const isTakenOnce = isWhole || (answer ? answer !== 'both' : isList);
  if (isTakenOnce) newer.markRepeats(alike);
  else if (!answer && alike.length > 0) questions.push(overlapQuestion(older, newer, alike));

  const once = newer.totalOf(isTakenOnce ? repeats.concat(alike) : repeats);
  const finding = (isWhole ? repeatedFile : inTwoFiles)(older.file.name, name, totalInWords(once));
  return { questions, findings: once.rows > 0 ? [{ ...finding, row: body.numberOf(once.first) }] : [] };
}

/** Marks the repeats in the files, which come oldest first. Gives what each has in common with those before it. */
export function resolveOverlaps(files: readonly FileImport[], isList: boolean): Overlap[] {
  if (files.length < 2) return [];
  const keys = [...new Set(files.flatMap(({ filled }) => [...filled.columns.keys()]))];
  const compared = keys.filter((key) => !(isList && files[0]?.table.importing?.firstIsKept?.includes(key)));
  const all = files.map((file) => new Lines(file, compared));
  return all.map((newer, index) => {
    const found = all.slice(0, index).map((older) => resolvePair(older, newer, isList));
    return {
      questions: found.flatMap(({ questions }) => questions),
      findings: found.flatMap(({ findings }) => findings),
    };
  });
}
