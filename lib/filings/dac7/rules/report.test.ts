import { expect, test } from 'vitest';
import { american, car, company, german, goods, home, letting, person } from '@/test/dac7';
import { details, run, sellers } from '@/test/dac7-run';
import { testRules } from '@/test/rules';
import { correctionRules } from '../corrections/rules';
import { draftRules } from './draft';

const inXml = (...rows) => ({ details: { format: 'xml' }, sellers: rows });
const coOwner = { ...home, sellerId: 'Q', tin: '1507729890' };
const foreignCar = { ...car, ...german, activity: 'transport' };
const born = { birthDate: '01-03-1985', birthCity: 'Ry', birthCountry: 'DK' };

const cases = {
  'dac7.year-too-early': [[details({ year: '2023' }), details({ year: '2022' }), 'error * year']],
  'dac7.year-in-future': [[details({ year: '2025' }), details({ year: '2027' }), 'error * year']],
  'dac7.year-not-ended': [[details({ year: '2025' }), details({ year: '2026' }), 'warning * year']],
  'dac7.country-missing': [
    [sellers(person), sellers({ ...person, country: '' }), 'error * 1 Land'],
    [sellers(letting), sellers({ ...letting, propertyCountry: '' }), 'error * 1 Ejendom land'],
  ],
  'dac7.city-missing': [
    [sellers({ ...person, city: '', freeAddress: 'UKENDT' }), sellers({ ...person, city: '' }), 'error * 1 By'],
    [details({}), details({ city: '' }), 'error * city'],
  ],
  'dac7.post-code': [
    [sellers({ ...company, postCode: '1012 AB' }), sellers({ ...person, postCode: '1012 AB' }), 'warning * 1 Postnr.'],
  ],
  'post-code.lost-zero': [
    [sellers({ ...german, postCode: '01067' }), sellers({ ...german, postCode: '1067' }), 'warning * 1 Postnr.'],
  ],
  'dac7.new-currency': [
    [sellers({ ...person, currency: 'USD' }), sellers({ ...person, currency: 'XCG' }), 'warning * 1 Vederlag K1'],
  ],
  'dac7.region-in-denmark': [
    [
      sellers({ ...german, subEntity: 'Sachsen' }),
      sellers({ ...person, subEntity: 'Fyn' }),
      'warning * 1 Bydel eller region',
    ],
  ],
  'dac7.no-registered-office': [
    [
      {
        ...details({ addressType: 'OECD303' }),
        addresses: [{ owner: 'operator', city: 'Ry', country: 'DK', addressType: 'OECD304' }],
      },
      details({ addressType: 'OECD303' }),
      'error * addressType',
    ],
  ],
  'dac7.tin-issuer-missing': [
    [sellers(person), sellers({ ...person, country: 'Atlantis' }), 'error country.unknown 1 Land'],
  ],
  'dac7.tin-unknown': [[sellers(company), sellers({ ...company, tin: '' }), 'warning * 1 TIN']],
  'dac7.tin-unknown-among-several': [
    [
      { ...sellers(company), tins: [{ sellerId: 'C', tin: 'US1', tinCountry: 'US' }] },
      { ...sellers({ ...company, tin: '' }), tins: [{ sellerId: 'C', tin: 'US1', tinCountry: 'US' }] },
      'error * 1 TIN',
    ],
  ],
  'dac7.registration-missing': [
    [
      sellers({ ...american, establishment: 'DK' }),
      sellers({ ...company, country: 'US', tin: 'US1', establishment: 'DK' }),
      'warning * 1 Virksomhedsnummer',
    ],
  ],
  'dac7.birth-district-in-denmark': [
    [
      sellers({ ...person, ...born, birthCountry: 'DE', birthDistrict: 'Altona' }),
      sellers({ ...person, ...born, birthDistrict: 'Valby' }),
      'warning * 1 Bydel i fødebyen',
    ],
  ],
  'dac7.registration-incomplete': [
    [
      details({ registration: '1', registrationCountry: 'DK', registrationType: 'BRN' }),
      details({ registration: '1' }),
      'error * registrationCountry',
      'error * registrationType',
    ],
    [details({}), details({ registrationType: 'LEI' }), 'error * registration'],
  ],
  'dac7.name-missing': [
    [
      sellers({ ...person, firstName: 'UKENDT' }),
      sellers({ ...person, firstName: '', lastName: '' }),
      'error * 1 Fornavn',
      'error * 1 Efternavn',
    ],
    [sellers(company), sellers({ ...company, companyName: '' }), 'error * 1 Virksomhedsnavn'],
  ],
  'dac7.birth-date-missing': [[sellers(german), sellers({ ...german, birthDate: '' }), 'error * 1 Fødselsdato']],
  'dac7.birth-date-range': [
    [
      sellers({ ...german, birthDate: '01-01-1900' }),
      sellers({ ...german, birthDate: '31-12-1899' }),
      'error * 1 Fødselsdato',
    ],
    [
      sellers({ ...german, birthDate: '31-12-2025' }),
      sellers({ ...german, birthDate: '01-01-2026' }),
      'error * 1 Fødselsdato',
    ],
  ],
  'dac7.birth-date-against-cpr': [
    [
      sellers({ ...person, birthDate: '1985-03-01' }),
      sellers({ ...person, birthDate: '03-01-1985' }),
      'error * 1 Fødselsdato',
    ],
    [sellers(person), sellers({ ...person, birthDate: '01-01-1900' }), 'warning * 1 Fødselsdato'],
  ],
  'dac7.birthplace-missing': [
    [
      sellers({ ...person, ...born }),
      sellers({ ...person, tin: '', birthDate: '01-03-1985' }),
      'warning dac7.tin-unknown 1 TIN',
      'error * 1 Fødeby',
      'error * 1 Fødeland',
    ],
    [
      sellers({ ...person, birthCity: 'Ry', birthFormerCountry: 'DDR' }),
      sellers({ ...person, birthCity: 'Ry' }),
      'error * 1 Fødeland',
    ],
  ],
  'dac7.tin-twice': [
    [sellers(person, goods), sellers(person, { ...person, sellerId: 'Q', tin: '010385 9891' }), 'error * 2 TIN'],
  ],
  'dac7.account-missing': [
    [
      sellers({ ...person, account: '1', accountHolder: 'A' }),
      sellers({ ...person, accountHolder: 'A' }),
      'error * 1 Konto',
    ],
    [
      sellers({ ...person, account: 'DE89370400440532013000' }),
      sellers({ ...person, account: 'DE89370400440532013001' }),
      'warning account.iban 1 Konto',
    ],
    [
      sellers({ ...person, account: '12340001234567' }),
      sellers({ ...person, account: '1,234E+13' }),
      'error identifier.scientific 1 Konto',
    ],
  ],
  'dac7.establishment-outside-eu': [
    [
      sellers({ ...company, establishment: 'SE' }),
      sellers({ ...company, establishment: 'NO' }),
      'error * 1 Fast driftssted',
    ],
  ],
  'dac7.negative-quarter': [
    [sellers({ ...person, fees1: '-0,49' }), sellers({ ...goods, consideration1: '-0,50' }), 'error * 1 Vederlag K1'],
    [
      sellers({ ...person, fees1: '101' }),
      { ...details({ amountsAreGross: 'ja' }), ...sellers({ ...person, fees1: '101' }) },
      'error * 1 Vederlag K1',
    ],
  ],
  'dac7.count-missing': [[sellers(person), sellers({ ...goods, count1: '' }), 'warning * 1 Antal K1']],
  'dac7.other-property-type': [
    [
      sellers({ ...letting, propertyType: 'Andet', otherPropertyType: 'Telt' }),
      sellers({ ...letting, propertyType: 'Andet' }),
      'error * 1 Anden ejendomstype',
    ],
    [
      sellers({ ...letting, propertyType: 'Hus' }),
      sellers({ ...letting, propertyType: 'Hus', otherPropertyType: 'Telt' }),
      'error * 1 Anden ejendomstype',
    ],
  ],
  'dac7.rented-days': [
    [
      sellers({ ...letting, rentedDays: '366' }),
      sellers({ ...letting, rentedDays: '367' }),
      'warning * 1 Udlejningsdage',
    ],
  ],
  'dac7.bfe-and-income': [
    [sellers(home), sellers({ ...home, bfe: '' }), 'error * 1 BFE-nr.'],
    [sellers(letting), sellers({ ...home, grossIncome: '' }), 'error * 1 Bruttolejeindtægt'],
  ],
  'dac7.not-a-danish-holiday-home': [
    [sellers(home), sellers({ ...home, propertyCountry: 'SE' }), 'error * 1 BFE-nr.'],
    [
      sellers({ ...home, propertyType: 'Lejlighed' }),
      sellers({ ...home, propertyType: 'Kontor' }),
      'error * 1 BFE-nr.',
    ],
  ],
  'dac7.income-differs': [
    [
      sellers(home, { ...coOwner, grossIncome: '100,40' }),
      sellers(home, { ...coOwner, grossIncome: '50' }),
      'error * 2 Bruttolejeindtægt',
    ],
  ],
  'dac7.negative-income': [
    [sellers({ ...car, grossIncome: '0' }), sellers({ ...car, grossIncome: '-1' }), 'error * 1 Bruttolejeindtægt'],
  ],
  'dac7.vehicle-income-missing': [[sellers(car), sellers({ ...car, grossIncome: '' }), 'error * 1 Bruttolejeindtægt']],
  'dac7.plate-and-type': [
    [
      sellers({ ...car, vehicleCategory: 'Fritidskøretøj', vehicleRegistration: '' }),
      sellers({ ...car, vehicleRegistration: '' }),
      'warning * 1 Nummerplade',
    ],
  ],
  'dac7.vehicle-of-foreigner': [
    [
      sellers({ ...german, activity: 'transport' }),
      sellers({ ...car, ...german, activity: 'transport' }),
      'warning * 1 Køretøjstype',
    ],
    [
      { ...sellers(foreignCar), residences: [{ sellerId: foreignCar.sellerId, residence: 'DK' }] },
      { ...sellers(foreignCar), residences: [{ sellerId: foreignCar.sellerId, residence: 'SE' }] },
      'warning * 1 Køretøjstype',
    ],
  ],
  'dac7.refused-abroad': ['a--b', 'a/*b', 'a&#b'].map((street) => [
    sellers({ ...person, street: 'a-b/&' }),
    sellers({ ...person, street }),
    'warning * 1 Vej',
  ]),
  'dac7.changed-for-csv': [
    [
      sellers({ ...person, sellerId: 'a;b' }),
      sellers({ ...letting, propertyStreet: 'a;b' }),
      'warning * 1 Ejendom vej',
    ],
    [
      details({ contact: "a,'b" }),
      details({ contact: 'a\nb', operatorName: '"A"' }),
      'warning * contact',
      'warning * operatorName',
    ],
  ],
  'dac7.formula': [
    [sellers({ ...person, firstName: 'A=B' }), sellers({ ...person, firstName: '=A1' }), 'error * 1 Fornavn'],
    ...['+', '-', '@'].map((sign) => [
      sellers(person),
      sellers({ ...person, lastName: `${sign}A` }),
      'warning * 1 Efternavn',
    ]),
  ],
  'dac7.no-place-in-xml': [
    [inXml({ ...letting, street: '=a;b' }), inXml(home), 'warning * 1 BFE-nr.'],
    [sellers(car), inXml(car), 'warning * 1 Køretøjstype'],
  ],
  'dac7.former-country-in-xml': [
    [
      inXml({ ...person, ...born }),
      inXml({ ...person, ...born, birthFormerCountry: 'DDR' }),
      'warning * 1 Fødelandets tidligere navn',
    ],
  ],
  'dac7.currency-not-in-schema': ['SLE', 'XCG', 'ZWG'].map((currency) => [
    inXml({ ...person, currency: 'USD' }),
    inXml({ ...person, currency }),
    'error * 1 Vederlag K1',
  ]),
  'dac7.city-for-xml': [
    [
      inXml({ ...person, city: '', freeAddress: 'A' }),
      inXml({ ...person, city: '', freeAddress: 'A', street: 'B' }),
      'error * 1 By',
    ],
  ],
};

testRules('dac7', run, cases, [...draftRules, ...correctionRules]);

test("section 9's dummy values are offered, and the nil report where nobody is left", async () => {
  const withoutSeller = { ...person, firstName: '', tin: '', city: '', country: '' };
  const offers = (await run(sellers(withoutSeller))).findings
    .filter(({ offer }) => offer)
    .map(({ offer, place, offerAt = place }) => [offerAt.key, offer]);
  expect(Object.fromEntries(offers)).toEqual({
    country: 'DK',
    freeAddress: 'UKENDT',
    firstName: 'UKENDT',
    birthDate: '01-01-1900',
    birthCity: 'UKENDT',
    birthCountry: 'DK',
  });
  expect((await run(sellers())).findings).toMatchObject([{ offer: 'nil', offerAt: { key: 'report' } }]);
});

test.each([
  ['6960', 'DK'],
  ['25980', undefined],
])('a property with no country and the post code %s is offered %s', async (propertyPostCode, offer) => {
  const { findings } = await run(sellers({ ...letting, propertyCountry: '', propertyPostCode }));
  expect(findings).toMatchObject([{ code: 'dac7.country-missing', offer }]);
});
