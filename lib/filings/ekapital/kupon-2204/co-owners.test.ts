import { expect, test } from 'vitest';
import { abroad, filed, other, registerOf, run, takenBack, throughExcel } from '@/test/kupon';
import { pagesOf } from '@/test/pdf';
import { brief } from '@/test/run';

const owners = [{ ownerStatus: 'F' }, { ...other, ownerStatus: 'F' }, { ...abroad, ownerStatus: 'V' }];
const shared = (...shares) => ({ year: '2025', rows: shares.map((ownerShare, at) => ({ ...owners[at], ownerShare })) });
const withStatuses = (year, ...statuses) => ({
  year,
  rows: statuses.map((ownerStatus, at) => ({ ...owners[at], ownerStatus })),
});
const thirds = shared('33,3333', '33.3333', '33,3333 %');

/** The form is for 2024, so every later year has a warning. */
const found = async (input) => (await run(input)).findings.filter(({ code }) => code !== 'kupon.other-year');
const inEach = (finding, column) => [1, 2, 3].map((row) => `${finding} ${row} ${column}`);

test.each([
  ['thirds', thirds, []],
  ['shares that make a whole', shared('50', '25', '25'), []],
  ['a missing share', shared('50', '', '25'), ['error ekapital.share-missing 2 Ejerandel']],
  [
    'shares that make less than a whole',
    shared('50', '25', '20'),
    inEach('warning ekapital.shares-not-whole', 'Ejerandel'),
  ],
  [
    'only two owners with shares',
    shared('50', '50'),
    inEach('warning ekapital.shares-not-whole', 'Ejerstatuskode').slice(0, 2),
  ],
  ['shares before 2025', { ...thirds, year: '2024' }, inEach('warning ekapital.status-too-early', 'Ejerstatuskode')],
  [
    'three owners with the old statuses in 2025',
    withStatuses('2025', '2', '2', '1'),
    inEach('warning ekapital.status-outdated', 'Ejerstatuskode'),
  ],
  ['three owners with the old statuses in 2024', withStatuses('2024', '2', '2', '1'), []],
  ['status 2 alone in 2025', withStatuses('2025', '2'), []],
  ['two joint owners in 2025', withStatuses('2025', '4', '4'), []],
  ['a sole owner with a share', { year: '2025', rows: [{ ownerShare: '100' }] }, ['note value.unused 1 Ejerandel']],
])('a holding with %s gives just what is expected', async (_, input, expected) =>
  expect(brief(await found(input))).toEqual(expected),
);

test.each(['0', '100,01', '-5', '33,33333', 'en tredjedel'])('%s is no share', async (share) =>
  expect(brief(await found(shared(share, '25', '25')))).toEqual(['error ekapital.share-format 1 Ejerandel']),
);

test("a spreadsheet's fractions are offered as per cent", async () =>
  expect((await found(shared('0,5', '0,25', '0,25'))).map(({ offer }) => offer)).toEqual(['50', '25', '25']));

test('F needs a number, and V an address', async () => {
  const rows = thirds.rows.map((row, at) => ({ ...row, ...[{ holderNumber: '' }, {}, { country: 'DK' }][at] }));
  expect(brief(await found({ ...thirds, rows }))).toEqual([
    'error ekapital.holder-number 1 CPR/CVR',
    'error ekapital.foreign-country 3 Landekode',
  ]);
});

test('each owner has a page and a row, with the share and the full amounts', async () => {
  const result = await run(shared('50', '37,5', '12,5'));
  expect(registerOf(result).map((row) => [row.Ejerstatuskode, row.Ejerandel, row.Kuponrente])).toEqual([
    ['F', '50,0000', '4,00'],
    ['F', '37,5000', '4,00'],
    ['V', '12,5000', '4,00'],
  ]);
  const pages = (await pagesOf(result.files[0])).filter(({ text }) => text.includes('Ejerstatuskode'));
  expect(pages.map(({ text }) => /Ejerandel, pct\. (\S+)/.exec(text)[1])).toEqual(['50,0000', '37,5000', '12,5000']);
  expect(pages[2].text).toMatch(/Beispiel.*Landekode DE/);
});

test('a register with no share has no column for it', async () =>
  expect(registerOf(await run({}))[0]).not.toHaveProperty('Ejerandel'));

const forms = async (input, earlier) =>
  registerOf(await run({ ...input, alreadyFiled: 'ja', previous: [earlier] })).map((row) =>
    [row.Ejerstatuskode, row.Ejerandel, row.Rettekode, row.Kuponrente].join(' '),
  );

test.each([(file) => file, throughExcel])(
  'a changed share is taken back as it was filed, with its sign %#',
  async (saved) =>
    expect(await forms(shared('50', '30', '20'), saved(await filed(shared('50', '25', '25'))))).toEqual([
      'F 25,0000 1 -4,00',
      'F 30,0000 1 4,00',
      'V 25,0000 1 -4,00',
      'V 20,0000 1 4,00',
    ]),
);

test('owners that were filed with status 2 and 1 are corrected to F and V', async () =>
  expect((await forms(thirds, await filed(withStatuses('2025', '2', '2', '1')))).slice(-4)).toEqual([
    '2  1 -4,00',
    'F 33,3333 1 4,00',
    '1  1 -4,00',
    'V 33,3333 1 4,00',
  ]));

test("a correction by hand of one owner's row is not asked for the other owners", async () => {
  const [first] = thirds.rows;
  const rows = [
    { ...first, ...takenBack },
    { ...first, correction: '1', depotType: '10' },
  ];
  expect(brief(await found({ year: '2025', rows }))).toEqual([]);
});
