import { join } from 'node:path';
import Big from 'big.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { summaryText } from '@/lib/core/results/summary';
import {
  abroad,
  corrected,
  filed,
  holding,
  other,
  refugee,
  registerOf,
  rewritten,
  rows,
  run,
  takenBack,
  throughExcel,
} from '@/test/kupon';
import { pagesOf } from '@/test/pdf';
import { brief, buildCase, caseFile, checkContents, folderWith } from '@/test/run';

const at = (round) => `2025-02-${10 + round}T10:00:00Z`;
const after = (previous, ...list) => run({ previous, now: at(previous.length), rows: list });
const sent = (result) =>
  result.files.length > 0
    ? registerOf(result).map((row) => `${row.Rettekode} ${row['Depotnr.']} ${row.Kuponrente}`)
    : [];
const found = ({ findings }) => brief(findings).filter((one) => one !== 'note kupon.previous-used');
const tablesOf = ({ summaries }) =>
  Object.fromEntries(
    summaries().map(({ title, rows }) => [title.en, rows.map((cells) => cells.map((cell) => summaryText(cell, 'en')))]),
  );

const second = { depotNumber: '2' };
const first = await filed(rows({}, second));
const raised = (await after([first], { coupon: '5' }, second)).files[1];

describe('the result has only what changed', () => {
  test('an edit is what was filed, negated, and then the new holding', async () => {
    const result = await after([first], { coupon: '5', securityName: 'Prøve' }, second);
    expect(registerOf(result)).toMatchObject([
      { Rettekode: '1', 'Antal/nominel': '-100,000000', Kuponrente: '-4,00', Kursværdi: '-99,00' },
      { Rettekode: '1', 'Antal/nominel': '100,000000', Kuponrente: '5,00', Kursværdi: '99,00' },
    ]);
    expect(found(result)).toEqual([]);
    expect((await pagesOf(result.files[0])).map(({ text }) => text)).toEqual([
      expect.stringMatching(/Rettelse, 1 af 2.*Rettekode 1.*kr\.\/øre -4,00/),
      expect.stringMatching(/Rettelse, 2 af 2.*Rettekode 1.*kr\.\/øre \+5,00/),
    ]);
  });

  test('the review shows before and after', async () => {
    const tables = tablesOf(await after([first], { coupon: '5', depotType: '10' }, { depotNumber: '3', coupon: '7' }));
    expect(tables).toMatchObject({
      Changes: [
        ['0103859891 · 1 · Prøve', 'Depot type', 'No special marking', "Children's savings account"],
        ['0103859891 · 1 · Prøve', 'Coupon interest', '4.00', '5.00'],
      ],
      New: [['0103859891 · 3 · Prøve', '7.00', '99.00']],
      'To be reversed': [['0103859891 · 2 · Prøve', '4.00', '99.00']],
      'The year before and after the correction': [
        ['Coupon interest, kr.', '8.00', '4.00', '12.00'],
        ['Market value, kr.', '198.00', '0.00', '198.00'],
      ],
    });
  });

  test('the same holdings, however written, give no file', async () => {
    const result = await after([first], second, {
      holderNumber: '010385-9891',
      coupon: '4,00',
      issuerCountry: 'Danmark',
    });
    expect([result.files, found(result)]).toEqual([[], ['note kupon.no-change']]);
  });

  test('a new depot number takes the old holding back, to be confirmed, and is new', async () => {
    const result = await after([first], { depotNumber: '3' }, second);
    expect(sent(result)).toEqual(['1 1 -4,00', '0 3 4,00']);
    expect(found(result)).toEqual(['warning kupon.holding-removed']);
    expect(result.findings.at(-1).confirm.en).toContain('1 holding should be reversed');
  });

  test('an empty list takes everything back', async () =>
    expect(sent(await after([first]))).toEqual(['1 1 -4,00', '1 2 -4,00']));

  test('a second correction takes back the first one, in whichever order the files come', async () => {
    for (const previous of [
      [first, raised],
      [raised, first],
    ])
      expect(sent(await after(previous, { coupon: '6' }, second))).toEqual(['1 1 -5,00', '1 1 6,00']);
  });

  test('of a holding that stands twice, only the row that changed is corrected', async () => {
    const twice = await filed(rows({}, { coupon: '9' }));
    expect(sent(await after([twice], { coupon: '8' }, {}))).toEqual(['1 1 -9,00', '1 1 8,00']);
  });

  test('holdings that were all sent again as new are taken back once', async () => {
    const again = await filed({ now: at(1), ...rows({ coupon: '5' }, second) });
    expect(sent(await after([first, again], { coupon: '5' }, second))).toEqual(['1 1 -4,00', '1 2 -4,00']);
  });
});

