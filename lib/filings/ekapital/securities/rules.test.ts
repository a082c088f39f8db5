import { describe, expect, test } from 'vitest';
import { testRules } from '@/test/rules';
import { brief, buildFrom } from '@/test/run';
import { details } from '@/test/securities';

const owner = { ownerStatus: '0', holderNumber: '0103859891' };
const paper = { securityName: 'Prøve', traded: '1', isin: 'DK0009990012', issuerCountry: 'DK', asIdent: '10207' };
const dates = { tradeDate: '17-03-2025', valueDate: '19-03-2025' };
const codes = { interestCode: '1', currencyStatus: '0', direction: '1' };

const sound = {
  'oblg-2206': { ...paper, ...dates, ...codes, quantity: '5', gross: '4', net: '4' },
  'udby-2276': { ...paper, quantity: '5', decisionDate: '24-04-2025', payerNumber: '12345674' },
  'bhol-2277': paper,
  'aksa-2278': { ...paper, direction: 'K', quantity: '5' },
  'ifpa-2235': { ...paper, fundType: '1', net: '4', marketValue: '99' },
  'ifpa-2237': { ...paper, direction: 'S', quantity: '5' },
  'fink-2265': { productType: 'OBV', category: '1' },
};

/** Builds one valid row with those changes. */
const runner =
  (id) =>
  ({ year = '2025', isEmpty = false, owners = [{}], ...cells }, options = undefined) =>
    buildFrom(
      id,
      {
        details: { ...details, year },
        tables: { records: isEmpty ? [] : owners.map((one) => ({ ...owner, ...sound[id], ...cells, ...one })) },
      },
      options,
    );

const names = { firstName: 'Jörg', lastName: 'Beispiel', street: 'Weg', city: 'Kiel' };
const abroad = { ...names, ownerStatus: 'U', holderNumber: '', country: 'DE' };
const refugee = { ...names, ownerStatus: '7', holderNumber: '0409450000', building: '9', postCode: '9000' };
const foreign = { issuerCountry: 'US', isin: 'US0378331005', asIdent: '00000' };
const unlisted = { traded: '2', asIdent: '00000' };
const pension = { ownerStatus: '8', depotCode: 'KAP' };

const coOwners = (...shares) => ({
  owners: shares.map((ownerShare, at) => ({
    ownerStatus: 'F',
    holderNumber: ['0103859891', '1507729890', '12345674'][at],
    ownerShare,
  })),
});
const thirds = coOwners('33,3333', '33,3333', '33,3333');
const inEach = (finding, column) => [1, 2, 3].map((row) => `${finding} ${row} ${column}`);

const ownerCases = (gap = 'error', noShare = 'warning') => ({
  'ekapital.share-missing': [[thirds, coOwners('50', '', '25'), `${noShare} * 2 Ejerandel`]],
  'ekapital.status-too-early': [
    [thirds, { ...thirds, year: '2024', tradeDate: '17-03-2024' }, ...inEach('warning *', 'Ejerstatuskode')],
  ],
  'ekapital.window': [
    [{}, { year: '2026', tradeDate: '17-03-2026' }, 'warning * year'],
    [{ year: '2021', tradeDate: '17-03-2021' }, { year: '2020', tradeDate: '17-03-2020' }, 'warning * year'],
  ],
  'ekapital.no-rows': [[{}, { isEmpty: true }, 'error *']],
  'ekapital.holder-number': [[{ ownerStatus: '2', holderNumber: '' }, { holderNumber: '' }, 'error * 1 CPR/CVR']],
  'ekapital.refugee-address': [[refugee, { ...refugee, postCode: '' }, 'error * 1 Postnr.']],
  'ekapital.name-and-city': ['1', '5', 'U'].map((ownerStatus) => [
    { ...abroad, ownerStatus, street: 'UKENDT', city: 'UKENDT' },
    { ...abroad, ownerStatus, firstName: '', lastName: '', city: '' },
    ...['Fornavn', 'Efternavn', 'By'].map((column) => `${gap} * 1 ${column}`),
  ]),
  'ekapital.company-name': [
    [
      { ...abroad, holderNumber: '12345674', lastName: 'Jörg' },
      { ...abroad, holderNumber: '12345674' },
      'warning * 1 Efternavn',
    ],
  ],
  'ekapital.street-or-post-box': [
    [{ ...abroad, street: '', postBox: '7' }, { ...abroad, street: '' }, `${gap} * 1 Vej`],
  ],
  'ekapital.foreign-country': [[abroad, { ...abroad, country: 'DK' }, `${gap} * 1 Landekode`]],
  'post-code.lost-zero': [[{ ...abroad, postCode: '01067' }, { ...abroad, postCode: '1067' }, 'warning * 1 Postnr.']],
  'ekapital.tin': [[{ ...abroad, tin: '47036892816' }, { ...abroad, tin: '1' }, 'warning tin.format 1 TIN']],
});

