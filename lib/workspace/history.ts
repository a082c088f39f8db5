import { danishDate, formatDate, type CalendarDate } from '@/lib/values/calendar';
import { inEachLanguage, t, type Wording } from '@/lib/values/wording';
import type { Download } from './archive';
import type { ArchivedFile, SignOff } from './format';
import { isAnswered, isSent } from './status';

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

export const dateOfMoment = (moment: string): string => danishDate(new Date(moment));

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

function eventsOfFile(file: ArchivedFile): HistoryEvent[] {
  if (!isSent(file)) return [];
  const number = file.receipt ? t(`, kvittering ${file.receipt}`, `, receipt ${file.receipt}`) : t('', '');
  const handedIn = { date: file.handedInOn, text: t(`Afleveret${number.da}`, `Handed in${number.en}`) };
  const answer = file.status === 'accepted' ? t('Godkendt', 'Accepted') : t('Afvist', 'Rejected');
  return isAnswered(file) ? [handedIn, { date: file.answeredOn, text: answer }] : [handedIn];
}

/** What happened to the files. An event that is not true of them all says how many it concerns. */
function fileEvents(files: readonly ArchivedFile[]): HistoryEvent[] {
  const alike = new Map<string, { event: HistoryEvent; step: number; count: number }>();
  for (const events of files.map(eventsOfFile))
    for (const [step, event] of events.entries()) {
      const key = JSON.stringify(event);
      alike.set(key, { event, step, count: (alike.get(key)?.count ?? 0) + 1 });
    }
  const all = files.length;
  return [...alike.values()]
    .sort((a, b) => a.step - b.step || (a.event.date ?? '').localeCompare(b.event.date ?? ''))
    .map(({ event: { date, text }, count }) => ({
      date,
      text: count < all ? t(`${text.da} (${count} af ${all} filer)`, `${text.en} (${count} of ${all} files)`) : text,
    }));
}

/** One build's history, in the order of the work. */
export function historyOf(download: Signed & Pick<Download, 'builtAt' | 'isGiven' | 'files'>): HistoryEvent[] {
  const text = download.isGiven
    ? t('Lagt i arkivet som tidligere indberettet', 'Added to the archive as filed before')
    : t('Lavet', 'Built');
  return [...signOffEvents(download), { date: dateOfMoment(download.builtAt), text }, ...fileEvents(download.files)];
}
