import { fitForCsv } from './cell';
import { columns, type Column } from './columns';

type Value = string | number | boolean | undefined;

const positions = new Map<Column, number>(columns.map((column, position) => [column, position]));
const emptyCells = columns.map(() => '');

function cellText(value: NonNullable<Value>): string {
  if (typeof value === 'boolean') return value ? 'SANDT' : 'FALSK';
  return typeof value === 'string' ? value : String(value);
}

/** One line of the file. Its cells are kept by position, which is faster than an object with 89 possible keys. */
export class Line {
  private readonly cells = emptyCells.slice();
  private needsFitting = false;

  constructor(rowType: string) {
    this.set('ROW_TYPE', rowType);
  }

  set(column: Column, value: Value): this {
    if (value === undefined) return this;
    this.cells[positions.get(column) ?? 0] = cellText(value);
    if (typeof value === 'string' && fitForCsv(value) !== value) this.needsFitting = true;
    return this;
  }

  /** Sets each property of a part in the column that the layout gives it. */
  setAll<Key extends string>(layout: Readonly<Record<Key, Column>>, part: NoInfer<Partial<Record<Key, Value>>>): this {
    for (const key in layout) this.set(layout[key], part[key]);
    return this;
  }

  /** The cells that are filled in. */
  entries(): [Column, string][] {
    return columns.flatMap((column, position) => (this.cells[position] ? [[column, this.cells[position]]] : []));
  }

  toString(): string {
    return (this.needsFitting ? this.cells.map(fitForCsv) : this.cells).join(';');
  }
}
