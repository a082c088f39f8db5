import { expect, test } from 'vitest';
import { american, assumed, assuming, car, company, german, goods, home, hotel, letting, person } from '@/test/dac7';
import { details, run, sellers } from '@/test/dac7-run';
import { testRules } from '@/test/rules';
import { brief } from '@/test/run';
import { engine } from '../engine';
import { draftRules } from './draft';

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
const boat = { sellerId: 'P', vehicleCategory: 'CAT002', grossIncome: '70 EUR' };
const carWithPayouts = { ...car, count1: '', consideration1: '', grossIncome: '500 kr.' };
const paid = (lines, rows = [owner], changes = {}) => ({
  details: changes,
  sellers: rows,
  payouts: lines.map((line) => ({ ...payout, ...line })),
});

const sale = { lineId: 'a' };
const refund = { consideration: '-10', relatesTo: 'a' };
const several = (length, date = payout.date) => Array.from({ length }, (_, id) => ({ date, lineId: `${date} ${id}` }));

const abroad = { ...hotel, ...american, activity: 'property' };
const other = { ...person, sellerId: 'Q', tin: '1507729890' };
const reminded = { requested: '15-11-2025', firstReminder: '01-12-2025', secondReminder: '15-12-2025' };
const nameless = { ...person, ...reminded, lastName: 'UKENDT' };
const excluded = 'note dac7.left-out-excluded 1 Undtaget';

