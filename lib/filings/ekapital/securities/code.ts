import { kind, type Kind } from '@/lib/core/fields/kinds';
import { rejected } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';

// The letter names a few values of these codes and gives no lists, so only their form is known.

/** `02` is `2`, as a spreadsheet would have it. */
export const numberCode: Kind<string> = kind(
  (text) =>
    /^\d+$/.test(text)
      ? { value: text.replace(/^0+(?=\d)/, '') }
      : rejected('ekapital.code-format', t('Skriv koden som et tal.', 'Write the code as a number.')),
  { size: 'short' },
);

export const letterCode: Kind<string> = kind(
  (text) =>
    /^[\p{L}\d]+$/u.test(text)
      ? { value: text.toUpperCase() }
      : rejected(
          'ekapital.code-format',
          t('Skriv kun koden, uden mellemrum og tegn.', 'Write only the code, with no spaces or punctuation.'),
        ),
  { size: 'short' },
);
