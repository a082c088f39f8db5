import { expect, test } from 'vitest';
import { adjustment, amountsIn, employee, hours, payslip, run } from '@/test/da-barsel';
import { testRules } from '@/test/rules';
import { brief } from '@/test/run';
import { savedRateRules } from './saved-rates';

const april = { from: '01-04-2024', to: '30-04-2024' };
const [may, june] = [{ month: 'maj 2024' }, { month: 'juni 2024' }];
const payRun = { ...employee, contribution: '100', atp: '297' };
const bo = { cpr: '1507729890', name: 'Bo' };
const casual = { ...payslip, period: 'Løsarbejder', hours: '37,5' };
const casualRates = { hourRate: '0,55', atpHourRate: '1,98' };
const ofTwo = (employees, more = {}) => ({ activeEmployees: '2', employees, ...more });

const filed = async (input) => (await run({ quarter: '1', ...input })).files;
const firstQuarter = await filed(ofTwo([employee, { ...employee, ...bo }]));
const thirdOfLastYear = await filed({ year: '2023', quarter: '3' });
const lateAdjustment = (contribution) => ({ ...adjustment, contribution, year: '2023', quarter: '3' });
const adjustedSince = await filed({ year: '2023', quarter: '4', employees: [employee, lateAdjustment('-100')] });

