import { readNumber, sum, zero, type DecimalMark } from '@/lib/values/number';
import { cellsOf, unwrap, type Sheet } from './sheet';

const numberIn = (cell: string, mark: DecimalMark) => readNumber(cell, mark).value;
const totalLabel = /^(?:i ?alt|(?:grand |sub)?totalt?|sum|hovedtotal)(?: i ?alt)?(?: \(?(?:kr\.?|dkk|\d{4})\)?)?:?$/i;

/** A name may start with "Sum" or "Total", so the label must be the whole cell, with nothing but numbers beside it. */
export function isTotalRow(sheet: Sheet, row: number): boolean {
  const cells = cellsOf(sheet, row).map(unwrap).filter(Boolean);
  const words = [...new Set(cells)].filter((cell) => !(numberIn(cell, ',') ?? numberIn(cell, '.')));
  return words.length === 1 && totalLabel.test(words[0] ?? '');
}

/** The columns whose total differs from the sum of their rows with either decimal mark, by more than rounding explains. */
export function wrongTotals(
  sheet: Sheet,
  positions: readonly number[],
  rows: readonly number[],
  totalRow: number,
): number[] {
  return positions.filter((position) => {
    const cellAt = (row: number) => unwrap(sheet.columns[position]?.get(row) ?? '');
    const fits = (mark: DecimalMark) => {
      const total = numberIn(cellAt(totalRow), mark);
      return total
        ?.minus(sum(rows.map((row) => numberIn(cellAt(row), mark) ?? zero)))
        .abs()
        .lte(0.005 * rows.length + 0.5);
    };
    const matches = [fits(','), fits('.')];
    return matches.includes(false) && !matches.includes(true);
  });
}
