import { flatMap, duplicatesBy } from '@/lib/core/rules/groups';
import { error, rulesAbout, warning } from '@/lib/core/rules/rule';
import { readAccount } from '@/lib/values/account';
import { dateOf, dayFirst, yearOf } from '@/lib/values/calendar';
import { euMemberStates } from '@/lib/values/country';
import { birthDateInCpr } from '@/lib/values/cpr';
import { memoize } from '@/lib/values/memoize';
import { tinIdentity } from '@/lib/values/tin';
import { t } from '@/lib/values/wording';
import { danishNumberOf, displayName, type Report, type Seller } from '../model/report';
import { missing } from './dummy';
import { numberMissing } from './parties';
import { sellerRule, sellersOf } from './subjects';

const say = {
  nameMissing: t('Skriv navnet.', 'Enter the name.'),
  birthDateMissing: t(
    'Skriv fødselsdatoen. Den kan kun udelades, når sælgeren har et CPR-nummer.',
    'Enter the date of birth. It can be left out only when the seller has a CPR number.',
  ),
  birthDateOutOfRange: t(
    'Fødselsdatoen skal ligge mellem år 1900 og indkomstårets udgang. Ret den.',
    'The date of birth must be between 1900 and the end of the income year. Correct it.',
  ),
  birthDateAgainstCpr: (inCpr: string) =>
    t(
      `Ifølge CPR-nummeret er sælgeren født ${inCpr}. Ret datoen eller CPR-nummeret.`,
      `According to the CPR number, the seller was born on ${inCpr}. Correct the date or the CPR number.`,
    ),
  dummyAgainstCpr: (inCpr: string) =>
    t(
      `01-01-1900 betyder, at fødselsdatoen er ukendt, men ifølge CPR-nummeret er sælgeren født ${inCpr}. Skriv den dato.`,
      `01-01-1900 means that the date of birth is unknown, but according to the CPR number the seller was born on ${inCpr}. Enter that date.`,
    ),
  birthCityMissing: t(
    'Når skattenummeret mangler, skal fødebyen med. Skriv skattenummeret eller fødebyen.',
    'When the tax number is not known, the city of birth is needed. Enter the tax number or the city of birth.',
  ),
  birthCountryMissing: t(
    'Når skattenummeret mangler, skal fødelandet med. Skriv skattenummeret eller fødelandet.',
    'When the tax number is not known, the country of birth is needed. Enter the tax number or the country of birth.',
  ),
  birthplaceIncomplete: t(
    'Et fødested skal have både by og land. Udfyld begge, eller fjern fødestedet.',
    'A place of birth needs both a city and a country. Give both, or remove the place of birth.',
  ),
  districtInDenmark: t(
    'Bydelen skal ikke udfyldes, når sælgeren er født i Danmark. Fjern den.',
    'The district is not given for a seller who was born in Denmark. Remove it.',
  ),
  registrationMissing: t(
    'En udenlandsk virksomhed skal også indberettes med sit nummer i hjemlandets virksomhedsregister. Skriv nummer, land og type, også hvis det er det samme som skattenummeret.',
    "A foreign company must also be reported with its number in its own country's business register. Give the number, its country and its type, even if it is the same as the tax number.",
  ),
  tinTwice: (other: string) =>
    t(
      `En anden sælger (${other}) har samme skattenummer. Er det den samme sælger, så giv rækkerne samme sælger-id.`,
      `Another seller (${other}) has the same tax number. If it is the same seller, give the rows the same seller id.`,
    ),
  establishmentOutsideEu: t(
    'Kun faste driftssteder i EU skal indberettes. Fjern eller ret landet.',
    'Only permanent establishments in the EU are reported. Remove or correct the country.',
  ),
};

const dummyBirthDate = dateOf(1900, 1, 1);

const personRule = rulesAbout(
  'group',
  memoize((report: Report) =>
    flatMap(sellersOf(report), (seller) => (seller.person ? [{ seller, person: seller.person }] : [])),
  ),
);

const aSellerHasAName = sellerRule(
  {
    code: 'dac7.name-missing',
    section: '4.3.5',
    description: 'A person has a first and a last name, and a company has a name.',
  },
  ({ type, person, names, at }) => [
    type === 'entity' && names.length === 0 ? missing(at('names'), say.nameMissing, 'UKENDT') : undefined,
    person?.firstNames.length === 0 ? missing(person.at('firstNames'), say.nameMissing, 'UKENDT') : undefined,
    person && !person.lastName ? missing(person.at('lastName'), say.nameMissing, 'UKENDT') : undefined,
  ],
);

const aPersonHasABirthDate = personRule(
  {
    code: 'dac7.birth-date-missing',
    section: '4.3.5',
    description: 'A person has a birth date, given or taken from the CPR number.',
  },
  ({ seller, person }) => {
    // A faulty CPR number, or a number from no known country, has an error already, and may give the date once fixed.
    const mayFollow = seller.tins.some(
      ({ number, issuer }) => number && (!issuer || (issuer === 'DK' && !birthDateInCpr(number))),
    );
    return person.birthDate || mayFollow
      ? undefined
      : missing(person.at('birthDate'), say.birthDateMissing, dayFirst(dummyBirthDate));
  },
);

