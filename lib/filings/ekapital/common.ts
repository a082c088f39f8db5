import type { Deadline } from '@/lib/core/definition/filing';
import type { NotChecked } from '@/lib/core/definition/not-checked';
import { cvr, printedText, withRole, year } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { dateOf, yearOf } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';

// Declarations that every eKapital system shares.

export const reporterFields = {
  year: {
    label: t('Kalenderår', 'Calendar year'),
    kind: year,
    need: 'always',
    initial: (today) => String(yearOf(today) - 1),
  },
  reporterName: {
    label: t('Den oplysningspligtiges navn', 'Name of the reporter'),
    kind: withRole('title', printedText(100)),
    need: 'always',
  },
  seNumber: { label: t('CVR- eller SE-nummer', 'CVR or SE number'), kind: cvr, need: 'always' },
} satisfies Fields;

export const deadline = (details: { year?: number }): Deadline => ({
  date: details.year === undefined ? undefined : dateOf(details.year + 1, 1, 20),
  text: t('Fristen er 20. januar året efter.', 'It is due on 20 January of the following year.'),
});

export const letter = t(
  'SKATs orienteringsbrev af 25. oktober 2010 om indkomstårene 2010 til 2012, version 06',
  "SKAT's letter of 25 October 2010 on the income years 2010 to 2012, version 06",
);

const needsRegister = t(
  'Det kræver opslag i Skattestyrelsens virksomhedsregister.',
  "Checking that needs Skattestyrelsen's register of companies.",
);

export const ceasedCompanies: readonly NotChecked[] = [
  {
    section: '1a',
    rule: t(
      'En indberetning afvises, hvis ejerens CVR- eller SE-nummer er ophørt før indkomståret.',
      "A report is rejected if the owner's CVR or SE number ceased before the income year.",
    ),
    reason: needsRegister,
  },
  {
    section: '1b',
    rule: t(
      'Du får en besked (et advis), hvis nummeret er ophørt i indkomståret.',
      'A notice is sent if the number ceased during the income year.',
    ),
    reason: needsRegister,
  },
];
