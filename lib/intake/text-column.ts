/**
 * A column of text that keeps each distinct text once and a number per row.
 * Whatever is worked out from a text is then worked out once, however many rows share it.
 */
export class TextColumn {
  /** The distinct texts. Number 0 is the empty text, which every row holds until it is given another. */
  readonly texts: string[] = [''];
  private readonly codeOfText = new Map<string, number>([['', 0]]);
  private codes = new Uint32Array(0);

  codeAt(row: number): number {
    return this.codes[row] ?? 0;
  }

  get(row: number): string {
    return this.texts[this.codeAt(row)] ?? '';
  }

  set(row: number, text: string): void {
    this.setCode(row, this.codeOf(text));
  }

  /** A new column of those rows, with each distinct text passed through `change`. */
  pick(rows: readonly number[], change: (text: string) => string = (text) => text): TextColumn {
    const picked = new TextColumn();
    const newCodes: number[] = [];
    rows.forEach((row, index) => {
      picked.setCode(index, (newCodes[this.codeAt(row)] ??= picked.codeOf(change(this.get(row)))));
    });
    return picked;
  }

  private codeOf(text: string): number {
    if (text === '') return 0;
    let code = this.codeOfText.get(text);
    if (code === undefined) this.codeOfText.set(text, (code = this.texts.push(text) - 1));
    return code;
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
