import { rowKindsOf } from '@/lib/core/draft/mapping';
import { addTotals, type RowTotal } from '@/lib/core/draft/row-total';
import { counter, labelIn } from '@/lib/core/import/file-import';
import type { SurveyedFile } from '@/lib/core/import/import-files';
import { UNANSWERED } from '@/lib/core/import/rows/row-kinds';
import type { ValuesView } from './views';

// The distinct values of a column, across the files that share their answers.

const [fewValues, valuesShown] = [8, 30];

interface Tally {
  rows: number;
  leftOutOtherwise: number;
  isWaiting: boolean;
  readonly answer: number;
}

function leftOutOtherwiseIn(file: SurveyedFile, name: string): (row: number) => boolean {
  const [counts, { columns, skipped }] = [counter(file), file.rowKinds];
  const own = columns.find((column) => column.name === name);
  return (row) => !counts(row) && own?.answerAt(row) !== skipped;
}

function talliesOf(files: readonly SurveyedFile[], name: string): Map<string, Tally> {
  const tallies = new Map<string, Tally>();
  for (const file of files) {
    const { body, rowKinds, doubts } = file;
    const [texts, isLeftOut] = [body.texts(name), leftOutOtherwiseIn(file, name)];
    const column = rowKinds.columns.find((one) => one.name === name);
    const asked = doubts.filter((doubt) => doubt.name === name);
    const byCode: (Tally | undefined)[] = [];
    for (let row = 0; row < body.length; row++) {
      let tally = (byCode[texts.codeAt(row)] ??= tallies.get(texts.get(row)));
      if (!tally)
        tallies.set(
          texts.get(row),
          (tally = { rows: 0, leftOutOtherwise: 0, isWaiting: false, answer: column?.answerAt(row) ?? UNANSWERED }),
        );
      tally.rows++;
      if (isLeftOut(row)) tally.leftOutOtherwise++;
      tally.isWaiting ||= asked.some(({ isAsked }) => isAsked(row));
    }
  }
  return tallies;
}

export const unansweredValues = (files: readonly SurveyedFile[], name: string): string[] =>
  [...talliesOf(files, name)].flatMap(([text, { isWaiting }]) => (isWaiting ? text : []));

/** The rows and sums of some of a column's values. */
export function totalsByValue(
  files: readonly SurveyedFile[],
  name: string,
  texts: readonly string[],
  includes?: (file: SurveyedFile) => (row: number) => boolean,
): (text: string) => RowTotal {
  const wanted = new Set(texts);
  const totals = files.map((file) => {
    const [column, isIncluded] = [file.body.texts(name), includes?.(file)];
    const isWanted = column.perText((text) => wanted.has(text));
    return file.amounts.totals((row) => (isWanted(row) && isIncluded?.(row) !== false ? column.get(row) : undefined));
  });
  return (text) => addTotals(totals.flatMap((groups) => groups.get(text) ?? []));
}

export function valuesView(
  files: readonly [SurveyedFile, ...SurveyedFile[]],
  name: string,
  search?: string,
): ValuesView {
  const [first] = files;
  const all = [...talliesOf(files, name)];
  const wanted = search?.trim().toLowerCase();
  // For a free-text column, only pending and answered values are shown until the user searches.
  const isFreeText = all.length > fewValues && 2 * all.length > files.reduce((rows, { body }) => rows + body.length, 0);
  const found = all.filter(([text, { isWaiting, answer }]) =>
    wanted === undefined ? !isFreeText || isWaiting || answer !== UNANSWERED : text.toLowerCase().includes(wanted),
  );
  // A short list keeps its order while it is being answered.
  const isLong = found.length > valuesShown;
  const shown = found
    .toSorted(([, a], [, b]) => (isLong ? Number(b.isWaiting) - Number(a.isWaiting) : 0) || b.rows - a.rows)
    .slice(0, valuesShown);
  // A value's total leaves out rows that other answers exclude, unless they exclude all of its rows.
  const isAllLeftOut = new Set(
    shown.flatMap(([text, { rows, leftOutOtherwise }]) => (rows === leftOutOtherwise ? text : [])),
  );
  const shownTexts = shown.map(([text]) => text);
  const totalOf = totalsByValue(files, name, shownTexts, (file) => {
    const [isLeftOut, texts] = [leftOutOtherwiseIn(file, name), file.body.texts(name)];
    return (row) => !isLeftOut(row) || isAllLeftOut.has(texts.get(row));
  });
  const kinds = rowKindsOf(first.table);
  return {
    name,
    label: labelIn(first, name),
    why: files.flatMap(({ doubts }) => doubts).find((doubt) => doubt.name === name && doubt.why)?.why,
    values: shown.map(([text, { answer, isWaiting, leftOutOtherwise }]) => ({
      text,
      label: labelIn(first, name, text),
      total: totalOf(text),
      kind: isWaiting ? undefined : kinds[Math.max(0, answer)]?.value,
      leftOutOtherwise: isAllLeftOut.has(text) ? 'all' : leftOutOtherwise,
    })),
    isOfSource: first.rowKinds.columns.some((column) => column.name === name && column.isOfSource),
    count: all.length,
    found: found.length,
    waiting: all.filter(([, { isWaiting }]) => isWaiting).length,
    isSettled: all.every(
      ([, { answer, rows, leftOutOtherwise }]) => answer !== UNANSWERED || rows === leftOutOtherwise,
    ),
  };
}
