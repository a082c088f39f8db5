import { AMOUNT, type RowTotal } from '@/lib/core/draft/row-total';
import { readCell } from '@/lib/core/fields/cell';
import type { Table } from '@/lib/core/fields/table';
import { danish } from '@/lib/values/convention';
import { readNumber } from '@/lib/values/number';
import { addendOf, approximate, Total, type Addend } from '@/lib/values/total';
import type { FileBody } from '../sheet/file-body';
import type { Filled } from '../cells/fill';

/** A `RowTotal` that also knows the index of its first row. */
export interface Group extends RowTotal {
  readonly first: number;
}

/** Where a table's rows are not payments, their amount is the first sum of money that its list shows. */
export function listedAmount(
  { fields, listed }: Table,
  filled: { columns: ReadonlyMap<string, unknown> },
): readonly string[] {
  const isMoney = (key: string) => fields[key]?.kind.content === 'money' && filled.columns.has(key);
  const shown = listed.find((column) => column.add && column.fields.some(isMoney))?.fields.filter(isMoney);
  return shown ?? Object.keys(fields).filter(isMoney).slice(0, 1);
}

/** The money in each row of a file, as it is read. A text that cannot be read counts as 0. */
export class Amounts {
  readonly hasAny: boolean;
  /** The fields that add up to the main amount, unless the rows are payments. */
  readonly keys?: readonly string[];
  /** By a sum's name: the parts of it in a row. */
  private readonly parts: [name: string, addendAt: (row: number) => Addend][];
  private readonly main: ((row: number) => Addend)[];
  /** For the columns of a listed amount, whose total is unknown if one of them cannot be read. */
  private readonly unreadable: ((row: number) => boolean)[] = [];
  private readonly currencyAt: (row: number) => string;

  constructor(
    table: Table,
    private readonly body: FileBody,
    private readonly filled: Filled,
  ) {
    const { payments } = table.importing ?? {};
    const { columns } = filled;
    if (payments) {
      const [net, gross] = [this.addends(payments.net), this.addends(payments.gross)];
      const netTexts = columns.get(payments.net);
      this.main = [(row) => (netTexts?.codeAt(row) ? net(row) : gross(row))];
      this.hasAny = columns.has(payments.net) || columns.has(payments.gross);
    } else {
      const keys = listedAmount(table, filled);
      this.keys = keys;
      this.main = keys.map((key) => this.addends(key));
      this.unreadable = keys.flatMap((key) => this.unreadableIn(key) ?? []);
      this.hasAny = this.main.length > 0;
    }
    const deductions = (payments?.deductions ?? []).filter((key) => columns.has(key));
    this.parts = [
      ...(this.hasAny ? this.main : []).map((addendAt): Amounts['parts'][number] => [AMOUNT, addendAt]),
      ...deductions.map((key): Amounts['parts'][number] => [key, this.addends(key)]),
    ];
    const currency = payments?.currency ?? 'currency';
    const [field, texts] = [table.fields[currency], columns.get(currency)];
    this.currencyAt =
      field && texts
        ? texts.perText((text) => (readCell(field, text, danish).value as string | undefined) ?? '')
        : () => '';
  }

  /** A row's main amount. It is for telling signs and sizes by, never for adding up. */
  of(row: number): number {
    let amount = 0;
    for (const addendAt of this.main) amount += approximate(addendAt(row));
    return amount;
  }

  /** The same for any column of numbers. */
  ofField(key: string): (row: number) => number {
    const addendAt = this.addends(key);
    return (row) => approximate(addendAt(row));
  }

  /** The exact totals of the rows that `groupOf` puts in each group, in the order of their first rows. */
  totals<Key>(groupOf: (row: number) => Key | undefined): Map<Key, Group> {
    const groups = new Map<Key, { first: number; rows: number; sums: Map<string, Total[]>; isIncomplete?: true }>();
    for (let row = 0; row < this.body.length; row++) {
      const key = groupOf(row);
      if (key === undefined) continue;
      let group = groups.get(key);
      if (!group) groups.set(key, (group = { first: row, rows: 0, sums: new Map<string, Total[]>() }));
      group.rows++;
      if (this.parts.length === 0) continue;
      for (const isUnreadable of this.unreadable) if (isUnreadable(row)) group.isIncomplete = true;
      const currency = this.currencyAt(row);
      let totals = group.sums.get(currency);
      if (!totals) group.sums.set(currency, (totals = this.newTotals()));
      for (let part = 0; part < totals.length; part++) totals[part]?.add(this.parts[part]?.[1](row) ?? 0);
    }
    const named = (totals: Total[]) =>
      Object.fromEntries(this.parts.map(([name], part) => [name, totals[part]?.value.toFixed() ?? '0']));
    return new Map(
      Array.from(groups, ([key, { sums, ...group }]) => [
        key,
        { ...group, sums: Object.fromEntries(Array.from(sums, ([currency, totals]) => [currency, named(totals)])) },
      ]),
    );
  }

  total(includes: (row: number) => unknown): Group {
    return this.totals((row) => (includes(row) ? true : undefined)).get(true) ?? { first: 0, rows: 0, sums: {} };
  }

  /** The parts of the main amount share one total. */
  private newTotals(): Total[] {
    const main = new Total();
    return this.parts.map(([name]) => (name === AMOUNT ? main : new Total()));
  }

  private unreadableIn(key: string): ((row: number) => boolean) | undefined {
    const column = this.filled.columns.get(key);
    const mark = this.filled.conventions[key]?.decimal ?? ',';
    const isUnreadable = (text: string) => text !== '' && !readNumber(text, mark).value;
    return column && this.body.cached(`unreadable ${key}`, [column, mark], () => column.perText(isUnreadable));
  }

  private addends(key: string): (row: number) => Addend {
    const column = this.filled.columns.get(key);
    const mark = this.filled.conventions[key]?.decimal ?? ',';
    const addendIn = (text: string) => {
      const { value } = readNumber(text, mark);
      return value ? addendOf(value) : 0;
    };
    return column ? this.body.cached(`addends ${key}`, [column, mark], () => column.perText(addendIn)) : () => 0;
  }
}
