import * as z from 'zod';
import type { Problem } from './problem';
import type { Language, Wording } from './wording';

// zod compiles its parsers with `new Function` by default, which a content security policy forbids.
z.config({ jitless: true });

/** What a text turned out to mean. It has no value when its problem is an error, or when it is empty. */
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

/** The soft hyphen after `Ã` is half of a garbled `í`, which is reported as such. */
const invisible = /(?!(?<=Ã)\u00ad)[\p{Default_Ignorable_Code_Point}\ufff9-\ufffc]/gu;

/** One spelling for what looks alike: composed letters, plain spaces, and nothing invisible. */
export const tidy = (text: string): string =>
  /^(?! )[ -~À-ž]*(?<! )$/.test(text)
    ? text
    : text
        .replace(invisible, '')
        .replace(/\p{Zs}/gu, ' ')
        .normalize('NFC')
        .trim();

/** A parser as a zod schema: its output is the value, and an error becomes an issue in that language. */
export const schemaOf = <T>(read: (text: string) => Reading<T>, language: Language) =>
  z.string().transform((text, context) => {
    const { value, problem } = read(text);
    if (problem?.severity === 'error') context.addIssue({ code: 'custom', message: problem.message[language] });
    return value;
  });
