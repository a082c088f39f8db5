import { choice, decimal, hours, kind, line } from '@/lib/core/fields/kinds';
import { shortenedBySpreadsheet } from '@/lib/values/identifier';
import { rejected } from '@/lib/values/reading';
import { readLine } from '@/lib/values/text';
import { t } from '@/lib/values/wording';

const uuid = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** Processing statuses write the same id as a UUID. */
export const hoplGuid = kind(
  (written) => {
    const value = uuid.test(written) ? written.replaceAll('-', '') : written;
    return /^[\da-z]{32}$/i.test(value)
      ? { value }
      : rejected(
          'veu.id-format',
          t(
            'Id’et skal have 32 bogstaver og cifre. Kopiér hele id’et (HoplGUID) fra skolens kursussystem.',
            'The id must have 32 letters and digits. Copy the whole id (HoplGUID) from your course system.',
          ),
        );
  },
  { size: 'long' },
);

export const shortText = line(Infinity, 'medium');
/** A numeric code of unspecified length, so only a spreadsheet's reformatting can be detected. */
export const code = kind((written) => shortenedBySpreadsheet(written) ?? readLine(written, Infinity), {
  size: 'medium',
});

export const quantity = decimal({ least: 0, decimals: 2 });
export const duration = hours({ least: 0, decimals: 2 });

export const education = choice([
  {
    value: 'IKKE_VIDEREGAAENDE',
    label: t('Ikke videregående', 'No higher education'),
    hint: t('Faglært eller ufaglært.', 'Skilled or unskilled.'),
    aliases: ['Faglært', 'Ufaglært'],
  },
  { value: 'VIDEREGAAENDE', label: t('Videregående', 'Higher education') },
  { value: 'I_TVIVL', label: t('I tvivl', 'Not sure'), aliases: ['Anden uddannelse', 'In doubt'] },
]);

export const worksAs = choice([
  { value: 'Lønmodtager', label: t('Lønmodtager', 'Employee') },
  { value: 'Selvstændig', label: t('Selvstændig', 'Self-employed') },
]);

export const seeks = choice([
  { value: 'VEU og befordring', label: t('VEU og befordring', 'VEU and transport') },
  { value: 'Kun VEU', label: t('Kun VEU', 'VEU only') },
  { value: 'Soeger ikke', label: t('Søger ikke', 'Not applying'), aliases: ['Does not apply'] },
]);

export const transport = choice([
  { value: 'Daglig befordring', label: t('Daglig befordring', 'Daily transport') },
  { value: 'Ud- og hjemrejse', label: t('Ud- og hjemrejse', 'One journey each way') },
  { value: 'Blandet befordring', label: t('Blandet befordring', 'Mixed transport') },
]);

export const taxCard = choice([
  { value: 'HOVEDKORT', label: t('Hovedkort', 'Primary tax card') },
  { value: 'BIKORT', label: t('Bikort', 'Secondary tax card') },
]);

export const teaching = choice([
  { value: 'Dagundervisning', label: t('Dagundervisning', 'Day classes') },
  { value: 'Aftenundervisning', label: t('Aftenundervisning', 'Evening classes') },
  { value: 'Weekendundervisning', label: t('Weekendundervisning', 'Weekend classes') },
  { value: 'Fjernundervisning', label: t('Fjernundervisning', 'Distance learning') },
  { value: 'På fremmedsprog', label: t('På fremmedsprog', 'In a foreign language') },
]);

export const principle = choice([
  { value: 'P', label: t('Planhold', 'Planned class') },
  { value: 'S', label: t('Splithold', 'Split class') },
  { value: 'AAV', label: t('Åbent værksted', 'Open workshop'), aliases: ['Åben værksted', 'ÅV'] },
  { value: 'SFI', label: t('Særligt forløb for flygtninge og indvandrere', 'Course for refugees and immigrants') },
  {
    value: 'ANDET',
    label: t('Andet', 'Other'),
    hint: t(
      'GVU-forløb, EU’s Socialfond, taxakurser eller EUD-Plus.',
      'GVU, the European Social Fund, taxi courses or EUD-Plus.',
    ),
  },
]);

export const enrolledAs = choice([
  { value: 'MEDARBEJDER', label: t('Medarbejder', 'Employee') },
  { value: 'VIRKSOMHED', label: t('Virksomhed', 'Company') },
  { value: 'SELVSTENDIG', label: t('Selvstændig', 'Self-employed') },
  { value: 'LEDIG', label: t('Ledig', 'Unemployed') },
  { value: 'PRIVATPERSON', label: t('Privatperson', 'Private person') },
]);

export const absence = choice([
  { value: 'F', label: t('Fraværende', 'Absent') },
  { value: 'S', label: t('Sygdom', 'Illness'), aliases: ['Syg'] },
  { value: 'AU', label: t('Afbrudt uddannelse', 'Left the course') },
  { value: 'SF', label: t('Skolens forhold', 'Caused by the school') },
]);