const noStatusEight = { 'ekapital.status-8-elsewhere': [[{}, { ownerStatus: '8' }, 'warning * 1 Ejerstatuskode']] };

/** `own` is the AS-Ident of a Danish security that is neither traded nor registered. */
const paperCases = (own = '00000', wrong = '88888') => ({
  'ekapital.isin-missing': [[foreign, { ...foreign, isin: '' }, 'error * 1 ISIN']],
  'ekapital.as-ident': [
    [foreign, { ...foreign, asIdent: '88888' }, 'error * 1 AS-Ident'],
    [{ asIdent: '88888' }, { ...foreign, asIdent: '' }, 'note * 1 AS-Ident'],
    [{ traded: '2', asIdent: own }, { traded: '2', asIdent: wrong }, 'error * 1 AS-Ident'],
  ],
  'ekapital.registered-isin': [[{ traded: '2' }, { traded: '2', isin: '' }, 'error * 1 ISIN']],
  'ekapital.other-identification': [
    [{}, { traded: '2', asIdent: own, isin: '12345674' }, 'note * 1 ISIN'],
    [foreign, { ...foreign, isin: '12345674' }, 'error isin.format 1 ISIN'],
    [{ traded: '2' }, { traded: '2', isin: '12345674' }, 'error isin.format 1 ISIN'],
  ],
  'ekapital.identification': [[{}, { traded: '2', asIdent: own, isin: '' }, 'warning * 1 ISIN']],
  'ekapital.issuer-country': [
    [foreign, { ...foreign, issuerCountry: 'SE' }, 'warning * 1 Papirlandekode'],
    [{ ...foreign, isin: 'XS0000000009' }, { isin: 'XS0000000009' }, 'warning * 1 Papirlandekode'],
  ],
  'ekapital.security-country': [[{}, { issuerCountry: '' }, 'warning * 1 Papirlandekode']],
});

const danishTraded = {
  'ekapital.danish-traded': [
    [foreign, { isin: '', asIdent: '' }, 'error * 1 ISIN', 'error * 1 AS-Ident'],
    [{ asIdent: '88888' }, { asIdent: '00000' }, 'error * 1 AS-Ident'],
  ],
};

const danishDetails = (...more) => ({
  'ekapital.danish-details': [
    [{ ...foreign, quantity: '' }, { securityName: '', quantity: '' }, 'error * 1 Papirnavn', 'error * 1 Antal stk.'],
    ...more,
  ],
});
const tradedIsNeeded = [{ ...foreign, traded: '' }, { traded: '', asIdent: '88888' }, 'error * 1 Optaget til handel'];

const dividendCases = (kept = {}) => ({
  'ekapital.pension-status': [[{ ...pension, ...kept }, { depotCode: 'KAP', ...kept }, 'error * 1 Ejerstatuskode']],
  'ekapital.not-pension': [
    ...['FRI', 'REV'].map((depotCode) => [{ depotCode }, { ...pension, depotCode }, 'error * 1 Ejerstatuskode']),
    [{ depotCode: 'SEL' }, { ownerStatus: '8' }, 'warning * 1 Depotkode'],
  ],
  'ekapital.paid-in-paper': [
    [{ newQuantity: '2', newValue: '9' }, { newValue: '9' }, 'warning * 1 Antal nye aktier eller beviser'],
  ],
});

