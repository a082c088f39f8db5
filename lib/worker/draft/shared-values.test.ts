import { describe, expect, test } from 'vitest';
import { filing } from '@/lib/filings/da-barsel/filing';
import { amountsIn, employee, payslip } from '@/test/da-barsel';
import { brief, caseFile } from '@/test/run';
import {
  eachInNewProfile,
  findingsIn,
  handIn,
  host,
  newProfile,
  open,
  restoreBackup,
  set,
  sheet,
} from '@/test/session';

eachInNewProfile();

const barsel = (id, more = {}) => open(id, 'da', { filing: 'da-barsel', ...more });
const detailsOf = (session) => session.overview().details;

/** Enters a step, types in it and leaves it, as the page does. */
async function visit(session, step, typed = {}) {
  await session.shared.enterStep(
    filing.details.sections.flatMap((section) => (section.step === step ? section.fields : [])),
  );
  await session.edit([set(0, typed, 'details')]);
  await session.shared.leaveStep();
}

async function client(id, year, quarter, rates = undefined, payslips = [payslip]) {
  const session = await barsel(id);
  const details = { year, quarter, source: 'hours', seNumber: '12345674', activeEmployees: '2' };
  await session.edit([set(0, details, 'details'), ...payslips.map((cells, row) => set(row, cells, 'payslips'))]);
  await visit(session, 'employer', rates && { supplierCvr: '87654338' });
  await visit(session, 'rates', rates);
  return session;
}

const contributionOf = async (session) => amountsIn({ files: await handIn(session, 'unsent') })[0][0];

async function withTwoRates() {
  await client('spring', '2024', '1', { monthFull: '100' });
  await client('summer', '2024', '3', { monthFull: '97' });
}

test("another client gets the supplier's number, and the rate that holds in its quarter", async () => {
  await withTwoRates();
  expect(await contributionOf(await client('a', '2024', '2'))).toBe(100);
  expect(await contributionOf(await client('b', '2024', '4'))).toBe(97);
  expect(detailsOf(await client('c', '2023', '4'))).not.toHaveProperty('monthFull');
});

test('a draft keeps its figures when the saved rate changes, and offers the new one', async () => {
  await client('first', '2024', '3', { monthFull: '100' });
  await client('second', '2024', '3', { monthFull: '97' });
  const first = await barsel('first');
  await visit(first, 'rates');
  expect(await contributionOf(first)).toBe(100);
  expect(brief(findingsIn(first))).toEqual(['warning barsel.rates-not-as-saved monthFull']);
  expect(await contributionOf(await client('third', '2024', '3'))).toBe(97);

  await first.edit([set(0, findingsIn(first)[0].detailOffers[0].details, 'details')]);
  expect([await contributionOf(first), findingsIn(first)]).toEqual([97, []]);
});

test('a change within a quarter gives the next client both rates', async () => {
  await client('first', '2024', '2', { ratesFrom: '01-06-2024', monthFull: '97', earlierMonthFull: '100' });
  const months = ['april', 'maj', 'juni'].map((month) => ({ ...payslip, month }));
  const second = await client('second', '2024', '2', undefined, months);
  expect([await contributionOf(second), findingsIn(second)]).toEqual([297, []]);
});

test('the next quarter starts with the rates that are saved for it', async () => {
  await withTwoRates();
  await client('before', '2024', '2');
  expect(detailsOf(await barsel('next', { after: 'before' }))).toMatchObject({ quarter: '3', monthFull: '97' });
});

test('saved rates from an earlier quarter get a note, and a warning after a year', async () => {
  await client('first', '2023', '3', { monthFull: '100' });
  expect(brief(findingsIn(await client('a', '2024', '2')))).toEqual(['note barsel.rates-from-earlier ratesFrom']);
  expect(brief(findingsIn(await client('b', '2024', '3')))).toEqual(['warning barsel.rates-from-earlier ratesFrom']);
});

test("ATP's rates are confirmed once for a year", async () => {
  await visit(await client('first', '2025', '1', { monthFull: '97' }), 'atp', {
    atpMonthFull: '300',
    atpRatesConfirmed: 'ja',
  });
  const [sameYear, nextYear] = [await client('a', '2025', '4'), await client('b', '2026', '1')];
  for (const session of [sameYear, nextYear]) await visit(session, 'atp');
  expect(detailsOf(sameYear)).toMatchObject({ atpMonthFull: '300', atpRatesConfirmed: 'ja' });
  expect(detailsOf(nextYear)).not.toHaveProperty('atpRatesConfirmed');
});

