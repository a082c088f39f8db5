import type { Filing } from '@/lib/core/definition/filing';
import { notCheckedText } from '@/lib/core/definition/not-checked';
import type { Draft } from '@/lib/core/draft/draft';
import { totalInWords } from '@/lib/core/draft/row-total';
import { displayText } from '@/lib/core/fields/display';
import { headerOf, isAnswered, isShown } from '@/lib/core/fields/table';
import { listBlock } from '@/lib/core/results/findings-report';
import { amountInWords, type KeyFigure } from '@/lib/core/results/headline';
import { subjectOf } from '@/lib/core/results/paper';
import { findingTables } from '@/lib/core/results/pdf-findings';
import { pdfTableOf } from '@/lib/core/results/pdf-summary';
import { summaryText } from '@/lib/core/results/summary';
import type { Finding } from '@/lib/core/rules/finding';
import type { DeferredFile, OutputFile } from '@/lib/output/file';
import { pdfFile, type PdfBlock } from '@/lib/output/pdf';
import { danishTime, dayFirstTime } from '@/lib/values/calendar';
import { formatNumber } from '@/lib/values/number';
import { rowCount, sayIn, t, type Language, type Wording } from '@/lib/values/wording';
import type { Basis } from '@/lib/worker/archive/basis';
import type { Download } from '@/lib/workspace/archive';
import { checksumOfFile } from '@/lib/workspace/checksum';
import { dateInWords, hasLapsed, historyOf, notSignatures } from '@/lib/workspace/history';
import { receiptsOf } from '@/lib/workspace/marks';
import { isSent, statusLabel } from '@/lib/workspace/status';
import { identify } from '@/lib/workspace/subject';
import { changeHeaders } from './changes';
import { detailsAsBuilt } from './inputs';
import { CHECKSUMS_FILE, DETAILS_FILE, MAPPING_FILE, names } from './layout';

/** What is known of a build that was archived with its basis. */
export interface Grounds {
  readonly basis: Basis;
  readonly draft: Draft;
  /** Each imported file's place in the pack, by its id. */
  readonly paths: ReadonlyMap<string, string>;
  /** Undefined if the imported files could not be read again. */
  readonly changes?: readonly (readonly string[])[];
}

interface Source {
  readonly filing: Filing;
  readonly download: Download;
  /** The period's other downloads. */
  readonly others: readonly Download[];
  readonly findings: readonly Finding[];
  readonly grounds?: Grounds;
  /** The pack's other files. */
  readonly contents: readonly OutputFile[];
  /** The names of files that are deleted or damaged. */
  readonly lost: readonly string[];
}

type Section = (source: Source, language: Language) => PdfBlock[];

const maxChanges = 200;
/** A row of a PDF cannot be taller than a page. */
const shortened = (text: string) => (text.length > 300 ? `${text.slice(0, 300)}…` : text);
const columnsOf = (...shares: number[]) => shares.map((share) => ({ share }));
const timeOf = ({ builtAt }: Download) => dayFirstTime(danishTime(new Date(builtAt)));
const note = (heading: string, text: string): PdfBlock => ({ heading, columns: columnsOf(1), rows: [[text]] });

const statusOf = ({ files }: Download, language: Language) =>
  [...new Set(files.map(({ status }) => statusLabel(status)[language]))].join('; ');

const overview: Section = ({ download, filing }, language) => {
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

const gaps: Section = ({ download, grounds, lost }, language) => {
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
        `${name} er slettet fra arkivet eller beskadiget og er ikke med.`,
        `${name} has been deleted from the archive, or is damaged, and is not included.`,
      ),
    ),
  ].filter((point): point is Wording => Boolean(point));
  return listBlock(t('Forbehold', 'Reservations')[language], points, language);
};

function summaryTable(summary: Basis['summaries'][number], language: Language): PdfBlock {
  const { columns, rows, count } = summary;
  const widthOf = (at: number) =>
    Math.max(...[columns, ...rows, summary.total ?? []].map((row) => summaryText(row[at] ?? '', language).length));
  const table = pdfTableOf(
    summary,
    language,
    columns.map((_, at) => Math.min(widthOf(at), 40) + 4),
  );
  const cut = t(
    `Her står de første ${rows.length} af ${rowCount(count).da}.`,
    `These are the first ${rows.length} of ${rowCount(count).en}.`,
  );
  const help = [table.help, count > rows.length && cut[language]].filter(Boolean).join(' ');
  return { ...table, rows: table.rows.map((row) => row.map(shortened)), help, isDense: columns.length > 6 };
}

const figures: Section = ({ download, grounds }, language) => {
  const say = sayIn(language);
  const heading = say('Hovedtal', 'Key figures');
  const all: readonly KeyFigure[] = grounds?.basis.figures ?? [download.keyFigure ?? []].flat();
  if (all.length === 0)
    return [
      note(
        heading,
        say('Kendes ikke. Tallene står i de indberettede filer.', 'Not known. The figures are in the filed files.'),
      ),
    ];
  const remark = grounds?.basis.remark;
  return [
    {
      heading,
      help: remark && `${say(remark.tag)}: ${say(remark.text)}`,
      columns: [{ share: 3 }, { share: 2, isFigure: true }, { share: 4 }],
      rows: all.map((figure) => [say(figure.label), say(amountInWords(figure)), figure.note?.[language] ?? '']),
    },
  ];
};