describe('the earlier registers', () => {
  test('one that the release wrote is taken back as it was filed, wrong codes and all', async () => {
    const text = caseFile('kupon-2204-filed', 'filed.csv');
    const right = text
      .replace('DK;Deutsche', 'DE;Deutsche')
      .replace('50000,000000;88888', '50000,000000;00000')
      .replaceAll('99,10', '198200,00');
    const previous = join(folderWith({ 'filed.csv': text }), 'filed.csv');
    const result = await buildCase('kupon-2204', 'kupon-2204', { 'holdings.csv': right }, '--previous', previous);
    expect(
      registerOf(result).map((row) =>
        [row.Rettekode, row['CPR/CVR'], row.Papirlandekode, row['AS-Ident'], row.Kursværdi].join(' '),
      ),
    ).toEqual([
      '1  DK 88888 -370000,00',
      '1  DE 00000 370000,00',
      '1 2308749994 DK 88888 -99,10',
      '1 2308749994 DK 88888 198200,00',
      '1 1302809999 DK 88888 -99,10',
      '1 1302809999 DK 88888 198200,00',
    ]);
    expect(result.findings).toMatchObject([
      { code: 'kupon.previous-used', message: expect.stringContaining('samme år og institut') },
    ]);
  });

  const fragile = [
    { depotNumber: '00417', asIdent: '00417' },
    { ...abroad, firstName: 'Łucja', postCode: '01067', depotNumber: '12345678901234', asIdent: '00417' },
    { ...refugee, depotNumber: '417', asIdent: '00417' },
  ];

  test('one that has been through Excel is read as it was filed', async () => {
    const register = await filed({ rows: fragile });
    expect(found(await after([throughExcel(register)], ...fragile))).toEqual([
      'note kupon.previous-resaved',
      'note kupon.no-change',
    ]);
    const edited = fragile.map((row) => ({ ...row, coupon: '5' }));
    expect(registerOf(await after([throughExcel(register)], ...edited))).toEqual(
      registerOf(await after([register], ...edited)),
    );
  });

  test('what Excel lost of a removed holding is a warning, or an error if it is digits', async () => {
    const previous = [throughExcel(await filed({ rows: fragile }))];
    expect(found(await after(previous, fragile[1], fragile[2]))).toContain('warning kupon.previous-resaved');
    expect(found(await after(previous, fragile[0], fragile[2]))).toContain('error kupon.previous-resaved');
  });

  test('a zero that is added to a depot number is a change, where the register is intact', async () =>
    expect(sent(await after([first], { depotNumber: '01' }, second))).toEqual(['1 1 -4,00', '0 01 4,00']));

  test('one with commas and decimal points is read, and so is a text that was kept from being a formula', async () => {
    const english = rewritten(first, (text) => text.replaceAll(',', '.').replaceAll(';', ','));
    expect(sent(await after([english], { coupon: '5' }, second))).toEqual(['1 1 -4,00', '1 1 5,00']);
    const formula = { securityName: '=1+1' };
    expect(found(await after([await filed(rows(formula))], formula))).toEqual(['note kupon.no-change']);
  });

  test('one that is given twice counts once, also as a copy', async () => {
    const result = await after([first, raised, { ...raised }, { ...first, name: 'kopi.csv' }], { coupon: '6' }, second);
    expect(sent(result)).toEqual(['1 1 -5,00', '1 1 6,00']);
    expect(found(result)).toEqual(['warning kupon.previous-twice', 'warning kupon.previous-twice']);
  });

  test("a correction without the year's first report is an error", async () =>
    expect(found(await after([raised], { coupon: '6' }, second))).toEqual(['error kupon.previous-broken']));

  test('after a reversal of the wrong amount, the sum of what was filed is taken back', async () => {
    const wrong = await filed({ now: at(1), ...rows({ ...takenBack, coupon: '-5' }, { ...corrected, coupon: '7' }) });
    const result = await after([first, wrong], { coupon: '7' }, second);
    expect([sent(result), found(result)]).toEqual([['1 1 -6,00', '1 1 7,00'], ['warning kupon.previous-broken']]);
    expect(found(await after([first, wrong, result.files[1]], { coupon: '7' }, second))).toEqual([
      'note kupon.no-change',
    ]);
  });

  test('a correction that cancelled itself leaves the first amount standing', async () => {
    const idle = await filed({ now: at(1), ...rows({ ...takenBack, coupon: '-5' }, corrected) });
    const result = await after([first, idle], { coupon: '5' }, second);
    expect([sent(result), found(result)]).toEqual([['1 1 -4,00', '1 1 5,00'], []]);
  });

  test('a register is no finished file to check', async () =>
    expect(await checkContents(first.bytes)).toMatchObject({ code: 2, findings: [{ code: 'file.unknown-kind' }] }));
});

