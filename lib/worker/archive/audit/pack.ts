import { DETAILS, type Filing } from '@/lib/core/definition/filing';
import type { Engine } from '@/lib/core/engine/engine';
import { headerOf } from '@/lib/core/fields/table';
import { findingsList } from '@/lib/core/results/findings-report';
import type { Finding } from '@/lib/core/rules/finding';
import { loadEngine } from '@/lib/filings/registry';
import { sheetFile } from '@/lib/output/csv';
import { fileStamp, makeFile, type OutputFile } from '@/lib/output/file';
import { zipFile } from '@/lib/output/zip';
import { inEachLanguage, type Language } from '@/lib/values/wording';
import { draftOfBasis } from '@/lib/worker/archive/basis';
import { readBuild, scopeOf, type ArchiveReader } from '@/lib/worker/archive/period-history';
import { orProblem } from '@/lib/worker/or-problem';
import { verifiedFile, type Download, type DownloadWithFiles } from '@/lib/workspace/archive';
import { checksumOfFile } from '@/lib/workspace/checksum';
import { receiptsOf } from '@/lib/workspace/marks';
import { identify } from '@/lib/workspace/subject';
import { changeHeaders, changesIn } from './changes';
import { commandsFile, detailsFile, mappingFile, rowsFile } from './inputs';
import { CHECKSUMS_FILE, inFolder, names, textFile } from './layout';
import { auditReport } from './report';
import { responseFiles } from './responses';
import type { Grounds } from './section';

/** Separates the files that are still there, with the checksum that they had, from those that are not. */
function verified<Wanted extends { name: string; sha256?: string }>(
  wanted: readonly Wanted[],
  find: (one: Wanted) => { bytes: Uint8Array } | undefined,
) {
  const [found, lost]: [(Wanted & { bytes: Uint8Array })[], string[]] = [[], []];
  for (const one of wanted) {
    const file = find(one);
    if (file && checksumOfFile(file) === one.sha256) found.push({ ...one, bytes: file.bytes });
    else lost.push(one.name);
  }
  return { found, lost };
}

/** The archive keeps a finding's Danish header. With its field, it can be named in the reader's language. */
function placed(filing: Filing, finding: DownloadWithFiles['findings'][number]): Finding {
  const { table, column, file, message } = finding;
  const { fields = {} } = (table === DETAILS ? filing.details : filing.tables[table ?? '']) ?? {};
  const [key] = Object.entries(fields).find(([one, field]) => column === one || column === headerOf(field).da) ?? [];
  return {
    ...finding,
    place: table && key ? { table, key } : undefined,
    message: file ? inEachLanguage((language) => `${file}: ${message[language]}`) : message,
  };
}

