import { groupBy } from '@/lib/core/rules/groups';
import { error } from '@/lib/core/rules/rule';
import { dayFirst, type CalendarDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { ageOn, monthEnd } from '../model/dates';
import { ageGroupOf } from '../model/degree';
import { filingRule, groupRule, rowRule } from './rule';

const say = {
  backwards: (start: CalendarDate) =>
    t(
      `Datoen ligger før startdatoen, ${dayFirst(start)}. Ret den ene af dem.`,
      `The date is before the start date, ${dayFirst(start)}. Correct one of them.`,
    ),
  age: (age: number) =>
    t(
      `Personen er ${age} år ved månedens udgang. Beskæftigelsesgraden beregnes kun for 15–24-årige. Ret rækken, eller fjern den.`,
      `The person is ${age} at the end of the month. The degree of employment is worked out only for ages 15–24. Correct the row, or remove it.`,
    ),
  noRate: (row: number) =>
    t(
      `Skriv timelønnen. Den skal bruges til at beregne beskæftigelsesgraden i række ${row}.`,
      `Enter the hourly rate. It is needed to work out the degree of employment in row ${row}.`,
    ),
  sameMonth: (row: number) =>
    t(
      `Personen står også med denne måned i række ${row}. Læg indkomsterne sammen i én række.`,
      `Row ${row} is for the same person and month. Add the incomes up in one row.`,
    ),
  noStart: t('Skriv også, hvornår uddannelsen begyndte.', 'Also enter when the course began.'),
};

const aDegreeIsForAges15To24 = rowRule('incomes')(
  { code: 'ungedatabasen.income-age', section: '4.1', description: 'The degree of employment is for ages 15 to 24.' },
  (row) => {
    if (ageGroupOf(row)) return undefined;
    const age = ageOn(monthEnd(row.month), row.cpr);
    return error(row.at('cpr'), say.age(age));
  },
);

const eachAgeGroupHasARate = filingRule(
  {
    code: 'ungedatabasen.rate-missing',
    section: '4.1',
    description: 'Each age group with an income has an hourly rate.',
  },
  ({ details, tables }) =>
    [...groupBy(tables.incomes, (row) => ageGroupOf(row)?.rate)].map(([, [row]]) => {
      const rate = ageGroupOf(row)?.rate;
      if (!rate || details.textOf(rate)) return undefined;
      return error(details.at(rate), say.noRate(row.rowNumber));
    }),
);

const aMonthStandsOnce = groupRule('incomes', ({ cpr, month }) => cpr + month)(
  { code: 'ungedatabasen.income-repeated', section: '4.1', description: "One row holds all of a person's month." },
  ([first, ...others]) => others.map((row) => error(row.at('month'), say.sameMonth(first.rowNumber))),
);

const aLeaversDatesAreInOrder = rowRule('leavers')(
  {
    code: 'ungedatabasen.leaver-dates',
    section: '6.1',
    description: 'The FGU course and the later education start before they end.',
  },
  (row) => {
    const { start, end, educationStart, educationEnd } = row.known;
    return [
      start && end && end < start ? error(row.at('end'), say.backwards(start)) : undefined,
      educationStart && educationEnd && educationEnd < educationStart
        ? error(row.at('educationEnd'), say.backwards(educationStart))
        : undefined,
      educationEnd && !educationStart ? error(row.at('educationStart'), say.noStart) : undefined,
    ];
  },
);

export const calculationRules = [
  aDegreeIsForAges15To24,
  eachAgeGroupHasARate,
  aMonthStandsOnce,
  aLeaversDatesAreInOrder,
];
