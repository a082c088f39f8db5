import { TextIndex } from './text-index';

type Codes = Uint8Array | Uint16Array | Uint32Array;

/** The narrowest array that holds the codes of that many texts. Narrow arrays stay in the processor's cache. */
function codesFor(texts: number, length: number): Codes {
  if (texts <= 2 ** 8) return new Uint8Array(length);
  return texts <= 2 ** 16 ? new Uint16Array(length) : new Uint32Array(length);
}

/**
 * A dictionary-encoded column: each distinct text is kept once, and each row has its text's code.
 * Whatever is derived from a text is then derived once, however many rows share it.
 */
export class TextColumn {
  /** Built when a text is first looked up, which a column that is only read never needs. */
  private index?: TextIndex;
  private codes: Codes = new Uint8Array(0);

  /** Code 0 is the empty text, which every row holds until it is given another. */
  constructor(readonly texts: string[] = ['']) {}

  /** A column of that many rows, each with the text that `textAt` gives it. */
  static of(length: number, textAt: (row: number) => string): TextColumn {
    const column = new TextColumn();
    column.codes = new Uint8Array(length);
    for (let row = 0; row < length; row++) column.set(row, textAt(row));
    return column;
  }

  /** A function of a row that is computed once for each distinct text. */
  perText<T>(derive: (text: string) => T): (row: number) => T {
    const results = new Array<T | undefined>(this.texts.length);
    return (row) => (results[this.codeAt(row)] ??= derive(this.get(row)));
  }

  codeAt(row: number): number {
    return this.codes[row] ?? 0;
  }

  get(row: number): string {
    return this.texts[this.codeAt(row)] ?? '';
  }

  set(row: number, text: string): void {
    // A column of few texts often repeats the row above, and comparing is faster than hashing.
    const above = row > 0 && this.texts.length < 16 ? this.codeAt(row - 1) : 0;
    this.setCode(row, this.texts[above] === text ? above : this.codeOf(text));
  }

  clone(): TextColumn {
    const clone = new TextColumn(this.texts.slice());
    clone.codes = this.codes.slice();
    return clone;
  }

  /** A new column of those rows, with each distinct text passed through `change`. */
  pick(rows: ArrayLike<number>, change?: (text: string) => string): TextColumn {
    return this.copy(rows.length, (at) => rows[at] ?? 0, change);
  }

  /** The same for its first rows, in their order. */
  map(length: number, change?: (text: string) => string): TextColumn {
    return this.copy(length, (at) => at, change);
  }

  private copy(length: number, rowAt: (at: number) => number, change = (text: string) => text): TextColumn {
    const copy = new TextColumn();
    const newCodes = new Int32Array(this.texts.length).fill(-1);
    // Texts that were distinct stay so until one is changed, and need not be looked up.
    const codeFor = (text: string, changed: string) =>
      text && text === changed && !copy.index ? copy.texts.push(text) - 1 : copy.codeOf(changed);
    copy.codes = codesFor(Math.min(this.texts.length, length) + 1, length);
    for (let at = 0; at < length; at++) {
      const code = this.codeAt(rowAt(at));
      if (newCodes[code] === -1) {
        const text = this.texts[code] ?? '';
        newCodes[code] = codeFor(text, change(text));
      }
      copy.codes[at] = newCodes[code] ?? 0;
    }
    return copy;
  }

  private codeOf(text: string): number {
    return text === '' ? 0 : (this.index ??= new TextIndex(this.texts)).codeOf(text);
  }

  private setCode(row: number, code: number): void {
    if (row < this.codes.length) this.codes[row] = code;
    if (this.codeAt(row) === code) return;
    // The array is too short for the row, or too narrow for the code.
    const grown = codesFor(this.texts.length, row < this.codes.length ? this.codes.length : Math.max(16, row * 2));
    grown.set(this.codes);
    grown[row] = code;
    this.codes = grown;
  }
}
