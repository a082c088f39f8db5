import type { Row } from '@/lib/core/draft/record';
import type { Fields, KeyOf } from '@/lib/core/fields/table';
import { error, rulesAbout, type RuleProblem } from '@/lib/core/rules/rule';
import type { Wording } from '@/lib/values/wording';
import type { reporterFields } from '../common';
import type { OwnerFields } from './owner';

/** A row with the owner's fields and at least these. */
export type Entry<F extends Fields = OwnerFields> = Row<OwnerFields> & Row<F>;

/** The data of any system whose rows have those fields. */
export interface Input<F extends Fields = OwnerFields> {
  readonly details: Row<typeof reporterFields>;
  readonly tables: { readonly records: readonly Entry<F>[] };
  readonly now: Date;
}

export const entriesOf = <F extends Fields>({ tables }: Input<F>): readonly Entry<F>[] => tables.records;

export const rulesOver = <F extends Fields>() => rulesAbout('row', entriesOf<F>);

interface Texts<Key extends string> {
  textOf(key: Key): string;
  at(key: Key): ReturnType<Row['at']>;
}

/** A problem for each of those cells that is empty. It reads texts, so one unreadable cell does not hide the others. */
export const requireCells = <Key extends KeyOf<Fields>>(
  row: Texts<NoInfer<Key>>,
  keys: readonly Key[],
  message: Wording,
  toProblem = error,
): RuleProblem[] => keys.filter((key) => !row.textOf(key)).map((key) => toProblem(row.at(key), message));
