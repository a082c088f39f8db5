import type { Sheet } from './sheet';

// One stray quotation mark starts a cell, and another in a later row ends it. That is valid CSV, but rows vanish.

/** Below this, the separators in an address or a note can add up to a row by chance. */
const wideRow = 5;

const isJson = (text: string) => /^\s*(?:\{.*\}|\[.*\])\s*$/s.test(text);
const shapeOf = (cells: readonly string[]) => cells.map((cell) => [/\d/.test(cell), /\p{L}/u.test(cell)]).join();

/** Whether the lines of a cell, with the cells before and after it, are rows of that width. */
function holdsRows(cells: readonly string[], position: number, separator: string, width: number): boolean {
  const lines = (cells[position] ?? '').split(/\r\n?|\n/).map((line) => line.split(separator));
  const [first = [], last = []] = [lines[0], lines.at(-1)];
  const afterSeparators = lines.flatMap((line) => line.slice(1));
  // In prose a space follows each comma or semicolon, so it shows nothing unless the file's own have none.
  const isSpaced = (some: readonly string[]) => 2 * some.filter((text) => /^ \S/.test(text)).length >= some.length;
  const own = cells.slice(1).filter((_, at) => at + 1 !== position);
  if (isSpaced(afterSeparators) && !(own.length > 0 && isSpaced(own))) return false;

  first.unshift(...cells.slice(0, position));
  last.push(...cells.slice(position + 1));
  const rows = lines.filter((line) => line.length > 1);
  const isRow = ({ length }: readonly string[]) => length >= 0.75 * width && length <= 1.25 * width;
  if (!isRow(first) || !isRow(last) || 2 * rows.filter(isRow).length <= rows.length) return false;
  return width >= wideRow || shapeOf(first) === shapeOf(last);
}

/** The first row with a quoted cell that has swallowed other rows. */
export function rowWithStrayQuote({ columns, widths, separator = '' }: Sheet): number | undefined {
  const isSuspect = (text: string) => /[\r\n]/.test(text) && text.includes(separator) && !isJson(text);
  const suspects = columns.flatMap((column, position) =>
    column.texts.some(isSuspect) ? { position, isSuspectAt: column.perText(isSuspect) } : [],
  );
  let widest = 0;
  for (let row = 0; suspects.length > 0 && row < widths.length; row++) {
    const width = widths[row] ?? 0;
    for (const { position, isSuspectAt } of suspects) {
      if (!isSuspectAt(row)) continue;
      const cells = columns.slice(0, width).map((column) => column.get(row));
      // The row may be the header, or be wider than it because its two marks stand in different columns.
      if ([widest, Math.max(widest, width)].some((full) => holdsRows(cells, position, separator, full))) return row;
    }
    widest = Math.max(widest, width);
  }
  return undefined;
}
