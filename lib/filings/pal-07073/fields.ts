import type Big from 'big.js';
import { choice, cvr, date, decimal, printedText, withRole, year, yesNo } from '@/lib/core/fields/kinds';
import { defineForm, defineTable, type Field, type Fields, type Known } from '@/lib/core/fields/table';
import { yearOf } from '@/lib/values/calendar';
import { sum, zero } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import {
  formFields,
  isCorrectionYear,
  oldFieldName,
  oldFields,
  oldFieldsIn,
  settlements,
  summed,
  type FieldNumber,
  type OldField,
  type Summed,
} from './form';
import { kroner, positiveBase } from './kinds';
import { taxOf, taxOn } from './tax';

const baseFields: readonly number[] = [101, ...oldFields[101]];

const fieldsNumbered = <Numbered extends number>(
  numbers: readonly Numbered[],
  describe: (number: Numbered) => Omit<Field, 'kind'>,
) =>
  Object.fromEntries(
    numbers.map((number) => [
      `field${number}`,
      { ...describe(number), kind: baseFields.includes(number) ? positiveBase : kroner },
    ]),
  ) as Record<`field${Numbered}`, Field<Big>>;

export const labelOf = (number: FieldNumber) =>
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
  reporterName: {
    label: t('Instituttets navn', 'Name of the institution'),
    kind: withRole('title', printedText(200)),
    need: 'always',
  },
  seNumber: { label: t('SE- eller CVR-nummer', 'SE or CVR number'), kind: cvr, need: 'always' },
  alreadyFiled: {
    label: t('Har du allerede indberettet for dette år?', 'Has the year been reported before?'),
    help: t(
      'Så er det en korrektion. Har du markeret året som afleveret i Klarfil, er det en korrektion, uanset hvad du svarer.',
      "Then this is a correction. What you have marked as handed in, in Klarfil's archive, counts whatever you answer.",
    ),
    kind: yesNo,
    need: 'by-rule',
    initial: 'nej',
  },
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
    help: t(
      'Svar kun ja, hvis TastSelv ikke tager imod øre. Det står ikke i vejledningen, og du kan ændre svaret senere.',
      'Answer yes only if TastSelv does not take øre. The guide does not say, and you can change the answer later.',
    ),
    kind: yesNo,
    fallback: 'nej',
    initial: 'nej',
  },
  ...fieldsNumbered(summed, (number) => ({ label: labelOf(number), help: formFields[number].help, need: 'by-rule' })),
  ...fieldsNumbered(settlements, (number) => ({ label: labelOf(number), help: formFields[number].help })),
  ...fieldsNumbered<OldField>(Object.values(oldFields).flat(), (number) => ({
    label: oldFieldName(number),
    need: 'by-rule',
  })),
} satisfies Fields;

type Answers = Known<typeof fields>;

/** A field as typed, with the former fields that a correction adds to it. */
export function typedTotal(answers: Answers, number: Summed): Big {
  return sum(keysOf([number, ...oldFieldsIn(answers.year, number)]).map((key) => answers[key] ?? zero));
}

const typedBase = (answers: Answers) => typedTotal(answers, 101).minus(typedTotal(answers, 102));

/** Everything is asked in one form. The addresses of the former steps `totals` and `settlements` fall back to it. */
const step = 'reporter';

const hasTotals = ({ source }: Answers) => source !== 'schemes';
const isAnnual = (answers: Answers) => hasTotals(answers) && !isCorrectionYear(answers.year);

const formerSection = (number: keyof typeof oldFields) => ({
  step,
  title: t(`Lægges til felt ${number}`, `Added to field ${number}`),
  help: t(
    `Blanketten havde flere felter før 2024. De korrigeres nu samlet i felt ${number}.`,
    `The form had more fields before 2024. They are now corrected together in field ${number}.`,
  ),
  fields: keysOf(oldFields[number]),
  sideBySide: true,
  when: (answers: Answers) => hasTotals(answers) && isCorrectionYear(answers.year),
});

export const taxOnBase = {
  label: t('Til orientering: skatten af felt 103', 'For information: the tax on field 103'),
  help: t(
    '15,3 % før modregning. Beløbet skal ikke tastes ind. Det bør ligne den skat, du har beregnet for ordningerne.',
    '15.3 % before any set-off. The amount is not to be typed in. It should be close to the tax that you worked out for the schemes.',
  ),
};

