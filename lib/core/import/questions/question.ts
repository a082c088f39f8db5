import type { Mapping } from '@/lib/core/draft/mapping';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { t, type Wording } from '@/lib/values/wording';

export interface Choice {
  readonly prompt: Wording;
  readonly answers: readonly { readonly label: Wording; readonly mapping: Mapping }[];
}

/**
 * Something that a file leaves open. The import screen waits for an answer.
 * The command line reports it as a finding with this severity, and names the flags that would answer it.
 */
export interface Question extends SheetFinding {
  /** The same for the same question about any file with those headers. */
  readonly id: string;
  /** Left out of a question that only the screen asks. */
  readonly flags?: Wording;
  /** Left out of a question that the screen answers in a column's list of values, or never asks. */
  readonly choice?: Choice;
  /** The header of that column. */
  readonly rowsOf?: string;
}

export const sheetChoice = (sheets: readonly string[]): Choice => ({
  prompt: t('Hvilket ark skal bruges?', 'Which sheet should be used?'),
  answers: sheets.map((sheet) => ({ label: t(sheet, sheet), mapping: { sheet } })),
});

/** Whether an answer to one of the questions would give that field a column. */
export const offersColumnFor = (questions: readonly Question[], key: string): boolean =>
  questions.some(({ choice }) =>
    choice?.answers.some(({ mapping }) => Object.values(mapping.columns ?? {}).includes(key)),
  );
