import type { Data } from '@/lib/core/draft/data';
import { groupBy } from '@/lib/core/rules/groups';
import { error, rulesAbout, rulesFor, warning } from '@/lib/core/rules/rule';
import { atpKey, lastKnownAtpYear, periodNames, periods, rateKey } from '../fields/rates';
import type { DaBarsel } from '../filing';
import { atpRate, shareOf } from '../model/contributions';
import { say } from './messages';

const section = 'medarbejderindberetning';

const { detailsRule, filingRule, rowRule, groupRule } = rulesFor<DaBarsel>();
const payslipsOfEmployee = groupRule('payslips', (row) => row.cpr);

/** The payslips, grouped by the rate that they need. */
function ratesNeeded({ tables }: Data<DaBarsel>) {
  const needs = tables.payslips.flatMap((row) => {
    const { period, hours } = row.known;
    const share = period && hours && shareOf(period, hours);
    return period && share ? { row, period, share, key: rateKey(period, share) } : [];
  });
  return [...groupBy(needs, ({ key }) => key).values()];
}

const rateRule = rulesAbout('filing', ratesNeeded);

const anAdjustmentNamesItsQuarter = rowRule('employees')(
  {
    code: 'barsel.half-a-quarter',
    section,
    description: "An employee's row has both a year and a quarter, or neither.",
  },
  (row) => (!row.year === !row.quarter ? undefined : error(row.at(row.year ? 'quarter' : 'year'), say.halfAQuarter)),
);

const theRatesInUseAreGiven = rateRule(
  {
    code: 'barsel.rate-missing',
    section,
    description: 'Each parental leave rate and ATP rate that a payslip needs is known.',
  },
  (needs, { details }) => {
    const [{ row, period, share, key }] = needs;
    const lacksAtp = details.year && !atpRate(details.known, period, share) && needs.find((need) => !need.row.atp);
    return [
      details.known[key] ? undefined : error(details.at(key), say.rateMissing(row.rowNumber)),
      lacksAtp ? error(details.at(atpKey(key)), say.atpRateMissing(lacksAtp.row.rowNumber)) : undefined,
    ];
  },
);

const laterAtpRatesAreConfirmed = filingRule(
  {
    code: 'barsel.atp-unconfirmed',
    section,
    description:
      'Built-in ATP rates that are used for a later year than their own get a warning until they are confirmed.',
  },
  (data) => {
    const { details } = data;
    if (details.year <= lastKnownAtpYear || details.atpRatesConfirmed) return undefined;
    const isAssumed = ratesNeeded(data).some(
      (needs) => !details[atpKey(needs[0].key)] && needs.some(({ row }) => !row.known.atp),
    );
    return isAssumed ? warning(details.at('atpRatesConfirmed'), say.atpUnconfirmed(lastKnownAtpYear)) : undefined;
  },
);

const fewerHoursCostNoMore = detailsRule(
  {
    code: 'barsel.rates-out-of-order',
    section,
    description: 'A parental leave rate that is higher than the one for more hours gets a warning.',
  },
  (details) =>
    periodNames.flatMap((period) =>
      (
        [
          ['Full', 'TwoThirds'],
          ['TwoThirds', 'OneThird'],
        ] as const
      ).map(([more, fewer]) => {
        const [high, low] = [details.known[rateKey(period, more)], details.known[rateKey(period, fewer)]];
        return high && low?.gt(high) ? warning(details.at(rateKey(period, fewer)), say.ratesOutOfOrder) : undefined;
      }),
    ),
);

/** Past some sixty hours a week, the hours are more likely those of a longer period. */
const likelyHoursPerDay = 9;

const theHoursFitInThePeriod = rowRule('payslips')(
  {
    code: 'barsel.too-many-hours',
    section,
    description: 'A payslip has at most 24 hours for each day of its period, and more than 9 get a warning.',
  },
  (row) => {
    const { days } = periods[row.period];
    if (row.hours.gt(days * 24)) return error(row.at('hours'), say.tooManyHours);
    return row.hours.gt(days * likelyHoursPerDay) ? warning(row.at('hours'), say.unlikelyHours) : undefined;
  },
);

/** Seven fortnights or fourteen weeks can end in one quarter. */
const mostDaysPaid = 98;

const thePayslipsFitInAQuarter = payslipsOfEmployee(
  {
    code: 'barsel.too-many-payslips',
    section,
    description: 'An employee whose pay periods come to more than 98 days gets a warning.',
  },
  (rows) => {
    let days = 0;
    const surplus = rows.find((row) => (days += periods[row.period].days) > mostDaysPaid);
    return surplus && warning(surplus.at('period'), say.tooManyPayslips);
  },
);

const aPayslipIsOfTheQuarter = rowRule('payslips')(
  {
    code: 'barsel.payslip-of-other-quarter',
    section,
    description: "A year or quarter on a payslip is the report's own.",
  },
  (row, { details }) =>
    (['year', 'quarter'] as const).map((key) =>
      (row[key] ?? details[key]) === details[key] ? undefined : error(row.at(key), say.otherQuarter),
    ),
);

const oneEmployeeHasOneName = payslipsOfEmployee(
  {
    code: 'barsel.names-differ',
    section,
    description: 'Payslips with one CPR number and different names get a warning.',
  },
  (rows) => {
    const [first, ...rest] = rows.filter((row) => row.known.name);
    const other = rest.find((row) => row.name !== first?.name);
    return first && other && warning(other.at('name'), say.namesDiffer(first.rowNumber));
  },
);

/** Rules for a draft's input, and for calculating contributions from hours. */
export const inputRules = [
  anAdjustmentNamesItsQuarter,
  theRatesInUseAreGiven,
  laterAtpRatesAreConfirmed,
  fewerHoursCostNoMore,
  theHoursFitInThePeriod,
  thePayslipsFitInAQuarter,
  aPayslipIsOfTheQuarter,
  oneEmployeeHasOneName,
];
