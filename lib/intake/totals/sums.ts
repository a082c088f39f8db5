import { readNumber, type DecimalMark } from '@/lib/values/number';
import { plain, storedNumber, unwrap, type Sheet } from '@/lib/intake/sheet';

/** A row that may be a total. */
export interface TotalPlace {
  readonly row: number;
  /** How many rows of data stand above it. */
  readonly above: number;
  /** Texts that may name the rows it is for, such as a seller or a currency, each with its column. */
  readonly keys: readonly { readonly position: number; readonly text: string }[];
}

/** One way to add a column up. A spreadsheet's subtotals leave out the rows that a filter hides. */
interface Adding {
  readonly position: number;
  readonly mark: DecimalMark;
  readonly skipsHidden: boolean;
}

type Sum = readonly [amount: number, rows: number];

/** A total may cover several earlier groups, as a month's covers its sellers'. */
const groupsSearched = 500;

const numberIn = (cell: string, mark: DecimalMark) =>
  (cell.startsWith(storedNumber) ? readNumber(plain(cell), '.') : readNumber(unwrap(cell), mark)).value?.toNumber() ??
  NaN;

/** Compares totals with their rows. Floats will do: nothing that is filed comes from these sums. */
export class Sums {
  private readonly running = new Map<string, Float64Array>();
  private readonly keyed = new Map<string, Map<string, Sum>>();

  constructor(
    private readonly sheet: Sheet,
    private readonly rows: readonly number[],
    private readonly places: readonly TotalPlace[],
  ) {}

  /**
   * How many rows the total at that index is the sum of in one column, with either decimal mark and to within rounding.
   * It is 0 if no group of rows fits, and undefined if the cell holds no number.
   */
  rowsSummed(index: number, position: number): number | undefined {
    const cell = this.sheet.columns[position]?.get(this.places[index]?.row ?? 0) ?? '';
    let isNumber = false;
    for (const mark of [',', '.'] as const) {
      const total = numberIn(cell, mark);
      if (Number.isNaN(total)) continue;
      isNumber = true;
      for (const skipsHidden of this.sheet.hiddenRows?.length ? [false, true] : [false])
        for (const [amount, rows] of this.groups(index, { position, mark, skipsHidden }))
          if (rows > 0 && Math.abs(total - amount) <= 0.005 * rows + 0.5) return rows;
    }
    return isNumber ? 0 : undefined;
  }

  /** The groups that a total may be for: rows above it, all rows, those that it names, or those under it. */
  private *groups(index: number, adding: Adding): Generator<Sum> {
    const { places, rows } = this;
    const { above = 0, keys = [] } = places[index] ?? {};
    const running = this.runningSums(adding);
    const between = (start: number, end: number): Sum => [(running[end] ?? 0) - (running[start] ?? 0), end - start];
    for (let earlier = index - 1; earlier >= Math.max(0, index - groupsSearched); earlier--)
      yield between(places[earlier]?.above ?? 0, above);
    yield between(0, above);
    yield between(0, rows.length);
    for (const { position, text } of keys) yield this.sumsByText(adding, position).get(text) ?? [0, 0];
    // A pivot table has each total above its rows, and so none at its foot.
    if (places[0]?.above === 0) yield between(above, places[index + 1]?.above ?? rows.length);
  }

  private runningSums(adding: Adding): Float64Array {
    const key = `${adding.position}${adding.mark}${adding.skipsHidden}`;
    let sums = this.running.get(key);
    if (sums) return sums;
    const amountAt = this.sheet.columns[adding.position]?.perText((cell) => numberIn(cell, adding.mark) || 0);
    const hidden = new Set(adding.skipsHidden ? this.sheet.hiddenRows : []);
    this.running.set(key, (sums = new Float64Array(this.rows.length + 1)));
    for (let at = 0; at < this.rows.length; at++) {
      const row = this.rows[at] ?? 0;
      sums[at + 1] = (sums[at] ?? 0) + (hidden.has(row) ? 0 : (amountAt?.(row) ?? 0));
    }
    return sums;
  }

  private sumsByText(adding: Adding, position: number): Map<string, Sum> {
    const key = `${adding.position}${adding.mark}${adding.skipsHidden}${position}`;
    let sums = this.keyed.get(key);
    if (sums) return sums;
    const [running, textAt] = [this.runningSums(adding), this.sheet.columns[position]?.perText(unwrap)];
    this.keyed.set(key, (sums = new Map<string, Sum>()));
    for (let at = 0; at < this.rows.length; at++) {
      const text = textAt?.(this.rows[at] ?? 0) ?? '';
      const [amount, rows] = sums.get(text) ?? [0, 0];
      sums.set(text, [amount + (running[at + 1] ?? 0) - (running[at] ?? 0), rows + 1]);
    }
    return sums;
  }
}
