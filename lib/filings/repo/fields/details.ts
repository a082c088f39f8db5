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
      label: t('Løbenummer', 'Serial number (løbenummer)'),
      help: t(
        'Månedens første indberetning har nummer 1. Skal du sende igen, foreslår Klarfil nummeret, når du har åbnet svaret i sidste trin.',
        "The month's first report is number 1. If you must send again, Klarfil proposes the number once you have opened the answer in the last step.",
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
        'Hvad skal modpartens CVR-nummer hedde i filen?',
        "What should the file call a counterparty's CVR number?",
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
          hint: t('Som i søsterindberetningen KDE2.', 'As in the sister report, KDE2.'),
        },
      ]),
      fallback: 'cvrn',
      initial: 'cvrn',
    },
    cvr: { label: t('CVR-nummer', 'CVR number'), kind: cvr, need: 'always' },
    name: { label: t('Virksomhedens navn', 'Name of the company'), kind: withRole('title', line), need: 'always' },
    street: { label: t('Vej', 'Street'), kind: withRole('words', line), need: 'always' },
    building: { label: t('Husnummer', 'House number'), kind: withRole('address-number', code) },
    box: { label: t('Postboks', 'PO box'), kind: withRole('address-number', code) },
    postCode: { label: t('Postnummer', 'Post code'), kind: danishPostCode, need: 'always' },
    city: { label: t('By', 'City'), kind: withRole('name', line), need: 'always' },
    phone: { label: t('Hovedtelefonnummer', 'Main phone number'), kind: phone, need: 'always' },
  },
  [
    { step: 'period', fields: ['year', 'month', 'serial', 'nilReport', 'language'] },
    { step: 'period', title: t('Teknisk indstilling', 'Technical setting'), fields: ['cvrAttribute'], folded: true },
    { step: 'reporter', fields: ['cvr', 'name', 'street', 'building', 'box', 'postCode', 'city', 'phone'] },
  ],
);
