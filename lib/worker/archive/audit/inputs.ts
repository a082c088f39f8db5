import Big from 'big.js';
import { ALREADY_FILED, PREVIOUS, tableOf, usesTable, type Filing } from '@/lib/core/definition/filing';
import type { Draft } from '@/lib/core/draft/draft';
import { MAPPING_FORMAT, type MappingFile } from '@/lib/core/draft/mapping';
import { otherColumn } from '@/lib/core/draft/rows';
import { readCell } from '@/lib/core/fields/cell';
import { convertText } from '@/lib/core/fields/display';
import { headerOf, type Field } from '@/lib/core/fields/table';
import { sheetFile } from '@/lib/output/csv';
import type { OutputFile } from '@/lib/output/file';
import { danish, type Convention } from '@/lib/values/convention';
import { sayIn, type Language } from '@/lib/values/wording';
import type { Basis } from '@/lib/worker/archive/basis';
import { danishTexts } from '@/lib/worker/import/grid-edits';
import type { Download } from '@/lib/workspace/archive';
import { identify } from '@/lib/workspace/subject';
import { DETAILS_FILE, MAPPING_FILE, names, textFile } from './layout';

// A build's inputs as the files that `klarfil build` takes.

const json = (name: string, contents: object) => textFile(name, JSON.stringify(contents, null, 2));

/** A number or a date is written so that it can be read in one way only. */
function detailValue(field: Field, text: string, convention: Convention): string | number {
  const { value } = readCell(field, text, convention);
  const isNumber = value instanceof Big || typeof value === 'number';
  if (field.kind.conventionAspect && (isNumber || typeof value === 'string')) {
    const plain = isNumber ? Number(value) : value;
    const reread = readCell(field, String(plain), { ...danish, decimal: '.' }).value;
    if (JSON.stringify(reread) === JSON.stringify(value)) return plain;
  }
  return convertText(field, text, danish, convention);
}

/** A build on earlier files is a correction whatever the answer was, since the archive overrules it. */
export function detailsAsBuilt(filing: Filing, download: Download, basis?: Basis): Download['details'] {
  const { known } = identify(filing, download);
  if (!basis?.earlier.length || usesTable(filing, PREVIOUS, known)) return download.details;
  const key = [ALREADY_FILED, ...Object.keys(known)].find((one) =>
    usesTable(filing, PREVIOUS, { ...known, [one]: true }),
  );
  return key ? { ...download.details, [key]: 'ja' } : download.details;
}

export function detailsFile(filing: Filing, download: Download, basis?: Basis): OutputFile {
  const details = detailsAsBuilt(filing, download, basis);
  const entries = Object.entries(filing.details.fields).flatMap(([key, field]) => {
    const text = details[key];
    return text ? [[key, detailValue(field, text, download.convention)]] : [];
  });
  return json(DETAILS_FILE, Object.fromEntries(entries) as object);
}

/** `paths` has each imported file's place in the pack, by its id. */
export function mappingFile(filing: Filing, draft: Draft, paths: ReadonlyMap<string, string>): OutputFile {
  const contents: MappingFile = { format: MAPPING_FORMAT, filing: filing.id, tables: {} };
  for (const [table, { files }] of draft.tables) {
    const [first] = files;
    if (!first) continue;
    if (files.every(({ mapping }) => JSON.stringify(mapping) === JSON.stringify(first.mapping)))
      contents.tables[table] = first.mapping;
    else {
      const byName = files.map(({ id, name, mapping }) => [paths.get(id)?.split('/')[1] ?? name, mapping] as const);
      contents.files = { ...contents.files, [table]: Object.fromEntries(byName) };
    }
  }
  return json(MAPPING_FILE, contents);
}

/** A table as it was filed, under the template's headers and written the Danish way. */
export function rowsFile(filing: Filing, draft: Draft, name: string, language: Language): OutputFile {
  const [table, rows] = [tableOf(filing, name), draft.rows(name)];
  const columns = [
    ...Object.entries(table.fields).flatMap(([key, field]) =>
      rows.columns.has(key) ? { key, header: headerOf(field).da } : [],
    ),
    ...rows.otherHeaders.map((header) => ({ key: otherColumn + header, header })),
  ];
  const texts = columns.map(({ key }) => danishTexts({ table, rows, otherwise: draft.convention }, key));
  return sheetFile(`${names.rows[language]}/${name}.csv`, [
    columns.map(({ header }) => header),
    ...rows.indexes().map((row) => texts.map((textAt) => textAt(row))),
  ]);
}

type TablePaths = readonly (readonly [table: string, path: string])[];

export interface Rebuild {
  readonly rows: TablePaths;
  /** For a table that was not imported, its rows as filed. Empty if nothing was, or if a file is missing. */
  readonly imported: TablePaths;
  readonly earlier: readonly string[];
  readonly responses: readonly string[];
  readonly schemas?: string;
}

/** The commands that build the filing again from the pack. */
export function commandsFile(
  { filing, builtAt }: Download,
  { rows, imported, earlier, responses, schemas }: Rebuild,
  language: Language,
) {
  const say = sayIn(language);
  const command = (tables: TablePaths, out: string, ...flags: string[]) =>
    [
      `klarfil build ${filing} --details ${DETAILS_FILE}`,
      ...tables.map(([table, path]) => `--table "${table}=${path}"`),
      ...earlier.map((path) => `--previous "${path}"`),
      ...responses.map((path) => `--answer "${path}"`),
      ...(schemas ? [`--schemas ${schemas}`] : []),
      ...flags,
      `--now ${builtAt} --lang ${language} --out ${out}`,
    ].join(' ');
  const lines = [
    say(
      '# Kør kommandoerne i denne mappe. Tallene skal blive de samme, men referencenumre kan afvige.',
      '# Run the commands in this folder. The figures should come out the same, but reference ids may differ.',
    ),
    '',
    say('# Af svarene og rækkerne, som de blev indberettet:', '# From the answers and the rows as they were filed:'),
    command(rows, say('genskabt', 'rebuilt'), '--decimal comma --date-order day-first'),
  ];
  if (imported.length > 0)
    lines.push(
      '',
      say(
        '# Af de importerede filer, uden det, der er ændret efter importen:',
        '# From the imported files, without what was changed after the import:',
      ),
      command(imported, say('genskabt-af-import', 'rebuilt-from-import'), `--mapping ${MAPPING_FILE}`),
    );
  return textFile(names.commands[language], lines.join('\n'));
}
