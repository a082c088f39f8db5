import codes from 'i18n-iso-countries/codes.json';
import da from 'i18n-iso-countries/langs/da.json';
import en from 'i18n-iso-countries/langs/en.json';
import type { Option } from './option';
import { t } from './wording';

type Names = Record<string, string | string[] | undefined>;

const namesOf = (names: Names, code: string): string[] => [names[code] ?? code].flat();

/** What exports from the countries nearby call themselves, and the EU's own code for Greece. */
const otherNames: Names = {
  AT: 'Österreich',
  CH: ['Schweiz', 'Suisse'],
  DE: 'Deutschland',
  ES: 'España',
  FI: 'Suomi',
  GR: 'EL',
  IT: 'Italia',
  NL: ['Nederlandene', 'Nederland'],
  PL: 'Polska',
};

/** ISO 3166-1, by two-letter code. */
export const countries: readonly Option[] = codes.map(([code = '', threeLetters = '']) => {
  const [danish, english] = [namesOf(da.countries, code), namesOf(en.countries, code)];
  return {
    value: code,
    label: t(danish[0] ?? code, english[0] ?? code),
    aliases: [threeLetters, ...danish, ...english, ...namesOf(otherNames, code)],
  };
});

export const euMemberStates: ReadonlySet<string> = new Set(
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'.split(' '),
);
