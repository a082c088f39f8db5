import * as z from 'zod';
import type { Problem } from './problem';
import type { Language, Wording } from './wording';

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

/** One spelling for what looks alike: composed letters, plain spaces, and nothing invisible. */
export const tidy = (text: string): string =>
  /^(?! )[ -~]*(?<! )$/.test(text)
    ? text
    : text
        .replace(/[\u200b\ufeff]/g, '')
        .replace(/[\u00a0\u2007\u202f]/g, ' ')
        .normalize('NFC')
        .trim();

/** A parser as a zod schema: its output is the value, and an error becomes an issue in that language. */
export const schemaOf = <T>(read: (text: string) => Reading<T>, language: Language) =>
  z.string().transform((text, context) => {
    const { value, problem } = read(text);
    if (problem?.severity === 'error') context.addIssue({ code: 'custom', message: problem.message[language] });
    return value;
  });
