import { findBody, type Body } from '@/lib/intake/body';
import { columnNames } from '@/lib/intake/header';
import { storedNumber, unwrap, type Sheet } from '@/lib/intake/sheet';
import { TextColumn } from '@/lib/intake/text-column';
import { fold } from '@/lib/values/fold';
import { indexesWhere } from '@/lib/values/indexes';
import { jsonColumnsOf } from './json-columns';
import type { SourceFile } from '../source';

/** A stored number keeps its mark until its column has a convention, since it says nothing of the text around it. */
const unwrapText = (cell: string) => (cell.startsWith(storedNumber) ? cell : unwrap(cell));

/**
 * The rows under a sheet's header, as named columns of tidy text. Its rows are numbered from 0.
 * It keeps what is worked out from it, so that a new answer about a large file redoes little.
 */
export class FileBody implements SourceFile {
  readonly body: Body;
  /** The sheet's own columns. */
  readonly headers: readonly string[];
  /** Columns that are made of the others: the keys of JSON in a cell, and those that a source adds. */
  private readonly added = new Map<string, TextColumn>();
  private readonly results = new Map<string, { readonly inputs: readonly unknown[]; readonly value: unknown }>();

  constructor(
    readonly sheet: Sheet,
    readonly headerRow: number,
  ) {
    this.body = findBody(sheet, headerRow);
    this.headers = columnNames(sheet, headerRow);
    for (const header of this.headers)
      if (this.samples(header, 1)[0]?.startsWith('{'))
        for (const [key, column] of jsonColumnsOf(this.texts(header), this.length))
          this.added.set(`${header}.${key}`, column);
  }

  get length(): number {
    return this.body.rows.length;
  }

  get names(): string[] {
    return [...new Set([...this.headers, ...this.added.keys()])];
  }

  /** The number that the user's spreadsheet gives a row. */
  numberOf(row: number): number {
    return (this.body.rows[row] ?? 0) + 1;
  }

  /** The rows that the workbook hides or filters out. */
  get hiddenRows(): readonly number[] {
    return this.cached('hidden rows', [], () => {
      const hidden = new Set(this.sheet.hiddenRows);
      return hidden.size > 0 ? indexesWhere(this.length, (row) => hidden.has(this.numberOf(row) - 1)) : [];
    });
  }

  /** A column's name as the file spells it. */
  nameOf(header: string): string | undefined {
    const { names } = this;
    const folded = fold(header);
    return names.includes(header) ? header : names.find((name) => fold(name) === folded);
  }

  has(header: string): boolean {
    return this.headers.includes(this.nameOf(header) ?? '');
  }

  column(header: string): (row: number) => string {
    const column = this.picked(this.nameOf(header) ?? '', unwrap);
    return (row) => column.get(row);
  }

  texts(name: string): TextColumn {
    return this.added.get(name) ?? this.picked(name, unwrap);
  }

  /** As `texts`, but a number that a workbook stored as one keeps its mark. */
  numbers(name: string): TextColumn {
    return this.added.get(name) ?? this.picked(name, this.sheet.separator ? unwrap : unwrapText);
  }

  /** Every text that a column may have, found without going through its rows. */
  distinct(name: string): readonly string[] {
    return (this.added.get(name) ?? this.sheet.columns[this.headers.indexOf(name)])?.texts ?? [];
  }

  /** A column's first different texts. It looks at few rows unless they are all empty. */
  samples(name: string, most: number): string[] {
    const textAt = this.peek(name);
    const texts = new Set<string>();
    for (let row = 0; row < this.length && texts.size < most && (texts.size === 0 || row < 200 + 10 * most); row++)
      if (textAt(row)) texts.add(textAt(row));
    return [...texts];
  }

  /** As `column`, for looking at a few rows. */
  peek(name: string): (row: number) => string {
    const [added, own] = [this.added.get(name), this.sheet.columns[this.headers.indexOf(name)]];
    return (row) => added?.get(row) ?? unwrap(own?.get(this.body.rows[row] ?? -1) ?? '');
  }

  /** Puts a source's columns in place of those of any source before. */
  setAdded(columns: ReadonlyMap<string, TextColumn>): void {
    for (const name of this.added.keys())
      if (!this.headers.some((header) => name.startsWith(`${header}.`))) this.added.delete(name);
    for (const [name, column] of columns) this.added.set(this.nameOf(name) ?? name, column);
  }

  /** Computes a value again only when its inputs are not the ones that it last had. */
  cached<T>(name: string, inputs: readonly unknown[], compute: () => T): T {
    const known = this.results.get(name);
    if (known?.inputs.length === inputs.length && known.inputs.every((input, at) => input === inputs[at]))
      return known.value as T;
    const value = compute();
    this.results.set(name, { inputs, value });
    return value;
  }

  private picked(name: string, clean: (cell: string) => string): TextColumn {
    const column = this.sheet.columns[this.headers.indexOf(name)] ?? new TextColumn();
    return this.cached(`${clean === unwrap ? 'texts' : 'numbers'} ${name}`, [], () =>
      column.pick(this.body.rows, clean),
    );
  }
}
