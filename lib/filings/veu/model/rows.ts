import type { Data, RowOf } from '@/lib/core/draft/data';
import type { Row } from '@/lib/core/draft/record';
import { groupBy } from '@/lib/core/rules/groups';
import { memoize } from '@/lib/values/memoize';
import type { Veu } from '../filing';
import { listText, type Entries, type Entry } from './entry';

type Subject = RowOf<Veu, 'subjects'>;
type Day = RowOf<Veu, 'days'>;

/** An unreadable id still joins its rows, so that it causes no follow-on findings. */
export const keyOf = (row: RowOf<Veu, 'enrolments'> | Subject | Day): string =>
  (row.known.id ?? row.textOf('id')).toUpperCase();

/** While an enrolment's id cannot be read, what looks missing or orphaned may be that enrolment's. */
export const idsAreRead = ({ tables }: Data<Veu>): boolean =>
  tables.enrolments.every(({ known }) => known.id !== undefined);

/** The subjects that a day may belong to. Its date decides only between several. */
function candidatesFor({ known: day }: Day, subjects: readonly Subject[]): Subject[] {
  const named = subjects.filter(({ known }) => known.code === day.code && (day.level ?? known.level) === known.level);
  const { date = '' } = day;
  const running = named.filter(({ known: { start = '', end = '' } }) => start <= date && date <= end);
  return running.length > 0 ? running : named;
}

const entryOf = (row: Row, parts: readonly Entry[] = []): Entry => ({
  parts,
  text: (key) => listText(row[key]),
  at: (key) => row.at(key),
});

export interface Rows extends Entries {
  /** The enrolments marked as deleted. They are not among `enrolments`. */
  readonly markedDeleted: readonly Entry[];
  readonly subjectsOf: ReadonlyMap<string, readonly Subject[]>;
  readonly candidates: ReadonlyMap<Day, readonly Subject[]>;
}

/** The three tables, joined. */
export const rowsOf = memoize(({ details, tables }: Data<Veu>): Rows => {
  const subjectsOf = groupBy(tables.subjects, keyOf);
  const candidates = new Map(tables.days.map((day) => [day, candidatesFor(day, subjectsOf.get(keyOf(day)) ?? [])]));
  const daysOf = groupBy(tables.days, (day) => String(candidates.get(day)?.[0]?.at().row));
  const subjectOf = (row: Subject) =>
    entryOf(
      row,
      daysOf.get(String(row.at().row))?.map((day) => entryOf(day)),
    );

  const enrolmentOf = (row: RowOf<Veu, 'enrolments'>): Entry => {
    const own = entryOf(row, subjectsOf.get(keyOf(row))?.map(subjectOf));
    return {
      ...own,
      text(key) {
        if (key === 'schoolName' || key === 'schoolNumber') return details[key];
        return key === 'sfi' ? listText(row.principle === 'SFI') : own.text(key);
      },
    };
  };

  return {
    enrolments: tables.enrolments.filter(({ known }) => !known.isDeleted).map(enrolmentOf),
    markedDeleted: tables.enrolments.filter(({ known }) => known.isDeleted).map(enrolmentOf),
    subjects: tables.subjects.map((row) => entryOf(row)),
    days: tables.days.map((row) => entryOf(row)),
    subjectsOf,
    candidates,
  };
});
