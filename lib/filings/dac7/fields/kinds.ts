import Big from 'big.js';
import { email } from '@/lib/core/fields/contact-kinds';
import { decimal, kind, onlyWarning, text, withRole, type Kind } from '@/lib/core/fields/kinds';
import { danish } from '@/lib/values/convention';
import { currencies } from '@/lib/values/currency';
import { rejected } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';

// The guide sets no lengths. These are the OECD schema's, which the report must fit when it is passed on.
export const line = text(200);
export const mediumLine = text(200, 'medium');
export const properName = withRole('name', line);
export const title = withRole('title', line);
export const words = withRole('words', line);
export const addressNumber = withRole('address-number', text(200, 'short'));
export const paragraph = withRole('words', text(4000));

export const taxNumber: Kind<string> = { ...mediumLine, content: 'tin' };

/** Of several addresses, the first is kept. */
export const contactEmail = onlyWarning(
  kind((written) => email.read(written.split(/\s*[,;\n]\s*/)[0] ?? '', danish), { content: 'email', size: 'long' }),
);

export const amount = decimal({ currency: 'any' });

export const bfeNumber = kind(
  (written) =>
    /^(?:0*[1-9]\d{0,9}|[1-9]\d{0,2}(?:[., ]\d{3}){1,2})$/.test(written)
      ? { value: written.replace(/^0+|\D/g, '') }
      : rejected(
          'dac7.bfe-format',
          t('Et BFE-nummer består kun af cifre, fx 4560004.', 'A BFE number has only digits, like 4560004.'),
        ),
  { size: 'medium' },
);

/** No rate runs into thousands of kroner, so a comma and a point both mark its decimals. */
function rateIn(written: string): Big | undefined {
  const rate = /^\d{1,2}([.,]\d+)?$/.test(written) ? new Big(written.replace(',', '.')) : undefined;
  return rate?.gt(0) ? rate : undefined;
}

export const rate = kind(
  (written) => {
    const value = rateIn(written);
    if (value) return { value };
    return rejected(
      'dac7.rate',
      t('Skriv kursen som kroner for én euro, fx 7,46.', 'Enter the rate as kroner for one euro, such as 7.46.'),
    );
  },
  { size: 'short' },
);

const unreadableRates = rejected(
  'dac7.rate',
  t(
    'Skriv hver valuta én gang med kursen i kroner for én enhed, fx SEK 0,68; NOK 0,63. Euro har sit eget felt.',
    'Enter each currency once with its rate in kroner for one unit, such as SEK 0.68; NOK 0.63. The euro has its own field.',
  ),
);

/** Kroner per unit of other currencies: "SEK 0,68; NOK 0,63". */
export const rates = kind<ReadonlyMap<string, Big>>((written) => {
  const value = new Map<string, Big>();
  for (const entry of written
    .toUpperCase()
    .split(/[;,]?\s*(?=\b[A-Z]{3})/)
    .filter(Boolean)) {
    const [code, price] = [entry.slice(0, 3), rateIn(entry.slice(3).replace(/^[\s:=]+|[\s;]+$/g, ''))];
    const isOther = code !== 'DKK' && code !== 'EUR' && currencies.some((currency) => currency.value === code);
    if (!price || !isOther || value.has(code)) return unreadableRates;
    value.set(code, price);
  }
  return { value };
});
