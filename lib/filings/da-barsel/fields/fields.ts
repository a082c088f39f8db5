import type Big from 'big.js';
import { choice, count, cpr, cvr, decimal, hours, line, withRole, year, yesNo } from '@/lib/core/fields/kinds';
import { defineForm, defineTable, type Field, type Fields, type Known } from '@/lib/core/fields/table';
import type { CalendarDate } from '@/lib/values/calendar';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import { addQuarters, quarterAt } from '../model/quarter';
import {
  atpKey,
  lastKnownAtpYear,
  periodNames,
  periods,
  publishedAtpRate,
  rateKey,
  shareLabels,
  shares,
  type AtpKey,
  type RateKey,
} from './rates';

/** The range that fits in nine characters of øre. */
export const amountBounds = { decimals: 2, least: -999_999.99, most: 9_999_999.99, currency: 'DKK' };

const amount = decimal(amountBounds);
const rate = decimal({ ...amountBounds, least: 0, most: 9999 });

const quarter = choice(
  (['1', '2', '3', '4'] as const).map((value, index) => ({
    value,
    label: t(
      `${value}. kvartal (${['januar–marts', 'april–juni', 'juli–september', 'oktober–december'][index]})`,
      `Quarter ${value} (${['January–March', 'April–June', 'July–September', 'October–December'][index]})`,
    ),
    aliases: [`K${value}`, `Q${value}`, `${value}. kvartal`, `${value}. kvt.`],
  })),
);

function rateFields<Key extends string>(name: Wording, keyOf: (key: RateKey) => Key) {
  const entries = periodNames.flatMap((period) =>
    shares.map((share) => {
      const [per, part] = [periods[period].label, shareLabels[share]];
      const header = inEachLanguage(
        (language) => `${name[language]}, ${`${per[language]}, ${part[language]}`.toLowerCase()}`,
      );
      return [keyOf(rateKey(period, share)), { label: part, header, kind: rate, need: 'by-rule' }];
    }),
  );
  return Object.fromEntries(entries) as Record<Key, Field<Big>>;
}

/** A report is made after its quarter, so a new one starts on the quarter that has just ended. */
const lastQuarter = (today: CalendarDate) => addQuarters(quarterAt(today), -1);

const fields = {
  year: {
    label: t('År', 'Year'),
    kind: year,
    need: 'always',
    initial: (today) => String(lastQuarter(today).year),
  },
  quarter: {
    label: t('Kvartal', 'Quarter'),
    kind: quarter,
    need: 'always',
    initial: (today) => String(lastQuarter(today).quarter),
  },
  nilReport: {
    label: t('Er det en nulindberetning?', 'Is this a nil report?'),
    help: t(
      'Svar kun ja, hvis ingen ansatte var omfattet af DA Barsel i kvartalet. Ansatte med under 9 timer om ugen er omfattet og indberettes med 0 kr.',
      'Answer yes only if no employee was covered by DA Barsel in the quarter. Employees who work under 9 hours a week are covered, and are reported with 0 kroner.',
    ),
    kind: yesNo,
    fallback: 'nej',
    initial: 'nej',
  },
  source: {
    label: t('Hvilke tal har du?', 'Which figures do you have?'),
    kind: choice([
      {
        value: 'amounts',
        label: t('Færdige bidrag for hver medarbejder', 'Calculated contributions for each employee'),
      },
      {
        value: 'hours',
        label: t('Timer for hver lønperiode', 'Hours for each pay period'),
        hint: t('Så regner Klarfil bidragene ud.', 'Klarfil then works out the contributions.'),
      },
    ]),
    need: 'in-form',
  },
  seNumber: {
    label: t('Arbejdsgiverens SE-nummer', "The employer's SE number"),
    help: t('For de fleste er det CVR-nummeret.', 'For most employers it is the CVR number.'),
    kind: cvr,
    need: 'always',
  },
  supplierCvr: {
    label: t('CVR-nummer på den, der leverer filen', 'CVR number of whoever delivers the file'),
    help: t(
      'Bogholderens eller lønbureauets CVR-nummer. Indberetter arbejdsgiveren selv, så skriv arbejdsgiverens.',
      "The bookkeeper's or the payroll bureau's. An employer who reports without one gives its own.",
    ),
    kind: cvr,
    need: 'always',
  },
  activeEmployees: {
    label: t('Antal aktive medarbejdere', 'Number of active employees'),
    help: t(
      'Alle, der har fået beregnet løn i kvartalet, også dem, der ikke er omfattet af DA Barsel. Hver tæller én gang.',
      'Everybody who was on a payroll run in the quarter, whether or not DA Barsel covers them. Each counts once.',
    ),
    kind: count(),
    need: 'always',
  },
  payrollSystem: {
    label: t('Lønsystem', 'Payroll system'),
    help: t(
      'Navnet på det program, tallene kommer fra. Det hjælper DA Barsel, hvis der er fejl i filen.',
      'The name of the program that the figures come from. It helps DA Barsel if the file has errors.',
    ),
    kind: withRole('title', line(200)),
  },
  ...rateFields(t('Barselsbidrag', 'Parental leave rate'), (key) => key),
  ...rateFields<AtpKey>(t('ATP', 'ATP'), atpKey),
  atpRatesConfirmed: {
    label: t('Har du tjekket ATP-satserne?', 'Have you checked the ATP rates?'),
    help: t(
      `De er udfyldt med satserne for ${lastKnownAtpYear}, for Klarfil kender ikke nyere. Årets satser står på atp.dk.`,
      `They are filled in with the rates for ${lastKnownAtpYear}, as Klarfil knows no later ones. The year's rates are at atp.dk.`,
    ),
    kind: yesNo,
    need: 'in-form',
  },
} satisfies Fields;