describe('corrections that the user writes', () => {
  test('pass as they are, while the other holdings are compared', async () => {
    const result = await after(
      [first],
      { ...takenBack, correction: '2' },
      { ...corrected, correction: '2' },
      { ...second, coupon: '8' },
    );
    expect([sent(result), found(result)]).toEqual([['2 1 -4,00', '2 1 5,00', '1 2 -4,00', '1 2 8,00'], []]);
  });

  test('do not take the filed row with them', async () => {
    const result = await after([first], {}, takenBack, corrected, second);
    expect([sent(result), found(result)]).toEqual([['1 1 -4,00', '1 1 5,00'], ['note kupon.filed-already']]);
  });

  test('are all that is sent with correctionsOnly', async () => {
    const result = await run({
      previous: [first],
      correctionsOnly: 'ja',
      ...rows(takenBack, corrected, { depotNumber: '3' }),
    });
    expect([sent(result), found(result)]).toEqual([
      ['1 1 -4,00', '1 1 5,00'],
      ['note kupon.filed-already correctionsOnly'],
    ]);
  });

  test.each([
    [
      'reverses something other',
      [first],
      [
        { ...takenBack, coupon: '-5' },
        { ...corrected, coupon: '6' },
      ],
    ],
    ['has been filed already', [first, raised], [takenBack, corrected]],
    ['added on top', [first], [corrected]],
  ])('get a warning that says "%s"', async (words, previous, list) => {
    const result = await after(previous, ...list, second);
    expect(found(result)).toEqual(['warning kupon.not-as-filed 1 Rettekode']);
    expect(result.findings[0]).toMatchObject({
      message: { en: expect.stringContaining(words) },
      confirm: expect.anything(),
    });
  });
});

describe('over several rounds of edits', () => {
  const some = (...values) => fc.constantFrom(...values);
  const amountsOf = (...texts) =>
    Object.fromEntries(['quantity', 'coupon', 'marketValue'].map((key, at) => [key, texts[at]]));
  const parts = [
    some({}, other, abroad, { ...abroad, city: 'Bonn' }, refugee),
    some({ depotNumber: '007' }, { depotNumber: 'A' }, { depotNumber: 'A', depotType: '10' }),
    some({}, { securityName: 'Omdøbt' }, { isin: '', traded: '2', asIdent: '00000' }),
    some(
      amountsOf('0', '0', '0'),
      amountsOf('100', '4', '99'),
      amountsOf('100', '4,4', '99'),
      amountsOf('0,000001', '0', '12345,67'),
    ),
  ];
  const edit = fc.oneof(
    fc.record({ added: fc.tuple(...parts) }),
    fc.record({ removed: fc.nat(9) }),
    fc.record({ copied: fc.nat(9) }),
    ...parts.map((value, part) => fc.record({ row: fc.nat(9), part: fc.constant(part), value })),
  );
  function apply(list, { added, removed, copied, row, part, value }) {
    if (added) return [...list, added];
    if (list.length === 0) return list;
    if (removed !== undefined) return list.toSpliced(removed % list.length, 1);
    if (copied !== undefined) return [...list, list[copied % list.length]];
    return list.with(row % list.length, list[row % list.length].with(part, value));
  }

  const columns = {
    holderNumber: 'CPR/CVR',
    ownerStatus: 'Ejerstatuskode',
    lastName: 'Efternavn',
    city: 'By',
    depotNumber: 'Depotnr.',
    depotType: 'Depottype',
    isin: 'ISIN',
    securityName: 'Papirnavn',
    asIdent: 'AS-Ident',
  };
  const amounts = { quantity: 'Antal/nominel', coupon: 'Kuponrente', marketValue: 'Kursværdi' };

  /** What the receiver has: the amounts added up for each holding. `nameOf` gives a row's name for a field. */
  function addedUp(list, nameOf) {
    const totals = {};
    for (const row of list) {
      const key = Object.entries(columns)
        .map((field) => row[nameOf(field)] ?? '')
        .join('|');
      totals[key] = Object.entries(amounts).map((field, at) =>
        new Big(row[nameOf(field)].replace(',', '.')).plus(totals[key]?.[at] ?? 0).toFixed(),
      );
    }
    return Object.fromEntries(Object.entries(totals).filter(([, sums]) => sums.some((sum) => sum !== '0')));
  }

  test('all the registers add up to exactly the current holdings', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(...parts), { minLength: 1, maxLength: 5 }),
        fc.array(fc.array(edit, { maxLength: 3 }), { minLength: 2, maxLength: 5 }),
        async (start, rounds) => {
          const [previous, received] = [[], []];
          let list = start;
          for (const edits of [[], ...rounds]) {
            list = edits.reduce(apply, list);
            const current = list.map((row) => Object.assign({}, holding, ...row));
            const result = await after([...previous], ...current);
            expect(found(result).filter((one) => /^error|kupon\.previous/.test(one))).toEqual([]);
            if (result.files.length > 0) {
              previous.push(result.files[1]);
              received.push(...registerOf(result));
            }
            expect(addedUp(received, ([, header]) => header)).toEqual(addedUp(current, ([key]) => key));
            expect(sent(await after([...previous], ...current))).toEqual([]);
          }
        },
      ),
      { seed: 2204, numRuns: 60 },
    ));
});
