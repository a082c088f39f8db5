import { readCell, textToRead } from '@/lib/core/fields/cell';
import type { Field, Section } from '@/lib/core/fields/table';
import type { TextColumn } from '@/lib/intake/text-column';
import type { Convention } from '@/lib/values/convention';
import type { Reading } from '@/lib/values/reading';
import type { Rows } from './rows';

/** Past this many distinct texts, a scan of the column keeps no values: they would take more memory than all else. */
const valuesKeptInScan = 50_000;

/** Reads a column's cells, and caches what each distinct text gives. */
export class ColumnReader {
  /** By a text's code: its value where it has no problem and is always shown, and null where it is rightly empty. */
  private readonly values: unknown[];
  /** The readings of all other texts. */
  private readonly readings = new Map<number, Reading<unknown>>();
  private readonly derived = new Map<unknown, unknown[]>();
  private column?: TextColumn;
  private columnCount = 0;

  constructor(
    readonly key: string,
    readonly field: Field,
    readonly section: Section | undefined,
    private readonly rows: Rows,
    private readonly convention: Convention,
    /** The column whose text lets this one be empty. */
    private readonly alternative: () => ColumnReader | undefined,
  ) {
    this.values = new Array<unknown>(this.textCount);
  }

  /** A column is created with its first text, which may be typed after this reader was made. */
  get texts(): TextColumn | undefined {
    const { columns } = this.rows;
    if (this.columnCount !== columns.size) [this.column, this.columnCount] = [columns.get(this.key), columns.size];
    return this.column;
  }

  private get textCount(): number {
    return this.texts?.texts.length ?? 1;
  }

  /** A text as the field reads it. */
  clean(written: string): string {
    return written && textToRead(this.field, written, this.convention);
  }

  textAt(row: number): string {
    return this.clean(this.texts?.get(row) ?? '');
  }

  at(row: number): Reading<unknown> {
    const reading = this.read(this.texts?.codeAt(row) ?? 0);
    return reading.problem?.code === 'value.missing' && this.alternative()?.textAt(row) ? {} : reading;
  }

  /** The fast path: a value, null for none, or undefined where `at` must be asked. */
  cachedAt(row: number): unknown {
    return this.values[this.texts?.codeAt(row) ?? 0];
  }

  /** Whether any row's text has a problem. It goes by distinct text, which is faster than asking row by row. */
  hasProblem(): boolean {
    const column = this.texts;
    const faulty = new Uint8Array(this.textCount);
    for (let code = 0; code < faulty.length; code++)
      if (this.read(code, code < valuesKeptInScan).problem) faulty[code] = 1;
    return (
      faulty.includes(1) && this.rows.numbers.some((number, row) => number > 0 && faulty[column?.codeAt(row) ?? 0])
    );
  }

  /** By code: what `derive` makes of each value that `cachedAt` could give. The list is kept for the next call. */
  deriveAll<T>(derive: (value: never) => T): readonly (T | undefined)[] {
    const results = (this.derived.get(derive) ?? []) as (T | undefined)[];
    this.derived.set(derive, results);
    for (let code = results.length; code < this.textCount; code++) {
      const reading = this.read(code, code < valuesKeptInScan);
      results.push(this.isPlain(reading) ? derive(reading.value as never) : undefined);
    }
    return results;
  }

  private isPlain({ value, problem }: Reading<unknown>): boolean {
    return !problem && (value === undefined || !this.section?.when);
  }

  private read(code: number, keep = true): Reading<unknown> {
    const value = this.values[code];
    if (value !== undefined) return { value: value ?? undefined };
    const reading = this.readings.get(code) ?? readCell(this.field, this.texts?.texts[code] ?? '', this.convention);
    if (!this.isPlain(reading)) this.readings.set(code, reading);
    else if (keep) this.values[code] = reading.value ?? null;
    return reading;
  }
}
