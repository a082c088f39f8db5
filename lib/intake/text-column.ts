import { TextIndex } from './text-index';

const fewTexts = 100;

/**
 * A column of text that keeps each distinct text once and a number per row.
 * Whatever is worked out from a text is then worked out once, however many rows share it.
 */
export class TextColumn {
  /** The distinct texts. Number 0 is the empty text, which every row holds until it is given another. */
  readonly texts: string[] = [''];
  /** It is made when a text is first looked up, which a column that is only read never needs. */
  private index?: TextIndex;
  private codes = new Uint32Array(0);

  /** A column of that many rows, each with the text that `textAt` gives it. */
  static of(length: number, textAt: (row: number) => string): TextColumn {
    const column = new TextColumn();
    column.codes = new Uint32Array(length);
    for (let row = 0; row < length; row++) column.codes[row] = column.codeOf(textAt(row));
    return column;
  }

  /** A function of a row that is worked out once for each distinct text. */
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
    // Many columns repeat the row above, and comparing is faster than hashing.
    const above = row > 0 ? this.codeAt(row - 1) : 0;
    this.setCode(row, this.texts.length < fewTexts && this.texts[above] === text ? above : this.codeOf(text));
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
    const picked = new TextColumn();
    const newCodes = new Int32Array(this.texts.length).fill(-1);
    // Texts that were distinct stay so until one is changed, and need not be looked up.
    const codeFor = (text: string, changed = change(text)) =>
      text && text === changed && !picked.index ? picked.texts.push(text) - 1 : picked.codeOf(changed);
    picked.codes = new Uint32Array(length);
    for (let at = 0; at < length; at++) {
      const code = this.codeAt(rowAt(at));
      if (newCodes[code] === -1) newCodes[code] = codeFor(this.texts[code] ?? '');
      picked.codes[at] = newCodes[code] ?? 0;
    }
    return picked;
  }

  private codeOf(text: string): number {
    return text === '' ? 0 : (this.index ??= new TextIndex(this.texts)).placeOf(text);
  }

  private setCode(row: number, code: number): void {
    if (row >= this.codes.length) {
      if (code === 0) return;
      const grown = new Uint32Array(Math.max(16, row * 2));
      grown.set(this.codes);
      this.codes = grown;
    }
    this.codes[row] = code;
  }
}
