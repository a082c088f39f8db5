import { conventionAt, type Conventions } from '@/lib/core/fields/cell';
import { isShown, type Fields, type Form, type KeyOf, type Known, type ValueOf } from '@/lib/core/fields/table';
import type { Place } from '@/lib/values/problem';
import { ColumnReader } from './column-reader';
import type { ImportedFile, Rows } from './rows';

type Values<F extends Fields> = {
  readonly [Key in keyof F]: F[Key] extends { need: 'always' } | { fallback: string }
    ? ValueOf<F[Key]> | (F[Key] extends { optionalWith: string } ? undefined : never)
    : ValueOf<F[Key]> | undefined;
};

/**
 * A row as typed values. It is a view of the column store, so it cannot be spread.
 *
 * Asking for a value that could not be read ends the rule that asked, with no result: the cell has an error of its
 * own already, and anything more said about it would be noise. `known` gives such values as undefined instead.
 */
export type Row<F extends Fields = Fields> = Values<F> & {
  readonly known: Known<F>;
  /** Its place in the column store. */
  readonly index: number;
  /** The number that the user knows the row by. */
  readonly rowNumber: number;
  /** The file that it was imported from, if any. */
  readonly importedFrom?: ImportedFile;
  at(key?: KeyOf<F>): Place;
  /** The text that its field reads, so empty for `NULL`. */
  textOf(key: KeyOf<F>): string;
  otherCells(): ReadonlyMap<string, string>;
  /** The reader of one of its table's columns. */
  columnOf(key: KeyOf<F>): ColumnReader | undefined;
};

export const byIndex = (a: Pick<Row, 'index'>, b: Pick<Row, 'index'>): number => a.index - b.index;

/** One instance serves every throw, since capturing a stack for each faulty cell would be slow. */
const unreadable = new Error('A value that could not be read was asked for');

/** What `read` gives, or undefined where it asks for a value that could not be read. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    if (thrown === unreadable) return undefined;
    throw thrown;
  }
}

class View {
  // A declared field would be defined through a slow path, since so many classes share this constructor.
  declare readonly index: number;

  constructor(index: number) {
    this.index = index;
  }
}

function withGetters<Class extends typeof View>(
  Base: Class,
  columns: readonly ColumnReader[],
  get: (column: ColumnReader, row: number) => unknown,
): Class {
  for (const column of columns) {
    Object.defineProperty(Base.prototype, column.key, {
      get(this: View) {
        return get(column, this.index);
      },
    });
  }
  return Base;
}

export interface TableReader {
  readonly columns: readonly ColumnReader[];
  isShown(column: ColumnReader, row: number): boolean;
  record(row: number): Row;
}

export function tableReader(table: string, form: Form, rows: Rows, conventions: Conventions): TableReader {
  const byKey = new Map<string | undefined, ColumnReader>();
  const columns = Object.entries(form.fields).map(([key, field]) => {
    const section = form.sections.find(({ fields }) => fields.includes(key));
    return new ColumnReader(key, field, section, rows, conventionAt(conventions, key), () =>
      byKey.get(field.optionalWith),
    );
  });
  for (const column of columns) byKey.set(column.key, column);

  // Conditions see every answer, as they do in the form, hidden or not.
  const Answers = withGetters(class extends View {}, columns, (column, row) => column.at(row).value);
  const shown = ({ section }: ColumnReader, row: number) =>
    !section?.when || isShown(section, new Answers(row) as unknown as Known);

  const KnownValues = withGetters(class extends View {}, columns, (column, row) => {
    const cached = column.cachedAt(row);
    if (cached !== undefined) return cached ?? undefined;
    const { value } = column.at(row);
    return value === undefined || shown(column, row) ? value : undefined;
  });

  class Located extends View {
    get known() {
      return new KnownValues(this.index);
    }
    get rowNumber() {
      return rows.numbers[this.index];
    }
    get importedFrom() {
      return rows.fileOf(this.index);
    }
    at(key?: string): Place {
      return { table, row: this.index, key };
    }
    otherCells() {
      return rows.otherCells(this.index);
    }
    columnOf(key: string) {
      return byKey.get(key);
    }
    textOf(key: string) {
      return byKey.get(key)?.textAt(this.index) ?? '';
    }
  }

  const Record = withGetters(Located, columns, (column, row) => {
    const cached = column.cachedAt(row);
    if (cached !== undefined) return cached ?? undefined;
    const { value, problem } = column.at(row);
    if ((value === undefined && !problem) || !shown(column, row)) return undefined;
    if (problem?.severity === 'error') throw unreadable;
    return value;
  });

  return { columns, isShown: shown, record: (row) => new Record(row) as unknown as Row };
}
