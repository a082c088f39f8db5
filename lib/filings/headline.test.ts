import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { amountInWords } from '@/lib/core/results/headline';
import { summaryText } from '@/lib/core/results/summary';
import { downloadAs } from '@/test/downloads';
import { details as interestDetails, rowOf } from '@/test/interest';
import { buildFrom, caseFile } from '@/test/run';
import { eachInNewProfile, handIn, host, importInto, open, set, sheet, workedCase } from '@/test/session';
import { filingIds, loadEngine } from './registry';

eachInNewProfile();

/** A draft of a worked case. `edit` changes the text of its tables. */
async function draftOf(filing, name, { id = 'a', details = {}, edit = (text) => text } = {}) {
  const session = await open(id, 'da', { filing });
  const answers = Object.entries({ ...JSON.parse(caseFile(name, 'details.json')), ...details });
  await session.edit([set(0, Object.fromEntries(answers.map(([key, value]) => [key, String(value)])), 'details')]);
  const tables = readdirSync(`test/cases/${name}`).filter((file) => file.endsWith('.csv'));
  for (const file of tables.reverse())
    await importInto(session, sheet(edit(caseFile(name, file))), 'replace', {}, file.replace('.csv', ''));
  return session;
}

const inEnglish = (cells) => cells.map((cell) => summaryText(cell, 'en'));
const figuresOf = ({ results }) => results.headline().figures.map((one) => `${one.label.en}: ${amountInWords(one).en}`);
const noteOf = ({ results }) => results.headline().figures[0].note?.en;
const remarkOf = ({ results }) => results.headline().remark?.text.en;
const barsOf = ({ results }, key = 'amount') => results.headline().charts[0].bars.map((bar) => Number(bar[key].number));
const linesOf = ({ results }) => results.reconciliations().map(({ rows, total }) => [...rows, total].map(inEnglish))[0];
const largestOf = ({ results }) => results.headline().largest[0].rows.map(inEnglish);

test.each(filingIds)('%s has a headline of plain data, in both languages', async (id) => {
  const headline = (await buildFrom(id, (await loadEngine(id)).example)).headline();
  expect(Number(headline.figures[0].amount.number)).toBeGreaterThan(0);
  expect(new Set(headline.figures.map(({ label }) => label.en)).size).toBe(headline.figures.length);
  for (const { label } of headline.figures) expect(label).toEqual({ da: expect.any(String), en: expect.any(String) });
  expect(JSON.stringify(headline)).not.toMatch(/undefined|NaN|\bnull\b/);
  expect(structuredClone(headline)).toEqual(headline);
});

describe('DAC7', () => {
  test('keeps the currencies of the worked case apart', async () => {
    const session = await workedCase();
    expect(figuresOf(session)).toEqual([
      'Paid to sellers in DKK: 129,901 kr.',
      'Paid to sellers in EUR: 3,351 EUR',
      'Sellers: 4',
      'Sales and rentals: 83',
    ]);
    expect(barsOf(session)).toEqual([39000, 36401, 41000, 13500]);
    expect(largestOf(session).map((row) => row.at(-1))).toEqual(['62,901', '58,000', '9,000']);
    expect(linesOf(session).map(([, amount]) => amount)).toEqual(['129,900.49', '0.51', '129,901.00']);
  });

  test('follows payouts from the file to the report', async () => {
    const session = await draftOf('dac7', 'dac7-payouts');
    expect(figuresOf(session)[0]).toBe('Paid to sellers: 15,501 kr.');
    expect(linesOf(session)).toEqual([
      ['Imported or typed, before refunds', '31,440.61'],
      ['Sales that were refunded', '-120.00'],
      ['Left out: other years', '-900.00'],
      ['Left out: small sellers of goods', '-14,920.00'],
      ['Rounding', '0.39'],
      ['Reported', '15,501.00'],
    ]);
  });

  test('compares with last year, and with what a correction changes', async () => {
    const raised = caseFile('dac7', 'sellers.csv').replace('28.000,00', '41.000,00');
    await handIn(await workedCase('a', { year: 2024 }), 'accepted');
    const next = await workedCase('b', {}, raised);
    expect([noteOf(next), barsOf(next)[0], barsOf(next, 'before')[0]]).toEqual(['10% more than in 2024', 52000, 39000]);

    const correction = await workedCase('c', { year: 2024 }, raised);
    expect(noteOf(correction)).toBe('129,901 kr. before the correction');
    expect(remarkOf(correction)).toMatch(/^1 seller is corrected\./);
    expect(remarkOf(await workedCase('d', { year: 2024 }))).toMatch(/^Nothing has changed/);
  });

  test('a nil report has no amount, though the draft has sellers', async () => {
    const session = await workedCase('a', { report: 'nil' });
    expect([figuresOf(session), session.results.headline().remark.tag.en]).toEqual([['Sellers: 0'], 'Nil report']);
  });

  test('there is no headline while an error stands', async () => {
    expect((await workedCase('a', { seNumber: '1' })).results.headline()).toBeUndefined();
  });
});