testRules(
  'da-barsel',
  run,
  {
    'barsel.later-quarter': [
      [
        { employees: [employee, adjustment] },
        { employees: [employee, { ...adjustment, quarter: '3' }] },
        'error * 2 Kvartal',
      ],
    ],
    'barsel.employee-twice': [
      [
        { employees: [employee, adjustment] },
        { employees: [employee, { ...employee, cpr: '010385-9891' }] },
        'error * 2 CPR',
      ],
      [hours([payslip], { employees: [adjustment] }), hours([payslip], { employees: [employee] }), 'error * 1 CPR'],
    ],
    'barsel.negative-amount': [
      [
        { employees: [employee, adjustment] },
        { employees: [{ ...employee, contribution: '-1' }] },
        'warning * 1 Barselsbidrag',
      ],
    ],
    'barsel.amount-too-large': [
      [hours([payslip]), hours([{ ...payslip, atp: '9999999,99' }, payslip]), 'error * 1 ATP-bidrag'],
    ],
    'barsel.too-few-active': [
      [
        { employees: [employee, { ...adjustment, cpr: '1507729890' }] },
        { activeEmployees: '0' },
        'error * activeEmployees',
      ],
    ],
    'barsel.no-employees': [
      [{ nilReport: 'ja', employees: [] }, { employees: [] }, 'error *'],
      [{}, { employees: [adjustment] }, 'error *'],
    ],
    'barsel.employee-in-nil-report': [
      [{ nilReport: 'ja', employees: [adjustment] }, { nilReport: 'ja' }, 'error * 1 Kvartal'],
    ],
    'barsel.quarter-not-ended': [
      [{ year: '2025', quarter: '4' }, { year: '2026', quarter: '1' }, 'warning * quarter'],
      [{}, { year: '2026', quarter: '2' }, 'warning * quarter'],
      [{}, { year: '2026', quarter: '3' }, 'error * quarter'],
    ],
    'barsel.half-a-quarter': [
      [
        { employees: [{ ...employee, year: '2024', quarter: 'K2' }] },
        { employees: [{ ...employee, year: '2023' }] },
        'error * 1 Kvartal',
      ],
      [
        { employees: [{ ...employee, year: '2024', ...may }] },
        { employees: [{ ...employee, quarter: '2', ...may }] },
        'error * 1 År',
      ],
    ],
    'barsel.rate-missing': [
      [hours([casual], casualRates), hours([casual]), 'error * hourRate', 'error * atpHourRate'],
      [
        hours([payslip, { ...payslip, hours: '38' }]),
        hours([payslip, { ...payslip, hours: '39' }]),
        'error * monthOneThird',
      ],
      [
        hours([payslip], { year: '2015', atpMonthFull: '270' }),
        hours([payslip], { year: '2015' }),
        'error * atpMonthFull',
      ],
    ],
    'barsel.atp-unconfirmed': [
      [
        hours([payslip], { year: '2025', atpRatesConfirmed: 'ja' }),
        hours([payslip], { year: '2025' }),
        'warning * atpRatesConfirmed',
      ],
      [
        hours([payslip], { year: '2025', atpMonthFull: '300' }),
        hours([payslip], { year: '2025', atpRatesConfirmed: 'nej' }),
        'warning * atpRatesConfirmed',
      ],
    ],
    'barsel.rates-out-of-order': [
      [
        hours([payslip], { monthTwoThirds: '67' }),
        hours([payslip], { monthTwoThirds: '101' }),
        'warning * monthTwoThirds',
      ],
    ],
    'barsel.too-many-hours': [
      [hours([payslip]), hours([{ ...payslip, hours: '745' }]), 'error * 1 Timer'],
      [hours([{ ...payslip, hours: '220' }]), hours([{ ...payslip, hours: '220,01' }]), 'warning * 1 Timer'],
      [
        hours([{ ...payslip, period: 'Uge', hours: '50' }], { weekFull: '26' }),
        hours([{ ...payslip, period: 'Uge', hours: '51' }], { weekFull: '26' }),
        'warning * 1 Timer',
      ],
      [
        hours([{ ...casual, hours: '480' }], casualRates),
        hours([{ ...casual, ...may, hours: '480' }], casualRates),
        'warning * 1 Timer',
      ],
    ],
    'barsel.too-many-payslips': [
      [
        hours(Array(3).fill(payslip)),
        hours([...Array(3).fill(payslip), { ...payslip, period: 'Uge', hours: '0' }]),
        'warning * 4 Lønperiode',
      ],
    ],
    'barsel.payslip-of-other-quarter': [
      [hours([{ ...payslip, year: '2024', quarter: '2' }]), hours([{ ...payslip, quarter: '1' }]), 'error * 1 Kvartal'],
    ],
    'barsel.old-adjustment': [
      [
        { employees: [employee, { ...adjustment, year: '2019' }] },
        { employees: [employee, { ...adjustment, year: '2018' }] },
        'warning * 2 Kvartal',
      ],
    ],
    'barsel.names-differ': [
      [hours([payslip, { ...payslip, name: '' }]), hours([payslip, { ...payslip, name: 'Bo' }]), 'warning * 2 Navn'],
      [
        { employees: [{ ...payRun, ...may }] },
        {
          employees: [
            { ...payRun, ...may },
            { ...payRun, ...june, name: 'Bo' },
          ],
        },
        'note barsel.rows-added',
        'warning * 2 Navn',
      ],
    ],
    'barsel.line-of-other-quarter': [
      [hours([{ ...payslip, ...april }]), hours([{ ...payslip, ...april, paid: '15-07-2024' }]), 'error * 1 Udbetalt'],
      [
        hours([{ ...payslip, month: 'marts', paid: '01-04-2024' }]),
        hours([{ ...payslip, month: 'januar' }]),
        'error * 1 Måned',
      ],
      [
        { employees: [{ ...employee, to: '17-03-2024', year: '2024', quarter: '2' }] },
        { employees: [{ ...employee, to: '17-03-2024' }] },
        'error * 1 Til',
      ],
    ],
    'barsel.line-near-quarter': [
      [
        hours([{ ...payslip, paid: '30-06-2024' }]),
        hours([{ ...payslip, paid: '14-07-2024' }]),
        'warning * 1 Udbetalt',
      ],
      [
        hours([{ ...payslip, paid: '01-04-2024' }]),
        hours([{ ...payslip, paid: '18-03-2024' }]),
        'warning * 1 Udbetalt',
      ],
    ],
    'barsel.lines-skipped': [
      [
        hours([{ ...payslip, ...may }], { skipOtherQuarters: 'ja' }),
        hours(
          [
            { ...payslip, ...may },
            { ...payslip, month: '2024-03' },
          ],
          { skipOtherQuarters: 'ja' },
        ),
        'note * 2 Måned',
      ],
    ],
    'barsel.dates-reversed': [
      [hours([{ ...payslip, ...april }]), hours([{ ...payslip, ...april, from: '01-05-2024' }]), 'error * 1 Til'],
    ],
    'barsel.month-missing': [
      [
        hours(
          [
            { ...payslip, ...april },
            { ...payslip, ...may },
            { ...payslip, ...bo, ...june },
          ],
          { activeEmployees: '2' },
        ),
        hours(
          [
            { ...payslip, ...april },
            { ...payslip, ...bo, ...june },
          ],
          { activeEmployees: '2' },
        ),
        'warning *',
      ],
    ],
    'barsel.lines-added': [
      [
        hours([payslip, payslip]),
        hours([
          { ...payslip, ...may },
          { ...payslip, ...may, hours: '5' },
        ]),
        'note * 1 Timer',
      ],
    ],
    'barsel.period-too-long': [
      [
        hours([{ ...payslip, ...april }]),
        hours([{ ...payslip, ...april, to: '30-06-2024' }]),
        'warning * 1 Lønperiode',
      ],
    ],
    'barsel.periods-overlap': [
      [
        hours([
          { ...payslip, ...april },
          { ...payslip, ...may },
        ]),
        hours([
          { ...payslip, ...april },
          { ...payslip, from: '16-04-2024', to: '15-05-2024' },
        ]),
        'warning * 2 Fra',
      ],
    ],
    'barsel.rates-date': [
      [
        hours([payslip], { ratesFrom: '01-01-2024' }),
        hours([payslip], { ratesFrom: '01-07-2024' }),
        'error * ratesFrom',
      ],
      [
        hours([{ ...payslip, ...may }], { ratesFrom: '01-05-2024' }),
        hours([payslip], { ratesFrom: '01-05-2024' }),
        'error * 1 Udbetalt',
      ],
    ],
    'barsel.rate-unlikely': [
      [hours([payslip], { monthFull: '50' }), hours([payslip], { monthFull: '49,99' }), 'warning * monthFull'],
      [
        hours([payslip], { monthFull: '200' }),
        hours([payslip], { monthFull: '291', monthTwoThirds: '65' }),
        'warning * monthFull',
      ],
      [hours([casual], casualRates), hours([casual], { ...casualRates, hourRate: '5,5' }), 'warning * hourRate'],
    ],
    'barsel.rates-disagree': [
      [
        hours([payslip], { monthFull: '97', monthTwoThirds: '65', monthOneThird: '32' }),
        hours([payslip], { monthTwoThirds: '76' }),
        'warning * monthTwoThirds',
      ],
      [
        hours([payslip], { fortnightFull: '53', weekOneThird: '9' }),
        hours([payslip], { fortnightFull: '46' }),
        'warning * fortnightFull',
      ],
    ],
    'barsel.atp-rate-unlikely': [
      [hours([payslip], { atpMonthFull: '300' }), hours([payslip], { atpMonthFull: '198' }), 'warning * atpMonthFull'],
    ],
    'barsel.atp-one-share': [
      [
        { employees: [{ ...employee, atp: '0' }] },
        { employees: [{ ...employee, atp: '297' }] },
        'warning * 1 ATP-bidrag',
      ],
      [{ monthFull: '100' }, { monthFull: '100', employees: [{ ...employee, atp: '594' }] }, 'warning * 1 ATP-bidrag'],
      [
        hours([{ ...payslip, hours: '39', atp: '99' }], { monthOneThird: '33' }),
        hours([{ ...payslip, atp: '99' }]),
        'warning * 1 ATP-bidrag',
      ],
    ],
    'barsel.rows-added': [
      [
        { employees: [employee, adjustment], addRepeats: 'ja' },
        { employees: [payRun, payRun], addRepeats: 'ja' },
        'note *',
      ],
    ],
    'barsel.line-repeated': [
      [
        { employees: [{ ...payRun, ...april }] },
        {
          employees: [
            { ...payRun, ...april },
            { ...payRun, ...april },
          ],
        },
        'note barsel.rows-added',
        'warning * 2 ATP-bidrag',
      ],
    ],
    'barsel.opposite-signs': [
      [
        { employees: [employee, adjustment] },
        { employees: [employee, { ...adjustment, atp: '30' }] },
        'warning * 2 ATP-bidrag',
      ],
    ],
    'barsel.amount-unlikely': [
      [
        { employees: [{ ...employee, contribution: '357', atp: '1096,20' }] },
        { employees: [{ ...employee, contribution: '30000', atp: '89100' }] },
        'warning * 1 Barselsbidrag',
        'warning * 1 ATP-bidrag',
      ],
    ],
    'barsel.previous-unused': [
      [{ previous: thirdOfLastYear }, { previous: firstQuarter, seNumber: '87654338' }, 'warning *'],
      [{}, { previous: firstQuarter, quarter: '1' }, 'warning *'],
    ],
    'barsel.adjustment-exceeds-filed': [
      [
        { previous: thirdOfLastYear, employees: [employee, lateAdjustment('-300')] },
        { previous: thirdOfLastYear, employees: [employee, lateAdjustment('-300,01')] },
        'warning * 2 Barselsbidrag',
      ],
      [
        { previous: adjustedSince, employees: [employee, lateAdjustment('-300')] },
        { previous: [...thirdOfLastYear, ...adjustedSince], employees: [employee, lateAdjustment('-300')] },
        'warning * 2 Barselsbidrag',
      ],
    ],
    'barsel.compared': [[{}, { previous: firstQuarter }, 'note *']],
    'barsel.unlike-last-quarter': [
      [
        ofTwo([payRun, { ...payRun, ...bo }]),
        ofTwo([payRun, { ...payRun, ...bo }], { previous: firstQuarter }),
        'note barsel.compared',
        'warning *',
      ],
    ],
  },
  savedRateRules,
);