const cases = {
  'oblg-2206': {
    ...ownerCases('error', 'error'),
    'ekapital.shares-not-whole': [
      [coOwners('50', '25', '25 %'), coOwners('50', '25', '24,99'), ...inEach('warning *', 'Ejerandel')],
      [{ owners: [...thirds.owners, ...thirds.owners] }, coOwners('100'), 'warning * 1 Ejerstatuskode'],
    ],
    'ekapital.status-outdated': [
      [
        { owners: thirds.owners.map((one, at) => ({ ...one, ownerStatus: '2', quantity: `${at + 1}` })) },
        { owners: thirds.owners.map((one) => ({ ...one, ownerStatus: '2' })) },
        ...inEach('warning *', 'Ejerstatuskode'),
      ],
    ],
    ...noStatusEight,
    ...paperCases(),
    'oblg.bond-details': [
      [
        foreign,
        { ...foreign, securityName: '', traded: '', interestCode: '', currencyStatus: '', quantity: '' },
        ...['Papirnavn', 'Optaget til handel', 'Rentekode', 'Valutastatuskode', 'Antal/nominel'].map(
          (column) => `error * 1 ${column}`,
        ),
      ],
    ],
    'oblg.trade-details': [
      [{ direction: '2' }, { valueDate: '', net: '' }, 'warning * 1 Valørdato', 'warning * 1 Netto'],
      [{ direction: 'UDT', redemption: '5', net: '' }, { direction: 'UDT' }, 'warning * 1 Indfrielsessum'],
    ],
    'oblg.structured-redemption': [
      [{ interestCode: '2' }, { interestCode: '2', direction: 'UDT', redemption: '5' }, 'warning * 1 Køb/salg'],
    ],
    'oblg.other-year': [[{ tradeDate: '31-12-2025' }, { tradeDate: '31-12-2024' }, 'warning * 1 Handelsdato']],
  },
  'udby-2276': {
    ...ownerCases('warning'),
    ...paperCases(),
    ...danishTraded,
    ...danishDetails(tradedIsNeeded),
    ...dividendCases(),
    'udby.decision': [
      [
        { ...foreign, decisionDate: '', payerNumber: '' },
        { ...unlisted, decisionDate: '', payerNumber: '' },
        'error * 1 Vedtagelsesdato',
        'error * 1 Udlodders CVR/SE-nr.',
      ],
    ],
    'udby.foreign-in-marked-depot': [
      [{ ...foreign, depotCode: 'FOR' }, { ...foreign, ...pension }, 'warning * 1 Depotkode'],
    ],
  },
  'bhol-2277': {
    ...ownerCases(),
    ...noStatusEight,
    ...paperCases(),
    ...danishTraded,
    'bhol.traded': [[unlisted, { traded: '', asIdent: '88888' }, 'error * 1 Optaget til handel']],
    'bhol.pension-depot': [[{ depotCode: 'SEL' }, { depotCode: 'KAP' }, 'warning * 1 Depotkode']],
    'bhol.exempt-person': ['FRI', 'REV'].map((depotCode) => [
      { depotCode, holderNumber: '12345674' },
      { depotCode },
      'warning * 1 Depotkode',
    ]),
  },
  'aksa-2278': {
    ...ownerCases(),
    ...noStatusEight,
    ...paperCases(),
    ...danishTraded,
    ...danishDetails(),
    'aksa.taken-as-traded': [
      [{}, { traded: '' }, 'note * 1 Optaget til handel'],
      [unlisted, { ...unlisted, traded: '' }, 'error ekapital.danish-traded 1 AS-Ident', 'note * 1 Optaget til handel'],
    ],
  },
  'ifpa-2235': {
    ...ownerCases(),
    ...paperCases('88888', '00000'),
    ...dividendCases({ marketValue: '' }),
    'ifpa.technical-type': [
      [{ distribution: '2', fundType: '1' }, { distribution: '2', fundType: '2' }, 'error * 1 Udlodningskode'],
      [{ ...foreign, distribution: '1' }, { ...foreign, distribution: '1', fundType: '8' }, 'error * 1 Udlodningskode'],
    ],
    'ifpa.foreign-accumulating': [
      [{ fundType: '3' }, { ...foreign, fundType: '3' }, 'error * 1 Foreningstype'],
      [
        { ...foreign, fundType: '3', fundCountry: 'DK' },
        { fundType: '03', fundCountry: 'LU' },
        'error * 1 Foreningstype',
      ],
    ],
    'ifpa.technical-untaxed': [
      [{ distribution: '1', unitType: 'o' }, { distribution: '1', unitType: 'A' }, 'error * 1 Udlodningskode'],
      [
        { distribution: '1', unitType: 'O' },
        { distribution: '1', unitType: 'O', fundType: '4' },
        'error * 1 Udlodningskode',
        'warning ifpa.fund-type 1 Foreningstype',
      ],
    ],
    'ifpa.technical-taxed': [[{ distribution: '2' }, { ...foreign, distribution: '2' }, 'error * 1 Udlodningskode']],
    'ifpa.fund-type': [
      ...['1', '2', '3', '08'].map((fundType) => [{ fundType }, { fundType: '5' }, 'warning * 1 Foreningstype']),
      [{ distribution: '2' }, { distribution: '2', fundType: '4' }, 'warning * 1 Foreningstype'],
    ],
    'ifpa.activity-code': ['A', 'o', 'B'].map((unitType) => [
      { unitType },
      { distribution: '1', unitType: 'D' },
      'warning * 1 Andelstype',
    ]),
    'ifpa.net': [[{ net: '0' }, { net: '' }, 'error * 1 Nettoudbytte']],
    'ifpa.market-value': [
      [{}, { marketValue: '' }, 'warning * 1 Kursværdi'],
      [{ ...foreign, ...pension, marketValue: '' }, pension, 'note * 1 Kursværdi'],
    ],
    'ifpa.foreign-type': [[{ fundType: '2' }, { ...foreign, fundType: '2' }, 'warning * 1 Foreningstype']],
  },
  'ifpa-2237': {
    ...ownerCases(),
    ...noStatusEight,
    ...paperCases('88888', '00000'),
    ...danishTraded,
    ...danishDetails(tradedIsNeeded),
    'ifpa.foreign-name': [[foreign, { ...foreign, securityName: '' }, 'error * 1 Papirnavn']],
  },
  'fink-2265': {
    ...ownerCases(),
    ...noStatusEight,
    'fink.category': [[{ category: '' }, { productType: 'obl', category: '' }, 'error * 1 Kategorikode']],
    'fink.traded': [
      ...['2', '4', '6', '8'].map((category) => [
        { category, traded: '2' },
        { category },
        'error * 1 Optaget til handel',
      ]),
      [{}, { traded: '1' }, 'warning * 1 Optaget til handel'],
    ],
  },
};

