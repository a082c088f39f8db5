import { unused, type Mapping } from '@/lib/core/draft/mapping';
import type { Rows } from '@/lib/core/draft/rows';
import { readCell } from '@/lib/core/fields/cell';
import { cellText } from '@/lib/core/fields/cell-text';
import { displayText } from '@/lib/core/fields/display';
import { columnsFor } from '@/lib/core/import/columns/columns';
import { counter, labelIn } from '@/lib/core/import/file-import';
import { meaningsOf } from '@/lib/core/import/cells/fill';
import { helperColumns } from '@/lib/core/import/cells/read-as';
import type { SurveyedFile } from '@/lib/core/import/import-files';
import { HIDDEN_ROWS } from '@/lib/core/import/questions/hidden-rows';
import { sheetChoice, type Choice } from '@/lib/core/import/questions/question';
import type { FileBody } from '@/lib/core/import/sheet/file-body';
import { rowsSearched } from '@/lib/intake/header';
import { cellsOf, unwrap, type Sheet } from '@/lib/intake/sheet';
import { inEachLanguage, t } from '@/lib/values/wording';
import { valuesView } from './column-values';
import type { Entry } from './staged-file';
import { payeesView, type PayeeList } from './unlisted-payees';
import type { FileSetView, QuestionView } from './views';

/** The files of one table that have the same headers. */
export interface FileSet {
  readonly key: string;
  readonly entries: readonly [Entry, ...Entry[]];
  readonly files: readonly [SurveyedFile, ...SurveyedFile[]];
}

const [previewRows, maxUnknownValues, wordsShown] = [5, 50, 6];

const topRowsOf = (sheet: Sheet): string[] =>
  sheet.widths
    .slice(0, rowsSearched)
    .map((_, row) => cellsOf(sheet, row).map(unwrap).filter(Boolean).slice(0, 5).join(' · '));

/** Some words with letters beyond ASCII, those of the headers last. */
function accentedWords(body: FileBody): string[] {
  const isAccented = (text: string) => /[\u0080-\uffff]/.test(text);
  const cells = body.headers.flatMap((name) =>
    body
      .distinct(name)
      .filter((text) => isAccented(text) && text !== name)
      .slice(0, 2),
  );
  const words = [...cells, ...body.headers].flatMap((text) => text.split(/[\s,]+/)).filter(isAccented);
  return [...new Set(words)].slice(0, wordsShown).map((word) => word.slice(0, 30));
}

/** The mapping with every guess made explicit, so that it reads the file the same way anywhere. */
export function explicitMapping({ mapping }: Entry, { columns, location, body }: SurveyedFile): Mapping {
  const ignored = location.source ? [] : columns.filter(({ target, samples }) => !target && samples.length > 0);
  return {
    ...mapping,
    source: location.source?.id ?? mapping.source,
    headerRow: location.isHeaderUnsure ? body.headerRow + 1 : mapping.headerRow,
    columns: { ...Object.fromEntries(ignored.map(({ name }) => [name, unused])), ...mapping.columns },
  };
}

/** A first row that looks like headers needs no question. */
function locationQuestions({ entries: [{ file }], files: [{ location, body }] }: FileSet): QuestionView[] {
  const ask = (id: string, choice: Choice): QuestionView[] => [
    { id, code: '', severity: 'error', message: t('', ''), choice },
  ];
  if (location.isSheetUnsure || (body.length === 0 && file.book.names.length > 1))
    return ask('sheet', sheetChoice(file.book.names));
  if (!location.isHeaderUnsure || location.headerRow === 0) return [];
  const answers = topRowsOf(body.sheet).flatMap((start, row) =>
    start
      ? { label: t(`Række ${row + 1}: ${start}`, `Row ${row + 1}: ${start}`), mapping: { headerRow: row + 1 } }
      : [],
  );
  return ask('header', {
    prompt: t('Hvilken række har overskrifterne?', 'Which row has the headers?'),
    answers: answers.slice(0, Math.max(8, location.headerRow + 2)),
  });
}

/** The required columns that are missing. Gross can replace net. Placeholder constants do not count as answers. */
function missingColumns({ entries: [{ mapping }], files }: FileSet, rows: Rows): string[] {
  const [{ table, columns }] = files;
  const { payments } = table.importing ?? {};
  if (files.every((file) => file.body.length > 0 && file.amounts.total(counter(file)).rows === 0)) return [];
  const isFilled = (key: string) =>
    payments ? columnsFor(columns, key).length > 0 || Boolean(mapping.constants?.[key]) : rows.columns.has(key);
  return table.sections
    .flatMap((section) => (section.when ? [] : section.fields))
    .filter(
      (key) =>
        table.fields[key]?.need === 'always' && !isFilled(key) && !(key === payments?.net && isFilled(payments.gross)),
    );
}

function unknownValues({ files }: FileSet): FileSetView['unknown'] {
  const unknown = files.flatMap((file) => {
    const { table, columns, body, mapping, settings, rowKinds } = file;
    const counts = counter(file);
    return columns.flatMap(({ name, target: key = '' }) => {
      const field = table.fields[key];
      if (!field?.kind.options) return [];
      const [texts, meanings] = [body.texts(name), meaningsOf(table, mapping, key)];
      const own = rowKinds.columns.find((column) => column.name === name && key === table.importing?.payments?.kind);
      const isUnknown = texts.perText(
        (text) =>
          (text !== '' && meanings.has(text)) ||
          (cellText(field.kind, text) !== '' && readCell(field, text, settings.otherwise).value === undefined),
      );
      const found = new Set<string>();
      for (let row = 0; row < body.length && found.size < maxUnknownValues; row++)
        if (isUnknown(row) && counts(row) && (!own || own.answerAt(row) < 0 || meanings.has(texts.get(row))))
          found.add(texts.get(row));
      return Array.from(found, (text) => ({ key, text }));
    });
  });
  return [...new Map(unknown.map((one) => [`${one.key} ${one.text}`, one])).values()].slice(0, maxUnknownValues);
}

