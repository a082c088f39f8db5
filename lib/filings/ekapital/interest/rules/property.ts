import { error, note, warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { firstValue } from '../model/account';
import { editionOf } from '../years';
import { accountRule } from './rule';

const say = {
  twoPlaces: t(
    'En ejendom har enten et dansk nummer eller ligger i udlandet. Fjern enten nummeret eller landet.',
    'A property either has a Danish number or is abroad. Remove either the number or the country.',
  ),
  danish: t(
    'Landet skrives kun for en ejendom i udlandet. Fjern det, og brug ejendommens danske nummer.',
    "The country is only for a property abroad. Remove it, and use the property's Danish number.",
  ),
  pair: t(
    'Kommunenummer og ejendomsnummer hører sammen. Skriv begge eller ingen af dem.',
    'The municipality number and the property number go together. Enter both or neither.',
  ),
  noBfe: (year: number) =>
    t(
      `BFE-nummeret indberettes ikke for ${year}. Det år angives ejendommen med kommunenummer og ejendomsnummer.`,
      `The BFE number is not reported for ${year}. That year, a property is given by its municipality number and property number.`,
    ),
  noBbr: (year: number) =>
    t(
      `Kommunenummer og ejendomsnummer indberettes ikke for ${year}. Det år angives ejendommen med BFE-nummer.`,
      `The municipality number and the property number are not reported for ${year}. That year, a property is given by its BFE number.`,
    ),
};

const section = 'EjendomIdentifikationValg';
const bfeKeys = ['propertyNumber'] as const;
const bbrKeys = ['municipality', 'bbrNumber'] as const;

const aPropertyIsInOnePlace = accountRule(
  { code: 'interest.property', section, description: 'A property has a Danish number or a foreign country, not both.' },
  (account) => {
    const line = account.find(({ propertyCountry }) => propertyCountry);
    if (line?.propertyCountry === 'DK') return error(line.at('propertyCountry'), say.danish);
    return line && [...bfeKeys, ...bbrKeys].some((key) => firstValue(account, key))
      ? error(line.at('propertyCountry'), say.twoPlaces)
      : undefined;
  },
);

const bothBbrNumbersAreGiven = accountRule(
  {
    code: 'interest.property-pair',
    section,
    description: 'For 2022, the municipality number and the property number come together.',
  },
  (account, { details }) => {
    const [missing, another] = bbrKeys.filter((key) => !firstValue(account, key));
    return missing && !another && editionOf(details.year)?.hasBbrProperty
      ? error(account[0].at(missing), say.pair)
      : undefined;
  },
);

const aPropertyHasTheYearsNumber = accountRule(
  {
    code: 'interest.property-of-year',
    section,
    description: "A property's number of another year's kind is left out, with a warning if it then has none.",
  },
  (account, { details: { year } }) => {
    const isBbr = editionOf(year)?.hasBbrProperty;
    // An earlier year has only the register, which keeps every column.
    if (!isBbr && year < 2023) return undefined;
    const [written, leftOut] = isBbr ? [bbrKeys, bfeKeys] : [bfeKeys, bbrKeys];
    const key = leftOut.find((one) => firstValue(account, one));
    const severity = written.some((one) => firstValue(account, one)) ? note : warning;
    return key && severity(account[0].at(key), (isBbr ? say.noBfe : say.noBbr)(year));
  },
);

export const propertyRules = [aPropertyIsInOnePlace, bothBbrNumbersAreGiven, aPropertyHasTheYearsNumber];