describe.each(Object.keys(cases))('%s', (id) => testRules(id, runner(id), cases[id]));

test.each([
  ['udby-2276', '0281'],
  ['bhol-2277', '0281'],
  ['aksa-2278', undefined],
  ['ifpa-2237', undefined],
])('%s has the error number %s for a Danish traded security with no AS-Ident', async (id, authorityCode) =>
  expect((await runner(id)({ asIdent: '' })).findings).toMatchObject([{ authorityCode, offer: '88888' }]),
);

test.each([
  ['bhol-2277', 'ownerStatus', ['0', '2', '4'], ['3', '6', 'XX', '']],
  ['bhol-2277', 'isin', ['dk 0009990012'], ['DK0009990013', 'DK000999001', 'DK00099900120', '1,2E+11']],
  ['bhol-2277', 'securityName', ['a'.repeat(50), '株式会社'], ['a'.repeat(51)]],
  ['oblg-2206', 'interestCode', ['1', '2', '3', '4'], ['0', '5']],
  ['oblg-2206', 'direction', ['1', '2', 'Køb', 'S'], ['3', '']],
  ['aksa-2278', 'direction', ['K', 'S', 'salg'], ['1', 'UDT', '']],
  ['aksa-2278', 'quantity', ['999999999998,123456'], ['1,1234567', '1000000000000']],
  ['udby-2276', 'depotCode', ['SEL', 'FOR', 'REV', 'FRI', ''], ['PEN']],
  ['udby-2276', 'payerNumber', ['DK12345674'], ['12345675']],
  ['ifpa-2235', 'distribution', ['', '0', '2'], ['3']],
  ['ifpa-2235', 'fundType', ['8', '3'], ['A', '']],
  ['ifpa-2237', 'noteNumber', ['1'.repeat(17), ''], ['1'.repeat(18)]],
  ['fink-2265', 'productType', ['OBL', 'XYZ'], ['O B', '']],
])('in %s, %s takes %j and not %j', async (id, key, passing, failing) => {
  const found = async (text) =>
    (await runner(id)({ [key]: text })).findings.map(({ severity, place }) => `${severity} ${place.key}`);
  for (const text of passing) expect(await found(text), text).toEqual([]);
  for (const text of failing) expect(await found(text), text).toEqual([`error ${key}`]);
});

test('a cell that cannot be read does not hide the empty one beside it', async () =>
  expect(brief((await runner('udby-2276')({ decisionDate: '31-02-2025', payerNumber: '' })).findings)).toEqual([
    expect.stringMatching(/^error date\..* 1 Vedtagelsesdato$/),
    'error udby.decision 1 Udlodders CVR/SE-nr.',
  ]));

test.each([
  ['2026-01-01T12:00:00Z', []],
  ['2030-12-31T22:59:00Z', []],
  ['2030-12-31T23:00:00Z', ['warning ekapital.window year']],
])('at %s, a report for 2025 finds %j', async (now, expected) =>
  expect(brief((await runner('fink-2265')({}, { now })).findings)).toEqual(expected),
);