const reconciliation: Section = ({ grounds }, language) => {
  const say = sayIn(language);
  const heading = say('Afstemning', 'Reconciliation');
  if (!grounds) return [note(heading, say('Kendes ikke.', 'Not known.'))];
  const { reconciliations } = grounds.basis;
  if (reconciliations.length === 0)
    return [
      note(
        heading,
        say(
          'Klarfil har ikke lavet en afstemning af denne indberetning.',
          'Klarfil made no reconciliation of this filing.',
        ),
      ),
    ];
  return reconciliations.map((one) => ({
    ...summaryTable(one, language),
    heading: say(one.title).startsWith(heading) ? say(one.title) : `${heading}: ${say(one.title)}`,
  }));
};

const history: Section = ({ download, others }, language) => {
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
      `${timeOf(one)}\n${one.builtAt < download.builtAt ? say('Før denne', 'Before this one') : say('Efter denne', 'After this one')}`,
      shortened(one.files.map(({ name }) => name).join(', ')),
      [
        ...historyOf(one)
          .slice(0, 10)
          .map(({ date, text }) => shortened(`${say(dateInWords(date))}: ${say(text)}`)),
        ...(one.files.some(isSent) ? [] : [statusOf(one, language)]),
      ].join('\n'),
    ]),
  };
  return [
    table(download, say('Historik', 'History')),
    ...(isMixed ? [byFile] : []),
    ...(others.length > 0 ? [ofPeriod] : []),
  ];
};

const origins: Section = ({ filing, grounds }, language) => {
  if (!grounds) return [];
  const say = sayIn(language);
  const { draft, paths } = grounds;
  const rows = Object.entries(filing.tables).flatMap(([name, { title }]) => {
    const { files, count, source } = draft.rows(name);
    if (count + files.length === 0) return [];
    const withoutFile = source
      ? say(
          'Importeret af en tidligere udgave af Klarfil, som ikke gemte filen',
          'Imported by an earlier version of Klarfil, which did not keep the file',
        )
      : say('Tastet, indsat eller overført i Klarfil', 'Typed, pasted or carried over in Klarfil');
    const origin = files.map(({ id, name: own, taken, leftOut }) =>
      [
        `${paths.get(id) ?? own}: ${say(totalInWords(taken))}`,
        ...leftOut.map(
          (skipped) => `${say('Ikke med', 'Not included')} – ${say(skipped.reason)}: ${say(totalInWords(skipped))}`,
        ),
      ]
        .slice(0, 20)
        .map(shortened)
        .join('\n'),
    );
    return (origin.length > 0 ? origin : [withoutFile]).map((text, at) =>
      at === 0 ? [say(title), formatNumber(count, language), text] : ['', '', text],
    );
  });
  const columns = [
    { title: say('Tabel', 'Table'), share: 2 },
    { title: say('Rækker', 'Rows'), share: 1, isFigure: true },
    { title: say('Kilde', 'Source'), share: 6 },
  ];
  return rows.length > 0
    ? [{ heading: say('Hvor rækkerne kommer fra', 'Where the rows come from'), columns, rows }]
    : [];
};

const edits: Section = ({ grounds }, language) => {
  if (!grounds || Object.keys(grounds.basis.checksums).length === 0) return [];
  const say = sayIn(language);
  const [{ changes }, heading] = [grounds, say('Ændret efter importen', 'Changed after the import')];
  if (!changes)
    return [
      note(
        heading,
        say(
          'Kendes ikke, for de importerede filer kunne ikke læses igen.',
          'Not known, because the imported files could not be read again.',
        ),
      ),
    ];
  if (changes.length === 0)
    return [
      note(heading, say('Intet. Rækkerne er, som filerne giver dem.', 'Nothing. The rows are as the files give them.')),
    ];
  const help = [
    say(
      'Filerne er læst igen og sammenlignet med de indberettede rækker. Tal står med decimalkomma.',
      'The files were read again and compared with the filed rows. Numbers have a decimal comma.',
    ),
    changes.length > maxChanges &&
      say(
        `Her står de første ${maxChanges}. ${names.changes.da} har dem alle.`,
        `These are the first ${maxChanges}. ${names.changes.en} has them all.`,
      ),
  ];
  const shares = [4, 1.5, 3, 4.5, 4.5];
  return [
    {
      heading: `${heading} (${formatNumber(changes.length, language)})`,
      help: help.filter(Boolean).join(' '),
      columns: changeHeaders.map((header, at) => ({ title: say(header), share: shares[at] ?? 1 })),
      rows: changes.slice(0, maxChanges).map((row) => row.map(shortened)),
    },
  ];
};

