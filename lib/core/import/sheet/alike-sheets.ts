import { rowsSearched } from '@/lib/intake/header';
import { cellsOf, unwrap, type Book, type Sheet } from '@/lib/intake/sheet';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { fold } from '@/lib/values/fold';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';

// A workbook may spread one table over several sheets, of which only one is read.

const headersIn = (sheet: Sheet, row: number) =>
  new Set(
    cellsOf(sheet, row)
      .map((cell) => fold(unwrap(cell)))
      .filter(Boolean),
  );

function hasRowsUnder(headers: ReadonlySet<string>, sheet: Sheet): boolean {
  return sheet.widths.slice(0, Math.min(rowsSearched, sheet.widths.length - 1)).some((_, row) => {
    const own = headersIn(sheet, row);
    const shared = [...own].filter((header) => headers.has(header)).length;
    return shared >= Math.max(2, 0.75 * Math.max(own.size, headers.size));
  });
}

/** The other visible sheets that have rows under nearly the same headers as that one. */
export function alikeSheets(book: Book, name: string, headerRow: number): string[] {
  const others = book.names.filter((one) => one !== name && !book.hidden.includes(one));
  const headers = headersIn(book.sheet(name), headerRow);
  return others.filter((one) => {
    try {
      return hasRowsUnder(headers, book.sheet(one));
    } catch (thrown) {
      // A sheet that is past a limit must not keep the others from being read.
      if (thrown instanceof Refusal) return false;
      throw thrown;
    }
  });
}

/** A user who chose the sheet has seen that there are others. */
export const sheetsNotRead = (read: string, others: readonly string[], wasChosen: boolean): SheetFinding => ({
  code: 'import.other-sheets',
  severity: wasChosen ? 'note' : 'warning',
  message: t(
    `Kun arket ${read} er læst, men der er også rækker under de samme overskrifter i: ${others.join(', ')}. Hvis de skal med, så saml dem i ét ark, eller gem hvert ark som sin egen fil.`,
    `Only the sheet ${read} was read, but there are also rows under the same headers in: ${others.join(', ')}. If they belong, put them in one sheet, or save each sheet as a file of its own.`,
  ),
});