export const hasHours = ({ nilReport, source }: Known<typeof fields>): boolean => !nilReport && source !== 'amounts';

const hourLimits = ([full, twoThirds, oneThird]: readonly [number, number, number]) =>
  t(
    `Mindst ${full} timer giver fuldt bidrag, ${twoThirds} timer giver 2/3, og ${oneThird} timer giver 1/3.`,
    `At least ${full} hours give a full contribution, ${twoThirds} give two thirds, and ${oneThird} give one third.`,
  );

export const details = defineForm(fields, [
  { step: 'quarter', fields: ['year', 'quarter', 'nilReport'] },
  { step: 'quarter', fields: ['source'], when: ({ nilReport }) => !nilReport },
  { step: 'employer', fields: ['seNumber', 'supplierCvr', 'activeEmployees', 'payrollSystem'] },
  ...periodNames.map((period) => ({
    step: 'rates',
    title: t(
      `Barselsbidrag i kroner pr. ${periods[period].label.da.toLowerCase()}`,
      `Parental leave rate in kroner per ${period}`,
    ),
    help: hourLimits(periods[period].leastHours),
    fields: shares.map((share) => rateKey(period, share)),
    sideBySide: true,
    when: hasHours,
  })),
  ...periodNames.map((period) => ({
    step: 'atp',
    title: t(`ATP i kroner pr. ${periods[period].label.da.toLowerCase()}`, `ATP in kroner per ${period}`),
    fields: shares.map((share) => atpKey(rateKey(period, share))),
    sideBySide: true,
    when: hasHours,
    prefilled: (known: Known<typeof fields>) =>
      Object.fromEntries(
        shares.map((share) => [atpKey(rateKey(period, share)), publishedAtpRate(known.year ?? 0, period, share)]),
      ),
  })),
  {
    step: 'atp',
    fields: ['atpRatesConfirmed'],
    when: (known) => hasHours(known) && (known.year ?? 0) > lastKnownAtpYear,
  },
]);

const employee = {
  cpr: {
    label: t('CPR-nummer', 'CPR number'),
    header: t('CPR', 'CPR'),
    aliases: ['CPR-nummer', 'CPR-nr.', 'CPR number', 'Personnummer'],
    kind: cpr,
    need: 'always',
  },
  name: {
    label: t('Navn', 'Name'),
    aliases: ['Medarbejder', 'Medarbejdernavn', 'Employee', 'medarbNvn'],
    kind: withRole('name', line(200)),
  },
} satisfies Fields;

const atp = { label: t('ATP-bidrag', 'ATP contribution'), aliases: ['ATP', 'atpBlb'], kind: amount };

const atpShares = {
  shares: {
    atp: [
      [
        'ATP medarbejder',
        'ATP medarbejderandel',
        'ATP lønmodtager',
        'ATP egen andel',
        'ATP egetbidrag',
        'ATP employee',
      ],
      ['ATP arbejdsgiver', 'ATP arbejdsgiverandel', 'ATP firma', 'ATP firmaandel', 'ATP virksomhed', 'ATP employer'],
    ],
  },
};

const ownQuarter = {
  year: { label: t('År', 'Year'), aliases: ['indbAar'], kind: year },
  quarter: { label: t('Kvartal', 'Quarter'), aliases: ['indbKvt'], kind: quarter },
} satisfies Fields;