test('an example neither gives nor gets saved values', async () => {
  await visit(await barsel('example', { asExample: true }), 'rates', { monthFull: '121' });
  expect((await host().overview()).shared).toEqual([]);
});

test('they are backed up, and a restore adds only those that are missing', async () => {
  await withTwoRates();
  const { file } = await host().backUp('');
  newProfile();
  await client('here', '2024', '3', { monthFull: '98' });
  expect((await restoreBackup(file.bytes)).counts.shared).toBe(1);
  expect((await host().overview()).shared.map(({ from, values }) => [from, values[0].text.en])).toEqual([
    ['', '87654338'],
    ['2024-01-01', '100.00'],
    ['2024-07-01', '98.00'],
  ]);
});

test('they are erased by date or with everything, and a shared computer stores none', async () => {
  await withTwoRates();
  const dates = async () => (await host().overview()).shared.map(({ from }) => from);
  await host().erase({ shared: { filing: 'da-barsel', from: '2024-07-01' } });
  expect(await dates()).toEqual(['', '2024-01-01']);
  await host().eraseEverything(true);
  await withTwoRates();
  expect(await dates()).toEqual([]);
});

describe("DA Barsel's archive and import step", () => {
  async function report(quarter, employees, status = undefined, seNumber = '12345674') {
    const session = await barsel(`${seNumber}-${quarter}`);
    const details = { year: '2025', quarter, seNumber, supplierCvr: '87654338', activeEmployees: '2' };
    await session.edit([set(0, details, 'details'), ...employees.map((cells, row) => set(row, cells, 'employees'))]);
    if (status) await handIn(session, status);
    return session;
  }
  const bo = { ...employee, cpr: '1507729890', name: 'Bo' };

  test('the review compares with the quarter before, and an adjustment is held against any earlier one', async () => {
    await report('1', [employee], 'accepted');
    await report('2', [employee, { ...bo, cpr: '2902929900', name: 'Eva' }], 'accepted');
    await report('2', [bo], 'accepted', '87654338');
    const adjustment = { ...employee, contribution: '-301', atp: '-891', year: '2025', quarter: '1' };
    const session = await report('3', [{ ...employee, contribution: '291' }, bo, adjustment]);
    const { rows, total, help } = session.results.summaries()[1];
    const texts = (cells) => cells.map((cell) => cell.number ?? cell.en ?? cell);
    expect([...rows, total].map(texts)).toEqual([
      ['Åse', '300', '291', '-9', ''],
      ['Bo', '', '300', '300', 'New'],
      ['Eva', '300', '', '-300', 'No longer included'],
      ['Total', '600', '591', '-9', ''],
    ]);
    expect(help.en).toContain('New: Bo. No longer included: Eva.');
    expect(brief(findingsIn(session))).toContain('warning barsel.adjustment-exceeds-filed 3 Barselsbidrag');
  });

  async function drop(session, name) {
    session.imports.begin(['employees', 'payslips']);
    await session.imports.add([sheet(caseFile('da-barsel-payroll', name))], false);
    await session.imports.answer({ kind: 'present', table: 'employees', answer: 'replace' });
    return session.imports.view();
  }

  test.each([
    ['pay-run-report.csv', 'employees', { year: '2026', quarter: '4', source: 'amounts', activeEmployees: '4' }],
    ['wage-types.csv', 'payslips', { year: '2026', quarter: '4', source: 'hours', activeEmployees: '1' }],
    ['quarter-totals.csv', 'payslips', { year: '2025', quarter: '4', source: 'hours' }],
  ])('%s is taken for %s with no question, and gives its details', async (name, table, details) => {
    const view = await drop(await barsel('a'), name);
    expect(view).toMatchObject({ sets: [{ table }], openCount: 0, details });
  });

  test('a draft that was started from the quarter before keeps its quarter, and so catches the wrong export', async () => {
    await report('1', [employee]);
    const view = await drop(await barsel('next', { after: '12345674-1' }), 'pay-run-report.csv');
    expect(view.details).toMatchObject({ year: '2025', quarter: '2' });
    expect(view.totals.warnings).toMatchObject([{ en: 'The report is for Q2 2025, but has 16 rows from Q4 2026.' }]);
  });
});
