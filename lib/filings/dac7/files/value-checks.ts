import { codeAmong, textThat, type TextCheck } from '@/lib/core/authority-files/xml/text-checks';
import { countries } from '@/lib/values/country';
import { currencies } from '@/lib/values/currency';
import type { Option } from '@/lib/values/option';
import { t } from '@/lib/values/wording';
import {
  addressTypes,
  currenciesNotInSchema,
  nexuses,
  propertyTypes,
  registrationTypes,
  vehicleCategories,
} from '../fields/codes';

// What a value in a finished file must look like, in either format. These checks are stricter than a draft's.

export const oneOf = (...codes: string[]): TextCheck => codeAmong(codes);

const codesOf = (options: readonly Option[]) => options.map(({ value }) => value);
const isAmong = (codes: readonly string[]) => {
  const set = new Set(codes);
  return (text: string) => set.has(text);
};

export const textUpTo = (longest: number, shortest = 1): TextCheck =>
  textThat(
    (text) => text.length >= shortest && (text.length <= longest || Array.from(text).length <= longest),
    t(`en tekst på ${shortest} til ${longest} tegn`, `a text of ${shortest} to ${longest} characters`),
  );

/** The funds, metals and withdrawn currencies that the OECD's list has too. The forms do not offer them. */
const otherUnits =
  'BOV BYR CHE CHW CLF COU LTL LVL MRO MXV STD USN USS UYI UYW VEF XAG XAU XBA XBB XBC XBD XDR XFU XPD XPT XSU XUA XXX'.split(
    ' ',
  );

const currencyCodes = [...codesOf(currencies), ...otherUnits];

export const checks = {
  // The OECD's list also has X5 for the stateless and XX for any other country.
  country: textThat(isAmong([...codesOf(countries), 'X5', 'XX']), t('en landekode, fx DK', 'a country code, like DK')),
  currency: textThat(isAmong(currencyCodes), t('en valutakode, fx DKK', 'a currency code, like DKK')),
  currencyInSchema: textThat(
    isAmong(currencyCodes.filter((code) => !currenciesNotInSchema.has(code))),
    t('en valutakode, som skemaet kender, fx DKK', 'a currency code that the schema knows, like DKK'),
  ),
  integer: textThat(/^[ \t\r\n]*[+-]?\d{1,15}[ \t\r\n]*$/, t('et helt tal', 'a whole number')),
  messageType: oneOf('DPI401', 'DPI402', 'DPI403'),
  addressType: oneOf(...codesOf(addressTypes)),
  registrationType: oneOf(...codesOf(registrationTypes)),
  nexus: oneOf(...codesOf(nexuses)),
  propertyType: oneOf(...codesOf(propertyTypes)),
  vehicleCategory: oneOf(...codesOf(vehicleCategories)),
};

export const documentTypes = ['OECD0', 'OECD1', 'OECD2', 'OECD3'];
