import * as z from 'zod';
import type { Convention } from '@/lib/values/convention';
import type { Problem } from '@/lib/values/problem';
import { schemaOf } from '@/lib/values/reading';
import type { Language } from '@/lib/values/wording';
import { conventionAt, knownValues, missingAnswer, readCell, type Conventions } from './cell';
import { cellText } from './cell-text';
import { isShown, type Cells, type Field, type Form, type Section } from './table';

export interface FormSchemaOptions {
  readonly form: Form;
  /** The part of the form that is on the screen. */
  readonly sections: readonly Section[];
  readonly conventions: Conventions;
  readonly language: Language;
  /** Problems from the filing's rules, which run in the worker. */
  readonly ruleProblems: readonly (Problem & { readonly key: string })[];
}

/** Turns a field's text into its value, with the parser that the worker and the command line use. */
const fieldSchema = (field: Field, convention: Convention, language: Language) =>
  schemaOf(
    (text) =>
      field.need === 'in-form' && !cellText(field.kind, text)
        ? missingAnswer(field)
        : readCell(field, text, convention),
    language,
  );

/** The schemas of the fields that the current answers call for, each refined with its first error from the rules. */
export function formSchema(cells: Cells, { form, sections, conventions, language, ruleProblems }: FormSchemaOptions) {
  const values = knownValues(form.fields, cells, conventions);
  const shownKeys = new Set(sections.flatMap((section) => (isShown(section, values) ? section.fields : [])));
  const isFilled = (key: string) => form.fields[key] && cellText(form.fields[key].kind, cells[key] ?? '');
  const mayStayEmpty = (key: string, { optionalWith = '' }: Field) => !isFilled(key) && isFilled(optionalWith);
  const shape = Object.entries(form.fields)
    .filter(([key, field]) => shownKeys.has(key) && !mayStayEmpty(key, field))
    .map(([key, field]) => {
      const schema = fieldSchema(field, conventionAt(conventions, key), language);
      const error = ruleProblems.find((problem) => problem.key === key && problem.severity === 'error');
      return [key, error ? schema.refine(() => false, error.message[language]) : schema] as const;
    });
  return z.object(Object.fromEntries(shape));
}
