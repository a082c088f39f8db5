import { date, decimal, hours } from '@/lib/core/fields/kinds';
import { defineTable } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { listedPerson, youngPerson, person } from './events';
import { month } from './kinds';

export const incomes = defineTable(
  {
    ...person,
    month: { label: t('Måned', 'Month'), aliases: ['Periode'], example: '11-2025', kind: month, need: 'always' },
    income: {
      label: t('Lønindkomst', 'Wage income'),
      aliases: ['Indkomst', 'Løn', 'Income'],
      help: t(
        'Månedens samlede løn i kroner, uden sociale ydelser.',
        "The month's total wages in kroner, not counting social benefits.",
      ),
      kind: decimal({ decimals: 2, least: 0, currency: 'DKK' }),
      need: 'always',
    },
  },
  {
    title: t('Beskæftigelsesgrad', 'Degree of employment'),
    sheetName: t('Beskæftigelsesgrad', 'Employment degree'),
    item: t('månedsindkomst', 'monthly income'),
    help: t(
      'Én række pr. måned for hver ung på 15–24 år. Skriv timelønnen under "Indberetter". Du ser resultatet under "Tjek dine svar".',
      'One row per month for each person aged 15–24. Enter the hourly rate under "Reporter". You will see the result under "Check your answers".',
    ),
    subject: youngPerson,
    totals: { fields: ['income'] },
    listed: [
      ...listedPerson,
      { label: t('Måned', 'Month'), fields: ['month'] },
      { label: t('Indkomst', 'Income'), fields: ['income'], add: true },
    ],
    copies: [{ label: t('Gem, og tilføj en måned mere', 'Save and add another month'), fields: ['cpr', 'name'] }],
    sections: [{ fields: ['cpr', 'name', 'month', 'income'] }],
  },
);

const weeklyHours = (number: number) => ({
  label: t(`Timer om ugen, måned ${number}`, `Hours a week, month ${number}`),
  kind: hours({ least: 0, most: 168 }),
});

export const leavers = defineTable(
  {
    ...person,
    start: {
      label: t('Startdato på FGU', 'Date FGU started'),
      header: t('FGU begyndt', 'FGU started'),
      kind: date,
      need: 'always',
    },
    end: {
      label: t('Dato for gennemført FGU', 'Date FGU was completed'),
      header: t('FGU gennemført', 'FGU completed'),
      kind: date,
      need: 'always',
    },
    educationStart: { label: t('Uddannelse fra', 'Education from'), kind: date },
    educationEnd: {
      label: t('Uddannelse til', 'Education until'),
      help: t('Lad feltet stå tomt, hvis uddannelsen stadig er i gang.', 'Leave it empty if the course has not ended.'),
      kind: date,
    },
    hours1: weeklyHours(1),
    hours2: weeklyHours(2),
    hours3: weeklyHours(3),
    hours4: weeklyHours(4),
  },
  {
    title: t('Udslusningstilskud', 'Transition grant'),
    sheetName: t('Udslusningstilskud', 'Transition grant (udslusningstilskud)'),
    item: t('FGU-elev', 'FGU student'),
    help: t(
      'Én række for hver ung, der har gennemført et FGU-forløb. Du ser resultatet under "Tjek dine svar".',
      'One row for each person who has completed an FGU course. You will see the result under "Check your answers".',
    ),
    subject: youngPerson,
    listed: [...listedPerson, { label: t('FGU gennemført', 'FGU completed'), fields: ['end'] }],
    sections: [
      {
        fields: ['cpr', 'name', 'start', 'end'],
        lines: [
          ['cpr', 'name'],
          ['start', 'end'],
        ],
      },
      {
        title: t('Kompetencegivende uddannelse efter FGU', 'Education leading to a qualification, after FGU'),
        fields: ['educationStart', 'educationEnd'],
        lines: [['educationStart', 'educationEnd']],
      },
      {
        title: t('Arbejde efter FGU', 'Work after FGU'),
        help: t(
          'Måned 1 er kalendermåneden efter gennemførelsen. Skriv 0 for en måned uden arbejde. Lad feltet stå tomt, hvis du ikke kender timetallet.',
          'Month 1 is the calendar month after FGU was completed. Enter 0 for a month with no work. Leave it empty if you do not know the hours.',
        ),
        fields: ['hours1', 'hours2', 'hours3', 'hours4'],
        lines: [
          ['hours1', 'hours2'],
          ['hours3', 'hours4'],
        ],
      },
    ],
  },
);
