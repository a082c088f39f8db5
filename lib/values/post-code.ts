import { postcodeValidator, postcodeValidatorExistsForCountry } from 'postcode-validator';
import type { Problem } from './problem';
import { t } from './wording';

/** Poland's hyphen is lost along with the zero. */
const spelt = (digits: string, country: string) => (country === 'PL' ? digits.replace(/^\d\d/, '$&-') : digits);

/** A warning where a post code is too short for its country, and would fit with zeros in front. */
export function lostZeroInPostCode(postCode = '', country = ''): Omit<Problem, 'code'> | undefined {
  if (!/^[1-9]\d*$/.test(postCode) || !postcodeValidatorExistsForCountry(country)) return undefined;
  if (postcodeValidator(postCode, country)) return undefined;
  const offer = ['0', '00', '000']
    .map((zeros) => spelt(zeros + postCode, country))
    .find((padded) => postcodeValidator(padded, country));
  if (!offer) return undefined;
  const message = t(
    `Postnummeret er for kort til en adresse i ${country}. Regnearket kan have fjernet et nul foran, så det skal være ${offer}.`,
    `The post code is too short for an address in ${country}. The spreadsheet may have dropped a leading zero, so that it should be ${offer}.`,
  );
  return { severity: 'warning', message, offer };
}
