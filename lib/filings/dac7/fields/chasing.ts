import { kind, onlyWarning } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { dayFirst } from '@/lib/values/calendar';
import { dateOrderIn, readDate } from '@/lib/values/date';
import { withNote } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import { contactEmail } from './kinds';

// The operator's own record of asking a seller for details. None of it goes in a filed file.

/** Each text is read by itself: a column's date order could raise a question that stops the report. */
const sentDate = onlyWarning(
  kind(
    (written) => {
      const order = dateOrderIn(written);
      const reading = readDate(written, order === 'month-first' ? order : 'day-first');
      if (order !== 'ambiguous' || !reading.value) return reading;
      return withNote(
        reading.value,
        'dac7.date-day-first',
        t(
          `Datoen er læst med dagen først, som ${dayFirst(reading.value)}.`,
          `The date was read with the day first, as ${dayFirst(reading.value)}.`,
        ),
      );
    },
    { size: 'medium' },
  ),
);

export const email = {
  label: t('E-mail', 'Email'),
  aliases: ['Mail', 'E-mailadresse', 'Email address'],
  help: t(
    'Bruges til at bede sælgeren om manglende oplysninger. Den kommer ikke med i filen.',
    'Used to ask the seller for missing details. It does not go in the file.',
  ),
  kind: contactEmail,
};

/** In the order that the messages are sent. */
export const sentDateFields = {
  requested: {
    label: t('Dato for første anmodning', 'Date of the first request'),
    header: t('Anmodet', 'Requested'),
    example: '03-11-2025',
    kind: sentDate,
  },
  firstReminder: {
    label: t('Dato for første rykker', 'Date of the first reminder'),
    header: t('Rykket 1', 'Reminder 1'),
    aliases: ['Rykker 1'],
    kind: sentDate,
  },
  secondReminder: {
    label: t('Dato for anden rykker', 'Date of the second reminder'),
    header: t('Rykket 2', 'Reminder 2'),
    aliases: ['Rykker 2'],
    kind: sentDate,
  },
} satisfies Fields;
