import { totalInWords } from '@/lib/core/draft/row-total';
import { displayText } from '@/lib/core/fields/display';
import { headerOf, isAnswered, isShown } from '@/lib/core/fields/table';
import { formatNumber } from '@/lib/values/number';
import { sayIn, t, type Wording } from '@/lib/values/wording';
import { checksumOfFile } from '@/lib/workspace/checksum';
import { identify } from '@/lib/workspace/subject';
import { changeHeaders } from './changes';
import { detailsAsBuilt } from './inputs';
import { CHECKSUMS_FILE, DETAILS_FILE, MAPPING_FILE, names } from './layout';
import { columnsOf, note, shortened, type Section } from './section';

// What the build was made from.

const maxChanges = 200;

export const origins: Section = ({ filing, grounds }, language) => {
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
        .join(' · '),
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

export const edits: Section = ({ grounds }, language) => {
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

export const answers: Section = ({ filing, download, grounds }, language) => {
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
  [names.responses, t('Myndighedens svar for perioden, uændrede', "The authority's answers for the period, unchanged")],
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
  [
    names.schemas,
    t('De XML-skemaer, filerne er valideret mod', 'The XML schemas that the files were validated against'),
  ],
  [names.commands, t('Kommandoer, der laver indberetningen igen', 'Commands that build the filing again')],
  [names.findings, t('Liste over fund', 'List of findings')],
];

const mergedSheets = t(
  'Ark og svar fra sælgere, der er flettet ind i rækkerne, gemmes ikke og er ikke med. Deres oplysninger står i rækkerne og vises som ændret efter importen.',
  'Sheets and answers from sellers that were merged into the rows are not kept, and are not included. Their details are in the rows, and show as changed after the import.',
);

export const checksums: Section = ({ filing, contents }, language) => {
  const say = sayIn(language);
  const tops = new Set(contents.map(({ name }) => name.split('/')[0]));
  return [
    {
      heading: say('Pakkens indhold', 'What the pack holds'),
      help: Object.values(filing.tables).some(({ importing }) => importing?.merging) ? say(mergedSheets) : undefined,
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
