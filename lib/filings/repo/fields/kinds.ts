import { choice, decimal, kind, line as lineOf } from '@/lib/core/fields/kinds';
import { countries } from '@/lib/values/country';
import { shortenedBySpreadsheet } from '@/lib/values/identifier';
import { readIsin } from '@/lib/values/isin';
import { readLine } from '@/lib/values/text';
import { inEachLanguage, locales, t } from '@/lib/values/wording';

// Every value is an attribute, in which a parser turns a line break into a space. No longest length is published.
export const line = lineOf(Infinity);
export const code = kind((written) => shortenedBySpreadsheet(written) ?? readLine(written, Infinity), {
  size: 'medium',
});
export const isin = kind(readIsin, { size: 'medium' });
export const amount = decimal({ currency: 'any' });

/** STINA's checks name `IA`, which is no country of ISO 3166. */
export const country = choice(
  [...countries, { value: 'IA', label: t('IA (Nationalbankens egen kode)', "IA (Nationalbanken's own code)") }],
  {
    code: 'country.unknown',
    message: t(
      'Klarfil kender ikke landet. Skriv dets navn eller kode, fx Sverige eller SE.',
      'Klarfil does not recognise this country. Enter its name or code, like Sweden or SE.',
    ),
  },
);

export const monthName = (month: string) =>
  inEachLanguage((language) =>
    new Date(Date.UTC(2000, Number(month) - 1)).toLocaleString(locales[language], { month: 'long', timeZone: 'UTC' }),
  );

export const month = choice(
  Array.from({ length: 12 }, (_, index) => String(index + 1)).map((value) => ({
    value,
    label: monthName(value),
    aliases: [value.padStart(2, '0')],
  })),
);
