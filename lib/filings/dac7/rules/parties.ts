import { flatMap } from '@/lib/core/rules/groups';
import { error, rulesAbout, warning } from '@/lib/core/rules/rule';
import { lostZeroInPostCode } from '@/lib/values/post-code';
import { t } from '@/lib/values/wording';
import { countryAtEnd } from '../fields/country-in-address';
import type { Report } from '../model/report';
import { missing } from './dummy';
import { addressRule, partiesOf, partyRule, reportRule } from './subjects';

export const numberMissing = t(
  'Selve nummeret mangler. Skriv det, eller fjern de andre oplysninger om det.',
  'The number itself is missing. Enter it, or remove the other details about it.',
);

const say = {
  noRegisteredOffice: t(
    'Én af virksomhedens egne adresser skal have adressetypen "Registreret kontor". Vælg den type.',
    'One of your own addresses must have the address type "Registered office". Choose that type.',
  ),
  countryMissing: t('Landet mangler i adressen. Vælg et land.', 'The address has no country. Choose one.'),
  cityMissing: t(
    'Byen mangler i adressen. Skriv byen, eller skriv hele adressen som fritekst.',
    'The address has no city. Enter the city, or enter the whole address as free text.',
  ),
  postCodeNotDigits: t(
    'Ifølge Skattestyrelsens vejledning består et postnummer kun af cifre, så TastSelv kan afvise dette. Sker det, så skriv adressen som fritekst i stedet.',
    "Skattestyrelsen's guide expects only digits in a post code, so TastSelv may refuse this one. If it does, write the address as free text instead.",
  ),
  regionInDenmark: t('Feltet skal ikke udfyldes for en dansk adresse.', 'Leave this empty for a Danish address.'),
  tinUnknown: t(
    'Skattenummeret indberettes som ukendt. Du har pligt til at indhente det, hvis der findes et.',
    'The tax number is reported as unknown. You must obtain it if there is one.',
  ),
  unknownAmongSeveral: t(
    'Når der er flere skattenumre, må ingen af dem være ukendt. Skriv nummeret, eller behold kun dem, du kender.',
    'Where there are several tax numbers, none of them may be unknown. Enter the number, or keep only those you know.',
  ),
  issuerMissing: t('Vælg det land, der har udstedt nummeret.', 'Choose the country that issued the number.'),
  registrationTypeMissing: t('Vælg registreringsnummerets type.', 'Choose the type of the registration number.'),
};

const tinRule = rulesAbout('group', (report: Report) => flatMap(partiesOf(report), ({ tins }) => tins));

const isSeller = (of: string) => of === 'person' || of === 'entity';

const anAddressHasACountry = addressRule(
  { code: 'dac7.country-missing', section: '4.3.4', description: 'An address has a country.' },
  ({ address, of }) => {
    if (address.country) return undefined;
    const [named] = [address.freeAddress, address.city, address.building, address.street].flatMap(
      (part) => countryAtEnd(part ?? '') ?? [],
    );
    if (named) return error(address.at('country'), say.countryMissing, named.country);
    if (isSeller(of)) return missing(address.at('country'), say.countryMissing, 'DK');
    const mayBeDanish = /^\d{4}$/.test(address.postCode ?? '');
    return error(address.at('country'), say.countryMissing, mayBeDanish ? 'DK' : undefined);
  },
);

const anAddressHasACityOrFreeText = addressRule(
  { code: 'dac7.city-missing', section: '4.3.4', description: 'An address has a city or free text.' },
  ({ address, of }) => {
    if (address.city || address.freeAddress) return undefined;
    return isSeller(of)
      ? { ...missing(address.at('city'), say.cityMissing, 'UKENDT'), offerAt: address.at('freeAddress') }
      : error(address.at('city'), say.cityMissing);
  },
);

const aPostCodeIsDigits = addressRule(
  { code: 'dac7.post-code', section: '4.3.4', description: "A person's or an operator's post code should be digits." },
  ({ address, of }) =>
    (of === 'person' || of === 'operator') && /\D/.test(address.postCode ?? '')
      ? warning(address.at('postCode'), say.postCodeNotDigits)
      : undefined,
);

const aPostCodeHasItsZeros = addressRule(
  {
    code: 'post-code.lost-zero',
    section: '4.3.4',
    description: 'A post code that is too short for its country gets a warning.',
  },
  ({ address }) => {
    const problem = lostZeroInPostCode(address.postCode, address.country);
    return problem && { ...problem, place: address.at('postCode') };
  },
);

const aDanishAddressHasNoRegion = addressRule(
  { code: 'dac7.region-in-denmark', section: '4.3.4', description: 'A Danish address should have no region.' },
  ({ address }) =>
    address.country === 'DK' && address.subEntity ? warning(address.at('subEntity'), say.regionInDenmark) : undefined,
);

const theOperatorHasARegisteredOffice = reportRule(
  {
    code: 'dac7.no-registered-office',
    section: '4.3.4',
    description: "One of the operator's addresses is its registered office (OECD304).",
  },
  ({ operator }) => {
    const { addresses, at } = operator.content;
    if (addresses.some(({ addressType }) => addressType === 'OECD304')) return undefined;
    return error((addresses[0]?.at ?? at)('addressType'), say.noRegisteredOffice, 'OECD304');
  },
);

const aKnownTinHasAnIssuer = tinRule(
  { code: 'dac7.tin-issuer-missing', section: '4.3.5', description: 'A known TIN has an issuing country.' },
  (tin) => (tin.number && !tin.issuer ? error(tin.at('issuer'), say.issuerMissing) : undefined),
);

const anUnknownTinIsPointedOut = tinRule(
  { code: 'dac7.tin-unknown', section: '4.3.5', description: 'A TIN that is reported as unknown gets a warning.' },
  (tin) => (tin.number ? undefined : warning(tin.at('number'), say.tinUnknown)),
);

const noneOfSeveralTinsIsUnknown = partyRule(
  {
    code: 'dac7.tin-unknown-among-several',
    section: 'DPI schema',
    description: 'Where a party has several TINs, none is unknown.',
  },
  ({ tins }) =>
    tins.length > 1
      ? tins.map(({ number, at }) => (number ? undefined : error(at('number'), say.unknownAmongSeveral)))
      : undefined,
);

const aRegistrationIsWhole = partyRule(
  {
    code: 'dac7.registration-incomplete',
    section: '4.3.4',
    description: 'A registration has a number, a country and a type.',
  },
  ({ registrations }) =>
    flatMap(registrations, ({ number, issuer, type, at }) => {
      if (!number) return [error(at('number'), numberMissing)];
      return [
        issuer ? undefined : error(at('issuer'), say.issuerMissing),
        type ? undefined : error(at('type'), say.registrationTypeMissing),
      ];
    }),
);

export const partyRules = [
  anAddressHasACountry,
  anAddressHasACityOrFreeText,
  aPostCodeIsDigits,
  aPostCodeHasItsZeros,
  aDanishAddressHasNoRegion,
  theOperatorHasARegisteredOffice,
  aKnownTinHasAnIssuer,
  anUnknownTinIsPointedOut,
  noneOfSeveralTinsIsUnknown,
  aRegistrationIsWhole,
];
