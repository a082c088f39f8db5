import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readIsin } from '@/lib/values/isin';
import { abroad, corrected, filed, other, refugee, registerOf, rewritten, rows, run, takenBack } from '@/test/kupon';
import { pagesOf, rightMargin } from '@/test/pdf';
import { testRules } from '@/test/rules';
import { brief, buildCase, caseFile } from '@/test/run';
import { formsOf } from './corrections/changes';
import { holdings } from './fields';
import { pageOf } from './page';

const joint = { ownerStatus: '4' };
const partner = { ...abroad, ownerStatus: '5' };

describe('the worked case', () => {
  test('gives a register with the listed answers, under the headers of the case', async () => {
    const result = await buildCase('kupon-2204', 'kupon-2204');
    const register = registerOf(result);
    expect(result.findings.filter(({ code }) => code !== 'rule.not-checked')).toEqual([]);
    expect(Object.keys(register[0]).join(';')).toContain(
      caseFile('kupon-2204', 'holdings.csv').slice(1).split(/\r?\n/)[0],
    );
    expect(register).toMatchObject([
      { 'CPR/CVR': '0103859891', 'Depotnr.': '00417', Kuponrente: '10000,00' },
      {
        'CPR/CVR': '',
        'Antal/nominel': '10000,123456',
        Kuponrente: '1865,00',
        'Postnr.': '01067',
        'AS-Ident': '00000',
      },
      { 'CPR/CVR': '0409450000', Ejerstatuskode: '7', Kuponrente: '0,00' },
    ]);
  });

  test("gives a page per holding, in the form's order and wording", async () => {
    const [resident, foreign, third, ...more] = (
      await pagesOf((await buildCase('kupon-2204', 'kupon-2204')).files[0])
    ).map(({ text }) => text);
    expect(more).toEqual([]);
    expect(resident).toContain(
      'Oplysningspligtiges cvr-nr./se-nr. 12345674 Cpr-nr./se-nr./cvr-nr. 0103859891 Regnr. 9999 Ejerstatuskode 0 (Indlænding) ' +
        'Rettekode 0 (Almindelig indberetning) År 2024 Depotnr. 00417 Depottype 00 (Ingen depotmarkering) ISIN-fondskoden DK0009990012 ' +
        'Papirlandekode DK Antal stk./nominel i udstedelsesmønt +250.000,000000 AS-Ident (Udstedelseskode) 88888 Rentekode 1 (Almindelig obligation) ' +
        'Valutast.kode 0 (Danske kroner) Optaget til handel/Ikke optaget til handel 1 (Optaget til handel) Kuponrentebeløb kr./øre +10.000,00 ' +
        'Kursværdi kr./øre +246.125,50 Papirnavn Prøvekredit 4 % 2053',
    );
    expect(foreign).toMatch(
      /\+10\.000,123456.*TINnr\. 47036892816.*navn Jörg.*Postnr\. 01067.*Land Tyskland Landekode DE/,
    );
    expect(third).toMatch(/0409450000.*Fiktiv.*Prøvestien/);
    expect(resident).not.toContain('Supplerende');
  });

  test('gives a register that imports again as itself', async () => {
    const { files } = await buildCase('kupon-2204', 'kupon-2204');
    expect((await buildCase('kupon-2204', 'kupon-2204', { 'holdings.csv': files[1].bytes })).files[1]).toEqual(
      files[1],
    );
  });
});

const longest = {
  depotNumber: 40,
  securityName: 50,
  firstName: 100,
  lastName: 100,
  street: 100,
  building: 20,
  postCode: 20,
  city: 100,
  tin: 40,
  tinType: 20,
  birthplace: 100,
  careOf: 100,
  floor: 20,
  side: 20,
  postBox: 40,
  village: 100,
  houseName: 100,
  flat: 20,
  region: 100,
};

test.each(['da', 'en'])(
  'a holding with every text at its longest stays on one page in %s, and loses nothing',
  async (language) => {
    const texts = Object.fromEntries(
      Object.entries(longest).map(([key, length]) => [key, `Ł${'W'.repeat(length - 1)}`]),
    );
    const pages = await pagesOf(
      (await run({ reporterName: 'M'.repeat(100), ...rows({ ...abroad, ...texts, country: 'US' }) }, { language }))
        .files[0],
    );
    expect(pages).toHaveLength(1);
    expect(pages[0].rightEdge).toBeLessThan(rightMargin);
    expect(pages[0].text.replace(/Klarfil [^·]*·/, '').match(/[ŁW]/g)).toHaveLength(
      Object.values(longest).reduce((total, length) => total + length),
    );
  },
);

