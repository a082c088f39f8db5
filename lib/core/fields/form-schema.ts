import * as z from 'zod';
import type { Problem } from '@/lib/values/problem';
import type { Language } from '@/lib/values/wording';
import { conventionAt, knownValues, missingAnswer, readCell, type Conventions } from './cell';
import { isShown, type Cells, type Field, type Form, type Section } from './table';

export interface FormCheck {
  readonly form: Form;
  /** The part of the form that is on the screen. */
  readonly sections: readonly Section[];
  readonly conventions: Conventions;
  readonly language: Language;
  /** What the filing's rules say of the answers. They run in the worker. */
  readonly ruleProblems: readonly (Problem & { readonly key: string })[];
}

/** The schema of a form as it now stands: the fields that its answers call for, each read by its own schema. */
export function formSchema(cells: Cells, { form, sections, conventions, language, ruleProblems }: FormCheck) {
  const values = knownValues(form.fields, cells, conventions);
  const asked = new Set(sections.flatMap((section) => (isShown(section, values) ? section.fields : [])));

  const answer = (key: string, field: Field) =>
    z.string().superRefine((text, context) => {
      if (!text.trim() && cells[field.optionalWith ?? '']?.trim()) return;
      const isMissing = field.need === 'in-form' && !text.trim();
      const { problem } = isMissing ? missingAnswer(field) : readCell(field, text, conventionAt(conventions, key));
      const error = [problem, ...ruleProblems.filter((problem) => problem.key === key)].find(
        (candidate) => candidate?.severity === 'error',
      );
      if (error) context.addIssue({ code: 'custom', message: error.message[language] });
    });

  const entries = Object.entries(form.fields).filter(([key]) => asked.has(key));
  return z.object(Object.fromEntries(entries.map(([key, field]) => [key, answer(key, field)])));
}