describe('DA Barsel', () => {
  test("gives the file's totals, and says how much is an adjustment", async () => {
    const session = await draftOf('da-barsel', 'da-barsel');
    expect(figuresOf(session)).toEqual([
      'Parental leave contributions: 430.95 kr.',
      'Employees in the file: 4',
      'ATP contributions: 1,295.65 kr.',
    ]);
    expect(remarkOf(session)).toMatch(/1 adjustment .* -65\.55 kr\.$/);
    expect(linesOf(session).at(-1)).toEqual(['Reported', '430.95']);
  });

  test('adds up what was worked out from hours', async () => {
    expect(figuresOf(await draftOf('da-barsel', 'da-barsel-hours'))[0]).toMatch(/ 828\.00 kr\.$/);
  });
});

describe('PAL', () => {
  test.each(['pal-07073', 'pal-07073-totals'])('%s gives field 103, its tax and field 178', async (name) => {
    expect(figuresOf(await draftOf('pal-07073', name)).slice(0, 3)).toEqual([
      'Tax base (field 103): 13,000.00 kr.',
      'Tax before set-off: 1,989.00 kr.',
      'Negative tax balance (field 178): 1,701.00 kr.',
    ]);
  });

  test('explains field 103 with no remainder', async () => {
    const lines = linesOf(await draftOf('pal-07073', 'pal-07073'));
    expect(lines.slice(-2)).toEqual([
      ['Reduction (field 102)', '-2,000.00'],
      ['Field 103', '13,000.00'],
    ]);
  });

  test('is archived when handed in with no download, and is then corrected and compared', async () => {
    const { submissions } = await draftOf('pal-07073', 'pal-07073-totals', { details: { year: 2024 } });
    await submissions.build('da');
    expect(await submissions.handIn()).toEqual({ storeResult: 'saved' });
    expect((await host().overview()).folders[0].downloads).toMatchObject([
      { keyFigure: { amount: { number: '13000' } }, files: [{ status: 'uploaded' }, { status: 'uploaded' }] },
    ]);

    const draft = (id, year) => draftOf('pal-07073', 'pal-07073-totals', { id, details: { year, field101: '8500' } });
    const [correction, next] = [await draft('b', 2024), await draft('c', 2025)];
    expect(noteOf(correction)).toBe('13,000.00 kr. before the correction');
    expect(remarkOf(correction)).toMatch(/^You correct fields 101, 103\./);
    expect([noteOf(next), barsOf(next)]).toEqual(['50% less than in 2024', [13000, 6500]]);
  });
});

describe('2204', () => {
  test('gives the totals of the worked case, and accounts for an edit after the import', async () => {
    const session = await draftOf('kupon-2204', 'kupon-2204');
    expect(figuresOf(session)).toEqual([
      'Coupon interest: 11,865.00 kr.',
      'Market value: 324,535.50 kr.',
      'Forms to hand in: 3',
    ]);
    await session.edit([set(0, { coupon: '9.000,00' }, 'holdings')]);
    expect(linesOf(session)).toEqual([
      ['In the file, 3 rows', '11,865.00'],
      ['Changed, added or removed after the import', '-1,000.00'],
      ['Reported', '10,865.00'],
    ]);
  });

  test("a correction gives the year's new total", async () => {
    await downloadAs(await draftOf('kupon-2204', 'kupon-2204'), { 1: 'accepted' });
    const edit = (text) => text.replace('10.000,00', '9.000,00');
    const session = await draftOf('kupon-2204', 'kupon-2204', { id: 'b', edit });
    expect(figuresOf(session)).toContain('Coupon interest: 10,865.00 kr.');
    expect([noteOf(session), remarkOf(session)]).toEqual([
      '11,865.00 kr. before the correction',
      expect.stringMatching(/^1 holding is corrected\./),
    ]);
  });
});

test("interest is compared with last year's archived total, but a correction is not", async () => {
  const draft = async (id, year, cells) => {
    const session = await open(id, 'da', { filing: 'irte-2207' });
    await session.edit([
      set(0, { ...interestDetails, year }, 'details'),
      set(0, { ...rowOf('irte-2207'), ...cells }, 'accounts'),
    ]);
    return session;
  };
  await handIn(await draft('a', '2023', { interest: '100' }), 'accepted');
  expect(noteOf(await draft('b', '2024', { interest: '125' }))).toBe('25% more than in 2023');
  const correction = await draft('c', '2024', { interest: '125', corrects: 'X1' });
  expect([noteOf(correction), remarkOf(correction)]).toEqual([
    undefined,
    expect.stringMatching(/^You send 1 correction/),
  ]);
});