const aBirthDateIsPossible = personRule(
  {
    code: 'dac7.birth-date-range',
    section: '4.3.5',
    description: 'A birth date lies between 1900 and the end of the income year.',
  },
  ({ person }, { year = Infinity }) =>
    person.birthDate && (yearOf(person.birthDate) < 1900 || yearOf(person.birthDate) > year)
      ? error(person.at('birthDate'), say.birthDateOutOfRange)
      : undefined,
);

const aBirthDateFitsTheCprNumber = personRule(
  {
    code: 'dac7.birth-date-against-cpr',
    section: '4.3.5, 9',
    description: 'A birth date agrees with the CPR number. The dummy date gets only a warning.',
  },
  ({ seller, person }) => {
    const inCpr = birthDateInCpr(danishNumberOf(seller) ?? '');
    if (!inCpr || !person.birthDate || inCpr === person.birthDate) return undefined;
    return person.birthDate === dummyBirthDate
      ? warning(person.at('birthDate'), say.dummyAgainstCpr(dayFirst(inCpr)), inCpr)
      : error(person.at('birthDate'), say.birthDateAgainstCpr(dayFirst(inCpr)), inCpr);
  },
);

const anUnknownTinNeedsABirthplace = personRule(
  {
    code: 'dac7.birthplace-missing',
    section: '4.3.5',
    description: 'A person with an unknown TIN has a place of birth, and any place of birth has a city and a country.',
  },
  ({ seller, person }) => {
    const { birthCity, birthDistrict, birthCountry, birthFormerCountry, at } = person;
    const country = birthCountry ?? birthFormerCountry;
    if (seller.tins.some(({ number }) => !number)) {
      return [
        birthCity ? undefined : missing(at('birthCity'), say.birthCityMissing, 'UKENDT'),
        country ? undefined : missing(at('birthCountry'), say.birthCountryMissing, 'DK'),
      ];
    }
    const isHalf = (birthCity ?? birthDistrict ?? country) && !(birthCity && country);
    return isHalf ? error(at(birthCity ? 'birthCountry' : 'birthCity'), say.birthplaceIncomplete) : undefined;
  },
);

const aDanishBirthplaceHasNoDistrict = personRule(
  {
    code: 'dac7.birth-district-in-denmark',
    section: '4.3.5',
    description: 'A place of birth in Denmark should have no district.',
  },
  ({ person }) =>
    person.birthCountry === 'DK' && person.birthDistrict
      ? warning(person.at('birthDistrict'), say.districtInDenmark)
      : undefined,
);

const aForeignCompanyHasARegistration = sellerRule(
  {
    code: 'dac7.registration-missing',
    section: '2.5.3',
    description: 'A foreign company that sells should have a registration number.',
  },
  ({ type, tins, registrations, at }) =>
    type === 'entity' && registrations.length === 0 && tins.every(({ issuer }) => issuer && issuer !== 'DK')
      ? warning(at('registrations'), say.registrationMissing)
      : undefined,
);

const identitiesOf = memoize((seller: Seller) =>
  seller.tins.map((tin) => ({ seller, tin, identity: tin.number && tinIdentity(tin.number, tin.issuer) })),
);

const sellersByTin = (report: Report) =>
  duplicatesBy(flatMap(sellersOf(report), identitiesOf), ({ identity }) => identity);

export const noTwoSellersShareATin = rulesAbout('filing', sellersByTin)(
  { code: 'dac7.tin-twice', section: '4.3.5', description: 'No two sellers share a TIN.' },
  ([first, ...rest]) =>
    rest
      .filter(({ seller }) => seller !== first.seller)
      .map(({ tin }) => error(tin.at('number'), say.tinTwice(first.seller.sellerId ?? displayName(first.seller)))),
);

const anAccountHasAValidNumber = sellerRule(
  {
    code: 'dac7.account-missing',
    section: '4.3.5',
    description: 'An account has a number, and an IBAN should have the right check digits.',
  },
  ({ accounts }) =>
    accounts.map(({ number, at }) => {
      if (!number) return error(at('number'), numberMissing);
      const { problem } = readAccount(number);
      return problem && { ...problem, place: at('number') };
    }),
);

const anEstablishmentIsInTheEu = sellerRule(
  { code: 'dac7.establishment-outside-eu', section: '4.3.6', description: 'A permanent establishment is in the EU.' },
  ({ establishments }) =>
    establishments.map(({ country, at }) =>
      euMemberStates.has(country) ? undefined : error(at('country'), say.establishmentOutsideEu),
    ),
);

export const sellerRules = [
  aSellerHasAName,
  aPersonHasABirthDate,
  aBirthDateIsPossible,
  aBirthDateFitsTheCprNumber,
  anUnknownTinNeedsABirthplace,
  aDanishBirthplaceHasNoDistrict,
  aForeignCompanyHasARegistration,
  noTwoSellersShareATin,
  anAccountHasAValidNumber,
  anEstablishmentIsInTheEu,
];
