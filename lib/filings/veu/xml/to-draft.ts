import type { DraftSeed } from '@/lib/core/draft/seed';
import { keysOf, type Cells, type Fields } from '@/lib/core/fields/table';
import { days } from '../fields/days';
import { enrolments } from '../fields/enrolments';
import { subjects } from '../fields/subjects';
import { fields, type Entry, type Key } from '../model/entry';

function cellsOf(table: { fields: Fields }, entry: Entry): Cells {
  const textOf = (key: Key) =>
    fields[key].kind.conventionAspect === 'decimal' ? entry.text(key)?.replace('.', ',') : entry.text(key);
  return Object.fromEntries(keysOf(table.fields).map((key) => [key, textOf(key as Key)]));
}

/** A list's enrolments as the three tables of a draft. */
export function tablesOf(current: readonly Entry[]): DraftSeed['tables'] {
  const taken = current.flatMap((one) => one.parts.map((subject) => ({ id: one.text('id'), subject })));
  return {
    enrolments: current.map((one) => cellsOf(enrolments, one)),
    subjects: taken.map(({ id, subject }) => ({ ...cellsOf(subjects, subject), id })),
    days: taken.flatMap(({ id, subject }) =>
      subject.parts.map((day) => ({
        ...cellsOf(days, day),
        id,
        code: subject.text('code'),
        level: subject.text('level'),
      })),
    ),
  };
}
