import * as z from 'zod';
import type { Problem } from './problem';
import type { Wording } from './wording';

// zod compiles its parsers with `new Function` by default, which a content security policy forbids.
z.config({ jitless: true });

/** What a text turned out to mean. It has no value exactly when its problem is an error. */
export interface Reading<T> {
  readonly value?: T;
  readonly problem?: Problem;
}

export const rejected = (code: string, message: Wording, offer?: string): Reading<never> => ({
  problem: { code, severity: 'error', message, offer },
});

export const withWarning = <T>(value: T, code: string, message: Wording, offer?: string): Reading<T> => ({
  value,
  problem: { code, severity: 'warning', message, offer },
});

export const withNote = <T>(value: T, code: string, message: Wording): Reading<T> => ({
  value,
  problem: { code, severity: 'note', message },
});

/** A field's schema. Errors become zod issues; warnings and notes travel with the value. */
export type Schema<T> = z.ZodType<Reading<T>, string>;

/** One spelling for what looks alike: composed letters, plain spaces, and nothing invisible. */
export const tidy = (text: string): string =>
  /^(?! )[ -~]*(?<! )$/.test(text)
    ? text
    : text
        .replace(/[\u200b\ufeff]/g, '')
        .replace(/[\u00a0\u2007\u202f]/g, ' ')
        .normalize('NFC')
        .trim();

export function schemaOf<T>(read: (text: string) => Reading<T>): Schema<T> {
  return z.string().transform((text, context) => {
    const reading = read(tidy(text));
    if (reading.problem?.severity !== 'error') return reading;
    context.addIssue({ code: 'custom', message: reading.problem.code, params: { problem: reading.problem } });
    return z.NEVER;
  });
}

export function readWith<T>(schema: Schema<T>, text: string): Reading<T> {
  const result = schema.safeParse(text);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  if (issue?.code !== 'custom') throw result.error;
  return { problem: issue.params?.problem as Problem };
}
