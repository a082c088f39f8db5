import { kind, type Kind } from '@/lib/core/fields/kinds';
import { rejected } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';

// SKAT's letter of 2010 names a few of these codes but gives no lists, so only their format is checked.

/** Leading zeros are dropped, since a spreadsheet drops them too. */
export const numberCode: Kind<string> = kind(
  (text) =>
    /^\d+$/.test(text)
      ? { value: text.replace(/^0+(?=\d)/, '') }
      : rejected('ekapital.code-format', t('Skriv koden som et tal.', 'Enter the code as a number.')),
  { size: 'short' },
);

export const letterCode: Kind<string> = kind(
  (text) =>
    /^[\p{L}\d]+$/u.test(text)
      ? { value: text.toUpperCase() }
      : rejected(
          'ekapital.code-format',
          t('Skriv kun koden, uden mellemrum og tegn.', 'Enter only the code, with no spaces or punctuation.'),
        ),
  { size: 'short' },
);