const warnings: Section = ({ filing, download, findings }, language) => {
  const say = sayIn(language);
  const heading = say('Advarsler og bemærkninger', 'Warnings and notes');
  if (download.isGiven) return [note(heading, say('Kendes ikke.', 'Not known.'))];
  const { warning, note: notes } = download.counts;
  const counts = say(
    `Da filerne blev lavet: advarsler ${formatNumber(warning, 'da')}, bemærkninger ${formatNumber(notes, 'da')}.`,
    `When the files were built: warnings ${formatNumber(warning, 'en')}, notes ${formatNumber(notes, 'en')}.`,
  );
  return [
    note(
      heading,
      findings.length > 0
        ? `${counts} ${say(`Alle står i ${names.findings.da}.`, `All are in ${names.findings.en}.`)}`
        : say('Ingen.', 'None.'),
    ),
    ...findingTables(filing, findings, language),
    ...listBlock(say('Ikke kontrolleret', 'Not checked'), (filing.notChecked ?? []).map(notCheckedText), language),
  ];
};

const summaries: Section = ({ grounds }, language) =>
  grounds?.basis.summaries.map((one) => summaryTable(one, language)) ?? [];

const answers: Section = ({ filing, download, grounds }, language) => {
  if (download.isGiven) return [];
  const details = detailsAsBuilt(filing, download, grounds?.basis);
  const { known } = identify(filing, { ...download, details });
  const { fields, sections } = filing.details;
  const keys = new Set(sections.flatMap((section) => (isShown(section, known) ? section.fields : [])));
  const rows = [...keys].flatMap((key) => {
    const [field, text] = [fields[key], details[key]];
    if (!field || !text || (!field.need && !isAnswered(field, text))) return [];
    return [[headerOf(field)[language], shortened(displayText(field, text, download.convention, language))]];
  });
  return rows.length > 0 ? [{ heading: t('Svar', 'Answers')[language], columns: columnsOf(1, 1), rows }] : [];
};

const explanations: readonly (readonly [Wording, Wording])[] = [
  [names.filed, t('Filerne, som de blev hentet fra Klarfil', 'The files as they were downloaded from Klarfil')],
  [names.receipts, t('Det, brugeren har vedhæftet som kvittering', 'What the user attached as the receipt')],
  [names.imported, t('De importerede filer, uændrede', 'The imported files, unchanged')],
  [
    t(MAPPING_FILE, MAPPING_FILE),
    t('De svar, filerne blev læst med, til --mapping', 'The answers that read them, for --mapping'),
  ],
  [
    names.changes,
    t('Alt, der er ændret i rækkerne efter importen', 'All that was changed in the rows after the import'),
  ],
  [names.rows, t('Rækkerne, som indberetningen blev lavet af', 'The rows that the filing was built from')],
  [
    t(DETAILS_FILE, DETAILS_FILE),
    t('Svarene i formularerne, til --details', 'The answers in the forms, for --details'),
  ],
  [names.earlier, t('De tidligere filer, som denne bygger på', 'The earlier files that this one builds on')],
  [names.commands, t('Kommandoer, der laver indberetningen igen', 'Commands that build the filing again')],
  [names.findings, t('Liste over fund', 'List of findings')],
];

const checksums: Section = ({ contents }, language) => {
  const say = sayIn(language);
  const tops = new Set(contents.map(({ name }) => name.split('/')[0]));
  return [
    {
      heading: say('Pakkens indhold', 'What the pack holds'),
      columns: columnsOf(1, 3),
      rows: explanations.flatMap(([name, text]) => (tops.has(say(name)) ? [[say(name), say(text)]] : [])),
    },
    {
      heading: say('Kontrolsummer', 'Checksums'),
      help: say(
        `Tjek dem med "sha256sum -c ${CHECKSUMS_FILE}". De viser, om en fil er ændret, men ikke hvem der har lavet den.`,
        `Check them with "sha256sum -c ${CHECKSUMS_FILE}". They show whether a file has changed, but not who made it.`,
      ),
      isDense: true,
      columns: [
        { title: say('Fil', 'File'), share: 20 },
        { title: say('Byte', 'Bytes'), share: 5, isFigure: true },
        { title: 'SHA-256', share: 27 },
      ],
      rows: contents.map((file) => [file.name, formatNumber(file.bytes.length, language), checksumOfFile(file)]),
    },
  ];
};

const sections = [
  overview,
  gaps,
  figures,
  reconciliation,
  history,
  origins,
  edits,
  warnings,
  summaries,
  answers,
  checksums,
];

/** The PDF of an auditor's pack. It says what is not known, and never fills that in from the draft. */
export const auditReport = (source: Source, language: Language, now: Date): DeferredFile =>
  pdfFile(`${names.report[language]}.pdf`, () => {
    const { filing, download } = source;
    const title = `${t('Revisionsgrundlag', 'Audit basis')[language]}: ${filing.title[language]}`;
    const subject = subjectOf(filing, { details: identify(filing, download) }, language);
    const blocks = sections.flatMap((section) => section(source, language));
    return { title, subject, language, now, parts: [[{ title, under: subject }, ...blocks]] };
  });