test('a casual worker pays by the hour, with no hour limit, rounded for each pay period', async () => {
  const result = await run(hours([casual, { ...casual, hours: '2,5' }], casualRates));
  // 20.625 + 1.375, and 74.25 + 4.95.
  expect([amountsIn(result), result.findings]).toEqual([[[22.01, 79.2]], []]);
});

test('rates that change within the quarter apply by the day of each pay period', async () => {
  const payslips = [april, may, june].map((dates) => ({ ...payslip, ...dates }));
  const changing = { ratesFrom: '01-06-2024', monthFull: '97' };
  expect(brief((await run(hours(payslips, changing))).findings)).toEqual([
    'error barsel.rate-missing earlierMonthFull',
  ]);
  expect(amountsIn(await run(hours(payslips, { ...changing, earlierMonthFull: '100' })))).toEqual([[297, 891]]);
});

test.each([
  ['297,50', '892,5'],
  ['297', '891'],
])('an ATP of %s that is one share is offered as %s', async (atp, offer) => {
  expect((await run({ employees: [{ ...employee, atp }] })).findings).toMatchObject([{ offer }]);
});

test('undated repeats offer to be added up', async () => {
  const [{ detailOffers }] = (await run({ employees: [payRun, payRun] })).findings;
  expect(amountsIn(await run({ employees: [payRun, payRun], ...detailOffers[0].details }))).toEqual([[200, 594]]);
});
