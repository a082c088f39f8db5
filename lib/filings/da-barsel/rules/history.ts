import { PREVIOUS } from '@/lib/core/definition/filing';
import type { Data } from '@/lib/core/draft/data';
import { note, rulesAbout, warning } from '@/lib/core/rules/rule';
import { sum } from '@/lib/values/number';
import { sentences, t } from '@/lib/values/wording';
import type { DaBarsel } from '../filing';
import { reportOf } from '../model/from-draft';
import { comparisonOf } from '../model/comparison';
import { earlierReportIn, filedFor } from '../model/history';
import { quarterName } from '../model/quarter';
import { amountParts, totalOf } from '../model/report';
import { whoChanged } from '../review/comparison';
import { linesOfOtherQuarters } from './dates';
import { kroner, section } from './rule';

// Rules that read what was filed for earlier quarters: the archive's files, or those of `--previous`.

const comparisonRule = rulesAbout('filing', (data: Data<DaBarsel>) => {
  const comparison = comparisonOf(data);
  return comparison?.isComplete && linesOfOtherQuarters(data).length === 0 ? [comparison] : [];
});

const anEarlierFileIsTheEmployers = rulesAbout('filing', ({ previous }: Data<DaBarsel>) => previous)(
  {
    code: 'barsel.previous-unused',
    section: 'virksomhedsStartInfo',
    description: "A file in `--previous` gets a warning unless it is the employer's, and for an earlier quarter.",
  },
  (file, data) =>
    earlierReportIn(file, data)
      ? undefined
      : warning(
          { table: PREVIOUS },
          t(
            `${file.name} er ikke brugt, for den gælder ikke et tidligere kvartal for samme SE-nummer.`,
            `${file.name} was not used, as it is not for an earlier quarter and the same SE number.`,
          ),
        ),
);

const anAdjustmentTakesNoMoreThanWasFiled = rulesAbout('group', (data: Data<DaBarsel>) => reportOf(data).entries)(
  {
    code: 'barsel.adjustment-exceeds-filed',
    section,
    description:
      'A negative adjustment that is larger than what was filed for that employee and quarter gets a warning.',
  },
  (entry, data) =>
    amountParts.map((part) => {
      const { cpr, period } = entry;
      const filed = cpr && period && entry[part]?.lt(0) && filedFor(cpr, period, data);
      if (!filed || !entry[part]?.plus(totalOf(filed, part)).lt(0)) return undefined;
      const [amount, name] = [kroner(totalOf(filed, part)), quarterName(period)];
      return warning(
        entry.at(part),
        t(
          `Reguleringen trækker mere fra end de ${amount.da}, der er indberettet for medarbejderen i ${name.da}. Tjek beløb, CPR-nummer og kvartal.`,
          `The adjustment deducts more than the ${amount.en} that was filed for the employee in ${name.en}. Check the amount, the CPR number and the quarter.`,
        ),
      );
    }),
);

const theQuartersAreCompared = comparisonRule(
  {
    code: 'barsel.compared',
    section,
    description: 'A note gives the total of the quarter before, and names who is new and who is gone.',
  },
  (comparison) => {
    const { total, quarters } = comparison;
    const [now, before, name] = [kroner(total.now), kroner(total.before), quarterName(quarters.before)];
    const totals = t(
      `Kvartalets barselsbidrag er ${now.da} mod ${before.da} i ${name.da}.`,
      `The quarter's contributions are ${now.en}, against ${before.en} in ${name.en}.`,
    );
    return note(undefined, sentences(totals, whoChanged(comparison)));
  },
);

const theSameEmployeesPayAboutTheSame = comparisonRule(
  {
    code: 'barsel.unlike-last-quarter',
    section,
    description:
      'The employees of both quarters get a warning if together they pay under half, or over twice, what they did.',
  },
  ({ employees, quarters }) => {
    const stayed = employees.flatMap(({ before, now }) => (before && now ? { before, now } : []));
    const [before, now] = [sum(stayed.map((one) => one.before)), sum(stayed.map((one) => one.now))];
    // One employee's hours may well change that much.
    if (stayed.length < 2 || (now.times(2).gte(before) && now.lte(before.times(2)))) return undefined;
    const name = quarterName(quarters.before);
    return warning(
      undefined,
      t(
        `De medarbejdere, der også var med i ${name.da}, har ${kroner(now).da} i bidrag mod ${kroner(before).da} dengang. Tjek, at hver lønperiode er med, og kun én gang.`,
        `The employees who were also in ${name.en} have ${kroner(now).en} in contributions, against ${kroner(before).en} then. Check that each pay period is included, and only once.`,
      ),
    );
  },
);

export const historyRules = [
  anEarlierFileIsTheEmployers,
  anAdjustmentTakesNoMoreThanWasFiled,
  theQuartersAreCompared,
  theSameEmployeesPayAboutTheSame,
];