test.each(Object.entries(longest))('%s may not be longer than %i', async (key, length) => {
  const { findings } = await run(rows({ ...abroad, country: 'US', [key]: 'a'.repeat(length + 1) }));
  expect(findings).toMatchObject([{ severity: 'error', place: { key } }]);
});

test.each([
  ['correction', ['0', '1', '2'], ['3']],
  ['depotType', ['00', '10', '26', '97'], ['11', '']],
  ['interestCode', ['1', '2', '3', '4', '5'], ['0', '6', '']],
  ['currencyStatus', ['0', '1'], ['2', '']],
  ['ownerStatus', ['0', '2'], ['3', '6', '8', 'U', '']],
  ['traded', ['1', '2'], ['0', '3', '']],
  ['issuerCountry', ['DK', 'Danmark'], ['XX', '']],
  ['isin', ['DK0009990012', 'dk 0009520017'], ['DK0009990013', 'DK000999001', '120009990012']],
  ['asIdent', ['12345', '00417'], ['417', '123456', 'ABCDE']],
  ['depotNumber', ['0', 'A'], ['-', '', '1,2E+11']],
  ['quantity', ['0', '1,123456'], ['1,1234567', '']],
  ['coupon', ['0', '1,12'], ['1,123', '', '5 EUR']],
  ['marketValue', ['0'], ['']],
  ['securityName', ['A'], ['']],
])('%s takes %j and not %j', async (key, passing, failing) => {
  const found = async (text) =>
    (await run(rows({ asIdent: '12345', [key]: text }))).findings.map(
      ({ severity, place }) => `${severity} ${place.key}`,
    );
  for (const text of passing) expect(await found(text), text).toEqual([]);
  for (const text of failing) expect(await found(text), text).toEqual([`error ${key}`]);
});

test('a bank code has four digits', async () => {
  expect((await run({ regNumber: '216' })).findings).toMatchObject([{ code: 'kupon.reg-number', offer: '0216' }]);
});

test.each(
  [abroad, refugee].flatMap((owner) => ['firstName', 'lastName', 'city'].map((key) => [owner.ownerStatus, key, owner])),
)('owner status %s needs %s', async (_, key, owner) =>
  expect((await run(rows({ ...owner, [key]: '' }))).findings).toMatchObject([
    { code: 'value.missing', place: { key } },
  ]),
);

test('the questions lead to each owner status once', () => {
  const ends = ({ answers }) =>
    answers.flatMap(({ leadsTo }) => (typeof leadsTo === 'string' ? leadsTo : ends(leadsTo)));
  expect(ends(holdings.fields.ownerStatus.kind.question).sort()).toEqual(['0', '1', '2', '4', '5', '7', 'F', 'V']);
});

test('any one wrong digit in an ISIN is caught', () =>
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 11 }), fc.integer({ min: 1, max: 9 }), (at, step) => {
      const isin = 'US0378331005';
      expect(readIsin(isin.slice(0, at) + ((Number(isin[at]) + step) % 10) + isin.slice(at + 1)).value).toBeUndefined();
    }),
  ));

test('with correctionsOnly, the result is the corrections that the user wrote, and nothing else', async () => {
  const result = await run({
    correctionsOnly: 'ja',
    ...rows({ depotNumber: '2' }, takenBack, corrected),
  });
  expect(registerOf(result).map((row) => [row.Rettekode, row.Kuponrente])).toEqual([
    ['1', '-4,00'],
    ['1', '5,00'],
  ]);
  expect(brief(result.findings)).toEqual(['note kupon.filed-already correctionsOnly']);
  expect(result.findings[0].message.en).toContain('left out: 1 row.');
});

test.each(['ja', 'nej'])(
  "a correction of one of two owners names the other's row, with correctionsOnly %s",
  async (correctionsOnly) => {
    const { findings } = await run({
      correctionsOnly,
      ...rows({ ...joint, ...takenBack }, partner, { ...joint, ...corrected }),
    });
    const message = { en: expect.stringContaining('open row 2') };
    expect(findings.filter(({ code }) => code === 'kupon.not-two-owners')).toMatchObject([
      { row: 1, message },
      { row: 3, message },
    ]);
  },
);

