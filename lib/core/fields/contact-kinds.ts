import { compact } from '@/lib/values/identifier';
import { rejected } from '@/lib/values/reading';
import { readLine } from '@/lib/values/text';
import { t } from '@/lib/values/wording';
import { kind } from './kinds';

export const danishPostCode = kind(
  (written) => {
    const value = /^(?:DK)?(\d{4})$/.exec(compact(written))?.[1];
    return value
      ? { value }
      : rejected(
          'post-code.format',
          t('Skriv postnummeret med fire cifre, fx 8000.', 'Enter the post code with four digits, like 8000.'),
        );
  },
  { size: 'short' },
);

export const phone = kind(
  (written) => {
    const value = compact(written).replace(/[()]/g, '');
    return /^\+?\d{8,15}$/.test(value)
      ? { value }
      : rejected(
          'phone.format',
          t(
            'Skriv telefonnummeret med mindst otte cifre, fx 12 34 56 78.',
            'Enter the phone number with at least eight digits, like 12 34 56 78.',
          ),
        );
  },
  { size: 'medium' },
);

export const email = kind(
  (written) =>
    /^[^\s@,;]+@[^\s@,;.]+(?:\.[^\s@,;.]+)+$/.test(written)
      ? readLine(written, Infinity)
      : rejected(
          'email.format',
          t('Skriv én e-mailadresse, fx ida@example.com.', 'Enter one email address, like ida@example.com.'),
        ),
  { content: 'email', size: 'long' },
);
