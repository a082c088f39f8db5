import type { PdfTable } from '@/lib/output/pdf';
import type { Language } from '@/lib/values/wording';
import { isFigure, summaryText, type Summary, type SummaryCell } from './summary';

/** A table of the review page, for a PDF. `shares` divide the page's width between its columns. */
export function pdfTableOf(
  { title, help, columns, rows, total }: Summary,
  language: Language,
  shares: readonly number[] = [],
): PdfTable {
  const texts = (cells: readonly SummaryCell[]) => cells.map((cell) => summaryText(cell, language));
  return {
    heading: title[language],
    help: help?.[language],
    columns: columns.map((column, index) => ({
      title: column[language],
      share: shares[index] ?? 1,
      isFigure: rows.some((row) => isFigure(row[index])),
    })),
    rows: rows.map(texts),
    total: total && texts(total),
  };
}
