import type Big from 'big.js';
import { choice, cvr, date, decimal, printedText, year, yesNo } from '@/lib/filing/kinds';
import { defineForm, defineTable, type Field, type Fields, type Known } from '@/lib/filing/table';
import { yearOf } from '@/lib/values/calendar';
import { sum, zero } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import { formFields, isCorrectionYear, oldFields, settlements, summed, type OldField, type Summed } from './form';

const kroner = decimal({ decimals: 2, least: 0, currency: 'DKK' });

const fieldsNumbered = <Numbered extends number>(
  numbers: readonly Numbered[],
  describe: (number: Numbered) => Omit<Field, 'kind'>,
) =>
  Object.fromEntries(numbers.map((number) => [`field${number}`, { ...describe(number), kind: kroner }])) as Record<
    `field${Numbered}`,
    Field<Big>
  >;

export const labelOf = (number: keyof typeof formFields) =>
  t(`${number} ${formFields[number].name.da}`, `${number} ${formFields[number].name.en}`);

const keysOf = <Numbered extends number>(numbers: readonly Numbered[]) =>
  numbers.map((number) => `field${number}` as const);

const fields = {
  year: {
    label: t('Indkomstår', 'Income year'),
    help: t('Årene 2020 til 2023 indberettes som korrektion.', 'The years 2020 to 2023 are reported as corrections.'),
    kind: year,
    need: 'always',
    initial: (today) => String(yearOf(today) - 1),
  },
  reporterName: { label: t('Instituttets navn', 'Name of the institution'), kind: printedText(200), need: 'always' },
  seNumber: { label: t('SE- eller CVR-nummer', 'SE or CVR number'), kind: cvr, need: 'always' },
  source: {
    label: t('Hvilke tal har du?', 'Which figures do you have?'),
    kind: choice([
      { value: 'totals', label: t('Totalerne til blankettens felter', 'The totals for the fields of the form') },
      {
        value: 'schemes',
        label: t('Tal for hver ophørt ordning', 'Figures for each ended scheme'),
        hint: t(
          'Så regner Klarfil totalerne ud og viser, hvor de kommer fra.',
          'Klarfil then works out the totals, and shows where they come from.',
        ),
      },
    ]),
    need: 'in-form',
  },
  wholeKroner: {
    label: t('Skal beløbene rundes til hele kroner?', 'Round the amounts to whole kroner?'),
    help: t('Det er ikke bekræftet, om TastSelv vil have øre med.', 'It is not confirmed whether TastSelv wants øre.'),
    kind: yesNo,
    fallback: 'nej',
    initial: 'nej',
  },
  ...fieldsNumbered(summed, (number) => ({ label: labelOf(number), help: formFields[number].help, need: 'by-rule' })),
  ...fieldsNumbered(settlements, (number) => ({ label: labelOf(number), help: formFields[number].help })),
  ...fieldsNumbered<OldField>(Object.values(oldFields).flat(), (number) => ({
    label: t(`Tidligere felt ${number}`, `Former field ${number}`),
    need: 'by-rule',
  })),
} satisfies Fields;

type Answers = Known<typeof fields>;

/** A field as typed, with the former fields that a correction adds to it. */
export function typedTotal(answers: Answers, number: Summed): Big {
  const former =
    isCorrectionYear(answers.year) && (number === 101 || number === 102 || number === 178) ? oldFields[number] : [];
  return sum(keysOf([number, ...former]).map((key) => answers[key] ?? zero));
}

const hasTotals = ({ source }: Answers) => source !== 'schemes';
const isAnnual = (answers: Answers) => hasTotals(answers) && !isCorrectionYear(answers.year);

const formerSection = (number: keyof typeof oldFields) => ({
  step: 'totals',
  title: t(`Lægges til felt ${number}`, `Added to field ${number}`),
  fields: keysOf(oldFields[number]),
  sideBySide: true,
  when: (answers: Answers) => hasTotals(answers) && isCorrectionYear(answers.year),
});

