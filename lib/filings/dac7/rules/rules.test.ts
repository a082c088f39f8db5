import { expect, test } from 'vitest';
import { assumed, assuming, company, letting, operator, person } from '@/test/dac7';
import { testRules } from '@/test/rules';
import { brief, buildFrom } from '@/test/run';
import { correctionRules } from '../corrections/rules';

const sellers = (...rows) => ({ sellers: rows });
const details = (changes) => ({ details: changes });
const goods = { ...person, activity: 'goods' };
const car = {
  ...person,
  activity: 'transport',
  vehicleCategory: 'CAT001',
  vehicleRegistration: 'AB12345',
  grossIncome: '100',
};
const home = { ...letting, bfe: '42', grossIncome: '100' };
const coOwner = { ...home, sellerId: 'Q', tin: '1507729890' };
const german = { ...person, country: 'DE', tin: '47036892816', birthDate: '22-10-1979' };
const born = { birthDate: '01-03-1985', birthCity: 'Ry', birthCountry: 'DK' };

const owner = { ...person, count1: '', consideration1: '' };
const payout = {
  sellerId: 'P',
  date: '15-01-2025',
  activity: 'services',
  consideration: '100',
  currency: 'DKK',
  count: '1',
};
const rent = { ...payout, activity: 'property' };
const flat = { ...letting, count1: '', consideration1: '', propertyId: 'A' };
const paid = (lines, rows = [owner], changes = {}) => ({
  details: changes,
  sellers: rows,
  payouts: lines.map((line) => ({ ...payout, ...line })),
});
const inXml = (...rows) => ({ details: { format: 'xml' }, sellers: rows });

