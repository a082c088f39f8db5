import { columnsFor } from '@/lib/core/import/columns/columns';
import { meaningsOf, meantBy } from '@/lib/core/import/cells/fill';
import { wordsOf } from '@/lib/core/import/columns/header-words';
import type { SurveyedFile } from '@/lib/core/import/import-files';
import { HIDDEN } from '@/lib/core/import/rows/row-kinds';
import { fold } from '@/lib/values/fold';
import { withoutZeroDecimals } from '@/lib/values/identifier';
import { totalsByValue } from './column-values';
import type { PayeesView, UnlistedView } from './views';

// Payments to somebody who is not on the list of payees.

const [maxValues, maxNames, maxNameWords] = [20, 300, 6];

export class PayeeList {
  /** By a folded name or id. Undefined where two payees share it. */
  private byWords?: Map<string, string | undefined>;

  constructor(
    readonly names: ReadonlyMap<string, string>,
    /** The ids that the user has asked to have added to the list. */
    readonly added: ReadonlySet<string>,
  ) {}

  /** The only payee whose name or id occurs in a text. Short ones are skipped, since they match by chance. */
  suggest(text: string): string | undefined {
    if (!this.byWords) {
      this.byWords = new Map();
      for (const [id, name] of this.names)
        for (const key of [fold(id), fold(name)].filter((one) => one.length > 3))
          this.byWords.set(key, this.byWords.has(key) && this.byWords.get(key) !== id ? undefined : id);
    }
    const words = wordsOf(text);
    for (let length = Math.min(words.length, maxNameWords); length > 0; length--) {
      const found = words
        .slice(length - 1)
        .flatMap((_, start) => this.byWords?.get(words.slice(start, start + length).join('')) ?? []);
      if (found.length > 0) return new Set(found).size === 1 ? found[0] : undefined;
    }
    return undefined;
  }
}

/** False for duplicates, rows skipped as hidden or by another column, and rows that inherit their payee from a sale. */
function needsPayee({ table, filled, rowKinds, amounts, isRepeat }: SurveyedFile, name: string) {
  const relations = filled.columns.get(table.importing?.payments?.relatesTo ?? '');
  const others = rowKinds.columns.filter((column) => column.name !== name);
  return (row: number) =>
    !isRepeat[row] &&
    rowKinds.decidedBy[row] !== HIDDEN &&
    !others.some(({ answerAt }) => answerAt(row) === rowKinds.skipped) &&
    !(relations?.codeAt(row) && (rowKinds.kinds[row] !== 0 || amounts.of(row) < 0));
}

/** The distinct unlisted values, each with its first row and its answer. */
export function unlistedPayees(files: readonly [SurveyedFile, ...SurveyedFile[]], list: PayeeList) {
  const [{ table, columns, mapping }] = files;
  const key = table.importing?.payments?.payee.key ?? '';
  const name = columnsFor(columns, key)[0]?.name;
  if (name === undefined || list.names.size === 0) return undefined;
  const meanings = meaningsOf(table, mapping, key);
  const values = new Map<string, Omit<UnlistedView, 'total'>>();
  for (const file of files) {
    const { body, rowKinds } = file;
    const [texts, matters] = [body.texts(name), needsPayee(file, name)];
    const isListed = texts.perText((text) => list.names.has(withoutZeroDecimals(text)));
    const own = rowKinds.columns.find((column) => column.name === name);
    for (let row = 0; row < body.length; row++) {
      const text = texts.get(row);
      if (isListed(row) || values.has(text) || !matters(row)) continue;
      const id = meantBy(text, meanings);
      const answer =
        own?.answerAt(row) === rowKinds.skipped
          ? ({ kind: 'skip' } as const)
          : list.added.has(text)
            ? ({ kind: 'add' } as const)
            : list.names.has(id)
              ? ({ kind: 'match', id } as const)
              : undefined;
      values.set(text, {
        text,
        firstRow: body.numberOf(row),
        answer,
        suggestion: answer ? undefined : list.suggest(text),
      });
    }
  }
  return { name, key, values: [...values.values()] };
}

export function payeesView(files: readonly [SurveyedFile, ...SurveyedFile[]], list: PayeeList): PayeesView | undefined {
  const { name = '', values = [] } = unlistedPayees(files, list) ?? {};
  if (values.length === 0) return undefined;
  const open = values.filter(({ answer }) => !answer);
  const ordered = values.length > maxValues ? [...open, ...values.filter(({ answer }) => answer)] : values;
  const shown = ordered.slice(0, maxValues);
  const shownTexts = shown.map(({ text }) => text);
  const totalOf = totalsByValue(files, name, shownTexts, (file) => needsPayee(file, name));
  const hasAllNames = list.names.size <= maxNames;
  const ids = hasAllNames
    ? [...list.names.keys()]
    : shown.flatMap(({ answer, suggestion }) => (answer?.kind === 'match' ? answer.id : (suggestion ?? [])));
  return {
    name,
    unlisted: shown.map((value) => ({ ...value, total: totalOf(value.text) })),
    count: values.length,
    openCount: open.length,
    suggested: open.filter(({ suggestion }) => suggestion).length,
    names: Object.fromEntries(ids.map((id) => [id, list.names.get(id) ?? ''])),
    hasAllNames,
  };
}
