import type Big from 'big.js';
import { choice, count, cvr, date, line, printedText, withRole, year, yesNo } from '@/lib/core/fields/kinds';
import { defineForm, type Field, type Fields, type Known } from '@/lib/core/fields/table';
import { dayFirst, type CalendarDate } from '@/lib/values/calendar';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import { addQuarters, quarterAt, reportedSpan } from '../model/quarter';
import { quarter, rate } from './kinds';
import {
  atpKey,
  earlierKey,
  lastKnownAtpYear,
  payKindLabel,
  periodNames,
  periods,
  publishedAtpRate,
  rates,
  type PayKind,
  type RateKey,
} from './rates';

const rateName = t('Barselsbidrag', 'Parental leave rate');
const earlierName = t('Barselsbidrag før ændringen', 'Parental leave rate before the change');
const atpName = t('ATP', 'ATP');

function rateFields<Key extends string>(name: Wording, keyOf: (key: RateKey) => Key) {
  const entries = rates.map(({ key, kind, label }) => {
    const header = inEachLanguage(
      (language) => `${name[language]}, ${`${payKindLabel(kind)[language]}, ${label[language]}`.toLowerCase()}`,
    );
    return [keyOf(key), { label, header, kind: rate, need: 'by-rule' }];
  });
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
  skipOtherQuarters: {
    label: t('Skal linjer fra andre kvartaler springes over?', 'Should lines from other quarters be skipped?'),
    help: t(
      'En linje hører til det kvartal, hvor lønnen er udbetalt. Uden en udbetalingsdato gælder lønperiodens sidste dag.',
      'A line belongs to the quarter in which it was paid. With no payment date, the last day of the pay period decides.',
    ),
    kind: yesNo,
    fallback: 'nej',
  },
  addRepeats: {
    label: t(
      'Skal en medarbejders rækker uden datoer lægges sammen?',
      "Should an employee's rows with no dates be added up?",
    ),
    help: t(
      'Gælder kun færdige bidrag. Rækker med datoer lægges altid sammen.',
      'Only for calculated contributions. Rows with dates are always added up.',
    ),
    kind: yesNo,
    fallback: 'nej',
  },
  seNumber: {
    label: t('Arbejdsgiverens SE-nummer', "The employer's SE number"),
    help: t('For de fleste er det CVR-nummeret.', 'For most employers it is the CVR number.'),
    kind: cvr,
    need: 'always',
  },
  employerName: {
    label: t('Arbejdsgiverens navn', "The employer's name"),
    help: t(
      'Står på arbejdspapiret og i dit arkiv, men ikke i filen.',
      'It goes on the working paper and in your archive, but not in the file.',
    ),
    kind: withRole('title', printedText(200)),
    need: 'in-form',
  },
  supplierCvr: {
    label: t('CVR-nummer på den, der leverer filen', 'CVR number of whoever submits the file'),
    help: t(
      'Bogholderens eller lønbureauets CVR-nummer. Indberetter arbejdsgiveren selv, så skriv arbejdsgiverens eget.',
      "The bookkeeper's or payroll bureau's number. An employer who reports directly gives its own.",
    ),
    kind: cvr,
    need: 'always',
  },
  activeEmployees: {
    label: t('Antal aktive medarbejdere', 'Number of active employees'),
    help: t(
      'Alle, der har fået beregnet løn i kvartalet, også dem, der ikke er omfattet af DA Barsel. Hver tæller én gang. Har Klarfil talt dem i dit lønudtræk, så læg de medarbejdere til, der ikke er med i udtrækket.',
      'Everybody who was on a payroll run in the quarter, whether or not DA Barsel covers them. Each counts once. If Klarfil counted them in your payroll export, add those who are not in it.',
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
  ratesFrom: {
    label: t('Satserne gælder fra', 'The rates apply from'),
    help: t(
      'Den dag, satserne trådte i kraft. Ligger den inde i kvartalet, kan du også udfylde de gamle satser.',
      'The day on which they took effect. If it falls within the quarter, you can fill in the old rates too.',
    ),
    kind: date,
    need: 'by-rule',
  },
  ...rateFields(rateName, (key) => key),
  ...rateFields(earlierName, earlierKey),
  ...rateFields(atpName, atpKey),
  atpRatesConfirmed: {
    label: t('Har du tjekket ATP-satserne?', 'Have you checked the ATP rates?'),
    help: t(
      `Felterne er udfyldt med satserne for ${lastKnownAtpYear}, for Klarfil kender ikke nyere. Årets satser står på atp.dk.`,
      `The fields are filled in with the rates for ${lastKnownAtpYear}, as Klarfil knows no later ones. The year's rates are at atp.dk.`,
    ),
    kind: yesNo,
    need: 'in-form',
  },
} satisfies Fields;

export const hasHours = ({ nilReport, source }: Known<typeof fields>): boolean => !nilReport && source !== 'amounts';

/** The day on which the rates change, if it lies within the quarter and is not its first. */
export function rateChangeIn({ year, quarter, ratesFrom }: Known<typeof fields>): CalendarDate | undefined {
  const span = reportedSpan({ year, quarter });
  return span && ratesFrom && ratesFrom > span.from && ratesFrom <= span.to ? ratesFrom : undefined;
}

const hourLimits = ([full, twoThirds, oneThird]: readonly [number, number, number]) =>
  t(
    `Mindst ${full} timer giver fuldt bidrag, ${twoThirds} timer giver 2/3, og ${oneThird} timer giver 1/3.`,
    `At least ${full} hours give a full contribution, ${twoThirds} give two thirds, and ${oneThird} give one third.`,
  );

const casualHelp = t(
  'Kun hvis du har løsarbejdere. Deres bidrag er timerne gange satsen.',
  'Only if you have casual workers. Their contribution is the hours times the rate.',
);

/** A section for each kind of pay period. */
const rateSections = <Key extends string>(name: Wording, keyOf: (key: RateKey) => Key) =>
  [...periodNames, 'hour' as const].map((kind: PayKind) => ({
    title:
      kind === 'hour'
        ? t(`${name.da} i kroner for løsarbejdere`, `${name.en} in kroner for casual workers`)
        : t(`${name.da} i kroner pr. ${periods[kind].label.da.toLowerCase()}`, `${name.en} in kroner per ${kind}`),
    help: kind === 'hour' ? casualHelp : hourLimits(periods[kind].leastHours),
    fields: rates.filter((one) => one.kind === kind).map(({ key }) => keyOf(key)),
    sideBySide: true,
    when: hasHours,
  }));

export const details = defineForm(fields, [
  { step: 'quarter', fields: ['year', 'quarter', 'nilReport'] },
  { step: 'quarter', fields: ['source'], when: ({ nilReport }) => !nilReport },
  {
    step: 'quarter',
    title: t('Andre kvartaler og flere rækker pr. medarbejder', 'Other quarters and several rows per employee'),
    fields: ['skipOtherQuarters', 'addRepeats'],
    folded: true,
  },
  { step: 'employer', fields: ['seNumber', 'employerName', 'supplierCvr', 'activeEmployees', 'payrollSystem'] },
  {
    step: 'rates',
    fields: ['ratesFrom'],
    when: hasHours,
    prefilled(known) {
      const span = reportedSpan(known);
      return { ratesFrom: span && dayFirst(span.from) };
    },
  },
  ...rateSections(rateName, (key) => key).map((section) => ({ ...section, step: 'rates' })),
  ...rateSections(earlierName, earlierKey).map((section) => ({
    ...section,
    step: 'rates',
    help: undefined,
    when: (known: Known<typeof fields>) => hasHours(known) && rateChangeIn(known) !== undefined,
  })),
  ...rateSections(atpName, atpKey).map((section) => ({
    ...section,
    step: 'atp',
    help: undefined,
    prefilled: (known: Known<typeof fields>) =>
      Object.fromEntries(
        rates
          .filter(({ key }) => section.fields.includes(atpKey(key)))
          .map((one) => [atpKey(one.key), publishedAtpRate(known.year ?? 0, one)]),
      ),
  })),
  {
    step: 'atp',
    fields: ['atpRatesConfirmed'],
    when: (known) => hasHours(known) && (known.year ?? 0) > lastKnownAtpYear,
  },
]);
