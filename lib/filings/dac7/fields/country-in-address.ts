import { readCell } from '@/lib/core/fields/cell';
import { danish } from '@/lib/values/convention';
import { addressFields } from './party';

/** Only these are taken for country codes. Others more often mean a province or a state. */
const trustedCode = /^(?:DK|DE|SE|NO|NL|GB|UK|US|USA)$/;

/** The country that ends an address, as in "Aarhus C, Danmark", and the text before it. */
export function countryAtEnd(text: string): { country: string; before: string } | undefined {
  const [, before, name] = /^(.*\S)\s*,\s*([^,\d]+?)\.?$/s.exec(text) ?? /^(.*\S)\s+(\p{L}{4,})$/su.exec(text) ?? [];
  if (!before || !name || (name.length < 4 && !trustedCode.test(name))) return undefined;
  const country = readCell(addressFields.country, name, danish).value;
  return country === undefined ? undefined : { country, before };
}