export const details = defineForm(fields, [
  { step: 'reporter', fields: ['year', 'reporterName', 'seNumber', 'source', 'wholeKroner'] },
  { step: 'totals', fields: ['field101'], when: hasTotals },
  formerSection(101),
  { step: 'totals', fields: ['field102'], when: hasTotals },
  formerSection(102),
  {
    step: 'totals',
    fields: [],
    computed: { label: labelOf(103), value: (answers) => typedTotal(answers, 101).minus(typedTotal(answers, 102)) },
    when: hasTotals,
  },
  { step: 'totals', fields: ['field281'], when: isAnnual },
  {
    step: 'totals',
    title: t('Negativ skat for helophævede ordninger', 'Negative tax for wholly ended schemes'),
    fields: keysOf([285, 286, 287]),
    when: isAnnual,
  },
  { step: 'totals', fields: ['field178'], when: hasTotals },
  formerSection(178),
  { step: 'totals', fields: ['field289'], when: isAnnual },
  { step: 'settlements', fields: keysOf(settlements) },
]);

const endings = choice([
  { value: 'whole', label: t('Helophævet', 'Wholly ended'), aliases: ['Helophævelse', 'Hel'] },
  { value: 'partial', label: t('Delophævet', 'Partly ended'), aliases: ['Delophævelse', 'Deludbetaling', 'Del'] },
  {
    value: 'liability',
    label: t('Skattepligtsophørt', 'No longer taxable'),
    hint: t('Efter PAL § 23 a, fx ved fraflytning.', 'Under PAL § 23 a, as when the holder moves abroad.'),
    aliases: ['Skattepligtsophør', 'Skattepligt ophørt'],
  },
]);

export const schemes = defineTable(
  {
    scheme: {
      label: t('Ordning', 'Scheme'),
      aliases: ['Konto', 'Kontonummer', 'Ordningsnummer'],
      help: t(
        'Jeres eget nummer på ordningen. Det står i arbejdspapiret.',
        'Your own number for the scheme. It appears in the working paper.',
      ),
      kind: printedText(100, 'medium'),
      need: 'always',
    },
    ending: { label: t('Ophørstype', 'Kind of ending'), kind: endings, need: 'always' },
    endedOn: { label: t('Ophørsdato', 'End date'), example: '14-03-2025', kind: date, need: 'always' },
    base: {
      label: t('Beskatningsgrundlag', 'Tax base'),
      help: t(
        'Efter fradrag i § 9 og før nedsættelse i § 10. Med minus, hvis det er negativt.',
        'After § 9 deductions and before the § 10 reduction. With a minus if it is negative.',
      ),
      kind: decimal({ decimals: 2, currency: 'DKK' }),
      need: 'always',
    },
    reduction: {
      label: t('Nedsættelse § 10', 'Reduction § 10'),
      help: t(
        'Altid uden minus. Den flytter grundlaget mod nul.',
        'Always with no minus. It moves the base toward zero.',
      ),
      kind: kroner,
    },
    deductions: { label: t('Fradrag § 9', 'Deductions § 9'), kind: kroner },
    carriedTax: { label: t('Fremført negativ skat', 'Carried negative tax'), kind: kroner },
    carriedRelief: { label: t('Fremført lempelse', 'Carried relief'), kind: kroner },
    relief: { label: t('Årets lempelse', "This year's relief"), kind: kroner },
    taxPaid: {
      label: t('Betalt skat 5 år', 'Tax paid in 5 years'),
      help: t(
        'Skatten i de fem år før det første år med ubrugt negativ skat. Skal udfyldes, når ordningen ender med en saldo.',
        'The tax in the five years before the first year with unused negative tax. Needed when the scheme ends with a balance.',
      ),
      kind: kroner,
      need: 'by-rule',
    },
  },
  {
    title: t('Ordninger', 'Schemes'),
    item: t('ordning', 'scheme'),
    help: t(
      'Én række for hver ordning, der er ophørt i indkomståret, og én for hver deludbetaling.',
      'One row for each scheme that ended in the income year, and one for each partial payment.',
    ),
    listed: [
      { label: t('Ordning', 'Scheme'), fields: ['scheme'] },
      { label: t('Ophør', 'Ending'), fields: ['ending', 'endedOn'] },
      { label: t('Grundlag', 'Base'), fields: ['base'], add: true },
    ],
    sections: [
      { fields: ['scheme', 'ending', 'endedOn', 'base', 'reduction', 'deductions'] },
      {
        title: t('Negativ skat og lempelse', 'Negative tax and relief'),
        help: t('Tæller kun med, når ordningen er helt ophørt.', 'They count only when the scheme has ended wholly.'),
        fields: ['carriedTax', 'carriedRelief', 'relief', 'taxPaid'],
      },
    ],
  },
);
