import { derived } from '@/lib/filing/data';
import { error, rulesAbout, warning } from '@/lib/filing/rule';
import type { Report } from '../report';
import { say } from './report-messages';
import { operatorsOf, partiesOf, partyRule, propertiesOf, reportRule, sellersOf } from './subjects';

const addressesOf = derived((report: Report) => [
  ...operatorsOf(report).flatMap(({ addresses }) => addresses.map((address) => ({ address, of: 'operator' as const }))),
  ...sellersOf(report).flatMap(({ addresses, type }) =>
    addresses.map((address) => ({ address, of: type ?? 'entity' })),
  ),
  ...propertiesOf(report).map(({ address }) => ({ address, of: 'property' as const })),
]);

const addressRule = rulesAbout('group', addressesOf);
const tinRule = rulesAbout('group', (report: Report) => partiesOf(report).flatMap(({ tins }) => tins));

const isSeller = (of: string) => of === 'person' || of === 'entity';

const anAddressHasACountry = addressRule({ code: 'dac7.country-missing', section: '4.3.4' }, ({ address, of }) => {
  if (address.country) return undefined;
  return isSeller(of)
    ? error(address.at('country'), say.orDummy(say.countryMissing, 'DK'), 'DK')
    : error(address.at('country'), say.countryMissing);
});

const anAddressHasACityOrFreeText = addressRule({ code: 'dac7.city-missing', section: '4.3.4' }, ({ address, of }) => {
  if (address.city || address.freeAddress) return undefined;
  return isSeller(of)
    ? {
        ...error(address.at('city'), say.orDummy(say.cityMissing, 'UKENDT'), 'UKENDT'),
        offerAt: address.at('freeAddress'),
      }
    : error(address.at('city'), say.cityMissing);
});

const aPostCodeIsDigits = addressRule({ code: 'dac7.post-code', section: '4.3.4' }, ({ address, of }) =>
  (of === 'person' || of === 'operator') && /\D/.test(address.postCode ?? '')
    ? warning(address.at('postCode'), say.postCodeNotDigits)
    : undefined,
);

const aDanishAddressHasNoRegion = addressRule({ code: 'dac7.region-in-denmark', section: '4.3.4' }, ({ address }) =>
  address.country === 'DK' && address.subEntity ? warning(address.at('subEntity'), say.regionInDenmark) : undefined,
);

const theOperatorHasARegisteredOffice = reportRule(
  { code: 'dac7.no-registered-office', section: '4.3.4' },
  ({ operator }) => {
    const { addresses, at } = operator.content;
    if (addresses.some(({ addressType }) => addressType === 'OECD304')) return undefined;
    return error((addresses[0]?.at ?? at)('addressType'), say.noRegisteredOffice, 'OECD304');
  },
);

const aKnownTinHasAnIssuer = tinRule({ code: 'dac7.tin-issuer-missing', section: '4.3.5' }, (tin) =>
  tin.number && !tin.issuer ? error(tin.at('issuer'), say.issuerMissing) : undefined,
);

const anUnknownTinIsPointedOut = tinRule({ code: 'dac7.tin-unknown', section: '4.3.5' }, (tin) =>
  tin.number ? undefined : warning(tin.at('number'), say.tinUnknown),
);

const aRegistrationIsWhole = partyRule(
  { code: 'dac7.registration-incomplete', section: '4.3.4' },
  ({ registrations }) =>
    registrations.flatMap(({ number, issuer, type, at }) => {
      if (!number) return error(at('number'), say.numberMissing);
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
  aDanishAddressHasNoRegion,
  theOperatorHasARegisteredOffice,
  aKnownTinHasAnIssuer,
  anUnknownTinIsPointedOut,
  aRegistrationIsWhole,
];
