import { totalInWords } from '@/lib/core/draft/row-total';
import type { SkippedRows } from '@/lib/core/draft/rows';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import { labelIn, type FileImport } from '../file-import';
import { HIDDEN } from './row-kinds';

/** Rows that are left out for one reason, with the index of the first. */
export type LeftOut = SkippedRows & { readonly first: number };

const valuesListed = 20;

/** The rows that do not count, by the value that skips them. */
export function leftOutOf(file: FileImport): LeftOut[] {
  const { body, amounts, isRepeat, rowKinds } = file;
  const columns = rowKinds.columns.map(({ name }) => ({
    name,
    texts: body.texts(name),
    reasons: new Map<number, Wording>(),
  }));
  const repeated = t('Står også i en anden fil', 'Also in another file');
  const hidden = t('Skjulte rækker', 'Hidden rows');
  const groups = amounts.totals((row) => {
    if (isRepeat[row]) return repeated;
    if (rowKinds.decidedBy[row] === HIDDEN) return hidden;
    const column = rowKinds.kinds[row] === rowKinds.skipped ? columns[rowKinds.decidedBy[row] ?? 0] : undefined;
    if (!column) return undefined;
    const { name, texts, reasons } = column;
    const code = reasons.has(texts.codeAt(row)) || reasons.size < valuesListed ? texts.codeAt(row) : -1;
    if (!reasons.has(code)) {
      const value =
        code < 0
          ? t('andre værdier', 'other values')
          : code === 0
            ? t('tomt felt', 'empty')
            : labelIn(file, name, texts.get(row));
      reasons.set(
        code,
        inEachLanguage((language) => `${labelIn(file, name)[language]}: ${value[language]}`),
      );
    }
    return reasons.get(code);
  });
  return Array.from(groups, ([reason, group]) => ({ reason, ...group, isRepeat: reason === repeated }));
}

export function skippedRows({ body }: FileImport, leftOut: readonly LeftOut[]): SheetFinding[] {
  return leftOut
    .filter(({ isRepeat }) => !isRepeat)
    .map(({ reason, first, ...total }) => ({
      code: 'import.skipped-rows',
      severity: 'note',
      message: t(
        `Ikke med: ${reason.da} (${totalInWords(total).da}).`,
        `Not included: ${reason.en} (${totalInWords(total).en}).`,
      ),
      row: body.numberOf(first),
    }));
}