function previewOf({ files: [{ table, id, settings }] }: FileSet, rows: Rows, missing: readonly string[]) {
  const { start = 0, end = 0 } = rows.files.find((file) => file.id === id) ?? {};
  const indexes = rows.numbers
    .slice(start, Math.min(end, start + previewRows))
    .flatMap((number, offset) => (number ? start + offset : []));
  const fields = Object.entries(table.fields).filter(
    ([key]) => !missing.includes(key) && indexes.some((row) => rows.text(row, key)),
  );
  const cells = indexes.map((row) =>
    fields.map(([key, field]) =>
      inEachLanguage((language) =>
        displayText(field, rows.text(row, key), rows.conventions[key] ?? settings.otherwise, language),
      ),
    ),
  );
  const firstOf = (column: number) => [
    ...new Map(cells.flatMap((row) => (row[column]?.da ? [[row[column].da, row[column]] as const] : []))).values(),
  ];
  return {
    samples: Object.fromEntries(fields.map(([key], column) => [key, firstOf(column).slice(0, 3)])),
    preview: {
      keys: fields.map(([key]) => key),
      rows: cells.map((row, at) => [inEachLanguage(() => String(rows.numbers[indexes[at] ?? 0])), ...row]),
    },
  };
}

export interface FileSetContext {
  /** The table's rows, from all its files. */
  readonly rows: Rows;
  readonly searches: Readonly<Record<string, string>>;
  readonly payees?: PayeeList;
  readonly tablesOf: (file: string) => string[];
}

export function fileSetView(set: FileSet, { rows, searches, payees, tablesOf }: FileSetContext): FileSetView {
  const { key, entries, files } = set;
  const [[entry], [first]] = [entries, files];
  const { location, columns, readAs, difference, table } = first;
  const { payments } = table.importing ?? {};
  const source = location.source ?? location.recognised;
  const names = new Set(files.map(({ name }) => name));
  const asked = files.flatMap(({ questions }) => questions);
  const answerable = asked.flatMap(({ choice, ...question }) => (choice ? { ...question, choice } : []));
  const place = locationQuestions(set);
  const missing = missingColumns(set, rows);
  const helpers = [...readAs.values()].flatMap(helperColumns);
  const payeeColumn = columnsFor(columns, payments?.payee.key ?? '')[0]?.name;
  const valueColumns = new Set([
    ...files.flatMap(({ rowKinds }) => rowKinds.columns.flatMap(({ name }) => (name === payeeColumn ? [] : name))),
    ...files.flatMap(({ doubts }) => doubts.flatMap(({ questions }) => questions[0]?.rowsOf ?? [])),
    ...Object.keys(searches),
  ]);
  const addsUp =
    difference?.gross.target === payments?.gross && difference?.net.target === payments?.net ? difference : undefined;

  return {
    key,
    table: entry.table,
    files: files.map(({ id, name, body, hidden, mapping }) => ({
      id,
      name,
      rows: body.length,
      tables: tablesOf(id),
      encoding: body.sheet.codePage && {
        id: body.sheet.codePage,
        words: body.cached('accented words', [], () => accentedWords(body)),
      },
      hiddenRows:
        hidden && place.length === 0 ? { description: hidden.description, answer: mapping.hiddenRows } : undefined,
    })),
    mapping: entry.mapping,
    isRemembered: entry.isRemembered,
    sheets: entry.file.book.names,
    sheet: location.sheet,
    topRows: topRowsOf(first.body.sheet),
    headerRow: location.headerRow,
    source: source && {
      id: source.id,
      title: source.title,
      assumptions: source.assumptions,
      isUsed: source === location.source,
    },
    columns: columns.map((column) => ({
      ...column,
      label: labelIn(first, column.name),
      readAs: readAs.get(column.name),
      isHelper: helpers.includes(column.name),
    })),
    difference:
      addsUp && `${[addsUp.gross, ...addsUp.deductions].map(({ name }) => name).join(' − ')} = ${addsUp.net.name}`,
    missing,
    // Other questions would mislead while the sheet or header row may be wrong.
    questions:
      place.length > 0 ? place : answerable.filter(({ id }, at) => answerable.findIndex((one) => one.id === id) === at),
    problems: [
      ...asked.filter(({ id, choice, rowsOf }) => !choice && !rowsOf && id !== HIDDEN_ROWS),
      ...(rows.source?.findings ?? []).filter(
        ({ severity, file }) => severity !== 'note' && (file === undefined || names.has(file)),
      ),
    ],
    valueColumns: (location.source ? [...valueColumns] : columns.map(({ name }) => name))
      .filter((name) => valueColumns.has(name) && first.body.names.includes(name))
      .map((name) => valuesView(files, name, searches[name])),
    unknown: unknownValues(set),
    payees: payees && payeesView(files, payees),
    ...previewOf(set, rows, missing),
  };
}