const cases = {
  'dac7.payout-in-other-year': [
    [paid([{ date: '2024-12-31T23:00:00Z' }]), paid([{}, { date: '2025-12-31T23:00:00Z' }]), 'note * 2 Dato'],
  ],
  'dac7.payout-unknown-seller': [[paid([{}]), paid([{}, { sellerId: 'X' }]), 'error * 2 Sælger-id']],
  'dac7.payout-unknown-property': [
    [
      paid([{ ...rent, propertyId: 'A' }], [flat]),
      paid([{ ...rent, propertyId: 'B' }], [flat]),
      'error * 1 Ejendom-id',
    ],
    [paid([rent], [flat]), paid([rent], [flat, { ...flat, propertyId: 'B' }]), 'error * 1 Ejendom-id'],
  ],
  'dac7.figures-and-payouts': [
    [paid([{ activity: 'goods' }], [person]), paid([{}], [person]), 'error * 1 Aktivitet'],
    [
      paid([rent], [{ ...flat, rentedDays: '7' }]),
      paid([{ ...rent, rentedDays: '7' }], [{ ...flat, rentedDays: '7' }]),
      'error * 1 Udlejningsdage',
    ],
  ],
  'dac7.payout-days': [
    [
      paid([{ ...rent, rentedDays: '0' }], [flat]),
      paid([{ ...rent, rentedDays: '-1' }], [flat]),
      'error * 1 Udlejningsdage',
    ],
  ],
  'dac7.two-currencies': [
    [paid([{}, { currency: 'SEK', date: '01-04-2025' }]), paid([{}, { currency: 'SEK' }]), 'error * 2 Valuta'],
    [
      paid([{ currency: 'EUR' }], [owner], { dkkPerEur: '' }),
      paid([{}, { currency: 'EUR' }], [owner], { dkkPerEur: '' }),
      'error * 2 Valuta',
    ],
    [paid([{}]), paid([{}, { currency: 'EUR' }]), 'note dac7.converted 2 Valuta'],
  ],
  'dac7.payout-count': [
    [paid([{ count: '' }], [owner], { onePerPayout: 'ja' }), paid([{ count: '' }]), 'note * onePerPayout'],
    [
      paid([{}, { consideration: '-1', count: '' }], [owner], { onePerPayout: 'nej' }),
      paid([{ count: '' }], [owner], { onePerPayout: 'nej' }),
      'error * 1 Antal',
    ],
  ],
  'dac7.payout-negative-count': [
    [paid([{}, { consideration: '-1', count: '-1' }]), paid([{ count: '3' }, { count: '-1' }]), 'error * 2 Antal'],
  ],
  'dac7.payout-other-currency': [[paid([{ fees: '1 kr' }]), paid([{ fees: '1 EUR' }]), 'error * 1 Gebyr']],
  'dac7.payout-repeated': [[paid([{}, { fees: '1' }]), paid([{}, { fees: '1' }, {}]), 'note * 3 Vederlag']],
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
  'dac7.city-for-xml': [
    [
      inXml({ ...person, city: '', freeAddress: 'A' }),
      inXml({ ...person, city: '', freeAddress: 'A', street: 'B' }),
      'error * 1 By',
    ],
  ],

  'dac7.rows-disagree': [
    [
      sellers(person, { ...goods, tin: '010385-9891', country: 'Danmark' }),
      sellers(person, { ...goods, lastName: 'Andet' }),
      'error * 2 Efternavn',
    ],
    [sellers(person, goods), sellers(person, { ...company, sellerId: 'P', activity: 'goods' }), 'error * 2 Type'],
  ],
  'dac7.activity-twice': [
    [sellers(person, goods), sellers(person, person), 'error * 2 Aktivitet'],
    [
      sellers({ ...letting, propertyId: '1' }, { ...letting, propertyId: '2' }),
      sellers(letting, letting),
      'error * 2 Ejendom-id',
    ],
  ],
  'dac7.activity-missing': [[sellers(person), sellers({ ...person, activity: '' }), 'error * 1 Aktivitet']],
  'dac7.currency-missing': [[sellers(person), sellers({ ...person, currency: '' }), 'error * 1 Valuta']],
  'dac7.consideration-missing': [
    [
      sellers({ ...person, count2: '1', consideration2: '0' }),
      sellers({ ...person, count2: '1' }),
      'error * 1 Vederlag K2',
    ],
  ],
  'dac7.other-currency': [
    [sellers({ ...person, fees1: '5 kr.' }), sellers({ ...person, fees1: '€ 5' }), 'error * 1 Gebyr K1'],
    [
      sellers({ ...home, currency: 'EUR', grossIncome: '5 kr.' }),
      sellers({ ...home, currency: 'EUR', grossIncome: '5 EUR' }),
      'error * 1 Bruttolejeindtægt',
    ],
  ],
  'dac7.left-out-no-figures': [
    [sellers(person), sellers(person, { sellerId: 'X', type: 'person', count1: '0' }), 'note * 2 Sælger-id'],
  ],
  'dac7.left-out-small': [
    [
      sellers(company, { ...goods, count1: '30' }),
      sellers(company, { ...goods, count1: '29', lastName: '' }),
      'note * 2 Sælger-id',
    ],
    [
      sellers(company, { ...goods, consideration1: '14920,01' }),
      sellers(company, { ...goods, consideration1: '14920' }),
      'note * 2 Sælger-id',
    ],
    [
      sellers(company, { ...goods, currency: 'EUR', consideration1: '2000,01' }),
      sellers(company, { ...goods, currency: 'EUR', consideration1: '2000' }),
      'note * 2 Sælger-id',
    ],
    [
      { ...details({ includeSmallSellers: 'ja' }), ...sellers(company, goods) },
      sellers(company, goods),
      'note * 2 Sælger-id',
    ],
    [
      sellers(company, goods, person),
      sellers(company, goods, { ...person, count1: '', consideration1: '' }),
      'note * 2 Sælger-id',
    ],
  ],
  'dac7.no-rate': [
    [
      {
        ...details({ dkkPer: 'NOK 0,63; sek 0.68' }),
        ...sellers({ ...goods, currency: 'SEK', consideration1: '22000' }),
      },
      sellers({ ...goods, currency: 'SEK' }),
      'warning * 1 Valuta',
    ],
  ],
  'dac7.suggested-rate': [
    [
      details({ dkkPerEur: '' }),
      { ...details({ dkkPerEur: '' }), ...sellers({ ...goods, consideration1: '20000' }) },
      'note * dkkPerEur',
    ],
  ],
  'dac7.unlikely-rate': [[details({ dkkPerEur: '7.4604' }), details({ dkkPerEur: '74,6' }), 'warning * dkkPerEur']],
  'dac7.no-sellers': [
    [{ ...details({ report: 'nil' }), ...sellers() }, sellers(), 'error *'],
    [sellers(person), sellers(goods), 'note dac7.left-out-small 1 Sælger-id', 'error *'],
  ],
  'dac7.unknown-owner': [
    [
      { accounts: [{ sellerId: 'P', account: '1' }] },
      { accounts: [{ sellerId: 'X', account: '1' }] },
      'error * 1 Sælger-id',
    ],
    [
      { residences: [{ owner: 'operator', residence: 'SE' }] },
      { residences: [{ owner: 'assuming', residence: 'SE' }] },
      'warning * 1',
    ],
  ],
  'dac7.no-place-with-owner': [
    [
      { names: [{ sellerId: 'P', nameKind: 'middle', name: 'A' }] },
      { names: [{ sellerId: 'P', nameKind: 'legal', name: 'A' }] },
      'error * 1',
    ],
    [
      { ...sellers(car), vehicles: [{ sellerId: 'P', vehicleCategory: 'CAT003' }] },
      { vehicles: [{ sellerId: 'P', vehicleCategory: 'CAT003' }] },
      'error * 1',
    ],
  ],
  'dac7.operator-id-twice': [[{ operators: [assumed] }, { operators: [assumed, assumed] }, 'error * 2 Operatør-id']],
  'dac7.operator-tin': [
    [
      details({ tin: 'US1', tinCountry: 'US' }),
      details({ tin: 'US1', tinCountry: 'US', tinUnknown: 'ja' }),
      'error * tinUnknown',
    ],
    [details({ tinCountry: 'DK' }), details({ tinCountry: 'US' }), 'error * tinCountry'],
  ],
  'dac7.tin': [
    [sellers(person), sellers({ ...person, tin: '01038598' }), 'error cpr.length 1 TIN'],
    [sellers(company), sellers({ ...company, tin: '87654339' }), 'error cvr.check-digit 1 TIN'],
    [sellers(german), sellers({ ...german, tin: '123' }), 'warning tin.format 1 TIN'],
    [
      { ...details(assuming), ...sellers() },
      { ...details({ ...assuming, assumingTin: '1' }), ...sellers() },
      'error cvr.format assumingTin',
    ],
    [
      { ...sellers(german), tins: [{ sellerId: 'P', tin: '2210799891', tinCountry: 'US' }] },
      { ...sellers(german), tins: [{ sellerId: 'P', tin: '3210799891', tinCountry: 'DK' }] },
      'error cpr.date 1 TIN',
    ],
  ],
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
};

const run = ({ details: changes = {}, ...tables }) =>
  buildFrom('dac7', { details: { ...operator, ...changes }, tables: { sellers: [person], ...tables } });

// The rules that compare with earlier files are tested with the corrections.
testRules('dac7', run, cases, correctionRules);

test("section 9's dummy values are offered, and the nil report where nobody is left", async () => {
  const nameless = { ...person, firstName: '', tin: '', city: '', country: '' };
  const offers = (await run(sellers(nameless))).findings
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

test('an answer that the other answers hide is noted and not checked', async () => {
  expect(brief((await run(sellers({ ...company, birthDate: 'nonsense' }))).findings)).toEqual([
    'note value.unused 1 Fødselsdato',
  ]);
});

test('a seller with an unreadable amount is not left out, and its other faults show', async () => {
  const { findings } = await run(sellers({ ...goods, consideration1: 'meget', city: '' }));
  expect(brief(findings)).toEqual(['error number.unreadable 1 Vederlag K1', 'error dac7.city-missing 1 By']);
});