test("the second owner's correction is offered the first one's amounts, but a share never is", async () => {
  const both = rows(
    { ...joint, ...takenBack },
    { ...partner, ...takenBack },
    { ...joint, ...corrected },
    { ...partner, correction: '1' },
  );
  expect((await run(both)).findings).toContainEqual(
    expect.objectContaining({ row: 4, column: 'Kuponrente', offer: '5' }),
  );
  expect((await run(rows({ ...joint, coupon: '3' }, { ...partner, coupon: '1' }))).findings).toMatchObject([
    { offer: undefined },
  ]);
});

test.each(['ja', 'nej'])(
  'offers alone turn a reversal back into the holding, with correctionsOnly %s',
  async (correctionsOnly) => {
    const row = { ...takenBack };
    for (let round = 0; round < 2; round++) {
      const { findings } = await run({ correctionsOnly, ...rows(row) });
      for (const { place, offer } of findings) if (offer && place.key) row[place.key] = offer;
    }
    expect(row).toEqual({ quantity: '100', coupon: '4', marketValue: '99', correction: '0' });
  },
);

test('a second correction of a holding warns against sending the first again', async () => {
  const { findings } = await run(rows(takenBack, { ...takenBack, coupon: '-5' }, { ...corrected, coupon: '6' }));
  expect(findings).toMatchObject([
    { code: 'kupon.holding-twice', row: 2, message: { en: expect.stringContaining('remove row 1') } },
  ]);
});

test('the next year has each holding as it was last reported, and none that was taken back', async () => {
  const [moved, cancelled] = [{ depotNumber: '2' }, { depotNumber: '4' }];
  const { next } = await run(
    rows({}, takenBack, corrected, { ...moved, ...takenBack }, { ...corrected, depotNumber: '3' }, cancelled, {
      ...cancelled,
      ...takenBack,
    }),
  );
  expect(next().tables.holdings.map(({ depotNumber }) => depotNumber)).toEqual(['1', '3']);
});

test.each([
  [
    'a resident with long code names',
    { depotType: '26', interestCode: '4', correction: '2', securityName: 'W'.repeat(50) },
  ],
  [
    'a non-resident with long names',
    { ...abroad, firstName: 'W'.repeat(96), lastName: 'W'.repeat(64), street: 'W'.repeat(64) },
  ],
])('%s keeps the ordinary type, on one page', async (_, row) => {
  const { files, data } = await run({ reporterName: 'M'.repeat(100), ...rows(row) });
  expect(pageOf(formsOf(data)[0], data.details, 'da').filter(({ isDense }) => isDense)).toEqual([]);
  expect(await pagesOf(files[0])).toHaveLength(1);
});

test('a formula typed as a name stays text in the register', async () => {
  expect(registerOf(await run(rows({ securityName: '=1+1' })))[0].Papirnavn).toBe(`"'=1+1"`);
});

const german = { isin: 'DE0009990028', issuerCountry: 'DE' };
const first = await filed({});
const ofOthers = [await filed({ year: '2023' }), await filed({ seNumber: '87654311' })];
const testedWithCorrections = ['no-change', 'holding-removed', 'not-as-filed']
  .concat(['paper-only', 'twice', 'broken', 'resaved'].map((fault) => `previous-${fault}`))
  .map((code) => ({ code: `kupon.${code}` }));

test('a new holding starts with no country', () => expect(holdings.fields.issuerCountry.initial).toBeUndefined());

test('an XS bond that went out as Danish, and a price as the market value, are warnings', async () => {
  const { code, findings } = await buildCase('kupon-2204', 'kupon-2204', {
    'holdings.csv': caseFile('kupon-2204-filed', 'filed.csv'),
  });
  expect(code).toBe(0);
  expect(brief(findings)).toEqual([
    'warning kupon.issuer-country 2 Papirlandekode',
    'warning kupon.issuer-country 2 AS-Ident',
    'warning kupon.price-as-value 4 Kursværdi',
    'warning kupon.price-as-value 5 Kursværdi',
  ]);
});

const testedWithCoOwners = ['share-missing', 'shares-not-whole', 'status-outdated', 'status-too-early'].map((name) => ({
  code: `ekapital.${name}`,
}));