export const employees = defineTable(
  {
    ...employee,
    contribution: {
      label: t('Barselsbidrag', 'Parental leave contribution'),
      aliases: ['Barsel', 'Bidrag', 'barBlb'],
      help: t(
        'For hele kvartalet, i kroner. Skriv 0, hvis medarbejderen har arbejdet under 9 timer om ugen.',
        'For the whole quarter, in kroner. Write 0 if the employee worked under 9 hours a week.',
      ),
      kind: amount,
      need: 'always',
    },
    atp: {
      ...atp,
      help: t('Både arbejdsgiverens og medarbejderens andel.', "Both the employer's and the employee's share."),
      need: 'always',
    },
    ...ownQuarter,
  },
  {
    title: t('Medarbejdere', 'Employees'),
    item: t('medarbejder', 'employee'),
    importing: atpShares,
    help: t(
      'Én række for hver medarbejder, der er omfattet af DA Barsel. En regulering af et tidligere kvartal får sin egen række.',
      'One row for each employee whom DA Barsel covers. An adjustment to an earlier quarter has a row of its own.',
    ),
    listed: [
      { label: t('Navn', 'Name'), fields: ['name'] },
      { label: t('CPR', 'CPR'), fields: ['cpr'] },
      { label: t('Regulering af', 'Adjusts'), fields: ['quarter', 'year'] },
      { label: t('Barsel', 'Parental leave'), fields: ['contribution'], add: true },
      { label: t('ATP', 'ATP'), fields: ['atp'], add: true },
    ],
    sections: [
      { fields: ['cpr', 'name', 'contribution', 'atp'] },
      {
        title: t('Regulering af et tidligere kvartal', 'Adjustment to an earlier quarter'),
        help: t(
          'Udfyld kun år og kvartal ved en regulering. Beløbene er da forskellen, med minus, hvis der blev indberettet for meget.',
          'Give the year and quarter only for an adjustment. The amounts are then the difference, with a minus if too much was reported.',
        ),
        fields: ['year', 'quarter'],
      },
    ],
  },
);

const payPeriod = choice([
  { value: 'month', label: periods.month.label, aliases: ['Månedsløn', 'Månedlig', 'Monthly'] },
  { value: 'fortnight', label: periods.fortnight.label, aliases: ['14-dagesløn', '2 uger', 'Fortnightly', 'Biweekly'] },
  { value: 'week', label: periods.week.label, aliases: ['Ugeløn', 'Ugentlig', 'Weekly'] },
]);

export const payslips = defineTable(
  {
    ...employee,
    period: { label: t('Lønperiode', 'Pay period'), aliases: ['Periode'], kind: payPeriod, need: 'always' },
    hours: {
      label: t('Timer', 'Hours'),
      aliases: ['Arbejdstimer', 'Løntimer'],
      example: '160,33',
      kind: hours({ least: 0 }),
      need: 'always',
    },
    atp: {
      ...atp,
      help: t(
        'Kun hvis ATP-bidraget på denne lønseddel afviger fra satsen. Skriv begge andele tilsammen.',
        'Only if the ATP contribution on this payslip differs from the rate. Give both shares together.',
      ),
    },
    ...ownQuarter,
  },
  {
    title: t('Lønsedler', 'Payslips'),
    item: t('lønseddel', 'payslip'),
    importing: atpShares,
    help: t(
      'Én række for hver medarbejder og lønperiode i kvartalet.',
      'One row for each employee and pay period in the quarter.',
    ),
    listed: [
      { label: t('Navn', 'Name'), fields: ['name'] },
      { label: t('CPR', 'CPR'), fields: ['cpr'] },
      { label: t('Lønperiode', 'Pay period'), fields: ['period'] },
      { label: t('Timer', 'Hours'), fields: ['hours'], add: true },
    ],
    copies: [
      {
        label: t('Gem, og tilføj næste lønperiode', 'Save and add the next pay period'),
        fields: ['cpr', 'name', 'period', 'hours'],
      },
    ],
    sections: [
      { fields: ['cpr', 'name', 'period', 'hours', 'atp'] },
      {
        title: t('Lønsedlens kvartal', "The payslip's quarter"),
        help: t(
          'Bruges kun til at fange lønsedler fra et andet kvartal.',
          'Used only to catch payslips from another quarter.',
        ),
        fields: ['year', 'quarter'],
        folded: true,
      },
    ],
  },
);
