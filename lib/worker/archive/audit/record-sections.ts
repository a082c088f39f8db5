import { listBlock } from '@/lib/core/results/findings-report';
import { type PdfBlock } from '@/lib/output/pdf';
import { danishTime, dayFirstTime } from '@/lib/values/calendar';
import { sayIn, t, type Language, type Wording } from '@/lib/values/wording';
import type { Download } from '@/lib/workspace/archive';
import { dateInWords, hasLapsed, historyOf, notSignatures } from '@/lib/workspace/history';
import { receiptsOf } from '@/lib/workspace/marks';
import { isSent, statusLabel } from '@/lib/workspace/status';
import { columnsOf, shortened, type Section } from './section';

// What became of the filing, and what is not known about it.

const timeOf = ({ builtAt }: Download) => dayFirstTime(danishTime(new Date(builtAt)));

const statusOf = ({ files }: Download, language: Language) =>
  [...new Set(files.map(({ status }) => statusLabel(status)[language]))].join('; ');

export const overview: Section = ({ download, filing }, language) => {
  const say = sayIn(language);
  const { preparedBy, reviewedBy, files } = download;
  const none = say('Ikke noteret', 'Not recorded');
  const lapsed = say('Ingen gældende gennemgang. Se historikken.', 'No review holds. See the history.');
  const numbers = [...new Set(files.flatMap(({ receipt }) => receipt || []))];
  const receipts = receiptsOf(download).map(({ name }) => name);
  const rows = [
    [say('Myndighed', 'Authority'), say(filing.authority)],
    [download.isGiven ? say('Lagt i arkivet', 'Added to the archive') : say('Lavet', 'Built'), timeOf(download)],
    ['Status', statusOf(download, language)],
    [say('Kvitteringsnummer', 'Receipt number'), numbers.join(', ') || none],
    [say('Vedhæftet kvittering', 'Attached receipt'), receipts.join(', ') || say('Ingen', 'None')],
    [say('Udarbejdet af', 'Prepared by'), preparedBy?.name || none],
    [say('Gennemgået af', 'Reviewed by'), hasLapsed(download) ? lapsed : reviewedBy?.name || none],
  ];
  const ownNotes = say(
    'Status, datoer og kvitteringsnumre er brugerens egne noter. Klarfil har ingen forbindelse til myndigheden.',
    "Statuses, dates and receipt numbers are the user's own notes. Klarfil has no connection to the authority.",
  );
  return [
    { columns: columnsOf(1, 3), rows: rows.map((row) => row.map(shortened)) },
    { paragraph: `${say(notSignatures)} ${ownNotes}` },
  ];
};

export const gaps: Section = ({ download, grounds, lost }, language) => {
  const { isGiven, isExample, dataChecksum, files, parts = [] } = download;
  const missing = parts.filter((part) => !files.some(({ index }) => index === part)).length;
  const points = [
    isExample && t('Dette er et eksempel med opdigtede data.', 'This is an example with invented data.'),
    !files.some(isSent) &&
      t('Ingen af filerne er markeret som afleveret.', 'None of the files is marked as handed in.'),
    missing > 0 &&
      t(
        `${missing} af indberetningens ${parts.length} filer er aldrig hentet og er derfor ikke med.`,
        `Of the filing's ${parts.length} files, ${missing} never got downloaded, and so cannot be included.`,
      ),
    isGiven &&
      t(
        'Filerne er indberettet uden om arkivet og lagt i det bagefter. Klarfil har regnet dem for godkendt, men kender hverken deres grundlag, tal, afstemning eller advarsler.',
        'The files were filed outside the archive, and added afterwards. Klarfil took them to be accepted, but does not know their basis, figures, reconciliation or warnings.',
      ),
    !grounds &&
      dataChecksum !== undefined &&
      t(
        'Det gemte grundlag er beskadiget. De importerede filer, rækkerne, rettelserne og afstemningen kendes derfor ikke.',
        'The stored basis is damaged. So the imported files, the rows, the edits and the reconciliation are not known.',
      ),
    !isGiven &&
      dataChecksum === undefined &&
      t(
        'Filerne er arkiveret af en tidligere udgave af Klarfil, som ikke gemte grundlaget. De importerede filer, rækkerne, rettelserne og afstemningen kendes derfor ikke. Kladden kan være ændret siden og er ikke brugt her.',
        'The files were archived by an earlier version of Klarfil, which did not keep the basis. So the imported files, the rows, the edits and the reconciliation are not known. The draft may have changed since, and has not been used here.',
      ),
    ...lost.map((name) =>
      t(
        `${name} er slettet eller beskadiget og er ikke med.`,
        `${name} has been deleted or is damaged, and is not included.`,
      ),
    ),
  ].filter((point): point is Wording => Boolean(point));
  return listBlock(t('Forbehold', 'Reservations')[language], points, language);
};

export const history: Section = ({ download, others }, language) => {
  const say = sayIn(language);
  const table = (one: Download, heading: string): PdfBlock => ({
    heading,
    columns: columnsOf(1, 3),
    rows: historyOf(one).map(({ date, text }) => [say(dateInWords(date)), shortened(say(text))]),
  });
  const isMixed = new Set(download.files.map(({ status, receipt }) => `${status} ${receipt ?? ''}`)).size > 1;
  const byFile: PdfBlock = {
    heading: say('Status for hver fil', 'Status of each file'),
    columns: columnsOf(3, 2, 2),
    rows: download.files.map(({ name, status, receipt = '' }) => [name, say(statusLabel(status)), shortened(receipt)]),
  };
  const ofPeriod: PdfBlock = {
    heading: say('Andre filer for perioden', 'Other files for the period'),
    columns: columnsOf(2, 3, 4),
    rows: others.map((one) => [
      `${timeOf(one)} · ${one.builtAt < download.builtAt ? say('Før denne', 'Before this one') : say('Efter denne', 'After this one')}`,
      shortened(one.files.map(({ name }) => name).join(', ')),
      [
        ...historyOf(one)
          .slice(0, 10)
          .map(({ date, text }) => shortened(`${say(dateInWords(date))}: ${say(text)}`)),
        ...(one.files.some(isSent) ? [] : [statusOf(one, language)]),
      ].join(' · '),
    ]),
  };
  return [
    table(download, say('Historik', 'History')),
    ...(isMixed ? [byFile] : []),
    ...(others.length > 0 ? [ofPeriod] : []),
  ];
};
