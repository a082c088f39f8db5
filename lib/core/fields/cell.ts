import type { Convention } from '@/lib/values/convention';
import type { Problem } from '@/lib/values/problem';
import { rejected, tidy, type Reading } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import { cellText, damageWarning, lostDigitsError, placeholderError } from './cell-text';
import type { Kind } from './kinds';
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

export const readAsEmpty = (word: string): Problem => ({
  code: 'value.read-as-empty',
  severity: 'note',
  message: t(
    `${word} er læst som et tomt felt, fordi mange systemer skriver sådan, når værdien mangler.`,
    `${word} was read as an empty field, since many systems write that when there is no value.`,
  ),
});

/** What the field's kind is given to read. A finished file's text is not repaired. */
export const textToRead = (field: Field, written: string, { isVerbatim }: Convention): string =>
  isVerbatim ? written.trim() : cellText(field.kind, written);

function readFilled<T>(kind: Kind<T>, text: string, convention: Convention): Reading<T> {
  const reading = kind.read(text, convention);
  if (convention.isVerbatim) return reading;
  const placeholder = placeholderError(kind, text);
  if (placeholder) {
    // Where the kind rejects it too, programs know that error by its code.
    const { code, authorityCode } = reading.problem?.severity === 'error' ? reading.problem : placeholder;
    return { problem: { ...placeholder, code, authorityCode } };
  }
  const warning = reading.problem ? undefined : damageWarning(kind, text);
  return lostDigitsError(kind, text) ?? (warning ? { value: reading.value, problem: warning } : reading);
}

const errorAsWarning = <T>(reading: Reading<T>): Reading<T> =>
  reading.problem?.severity === 'error' ? { problem: { ...reading.problem, severity: 'warning' } } : reading;

/** The one way from a cell's text to its value, in forms, the grid and imports. */
export function readCell<T>(field: Field<T>, written: string, convention: Convention): Reading<T> {
  const text = textToRead(field, written, convention);
  if (text) {
    const filled = readFilled(field.kind, text, convention);
    return field.kind.onlyWarns ? errorAsWarning(filled) : filled;
  }
  if (!field.fallback && isRequired(field)) return missingAnswer(field);
  const reading = field.fallback ? field.kind.read(field.fallback, convention) : {};
  return tidy(written) ? { ...reading, problem: readAsEmpty(tidy(written)) } : reading;
}

export function knownValues(fields: Fields, cells: Cells, conventions: Conventions): Known {
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [
      key,
      readCell(field, cells[key] ?? '', conventionAt(conventions, key)).value,
    ]),
  );
}
