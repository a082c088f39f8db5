import { cpr, date, hours, line, withRole, year } from '@/lib/core/fields/kinds';
import { defineTable, type Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { amount, looksLikeDate, month, monthIn, payKind, quarter } from './kinds';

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

const headersOfShare = (...names: string[]) =>
  names.flatMap((name) => [`ATP ${name}`, `ATP-bidrag ${name}`, `${name} ATP`]);

/** The headers of the employee's third, and of the employer's two thirds. */
export const atpShareHeaders = [
  headersOfShare(
    'medarbejder',
    'medarbejderandel',
    'medarb.',
    'lønmodtager',
    'lønmodtagerandel',
    'egen andel',
    'egetbidrag',
    'employee',
  ),
  headersOfShare(
    'arbejdsgiver',
    'arbejdsgiverandel',
    'Arb.giver',
    'firma',
    'firmaandel',
    'firmabidrag',
    'virksomhed',
    'employer',
  ),
];

const dates = {
  from: { label: t('Fra', 'From'), aliases: ['Fra dato', 'Periode fra', 'Lønperiode fra', 'Periodestart'], kind: date },
  to: { label: t('Til', 'To'), aliases: ['Til dato', 'Periode til', 'Lønperiode til', 'Periodeslut'], kind: date },
  month: { label: t('Måned', 'Month'), aliases: ['Lønmåned'], example: 'oktober 2026', kind: month },
  paid: { label: t('Udbetalt', 'Paid'), aliases: ['Dispositionsdato', 'Udbetalingsdato', 'Pay date'], kind: date },
} satisfies Fields;

const dateKeys = ['from', 'to', 'month', 'paid'] as const;

const importing = {
  shares: { atp: atpShareHeaders },
  lenient: dateKeys,
  ordinaryValues: /(?:måned|dage|uge|time|fast).*løn|funktionær|salar|wage|monthly|fortnightly|weekly/i,
  conditional: {
    from: { over: looksLikeDate, beside: 'to' },
    to: { over: looksLikeDate },
    month: {
      over: (text: string) => monthIn(text) !== undefined || looksLikeDate(text),
      otherHeaders: ['Periode', 'Lønperiode'],
    },
    paid: { over: looksLikeDate },
  },
} as const;

const datesTitle = t('Lønperiodens datoer', "The pay period's dates");

const ownQuarter = {
  year: { label: t('År', 'Year'), aliases: ['indbAar'], kind: year, isSometimesNeeded: true },
  quarter: { label: t('Kvartal', 'Quarter'), aliases: ['indbKvt'], kind: quarter, isSometimesNeeded: true },
} satisfies Fields;

export const employees = defineTable(
  {
    ...employee,
    contribution: {
      label: t('Barselsbidrag', 'Parental leave contribution'),
      aliases: ['Barsel', 'DA Barsel', 'DA Barsel bidrag', 'Bidrag', 'barBlb'],
      help: t(
        'I kroner, for hele kvartalet eller for rækkens lønperiode. Skriv 0, hvis medarbejderen har arbejdet under 9 timer om ugen.',
        "In kroner, for the whole quarter or for the row's pay period. Enter 0 if the employee worked under 9 hours a week.",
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
    ...dates,
  },
  {
    title: t('Medarbejdere', 'Employees'),
    item: t('medarbejder', 'employee'),
    importing: { ...importing, toldBy: { groups: [['cpr'], ['contribution']] } },
    help: t(
      'Én række for hver medarbejder, der er omfattet af DA Barsel, eller én med datoer for hver lønkørsel. En regulering af et tidligere kvartal får sin egen række.',
      'One row for each employee whom DA Barsel covers, or one with dates for each pay run. An adjustment to an earlier quarter has a row of its own.',
    ),
    subject: { label: t('Medarbejder', 'Employee'), name: ['name'], id: 'cpr' },
    totals: { fields: ['contribution', 'atp'] },
    listed: [
      { label: t('Navn', 'Name'), fields: ['name'] },
      { label: t('CPR', 'CPR'), fields: ['cpr'] },
      { label: t('Regulering af', 'Adjusts'), fields: ['quarter', 'year'] },
      { label: t('Barsel', 'Parental leave'), fields: ['contribution'], add: true },
      { label: t('ATP', 'ATP'), fields: ['atp'], add: true },
    ],
    sections: [
      { fields: ['cpr', 'name', 'contribution', 'atp'], lines: [['cpr', 'name']] },
      {
        title: t('Regulering af et tidligere kvartal', 'Adjustment to an earlier quarter'),
        help: t(
          'Udfyld kun år og kvartal ved en regulering. Skriv så kun forskellen, med minus foran, hvis der blev indberettet for meget.',
          'Give the year and quarter only for an adjustment. Then enter only the difference, with a minus sign if too much was reported.',
        ),
        fields: ['year', 'quarter'],
        lines: [['year', 'quarter']],
      },
      {
        title: datesTitle,
        help: t(
          'Kun hvis medarbejderen har en række for hver lønkørsel. Rækker med datoer lægges sammen.',
          'Only if the employee has a row for each pay run. Rows with dates are added up.',
        ),
        fields: dateKeys,
        folded: true,
      },
    ],
  },
);

export const payslips = defineTable(
  {
    ...employee,
    period: { label: t('Lønperiode', 'Pay period'), aliases: ['Periode'], kind: payKind, need: 'always' },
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
    ...dates,
  },
  {
    title: t('Lønsedler', 'Payslips'),
    item: t('lønseddel', 'payslip'),
    importing: { ...importing, toldBy: { groups: [['cpr'], ['hours']] } },
    help: t(
      'Én række for hver medarbejder og lønperiode i kvartalet. Flere rækker med samme datoer, fx én for hver lønart, lægges sammen.',
      'One row for each employee and pay period in the quarter. Several rows with the same dates, such as one for each pay element, are added up.',
    ),
    subject: { label: t('Medarbejder', 'Employee'), name: ['name'], id: 'cpr' },
    totals: {
      fields: ['hours', 'atp'],
      derived: t('Barselsbidrag, kr.', 'Parental leave, kr.'),
      note: t('Bidraget står ved lønperiodens første række.', "The contribution stands in the pay period's first row."),
    },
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
      { fields: ['cpr', 'name', 'period', 'hours', 'atp'], lines: [['cpr', 'name']] },
      {
        title: datesTitle,
        help: t(
          'Rækker for samme lønperiode lægges sammen, før timegrænserne bruges. Uden datoer er hver række sin egen lønperiode.',
          'Rows for one pay period are added up before the hour limits apply. With no dates, each row is a pay period of its own.',
        ),
        fields: dateKeys,
        folded: true,
      },
      {
        title: t('Lønsedlens kvartal', "The payslip's quarter"),
        help: t(
          'Udfylder du kvartalet, gælder det frem for datoerne, og Klarfil opdager lønsedler fra et andet kvartal.',
          'If you fill this in, it overrides the dates, and Klarfil spots payslips from another quarter.',
        ),
        fields: ['year', 'quarter'],
        lines: [['year', 'quarter']],
        folded: true,
      },
    ],
  },
);