/** The files of what a build was made from, and what the report says of them. */
async function groundsOf(
  engine: Engine,
  { download, basis, imports = [] }: DownloadWithFiles,
  readOthers: () => Promise<{ bytes: Uint8Array }[]>,
  responses: readonly OutputFile[],
  language: Language,
): Promise<{ files: OutputFile[]; lost: string[]; grounds?: Grounds }> {
  const { filing } = engine;
  if (!basis) return { files: download.isGiven ? [] : [detailsFile(filing, download)], lost: [] };
  const draft = draftOfBasis(download, basis, [...imports]);
  const tables = Object.keys(filing.tables).filter((name) => name in basis.tables);

  const named = new Map(tables.flatMap((name) => draft.rows(name).files).map(({ id, name }) => [id, name]));
  const sources = verified(
    Array.from(named, ([id, name]) => ({ id, name, sha256: basis.checksums[id] })),
    ({ id }) => imports.find((file) => file.id === id),
  );
  const imported = inFolder(names.imported[language], sources.found);
  const paths = new Map(imported.map(({ id, name }) => [id, name]));
  const compared = sources.lost.length === 0 && (await orProblem(changesIn(engine, draft, paths, language)));
  const changes = Array.isArray(compared) ? compared : undefined;

  const others = basis.earlier.length > 0 ? await readOthers() : [];
  const before = verified(basis.earlier, ({ sha256 }) => others.find((file) => checksumOfFile(file) === sha256));
  const earlier = inFolder(names.earlier[language], before.found);
  const pathOf = new Map(responses.map((file) => [checksumOfFile(file), file.name]));
  const builtOn = filing.answer?.decidesNext ? (basis.responses ?? []) : [];
  const lostResponses = builtOn.flatMap(({ name, sha256 }) => (pathOf.has(sha256) ? [] : name));

  const sheets = tables.flatMap((table) =>
    draft.rows(table).count > 0 ? { table, ...rowsFile(filing, draft, table, language) } : [],
  );
  const rows = sheets.map(({ table, name }) => [table, name] as const);
  const fromFiles = tables.flatMap((table) => {
    const { files } = draft.rows(table);
    return files.length > 0
      ? files.map(({ id }) => [table, paths.get(id) ?? ''] as const)
      : rows.filter(([name]) => name === table);
  });
  const isImportWhole = imported.length > 0 && sources.lost.length === 0;
  const schemas = basis.schema && {
    name: names.schemas[language],
    type: 'application/zip',
    bytes: new Uint8Array(basis.schema.bytes),
  };
  const rebuild = {
    rows,
    schemas: schemas?.name,
    imported: isImportWhole ? fromFiles : [],
    earlier: earlier.map(({ name }) => name),
    responses: builtOn.flatMap(({ sha256 }) => pathOf.get(sha256) ?? []),
  };
  const headers = changeHeaders.map((header) => header[language]);
  return {
    files: [
      ...imported,
      ...(named.size > 0 ? [mappingFile(filing, draft, paths)] : []),
      ...(changes?.length ? [sheetFile(names.changes[language], [headers, ...changes])] : []),
      ...sheets,
      detailsFile(filing, download, basis),
      ...earlier,
      ...(schemas ? [schemas] : []),
      commandsFile(download, rebuild, language),
    ],
    lost: [...sources.lost, ...before.lost, ...lostResponses],
    grounds: { basis, draft, paths, changes },
  };
}

/** One zip with a download's whole basis. `archive` has the other downloads, of which its period's are used. */
export async function auditPack(
  archived: DownloadWithFiles,
  archive: ArchiveReader,
  language: Language,
  now: Date,
): Promise<OutputFile> {
  const { download } = archived;
  const engine = await loadEngine(download.filing);
  const { filing } = engine;
  const scope = scopeOf(filing, download, download.draft);
  const isOfPeriod = (one: Download) => scope && one.filing === filing.id && scopeOf(filing, one, one.draft) === scope;
  const others = (await archive.list()).downloads.filter((one) => one.id !== download.id && isOfPeriod(one));
  const readOthers = async () =>
    (await Promise.all(others.map((one) => readBuild(archive, engine, one).catch(() => [])))).flat();

  const filed = download.files.map((file) => verifiedFile(file, archived.files));
  const receipts = verified(receiptsOf(download), ({ sha256 }) =>
    archived.receipts?.find((one) => one.sha256 === sha256),
  );
  const responses = await responseFiles([...others, download], language);
  const { files, lost, grounds } = await groundsOf(engine, archived, readOthers, responses, language);
  const findings = archived.findings.map((finding) => placed(filing, finding));
  const [list] = findingsList(filing).files({ now }, findings, language);
  const contents = [
    ...inFolder(names.filed[language], filed),
    ...inFolder(names.receipts[language], receipts.found),
    ...responses,
    ...files,
    ...(list ? [{ ...(await makeFile(list.file)), name: names.findings[language] }] : []),
  ];

  const source = {
    filing,
    download,
    others,
    findings,
    grounds,
    responses,
    contents,
    lost: [...receipts.lost, ...lost],
  };
  const all = [await makeFile(auditReport(source, language, now)), ...contents];
  const checksums = all.map((file) => `${checksumOfFile(file)}  ${file.name}`).join('\n');
  const number = identify(filing, download).reporter?.number;
  const name = [names.report[language], filing.id, number, fileStamp(new Date(download.builtAt))].filter(Boolean);
  return zipFile(`${name.join('_')}.zip`, [...all, textFile(CHECKSUMS_FILE, checksums)], now);
}
