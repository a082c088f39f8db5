import type { Data } from '@/lib/core/draft/data';
import { error, note, rulesAbout, warning } from '@/lib/core/rules/rule';
import { formatNumber } from '@/lib/values/number';
import { sentences, t } from '@/lib/values/wording';
import { periods } from '../fields/rates';
import type { DaBarsel } from '../filing';
import { mostDaysOutside } from '../model/lines';
import { payrollOf, type PayPeriod } from '../model/pay-periods';
import { daysIn, overlaps } from '../model/span';
import { payPeriodRule, section } from './rule';

const employeeRule = rulesAbout('group', (data: Data<DaBarsel>) => payrollOf(data).map(({ payPeriods }) => payPeriods));

const linesAreAddedUp = payPeriodRule(
  {
    code: 'barsel.lines-added',
    section,
    description: "An employee's lines for one pay period are added up, with a note.",
  },
  ({ lines: { length }, hours, row }) => {
    if (length === 1 || !hours) return undefined;
    return note(
      row.at('hours'),
      t(
        `${length} linjer for samme lønperiode er lagt sammen til ${formatNumber(hours, 'da')} timer.`,
        `${length} lines for one pay period were added up to ${formatNumber(hours, 'en')} hours.`,
      ),
    );
  },
);

const likelyHoursInMonth = 220;
const daysInQuarter = 92;

/** A casual worker's line may cover anything up to a quarter, and a few days may all be long ones. */
function hourLimits({ kind = 'hour', span }: PayPeriod) {
  if (kind === 'hour') {
    const days = span ? Math.max(1, daysIn(span)) : daysInQuarter;
    return { possible: days * 24, likely: Math.ceil(days / periods.month.days) * likelyHoursInMonth };
  }
  const { days, leastHours } = periods[kind];
  return { possible: days * 24, likely: (likelyHoursInMonth * leastHours[0]) / periods.month.leastHours[0] };
}

const impossibleHours = t(
  'Der er flere timer, end lønperioden kan rumme. Ret timerne eller perioden.',
  'The pay period does not have that many hours. Correct the hours or the period.',
);
const ofWholeQuarter = t(
  'Er det hele kvartalets timer? Så skal hver lønperiode have sin egen række, for én række giver kun bidrag for én periode.',
  "Are these the hours for the whole quarter? If so, give each pay period its own row, since one row gives only one period's contribution.",
);
const countedTwice = t(
  'Tjek, at de samme timer ikke står på flere linjer.',
  'Check that the same hours do not appear on several lines.',
);

const theHoursFitInThePeriod = payPeriodRule(
  {
    code: 'barsel.too-many-hours',
    section,
    description: 'A pay period has at most 24 hours a day. Over 220 a month, or that in proportion, get a warning.',
  },
  (payPeriod) => {
    const [{ kind, hours, row, lines }, { possible, likely }] = [payPeriod, hourLimits(payPeriod)];
    if (!kind || !hours) return undefined;
    if (hours.gt(possible)) return error(row.at('hours'), impossibleHours);
    if (hours.lte(likely)) return undefined;
    const many = t(
      `${formatNumber(hours, 'da')} timer er usædvanligt mange for én lønperiode.`,
      `${formatNumber(hours, 'en')} hours are unusually many for one pay period.`,
    );
    return warning(
      row.at('hours'),
      sentences(many, lines.length > 1 || kind === 'hour' ? countedTwice : ofWholeQuarter),
    );
  },
);

const theDatesFitThePeriod = payPeriodRule(
  {
    code: 'barsel.period-too-long',
    section,
    description: 'Dates that cover more than one pay period of their kind get a warning.',
  },
  ({ kind, span, row }) =>
    span && kind && kind !== 'hour' && daysIn(span) > periods[kind].days
      ? warning(
          row.at('period'),
          t(
            `Datoerne dækker ${daysIn(span)} dage, men rækken giver kun bidrag for én lønperiode. Ret lønperioden, eller giv hver lønperiode sin egen række.`,
            `The dates cover ${daysIn(span)} days, but the row gives only one pay period's contribution. Correct the pay period, or give each period its own row.`,
          ),
        )
      : undefined,
);

const payPeriodsDoNotOverlap = employeeRule(
  {
    code: 'barsel.periods-overlap',
    section,
    description: "Two of an employee's pay periods that share a day get a warning.",
  },
  (payPeriods) =>
    payPeriods
      .filter(({ kind }) => kind && kind !== 'hour')
      .map(({ span, row }, index, all) => {
        const before = all[index - 1];
        if (!span || !before?.span || !overlaps(before.span, span)) return undefined;
        return warning(
          row.at(row.textOf('from') ? 'from' : 'month'),
          t(
            `Lønperioden overlapper lønperioden i række ${before.row.rowNumber}, og begge giver bidrag. Tjek datoerne.`,
            `The pay period overlaps the one in row ${before.row.rowNumber}, and both give a contribution. Check the dates.`,
          ),
        );
      }),
);

/** Seven fortnights or fourteen weeks can end in one quarter. */
const mostDaysPaid = 98;

const tooManyPayslips = t(
  'Medarbejderen har flere lønperioder, end der er i et kvartal, og får bidrag for dem alle. Tjek, om der er dubletter. Er rækkerne lønarter, så giv dem datoer, så de lægges sammen.',
  'The employee has more pay periods than a quarter has, and gets a contribution for each. Check for duplicates. If the rows are pay elements, give them dates so that they are added up.',
);

const thePayslipsFitInAQuarter = employeeRule(
  {
    code: 'barsel.too-many-payslips',
    section,
    description: 'An employee whose pay periods come to more than 98 days gets a warning.',
  },
  (payPeriods) => {
    let days = 0;
    // Lines from another quarter have an error of their own.
    const inQuarter = payPeriods.filter(({ lines: [line] }) => line.daysOutside <= mostDaysOutside);
    const surplus = inQuarter.find(
      ({ row }) => row.period !== 'hour' && (days += periods[row.period].days) > mostDaysPaid,
    );
    return surplus && warning(surplus.row.at('period'), tooManyPayslips);
  },
);

export const hourRules = [
  linesAreAddedUp,
  theHoursFitInThePeriod,
  theDatesFitThePeriod,
  payPeriodsDoNotOverlap,
  thePayslipsFitInAQuarter,
];
