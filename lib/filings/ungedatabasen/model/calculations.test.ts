import { describe, expect, test } from 'vitest';
import { buildFrom } from '@/test/run';
import { born, details, incomeAlone, leaver, linesOf } from '@/test/ungedatabasen';

describe('the employment degree', () => {
  // A month is 160 hours: 16,000 kroner at 100 an hour, and 24,000 at 150.
  test.each([
    ['01-12-2007', '0', '0.00', 'Not employed'],
    ['01-12-2007', '0,01', '0.00', 'Employed part time'],
    ['01-12-2007', '8639,99', '53.99', 'Employed part time'],
    ['01-12-2007', '8640', '54.00', 'Employed full time'],
    ['30-11-2007', '0', '0.00', 'Not employed'],
    ['30-11-2007', '0,01', '0.00', 'Employed part time'],
    ['30-11-2007', '19439,99', '80.99', 'Employed part time'],
    ['30-11-2007', '19440', '81.00', 'Employed full time'],
  ])('of somebody born %s who earned %s is %s: %s', async (birth, earned, ...result) => {
    const [line] = await linesOf(incomeAlone({ cpr: born(birth), income: earned }));
    expect(line.slice(-2)).toEqual(result);
  });

  test.each(['10-2025', '2025/10', '202510', 'Oktober 2025', 'okt-25', 'Oct. 25', '31-10-2025'])(
    'reads %s as October 2025',
    async (month) => expect((await linesOf(incomeAlone({ month })))[0][1]).toBe('10/2025'),
  );
});

describe('udslusningstilskud', () => {
  const hours = (...weekly) => Object.fromEntries(weekly.map((text, index) => [`hours${index + 1}`, text]));
  const idle = hours('0', '0', '0', '0');
  const working = hours('20', '0', '20', '20');

  // After a completion in June, the four months are 1 July to 31 October.
  test.each([
    [{ ...working, start: '28-05-2025' }, 'Yes: in work'],
    [{ ...working, start: '29-05-2025' }, 'No: the FGU course lasted under a month'],
    [hours('20', '0', '20', '19,99'), 'No: too little education and work'],
    [hours('20', '0', '20', ''), 'Not settled: hours are missing'],
    [hours('20', '0', '0', ''), 'No: too little education and work'],
    [{ ...idle, educationStart: '09-08-2025' }, 'Yes: in education'],
    [{ ...idle, educationStart: '10-08-2025', educationEnd: '01-06-2026' }, 'No: too little education and work'],
    [{ ...idle, educationStart: '28-06-2025', educationEnd: '22-09-2025' }, 'Yes: in education'],
    [{ ...idle, educationStart: '28-06-2025', educationEnd: '21-09-2025' }, 'No: too little education and work'],
  ])('%j gives %s', async (cells, outcome) => {
    const [line] = await linesOf(leaver(cells));
    expect([line[1], line[4]]).toEqual(['07/2025 – 10/2025', outcome]);
  });

  test.each([
    ['2025-10-31T22:59:00Z', 'Too early: the four months are not over'],
    ['2025-10-31T23:00:00Z', 'Yes: in work'],
  ])('asked at %s gives %s', async (now, outcome) => {
    const { summaries } = await buildFrom('ungedatabasen', { details, tables: leaver(working) }, { now });
    expect(summaries()[0].rows[0][4].en).toBe(outcome);
  });
});
