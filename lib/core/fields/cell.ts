import type { Convention } from '@/lib/values/convention';
import { rejected, tidy, type Reading } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import { isRequired, type Cells, type Field, type Fields, type Known } from './table';

/** Conventions by column, and the draft's default for the other columns. */
export interface Conventions {
  readonly columns: Readonly<Record<string, Convention>>;
  readonly otherwise: Convention;
}

export const conventionAt = ({ columns, otherwise }: Conventions, key: string): Convention => columns[key] ?? otherwise;

export const missingAnswer = (field: Field): Reading<never> =>
  rejected(
    'value.missing',
    field.kind.options ? t('Vælg et svar.', 'Choose an answer.') : t('Feltet skal udfyldes.', 'Fill in this field.'),
  );

export function readCell<T>(field: Field<T>, text: string, convention: Convention): Reading<T> {
  const written = tidy(text) || field.fallback;
  if (written) return field.kind.read(written, convention);
  return isRequired(field) ? missingAnswer(field) : {};
}

export function knownValues(fields: Fields, cells: Cells, conventions: Conventions): Known {
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [
      key,
      readCell(field, cells[key] ?? '', conventionAt(conventions, key)).value,
    ]),
  );
}
