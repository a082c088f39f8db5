import { danishPostCode, phone } from '@/lib/core/fields/contact-kinds';
import { choice, count, cvr, withRole, year, yesNo } from '@/lib/core/fields/kinds';
import { defineForm } from '@/lib/core/fields/table';
import { addDays, monthOf, yearOf, type CalendarDate } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { code, line, month } from './kinds';

/** A report is made after its month, so a new one starts on the month that has just ended. */
const inLastMonth = (today: CalendarDate) => addDays(today, -Number(today.slice(8)));

export const details = defineForm(
  {
    year: { label: t('År', 'Year'), kind: year, need: 'always', initial: (today) => `${yearOf(inLastMonth(today))}` },
    month: {
      label: t('Måned', 'Month'),
      kind: month,
      need: 'always',
      initial: (today) => `${monthOf(inLastMonth(today))}`,
    },
    serial: {
      label: t('Løbenummer', 'Serial number'),
      help: t(
        'Månedens første indberetning har nummer 1. Skal du sende igen, foreslår Klarfil nummeret, når du har åbnet Nationalbankens svar i sidste trin.',
        "The month's first report is number 1. If you need to send again, Klarfil suggests the number once you have opened Nationalbanken's answer in the last step.",
      ),
      kind: count(undefined, 1),
      need: 'always',
      initial: '1',
    },
    nilReport: {
      label: t('Er det en nulindberetning?', 'Is this a nil report?'),
      help: t(
        'Svar kun ja, hvis der ingen papirer er at indberette for måneden.',
        'Answer yes only if there are no securities to report for the month.',
      ),
      kind: yesNo,
      fallback: 'nej',
      initial: 'nej',
    },
    language: {
      label: t('Hvilket sprog skal Nationalbanken svare på?', 'Which language should Nationalbanken answer in?'),
      kind: choice([
        { value: 'danish', label: t('Dansk', 'Danish') },
        { value: 'english', label: t('Engelsk', 'English') },
      ]),
      fallback: 'danish',
      initial: 'danish',
    },
    cvrAttribute: {
      label: t(
        'Hvilket feltnavn skal filen bruge til modpartens CVR-nummer?',
        "Which field name should the file use for a counterparty's CVR number?",
      ),
      help: t(
        'Skift kun, hvis Nationalbanken afviser filen på grund af navnet.',
        'Change it only if Nationalbanken rejects the file because of the name.',
      ),
      kind: choice([
        { value: 'cvrn', label: t('cvrn', 'cvrn'), hint: t('Som i specifikationen.', 'As in the specification.') },
        {
          value: 'cvrnr',
          label: t('cvrnr', 'cvrnr'),
          hint: t('Som i den beslægtede indberetning KDE2.', 'As in the related report, KDE2.'),
        },
      ]),
      fallback: 'cvrn',
      initial: 'cvrn',
    },
    cvr: { label: t('CVR-nummer', 'CVR number'), kind: cvr, need: 'always' },
    name: { label: t('Virksomhedens navn', 'Company name'), kind: withRole('title', line), need: 'always' },
    street: { label: t('Vej', 'Street'), kind: withRole('words', line), need: 'always' },
    building: { label: t('Husnummer', 'House number'), kind: withRole('address-number', code) },
    box: { label: t('Postboks', 'PO box'), kind: withRole('address-number', code) },
    postCode: { label: t('Postnummer', 'Postcode'), kind: danishPostCode, need: 'always' },
    city: { label: t('By', 'Town or city'), kind: withRole('name', line), need: 'always' },
    phone: { label: t('Hovednummer (telefon)', 'Main phone number'), kind: phone, need: 'always' },
  },
  [
    { step: 'period', fields: ['year', 'month', 'serial', 'nilReport', 'language'], lines: [['year', 'month']] },
    { step: 'period', title: t('Teknisk indstilling', 'Technical setting'), fields: ['cvrAttribute'], folded: true },
    {
      step: 'reporter',
      fields: ['cvr', 'name', 'street', 'building', 'box', 'postCode', 'city', 'phone'],
      lines: [
        ['street', 'building', 'box'],
        ['postCode', 'city'],
      ],
    },
  ],
);
