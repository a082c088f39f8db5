import type { Data } from '@/lib/core/draft/data';
import { groupBy, type Group } from '@/lib/core/rules/groups';
import { error, note, rulesAbout, warning } from '@/lib/core/rules/rule';
import { inEachLanguage, rowCount, sentences, t, type Wording } from '@/lib/values/wording';
import type { DaBarsel } from '../filing';
import { namesAQuarter, reportOf } from '../model/from-draft';
import { linesOf, mostDaysOutside, type Line } from '../model/lines';
import { monthName, monthsOf, ordinalOf, quarterAt, quarterName, type Quarter } from '../model/quarter';
import { daysOutside, overlaps } from '../model/span';
import { filingRule, section } from './rule';

// Which quarter a line belongs to.

const lineRule = rulesAbout('row', (data: Data<DaBarsel>) => linesOf(data).counted);
const employeeLineRule = rulesAbout('row', (data: Data<DaBarsel>) => linesOf(data).employees);
const payslipRule = rulesAbout('row', (data: Data<DaBarsel>) => linesOf(data).payslips);

interface OtherQuarter {
  readonly quarter: Quarter;
  readonly lines: Group<Line>;
}

function byQuarter(all: readonly Line[]): OtherQuarter[] {
  const groups = groupBy(all, ({ day }) => day && String(ordinalOf(quarterAt(day))));
  return [...groups.values()].flatMap((lines) => (lines[0].day ? { quarter: quarterAt(lines[0].day), lines } : []));
}

export const linesOfOtherQuarters = (data: Data<DaBarsel>): OtherQuarter[] =>
  byQuarter(linesOf(data).counted.filter((line) => line.daysOutside > mostDaysOutside));

export function otherQuarterInWords({ quarter, lines }: OtherQuarter, reported: Quarter): Wording {
  const [count, theirs, own] = [rowCount(lines.length), quarterName(quarter), quarterName(reported)];
  return t(
    `Indberetningen gælder ${own.da}, men har ${count.da} fra ${theirs.da}.`,
    `The report is for ${own.en}, but has ${count.en} from ${theirs.en}.`,
  );
}

const placeOfDay = ({ row, dayKey }: Line) => row.at(dayKey);

const skipThem = {
  label: t('Spring linjer fra andre kvartaler over', 'Skip lines from other quarters'),
  details: { skipOtherQuarters: 'ja' },
};

const reportOn = (quarter: Quarter) => ({
  label: t(`Indberet for ${quarterName(quarter).da}`, `Report for ${quarterName(quarter).en}`),
  details: { year: String(quarter.year), quarter: String(quarter.quarter) },
});

const aLineIsOfTheQuarter = rulesAbout('filing', linesOfOtherQuarters)(
  {
    code: 'barsel.line-of-other-quarter',
    section,
    description:
      'No line was paid, or else ends, more than 14 days outside the quarter. Each other quarter gets one error.',
  },
  (other, data) => {
    const { period } = reportOf(data);
    const detailOffers = [reportOn(other.quarter), skipThem];
    return period && { ...error(placeOfDay(other.lines[0]), otherQuarterInWords(other, period)), detailOffers };
  },
);

const nearLine = t(
  'Linjen ligger lige uden for kvartalet, men er talt med. Tjek, at den ikke også kommer med i kvartalet før eller efter.',
  'The line falls just outside the quarter, but has been counted. Check that it is not also reported in the quarter before or after.',
);

const aNearLineCounts = lineRule(
  {
    code: 'barsel.line-near-quarter',
    section,
    description: 'A line up to 14 days outside the quarter counts, with a warning.',
  },
  (line) =>
    line.daysOutside > 0 && line.daysOutside <= mostDaysOutside
      ? { ...warning(placeOfDay(line), nearLine), detailOffers: [skipThem] }
      : undefined,
);

const skippedLinesAreNamed = rulesAbout('filing', (data: Data<DaBarsel>) => byQuarter(linesOf(data).skipped))(
  {
    code: 'barsel.lines-skipped',
    section,
    description: 'The lines that `skipOtherQuarters` leaves out get a note for each quarter.',
  },
  ({ quarter, lines }) => {
    const [count, name] = [rowCount(lines.length), quarterName(quarter)];
    return note(
      placeOfDay(lines[0]),
      t(`Sprunget over: ${count.da} fra ${name.da}.`, `Skipped: ${count.en} from ${name.en}.`),
    );
  },
);

const aPeriodEndsAfterItStarts = lineRule(
  { code: 'barsel.dates-reversed', section, description: "A line's last day is not before its first." },
  ({ row, span }) =>
    span && span.to < span.from
      ? error(
          row.at('to'),
          t(
            'Lønperioden slutter, før den begynder. Ret datoerne.',
            'The pay period ends before it starts. Correct the dates.',
          ),
        )
      : undefined,
);

const everyMonthHasPay = filingRule(
  {
    code: 'barsel.month-missing',
    section,
    description: 'Where several employees have dated pay periods, a month of the quarter with none gets a warning.',
  },
  (data) => {
    const { period } = reportOf(data);
    const lines = linesOf(data).counted.filter((line) => line.dayKey ?? !namesAQuarter(line));
    const isJudged = lines.every((line) => line.span && line.daysOutside <= mostDaysOutside);
    if (!period || !isJudged || new Set(lines.map(({ employee }) => employee)).size < 2) return undefined;
    const empty = monthsOf(period).filter(
      (month) =>
        !lines.some(({ span, day }) => (span && overlaps(month, span)) || (day && daysOutside(month, day) === 0)),
    );
    const names = inEachLanguage((language) =>
      empty.map((month) => monthName(month)[language]).join(t(' og ', ' and ')[language]),
    );
    const message = sentences(
      t(`Der er ingen løn for ${names.da}.`, `There is no pay for ${names.en}.`),
      t('Tjek, at udtrækket dækker hele kvartalet.', 'Check that the export covers the whole quarter.'),
    );
    return empty.length > 0 ? warning({ table: lines[0]?.row.at().table ?? '' }, message) : undefined;
  },
);

const halfAQuarter = t(
  'En regulering skal have både år og kvartal. Udfyld begge eller ingen.',
  'An adjustment needs both a year and a quarter. Give both or neither.',
);

const anAdjustmentNamesItsQuarter = employeeLineRule(
  {
    code: 'barsel.half-a-quarter',
    section,
    description: "An employee's row has both a year and a quarter, or neither.",
  },
  (line) => {
    const { row } = line;
    return !row.year === !row.quarter || !namesAQuarter(line)
      ? undefined
      : error(row.at(row.year ? 'quarter' : 'year'), halfAQuarter);
  },
);

const otherQuarter = t(
  'Lønsedlen hører til et andet kvartal end indberetningen. Fjern den, eller skriv beløbet som en regulering.',
  'The payslip belongs to another quarter than the report. Remove it, or enter its amount as an adjustment.',
);

const aPayslipIsOfTheQuarter = payslipRule(
  {
    code: 'barsel.payslip-of-other-quarter',
    section,
    description: "A year or quarter on a payslip is the report's own.",
  },
  (line, { details }) =>
    (namesAQuarter(line) ? (['year', 'quarter'] as const) : []).map((key) =>
      (line.row[key] ?? details[key]) === details[key] ? undefined : error(line.row.at(key), otherQuarter),
    ),
);

export const dateRules = [
  anAdjustmentNamesItsQuarter,
  aPayslipIsOfTheQuarter,
  aLineIsOfTheQuarter,
  aNearLineCounts,
  skippedLinesAreNamed,
  aPeriodEndsAfterItStarts,
  everyMonthHasPay,
];
