import { everyOtherValue, rowKindIndex, rowKindsOf, skip, type Mapping } from '@/lib/core/draft/mapping';
import { readCell } from '@/lib/core/fields/cell';
import { danish } from '@/lib/values/convention';
import { lookupByName } from '@/lib/values/fold';
import { columnsFor } from '../columns/columns';
import { meaningsOf, type Matched } from '../cells/fill';
import { columnsNamed } from '../cells/read-as';

type Answers = Readonly<Record<string, string>>;

const isPattern = (text: string) => text.length > 1 && (text.startsWith('*') || text.endsWith('*'));

function matcherOf(pattern: string): (text: string) => boolean {
  const middle = pattern.replace(/^\*|\*$/g, '').toLowerCase();
  if (!pattern.startsWith('*')) return (text) => text.startsWith(middle);
  return pattern.endsWith('*') ? (text) => text.includes(middle) : (text) => text.endsWith(middle);
}

/** A program may save the account 2800 as `2800.0`, and a Danish spreadsheet as `2800,00`. */
const looseText = (text: string) => text.toLowerCase().replace(/^(-?\d+)[.,]00?$/, '$1');

/** Finds the answer for a text: its own, or one written differently, or the last pattern that fits. `*` alone is left to the caller. */
function answerFinder(answers: Answers): (text: string) => string | undefined {
  const exact = new Map(Object.entries(answers));
  const lower = new Map(Array.from(exact, ([text, answer]) => [looseText(text), answer]));
  const patterns = [...exact].flatMap(([text, answer]) => (isPattern(text) ? { fits: matcherOf(text), answer } : []));
  return (text) => {
    const folded = text.toLowerCase();
    return exact.get(text) ?? lower.get(looseText(text)) ?? patterns.findLast(({ fits }) => fits(folded))?.answer;
  };
}

export const UNANSWERED = -1;
/** In `decidedBy`: the row is skipped because it is hidden. */
export const HIDDEN = 0xffff;

/** A column whose values say what its rows are. */
export interface KindColumn {
  readonly name: string;
  /** Whether the source has answers for it, so that any other value must be asked about. */
  readonly isOfSource: boolean;
  /** The position of a row's answer among the table's kinds, or `UNANSWERED`. */
  readonly answerAt: (row: number) => number;
}

/** What each row of a file is. */
export interface RowKinds {
  readonly columns: readonly KindColumn[];
  /** By row: the position of its kind among `rowKindsOf`. */
  readonly kinds: Uint8Array;
  /** By row: the position among `columns` of the one that gave it that kind, or `HIDDEN`. */
  readonly decidedBy: Uint16Array;
  /** The kind of a row that is skipped. */
  readonly skipped: number;
}

/** The kind that a text in the table's own column of kinds names. */
function ownKindFinder({ table, mapping }: Matched, key: string): (text: string) => string | undefined {
  const [field, meanings] = [table.fields[key], meaningsOf(table, mapping, key)];
  const isSkip = lookupByName([[skip, [skip, 'Ikke med', 'Not included', 'Spring over', 'Udelad']]]);
  return (written) => {
    const text = meanings.get(written) ?? written;
    return isSkip(text) ?? (field && (readCell(field, text, danish).value as string | undefined));
  };
}

function kindColumns(matched: Matched, ofSource: Mapping): KindColumn[] {
  const { table, body, columns, mapping } = matched;
  const byName = ({ rows = {} }: Mapping) => {
    const answers = new Map<string, Answers>();
    for (const [header, given] of Object.entries(rows))
      for (const name of columnsNamed(table, body, columns, header))
        answers.set(name, { ...answers.get(name), ...given });
    return answers;
  };
  const [own, known] = [byName(mapping), byName(ofSource)];
  const key = table.importing?.payments?.kind ?? '';
  const inTable = columnsFor(columns, key).map(({ name }) => name);
  const kinds = rowKindsOf(table);

  return Array.from(new Set([...known.keys(), ...own.keys(), ...inTable]), (name) => {
    const [first, second] = [own.get(name) ?? {}, known.get(name) ?? {}];
    const finders = [
      answerFinder(first),
      answerFinder(second),
      ...(inTable.includes(name) ? [ownKindFinder(matched, key)] : []),
    ];
    const answerOf = (text: string) =>
      finders.reduce<string | undefined>((found, find) => found ?? find(text), undefined) ??
      first[everyOtherValue] ??
      second[everyOtherValue];
    const answerAt = body.texts(name).perText((text) => rowKindIndex(kinds, answerOf(text) ?? ''));
    return { name, isOfSource: known.has(name), answerAt };
  });
}

/** With answers for several columns, `skip` wins, and then any kind over the ordinary one. */
export function classifyRows(matched: Matched, ofSource: Mapping = {}): RowKinds {
  const { length } = matched.body;
  const columns = kindColumns(matched, ofSource);
  const [kinds, decidedBy, skipped] = [
    new Uint8Array(length),
    new Uint16Array(length),
    rowKindsOf(matched.table).length - 1,
  ];
  columns.forEach(({ answerAt }, position) => {
    for (let row = 0; row < length; row++) {
      const answer = answerAt(row);
      if (answer > 0 && (kinds[row] === 0 || (answer === skipped && kinds[row] !== skipped)))
        [kinds[row], decidedBy[row]] = [answer, position];
    }
  });
  for (const row of matched.mapping.hiddenRows === skip ? matched.body.hiddenRows : [])
    if (kinds[row] !== skipped) [kinds[row], decidedBy[row]] = [skipped, HIDDEN];
  return { columns, kinds, decidedBy, skipped };
}
