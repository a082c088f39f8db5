import { groupBy } from '@/lib/core/rules/groups';
import { danishDate, formatDate, type CalendarDate } from '@/lib/values/calendar';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import type { Download } from './archive';
import type { ArchivedFile, SignOff } from './format';
import { isSent, statusLabel } from './status';

export type Signed = SignOff & Pick<Download, 'dataChecksum'>;

/** A review holds only for the data that it was made of. */
export const hasLapsed = ({ reviewedBy, dataChecksum }: Signed): boolean =>
  Boolean(reviewedBy?.name) && reviewedBy?.dataChecksum !== dataChecksum;

export const notSignatures = t(
  'Navnene er tastet ind og er ikke underskrifter. Klarfil kan ikke se, hvem der har skrevet dem.',
  'The names are typed in, and are not signatures. Klarfil cannot tell who typed them.',
);

export interface HistoryEvent {
  /** Undefined if it has not been recorded. */
  readonly date?: string;
  readonly text: Wording;
}

export const dateInWords = (date: string | undefined): Wording =>
  date
    ? inEachLanguage((language) => formatDate(date as CalendarDate, language))
    : t('Dato ikke noteret', 'Date not recorded');

const dateOfMoment = (moment: string): string => danishDate(new Date(moment));

function signOffEvents(signed: Signed): HistoryEvent[] {
  const { preparedBy, reviewedBy } = signed;
  const lapse = hasLapsed(signed)
    ? t('. Bortfaldet, fordi data blev ændret bagefter', '. Lapsed, because the data was changed afterwards')
    : t('', '');
  return [
    { by: preparedBy, text: t(`Udarbejdet af ${preparedBy?.name}`, `Prepared by ${preparedBy?.name}`) },
    {
      by: reviewedBy,
      text: t(`Gennemgået af ${reviewedBy?.name}${lapse.da}`, `Reviewed by ${reviewedBy?.name}${lapse.en}`),
    },
  ].flatMap(({ by, text }) => (by?.name ? { date: dateOfMoment(by.changedAt), text } : []));
}

/** One event for the files that have the same date. If those are not all, it says how many they are. */
function eventsOf(files: readonly ArchivedFile[], all: number, dateKey: 'handedInOn' | 'answeredOn', text: Wording) {
  return Array.from(groupBy(files, (file) => file[dateKey] ?? '').values(), (same): HistoryEvent => {
    const numbers = [...new Set(same.flatMap(({ receipt }) => (dateKey === 'handedInOn' && receipt) || []))].join(', ');
    const receipt = numbers ? t(`, kvittering ${numbers}`, `, receipt ${numbers}`) : t('', '');
    const share =
      same.length < all ? t(` (${same.length} af ${all} filer)`, ` (${same.length} of ${all} files)`) : t('', '');
    return {
      date: same[0][dateKey],
      text: inEachLanguage((language) => text[language] + receipt[language] + share[language]),
    };
  });
}

const fileEvents = (files: readonly ArchivedFile[]): HistoryEvent[] => [
  ...eventsOf(files.filter(isSent), files.length, 'handedInOn', t('Afleveret', 'Handed in')),
  ...(['accepted', 'rejected'] as const).flatMap((answer) =>
    eventsOf(
      files.filter(({ status }) => status === answer),
      files.length,
      'answeredOn',
      statusLabel(answer),
    ),
  ),
];

/** One build's history, in the order of the work. */
export function historyOf(download: Signed & Pick<Download, 'builtAt' | 'isGiven' | 'files'>): HistoryEvent[] {
  const text = download.isGiven
    ? t('Lagt i arkivet som tidligere indberettet', 'Added to the archive as filed before')
    : t('Lavet', 'Built');
  return [...signOffEvents(download), { date: dateOfMoment(download.builtAt), text }, ...fileEvents(download.files)];
}