testRules(
  'kupon-2204',
  run,
  {
    'kupon.other-year': [[{}, { year: '2025' }, 'warning * year']],
    'ekapital.window': [[{}, { year: '2020' }, 'warning kupon.other-year year', 'warning * year']],
    'kupon.no-holdings': [
      [{}, rows(), 'error *'],
      [{ correctionsOnly: 'ja', ...rows({ correction: '1' }) }, { correctionsOnly: 'ja' }, 'error *'],
    ],
    'kupon.filed-already': [[rows({ correction: '2' }), rows({}, { correction: '2' }), 'warning * correctionsOnly']],
    'kupon.negative-amount': [
      ['quantity', 'Antal/nominel'],
      ['coupon', 'Kuponrente'],
      ['marketValue', 'Kursværdi'],
    ].map(([key, column]) => [
      rows({ quantity: '0', coupon: '0', marketValue: '0', [key]: '-1', correction: '2' }, { correction: '2' }),
      rows({ [key]: '-1' }),
      `error * 1 ${column}`,
    ]),
    'kupon.not-two-owners': [
      [
        rows(joint, partner),
        rows(joint, joint),
        'warning * 1 Ejerstatuskode',
        'warning * 2 Ejerstatuskode',
        'warning kupon.holding-twice 2 Depotnr.',
      ],
      [rows(joint, { ...joint, holderNumber: '12345674' }), rows(joint), 'warning * 1 Ejerstatuskode'],
      [
        rows(partner, { ...partner, firstName: 'Ute' }),
        rows(joint, { ...partner, depotNumber: '2' }),
        'warning * 1 Ejerstatuskode',
        'warning * 2 Ejerstatuskode',
      ],
    ],
    'kupon.owners-amounts-differ': [
      [rows(joint, partner), rows(joint, { ...partner, coupon: '2' }), 'error * 2 Kuponrente'],
      [
        rows({ ownerStatus: '2' }, { ...other, ownerStatus: '2' }, abroad),
        rows({ ownerStatus: '2' }, { ...other, ownerStatus: '2' }, { ...abroad, coupon: '2' }),
        'warning * 3 Kuponrente',
      ],
    ],
    'kupon.mixed-signs': [
      [rows(takenBack, corrected), rows({ ...takenBack, coupon: '4' }, corrected), 'warning * 1 Kuponrente'],
    ],
    'kupon.reversal-alone': [
      [rows(takenBack, { correction: '1', depotNumber: '2' }), rows(takenBack), 'warning * 1 Rettekode'],
      [
        rows(takenBack, { ...corrected, ...other }),
        rows(takenBack, { ...corrected, ...other, depotNumber: '2' }),
        'warning * 1 Rettekode',
      ],
    ],
    'kupon.correction-unchanged': [
      [rows(takenBack, corrected), rows(takenBack, { correction: '2', coupon: '4,00' }), 'warning * 2 Rettekode'],
    ],
    'kupon.not-sole-owner': [
      [
        rows({}, { ...other, depotNumber: '2' }),
        rows({}, other),
        'warning * 1 Ejerstatuskode',
        'warning * 2 Ejerstatuskode',
      ],
    ],
    'ekapital.company-name': [
      [
        rows({ ...abroad, holderNumber: '12345674', firstName: 'Beispiel' }),
        rows({ ...abroad, holderNumber: '12345674' }),
        'warning * 1 Efternavn',
      ],
    ],
    'ekapital.registered-isin': [
      [rows({ traded: '2', asIdent: '10207' }), rows({ traded: '2', asIdent: '10207', isin: '' }), 'error * 1 ISIN'],
    ],
    'kupon.security-differs': [
      [rows({}, { depotNumber: '2' }), rows({}, { depotNumber: '2', interestCode: '3' }), 'warning * 2 Rentekode'],
    ],
    'kupon.holding-twice': [[rows({}, { depotNumber: '2' }), rows({}, {}), 'warning * 2 Depotnr.']],
    'ekapital.holder-number': [
      [rows({ ownerStatus: '2', holderNumber: '' }), rows({ holderNumber: '' }), 'error * 1 CPR/CVR'],
      [rows({ holderNumber: 'DK 12345674' }), rows({ holderNumber: '12345675' }), 'error cvr.check-digit 1 CPR/CVR'],
      [
        rows({ ...abroad, holderNumber: '0103859891' }),
        rows({ ...abroad, holderNumber: '01038598' }),
        'error cpr.length 1 CPR/CVR',
      ],
      [rows(refugee), rows({ ...refugee, holderNumber: '0103859891' }), 'error ekapital.refugee-number 1 CPR/CVR'],
      [rows(refugee), rows({ ...refugee, holderNumber: '3102450000' }), 'error ekapital.refugee-number 1 CPR/CVR'],
      [rows(refugee), rows({ holderNumber: '0409450000' }), 'error ekapital.refugee-number 1 CPR/CVR'],
    ],
    'ekapital.street-or-post-box': [
      [rows({ ...abroad, street: '', postBox: '7' }), rows({ ...abroad, street: '' }), 'error * 1 Vej'],
    ],
    'ekapital.foreign-country': ['DK', ''].map((country) => [
      rows(abroad),
      rows({ ...abroad, country }),
      'error * 1 Landekode',
    ]),
    'post-code.lost-zero': [
      [rows({ ...abroad, postCode: '01067' }), rows({ ...abroad, postCode: '1067' }), 'warning * 1 Postnr.'],
    ],
    'ekapital.refugee-address': [
      [
        rows(refugee),
        rows({ ...refugee, street: '', building: '', postCode: '' }),
        'error * 1 Vej',
        'error * 1 Husnr.',
        'error * 1 Postnr.',
      ],
    ],
    'ekapital.tin': [
      [rows({ ...abroad, tin: '47036892816' }), rows({ ...abroad, tin: '1' }), 'warning tin.format 1 TIN'],
    ],
    'ekapital.isin-missing': [[rows({ isin: '', traded: '2', asIdent: '0' }), rows({ isin: '' }), 'error * 1 ISIN']],
    'ekapital.as-ident': [
      [rows({ ...german, asIdent: '00000' }), rows(german), 'error * 1 AS-Ident'],
      [rows({ asIdent: '10207' }), rows({ asIdent: '00000' }), 'error * 1 AS-Ident'],
      [rows({}), rows({ asIdent: '' }), 'warning * 1 AS-Ident'],
      [rows({ traded: '2', asIdent: '00000' }), rows({ traded: '2', asIdent: '' }), 'warning * 1 AS-Ident'],
      [rows({ ...german, asIdent: '00000' }), rows({ ...german, asIdent: '' }), 'note * 1 AS-Ident'],
    ],
    'kupon.issuer-country': [
      [rows({}), rows({ issuerCountry: 'SE', asIdent: '00000' }), 'warning * 1 Papirlandekode'],
      [
        rows({ ...german, isin: 'XS1234567896', asIdent: '00000' }),
        rows({ isin: 'XS1234567896' }),
        'warning * 1 Papirlandekode',
        'warning * 1 AS-Ident',
      ],
      [
        rows({ isin: german.isin, ...takenBack }, { ...german, asIdent: '00000', correction: '1' }),
        rows({ isin: german.isin, asIdent: '10207' }),
        'warning * 1 Papirlandekode',
      ],
    ],
    'kupon.price-as-value': [
      ['200.000', '200,01', '200'],
      ['200.000', '0,99', '1'],
      ['9.900', '99', '98,99'],
    ].map(([quantity, right, price]) => [
      rows({ quantity, marketValue: right }),
      rows({ quantity, marketValue: price }),
      'warning * 1 Kursværdi',
    ]),
    'kupon.previous-missing': [[{ alreadyFiled: 'nej' }, { alreadyFiled: 'ja' }, 'error *']],
    'kupon.previous-used': [[{}, { previous: [first], ...rows({ coupon: '5' }) }, 'note *']],
    'kupon.previous-other-report': ofOthers.map((file) => [{}, { previous: [file] }, 'error *']),
    'kupon.previous-unreadable': [
      (text) => text.replace('4,00', 'fire'),
      (text) => text.replace(';00;', ';;'),
      (text) => `${text.trimEnd()};one too many`,
      (text) => text.replace('100,000000', '1.000').replace('4,00', '4').replace('99,00', '99').replaceAll(';', '\t'),
    ].map((change) => [{}, { previous: [rewritten(first, change)] }, 'error *']),
  },
  [...testedWithCorrections, ...testedWithCoOwners],
);