const cases = {
  'dac7.left-out-excluded': [
    [sellers({ ...company, exclusion: 'Nej' }), sellers({ ...company, exclusion: 'Offentlig' }, other), excluded],
    [sellers(company), sellers({ ...company, exclusion: 'børsnoteret', city: '', tin: '' }, other), excluded],
    [
      sellers(hotel),
      sellers({ ...hotel, count2: '1', consideration2: '1', exclusion: 'Over 2.000 udlejninger' }, other),
      excluded,
    ],
    [sellers(company), sellers({ ...american, exclusion: 'Uden for EU' }, other), excluded],
    [sellers(company), sellers({ ...company, exclusion: 'Ja' }), 'warning dac7.exclusion-unknown 1 Undtaget'],
  ],
  'dac7.exclusion-ignored': [
    [sellers(person), sellers({ ...person, exclusion: 'Børsnoteret' }), 'warning * 1 Undtaget'],
    [sellers(german), sellers({ ...german, exclusion: 'Uden for EU' }), 'warning * 1 Undtaget'],
    [sellers(abroad), sellers({ ...abroad, exclusion: 'Uden for EU' }), 'warning * 1 Undtaget'],
    [sellers(abroad), sellers({ ...abroad, propertyCountry: 'AX', exclusion: 'Uden for EU' }), 'warning * 1 Undtaget'],
  ],
  'dac7.exclusion-doubtful': [
    [
      sellers(hotel),
      sellers({ ...hotel, exclusion: 'Over 2000 udlejninger' }, other),
      excluded,
      'warning * 1 Undtaget',
    ],
    [
      sellers(abroad),
      sellers({ ...abroad, propertyCountry: '', exclusion: 'Uden for EU' }, other),
      excluded,
      'warning * 1 Undtaget',
    ],
  ],
  'dac7.many-lettings': [
    [sellers(hotel), sellers({ ...hotel, count1: '2001' }), 'warning * 1 Undtaget'],
    [
      sellers({ ...letting, count1: '2001' }, { ...company, count1: '2001' }),
      sellers({ ...hotel, propertyId: 'A' }, { ...hotel, propertyId: 'B', count1: '1' }),
      'warning * 1 Undtaget',
    ],
  ],
  'dac7.outside-eu': [
    [sellers(abroad), sellers(american), 'warning * 1 Undtaget'],
    [
      sellers({ ...american, establishment: 'DE' }),
      sellers({ ...abroad, propertyCountry: 'NO' }),
      'warning * 1 Undtaget',
    ],
  ],
  'dac7.reminder-order': [
    [
      sellers({ ...person, ...reminded }),
      sellers({ ...person, ...reminded, secondReminder: '30-11-2025' }),
      'warning * 1 Rykket 2',
    ],
    [
      sellers({ ...person, requested: '15-01-2026' }),
      sellers({ ...person, requested: '16-01-2026' }),
      'warning * 1 Anmodet',
    ],
    [sellers(person), sellers({ ...person, firstReminder: '01-12-2025' }), 'warning * 1 Rykket 1'],
  ],
  // The tests' day is 15 January 2026, the sixtieth after 16 November.
  'dac7.sixty-days-passed': [
    [sellers({ ...nameless, requested: '16-11-2025' }), sellers(nameless), 'warning * 1 Rykket 2'],
    [sellers({ ...nameless, secondReminder: '' }), sellers(nameless), 'warning * 1 Rykket 2'],
    [sellers({ ...person, ...reminded }), sellers(nameless), 'warning * 1 Rykket 2'],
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
    [
      { ...sellers(car), vehicles: [{ ...boat, vehicleCurrency: 'EUR' }] },
      { ...sellers(car), vehicles: [boat] },
      'error * 1 Bruttolejeindtægt',
    ],
    [
      paid([{ activity: 'transport' }], [carWithPayouts]),
      paid([{ activity: 'transport', currency: 'EUR' }], [carWithPayouts]),
      'error * 1 Bruttolejeindtægt',
    ],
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
    [
      paid([rent], [flat]),
      paid([rent, { ...rent, date: '16-01-2025' }], [{ ...owner, activity: '' }]),
      'error * 1 Aktivitet',
    ],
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
  'dac7.payout-repeated': [
    [paid([{}, { fees: '1' }]), paid([{}, { fees: '1' }, {}]), 'note * 3 Vederlag'],
    [paid([{ lineId: 'a' }, { lineId: 'b' }]), paid([{ lineId: 'a' }, { lineId: 'a' }]), 'warning * 2 Vederlag'],
  ],
  'dac7.payout-no-seller': [
    [
      paid([sale, { ...refund, sellerId: '' }]),
      paid([sale, { ...refund, sellerId: '', relatesTo: 'b' }]),
      'error * 2 Sælger-id',
    ],
  ],
  'dac7.gross-disagrees': [
    [paid([{ gross: '115', fees: '10', taxes: '5' }]), paid([{ gross: '115', fees: '10' }]), 'warning * 1 Vederlag'],
  ],
  'dac7.moved-to-sale': [[paid([sale, refund]), paid([sale, { ...refund, date: '01-02-2026' }]), 'note * 2 Vedrører']],
  'dac7.refund-untied': [[paid([sale, refund]), paid([sale, { ...refund, relatesTo: 'b' }]), 'note * 2 Vedrører']],
  'dac7.refund-too-late': [
    [
      paid([{}, { consideration: '-10' }]),
      paid([{}, { consideration: '-10', date: '01-08-2025' }]),
      'error dac7.negative-quarter 2 Vederlag',
    ],
  ],
  'dac7.sales-cancel-out': [
    [paid([{}, { consideration: '-99' }]), paid([{}, { consideration: '-100' }]), 'warning * 1'],
  ],
  'dac7.many-refunds': [
    [paid([...several(9), { consideration: '-300' }]), paid([...several(9), { consideration: '-301' }]), 'warning *'],
    [paid([...several(8), { consideration: '-700' }]), paid([...several(9), { consideration: '-700' }]), 'warning *'],
  ],
  'dac7.high-fees': [[paid([{ fees: '100' }]), paid([{ fees: '101' }]), 'warning *']],
  'dac7.small-by-refunds': [
    [
      paid([{}, { activity: 'goods', consideration: '15.000' }, { activity: 'goods', consideration: '-100' }]),
      paid(
        [
          { activity: 'goods', consideration: '15.000' },
          { activity: 'goods', consideration: '-100' },
        ],
        [owner, company],
      ),
      'note dac7.left-out-small 1 Sælger-id',
      'warning * 1',
    ],
  ],
  'dac7.empty-month': [
    [
      paid([...several(10), ...several(9, '15-03-2025')]),
      paid([...several(10), ...several(10, '15-03-2025')]),
      'warning *',
    ],
  ],
};

// These two need an imported file and an archive, and have their tests beside those.
const needMore = ['dac7.gross-not-applied', 'dac7.unlike-last-year'];
const others = engine.rules.filter((rule) => !draftRules.includes(rule) || needMore.includes(rule.code));
testRules('dac7', run, cases, others);

test('an answer that the other answers hide is noted and not checked', async () => {
  expect(brief((await run(sellers({ ...company, birthDate: 'nonsense' }))).findings)).toEqual([
    'note value.unused 1 Fødselsdato',
  ]);
});

test('a seller with an unreadable amount is not left out, and its other faults show', async () => {
  const { findings } = await run(sellers({ ...goods, consideration1: 'meget', city: '' }));
  expect(brief(findings)).toEqual(['error number.unreadable 1 Vederlag K1', 'error dac7.city-missing 1 By']);
});

test('sellers who wait for their payouts are not told to make a nil report', async () => {
  const { findings } = await run({ details: { source: 'payouts', onePerPayout: 'ja' }, sellers: [flat] });
  const errors = findings.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ code, table, offer }) => [code, table, offer])).toEqual([
    ['dac7.no-sellers', 'payouts', undefined],
  ]);
});
