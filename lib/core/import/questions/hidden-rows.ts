import { totalInWords } from '@/lib/core/draft/row-total';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { rowList } from '@/lib/intake/row-list';
import { sentences, t, type Wording } from '@/lib/values/wording';
import { counter, type FileImport } from '../file-import';
import { HIDDEN } from '../rows/row-kinds';
import type { Question } from './question';

/** A file's hidden rows that would count if they were visible. */
export interface HiddenRows {
  /** As the spreadsheet numbers it. */
  readonly first: number;
  /** Which they are, and their sum. */
  readonly description: Wording;
}

export function hiddenRowsOf(file: FileImport): HiddenRows | undefined {
  const { body, amounts, rowKinds } = file;
  const counts = counter(file);
  const rows = body.hiddenRows.filter((row) => counts(row) || rowKinds.decidedBy[row] === HIDDEN);
  if (rows[0] === undefined) return undefined;
  const included = new Set(rows);
  const list = rowList(rows.map((row) => body.numberOf(row) - 1));
  const total = totalInWords(amounts.total((row) => included.has(row)));
  return {
    first: body.numberOf(rows[0]),
    description: t(
      `Skjult eller filtreret fra i arket: ${list.da}. I alt ${total.da}.`,
      `Hidden or filtered out in the sheet: ${list.en}. In total ${total.en}.`,
    ),
  };
}

export const HIDDEN_ROWS = 'hidden-rows';

const wereCounted = t('Skjulte rækker er talt med.', 'Hidden rows have been counted.');

export const hiddenRowsKept = ({ first, description }: HiddenRows): SheetFinding => ({
  code: 'import.hidden-rows-kept',
  severity: 'note',
  row: first,
  message: sentences(description, wereCounted),
});

export const hiddenRowsQuestion = ({ first, description }: HiddenRows): Question => ({
  id: HIDDEN_ROWS,
  code: 'import.hidden-rows',
  severity: 'warning',
  row: first,
  message: sentences(description, wereCounted),
  flags: t(
    'Angiv --hidden-rows skip for at udelade dem, eller --hidden-rows keep.',
    'Give --hidden-rows skip to leave them out, or --hidden-rows keep.',
  ),
});