export const details = defineForm(fields, [
  { step, fields: ['year', 'reporterName', 'seNumber'] },
  { step, fields: ['alreadyFiled'], when: ({ year }) => !isCorrectionYear(year) },
  { step, fields: ['source'] },
  {
    step,
    title: t('Årets totaler', "The year's totals"),
    help: t('Beløb i kroner. Et tomt felt tæller som 0.', 'Amounts in kroner. An empty field counts as 0.'),
    fields: ['field101'],
    when: hasTotals,
  },
  formerSection(101),
  { step, fields: ['field102'], when: hasTotals },
  formerSection(102),
  { step, fields: [], computed: { label: labelOf(103), value: typedBase }, when: hasTotals },
  { step, fields: [], computed: { ...taxOnBase, value: (answers) => taxOn(typedBase(answers)) }, when: hasTotals },
  { step, fields: ['field281'], when: isAnnual },
  { step, fields: ['field178'], when: hasTotals },
  {
    ...formerSection(178),
    help: t(
      'Før 2024 omfattede saldoen ikke kun helophævede ordninger. Tag derfor alt med fra de tidligere felter 178, 278 og 378.',
      'Before 2024 the balance was not only for wholly ended schemes, so include all of the former fields 178, 278 and 378.',
    ),
  },
  {
    step,
    title: t(
      'Har helophævede ordninger negativ skat eller lempelse? (felt 285–289)',
      'Do wholly ended schemes have negative tax or relief? (fields 285–289)',
    ),
    fields: keysOf([285, 286, 287, 289]),
    folded: true,
    when: isAnnual,
  },
  {
    step,
    title: t(
      'Er negativ skat allerede modregnet eller udbetalt? (felt 842, 501 og 502)',
      'Has negative tax been set off or paid out already? (fields 842, 501 and 502)',
    ),
    help: t(
      'Skriv kun den del af saldoen i felt 178, der er afregnet.',
      'Enter only the part of the balance in field 178 that has been settled.',
    ),
    fields: keysOf(settlements),
    folded: true,
  },
  { step, title: t('Afrunding', 'Rounding'), fields: ['wholeKroner'], folded: true },
]);

export const endingNames = {
  whole: t('Helophævet', 'Wholly ended'),
  partial: t('Delophævet', 'Partly ended'),
  liability: t('Skattepligtsophørt', 'No longer taxable'),
};

const endings = choice([
  { value: 'whole', label: endingNames.whole, aliases: ['Helophævelse', 'Hel'] },
  {
    value: 'partial',
    label: endingNames.partial,
    hint: t('En deludbetaling, hvor ordningen fortsætter.', 'A partial payment, after which the scheme goes on.'),
    aliases: ['Delophævelse', 'Deludbetaling', 'Del'],
  },
  {
    value: 'liability',
    label: endingNames.liability,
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
        'Dit eget nummer på ordningen. Det står i arbejdspapiret.',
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
        'Efter fradrag (PAL § 9) og før nedsættelse (§ 10). Skriv minus, hvis det er negativt. Ved en deludbetaling tæller kun tiden frem til udbetalingen.',
        'After deductions (PAL § 9) and before the reduction (§ 10). Write a minus if it is negative. For a partial payment, only the time up to the payment counts.',
      ),
      kind: decimal({ decimals: 2, currency: 'DKK' }),
      need: 'always',
    },
    reduction: {
      label: t('Nedsættelse § 10', 'Reduction § 10'),
      help: t(
        'Skriv den uden minus, også når grundlaget er negativt.',
        'Write it with no minus, even when the base is negative.',
      ),
      kind: kroner,
    },
    deductions: {
      label: t('Fradrag § 9', 'Deductions § 9'),
      help: t(
        'Renteudgifter og forvaltningsomkostninger, som allerede er trukket fra i grundlaget.',
        'Interest and management costs that have already been deducted in the base.',
      ),
      kind: kroner,
    },
    carriedTax: {
      label: t('Fremført negativ skat', 'Carried negative tax'),
      help: t('Ubrugt negativ skat fra tidligere år (PAL § 17).', 'Unused negative tax from earlier years (PAL § 17).'),
      kind: kroner,
    },
    carriedRelief: {
      label: t('Fremført lempelse', 'Carried relief'),
      help: t(
        'Ubrugt nedslag for udenlandsk skat fra tidligere år (PAL § 20, stk. 3).',
        'Unused relief for foreign tax from earlier years (PAL § 20(3)).',
      ),
      kind: kroner,
    },
    relief: {
      label: t('Årets lempelse', "This year's relief"),
      help: t(
        'Nedslag for skat, der er betalt i udlandet, Grønland eller på Færøerne (PAL § 20, stk. 1).',
        'Relief for tax paid abroad, in Greenland or in the Faroe Islands (PAL § 20(1)).',
      ),
      kind: kroner,
    },
    taxPaid: {
      label: t('Betalt skat 5 år', 'Tax paid in 5 years'),
      help: t(
        'Skatten i de fem år før det første år med ubrugt negativ skat. Skal udfyldes, når der er negativ skat eller lempelse tilbage ved ophøret.',
        'The tax in the five years before the first year with unused negative tax. Needed when negative tax or relief is left as the scheme ends.',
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
    subject: { label: t('Ordning', 'Scheme'), name: ['scheme'] },
    totals: { fields: ['base', 'reduction', 'deductions', 'carriedTax', 'carriedRelief', 'relief', 'taxPaid'] },
    listed: [
      { label: t('Ordning', 'Scheme'), fields: ['scheme'] },
      { label: t('Ophør', 'Ending'), fields: ['ending', 'endedOn'] },
      { label: t('Grundlag', 'Base'), fields: ['base'], add: true },
    ],
    sections: [
      {
        fields: ['scheme', 'ending', 'endedOn', 'base', 'reduction', 'deductions'],
        computed: {
          label: t('Til orientering: ordningens skat', "For information: the scheme's tax"),
          help: t('15,3 % af grundlaget efter nedsættelse.', '15.3 % of the base after the reduction.'),
          value: ({ base, reduction }) => base && taxOf({ base, reduction }),
        },
      },
      {
        title: t('Negativ skat og lempelse', 'Negative tax and relief'),
        help: t('De tæller ikke med for en delophævet ordning.', 'They do not count for a partly ended scheme.'),
        fields: ['carriedTax', 'carriedRelief', 'relief', 'taxPaid'],
      },
    ],
  },
);
