import { groupBy } from '@/lib/core/rules/groups';
import { error, rulesAbout, warning } from '@/lib/core/rules/rule';
import { danishDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { amountBounds } from '../fields/kinds';
import { ordinalOf, quarterAt } from '../model/quarter';
import { amountParts, currentEntries, isCurrent, type Report } from '../model/report';
import { say } from './messages';
import { section } from './rule';

/** A report and the time of the check. */
interface Dated {
  readonly report: Report;
  readonly now: Date;
}

const reportRule = rulesAbout('filing', ({ report }: Dated) => [report]);
const entryRule = rulesAbout('group', ({ report }: Dated) => report.entries);
const currentRule = rulesAbout('group', ({ report }: Dated) => currentEntries(report));
const employeeRule = rulesAbout('filing', ({ report }: Dated) =>
  groupBy(report.entries, ({ cpr, period }) => cpr && period && `${cpr} ${ordinalOf(period)}`).values(),
);

const noEntryIsForALaterQuarter = entryRule(
  { code: 'barsel.later-quarter', section, description: 'No record is for a later quarter than the report.' },
  ({ period, at }, { report }) =>
    period && report.period && ordinalOf(period) > ordinalOf(report.period)
      ? error(at('quarter'), say.laterQuarter)
      : undefined,
);

const anAdjustmentIsRecent = entryRule(
  {
    code: 'barsel.old-adjustment',
    section,
    description: "An adjustment to a year more than five years before the report's gets a warning.",
  },
  ({ period, at }, { report }) =>
    period && report.period && report.period.year - period.year > 5
      ? warning(at('quarter'), say.oldAdjustment(period.year))
      : undefined,
);

const addThem = { label: t('Læg rækkerne sammen', 'Add the rows up'), details: { addRepeats: 'ja' } };

const anEmployeeStandsOncePerQuarter = employeeRule(
  { code: 'barsel.employee-twice', section, description: 'An employee has one record for a quarter.' },
  ([first, ...rest]) =>
    rest.map(({ at }) => {
      const { table } = at('cpr');
      if (first.at('cpr').table !== table) return error(at('cpr'), say.alsoOnPayslip(first.number));
      const isInDraft = table === 'employees' || table === 'payslips';
      const { number } = first;
      const where = isInDraft ? t(`række ${number}`, `row ${number}`) : t(`linje ${number}`, `line ${number}`);
      return {
        ...error(at('cpr'), say.twice(where)),
        ...(table === 'employees' && { detailOffers: [addThem] }),
      };
    }),
);

const anAdjustmentHasOneSign = entryRule(
  {
    code: 'barsel.opposite-signs',
    section,
    description: 'An adjustment whose two amounts have opposite signs gets a warning.',
  },
  (entry, { report }) =>
    entry.period && !isCurrent(entry, report) && entry.atp && entry.contribution?.times(entry.atp).lt(0)
      ? warning(entry.at('atp'), say.oppositeSigns)
      : undefined,
);

/** Seven fortnights at twice today's parental leave rate, or at well over ATP's A-rate. */
const mostInAQuarter = { contribution: 750, atp: 1500 };

const anAmountIsOneEmployees = entryRule(
  {
    code: 'barsel.amount-unlikely',
    section,
    description: 'Over 750 kroner of parental leave or 1,500 of ATP for one employee and quarter gets a warning.',
  },
  (entry) =>
    amountParts.map((part) =>
      entry[part]?.abs().gt(mostInAQuarter[part]) ? warning(entry.at(part), say.unlikelyAmount) : undefined,
    ),
);

const thisQuarterIsNotNegative = currentRule(
  {
    code: 'barsel.negative-amount',
    section,
    description: "A negative amount in the report's own quarter gets a warning.",
  },
  (entry) => amountParts.map((part) => (entry[part]?.lt(0) ? warning(entry.at(part), say.negative) : undefined)),
);

const anAmountFitsNineCharacters = entryRule(
  { code: 'barsel.amount-too-large', section, description: 'Each amount fits in nine characters of øre.' },
  (entry) =>
    amountParts.map((part) =>
      entry[part]?.gt(amountBounds.most) || entry[part]?.lt(amountBounds.least)
        ? error(entry.at(part), say.tooLarge)
        : undefined,
    ),
);

const allReportedAreActive = reportRule(
  {
    code: 'barsel.too-few-active',
    section: 'virksomhedsSlutInfo',
    description: 'There are at least as many active employees as are reported for the quarter.',
  },
  (report) => {
    const reported = new Set(currentEntries(report).flatMap(({ cpr }) => cpr ?? [])).size;
    return reported > (report.activeEmployees ?? Infinity)
      ? error(report.at('activeEmployees'), say.tooFewActive(reported))
      : undefined;
  },
);

const anOrdinaryReportHasAnEmployee = reportRule(
  {
    code: 'barsel.no-employees',
    section: 'virksomhedsStartInfo',
    description: 'A report that is not a nil report has an employee in its own quarter.',
  },
  (report) => {
    const isCertain = report.period && report.entries.every(({ period }) => period);
    return report.isNil === false && isCertain && currentEntries(report).length === 0
      ? error(report.at('entries'), say.nobody)
      : undefined;
  },
);

const aNilReportHasOnlyAdjustments = currentRule(
  {
    code: 'barsel.employee-in-nil-report',
    section: 'virksomhedsStartInfo',
    description: 'A nil report has only adjustments to earlier quarters.',
  },
  ({ at }, { report }) => (report.isNil ? error(at('quarter'), say.inNilReport) : undefined),
);

const theQuarterHasEnded = reportRule(
  {
    code: 'barsel.quarter-not-ended',
    section: 'virksomhedsStartInfo',
    description: 'The quarter is at most the next one, and gets a warning until it has ended.',
  },
  ({ period, at }, { now }) => {
    const ahead = period ? ordinalOf(period) - ordinalOf(quarterAt(danishDate(now))) : -1;
    if (ahead < 0) return undefined;
    if (ahead > 1) return error(at('quarter'), say.futureQuarter);
    return warning(at('quarter'), ahead > 0 ? say.nextQuarter : say.quarterNotEnded);
  },
);

/** Rules for both drafts and finished files. */
export const reportRules = [
  noEntryIsForALaterQuarter,
  anAdjustmentIsRecent,
  anEmployeeStandsOncePerQuarter,
  thisQuarterIsNotNegative,
  anAdjustmentHasOneSign,
  anAmountIsOneEmployees,
  anAmountFitsNineCharacters,
  allReportedAreActive,
  anOrdinaryReportHasAnEmployee,
  aNilReportHasOnlyAdjustments,
  theQuarterHasEnded,
];
