import { basename, resolve } from 'node:path';
import { readFinishedFiles } from '@/lib/core/authority-files/finished';
import type { ParsedResponse } from '@/lib/core/authority-files/response';
import { DETAILS, tableOf } from '@/lib/core/definition/filing';
import type { Attachment, ReceivedResponse } from '@/lib/core/definition/finished-file';
import { Draft } from '@/lib/core/draft/draft';
import { merged } from '@/lib/core/draft/mapping';
import { Checker, type CheckResult } from '@/lib/core/engine/checker';
import type { Engine } from '@/lib/core/engine/engine';
import { knownValues } from '@/lib/core/fields/cell';
import { conventionQuestion } from '@/lib/core/import/questions/column-questions';
import { FileBody } from '@/lib/core/import/sheet/file-body';
import type { FileImport, LocatedFile } from '@/lib/core/import/file-import';
import { importFiles } from '@/lib/core/import/import-files';
import { locate } from '@/lib/core/import/sheet/locate';
import { inImportOrder, isPayments, listedPayees } from '@/lib/core/import/columns/payees';
import { findingOf, unplacedFinding, type Finding } from '@/lib/core/rules/finding';
import { readBook } from '@/lib/intake/book';
import { danish, type Convention } from '@/lib/values/convention';
import { Refusal } from '@/lib/values/problem';
import { sentences } from '@/lib/values/wording';
import { importDetails } from './details';
import { fileAtPath, readBytes } from './disk';
import type { Mappings } from './mappings';
import { mergeFile } from './merge';
import type { Outcome } from './outcome';
import { findingsOfQuestion, noHeader, whichSheet, addFlagHint } from './questions';
import { loadSchemas } from './schemas';
import { checkFlagsMatch } from './unmatched-flags';

export interface Inputs {
  readonly details: string;
  /** Paths by table name. */
  readonly tables: ReadonlyMap<string, readonly string[]>;
  /** Sheets to merge into those tables, by table name. */
  readonly merges: ReadonlyMap<string, readonly string[]>;
  readonly mappings: Mappings;
  readonly previous: readonly string[];
  readonly schemas: readonly string[];
  readonly responses: readonly ReceivedResponse[];
  /** The files that the responses may refer to, latest first. */
  readonly sent?: readonly Attachment[];
  readonly answers: Partial<Convention>;
  readonly now: Date;
}

/** In the wizard an unused table is a leftover. Here it was passed explicitly, so it is an error. */
const unusedTableAsError = (finding: Finding): Finding =>
  finding.code === 'table.unused' ? { ...finding, severity: 'error' } : finding;

async function loadDetails({ filing }: Engine, draft: Draft, { details, answers }: Inputs): Promise<Finding[]> {
  const { rows, ambiguities, findings } = importDetails(filing.details.fields, await readBytes(details), answers);
  draft.apply({ kind: 'replace', table: DETAILS, rows });
  const unclear = ambiguities.map((ambiguity) => {
    const { code, severity, message, flags = message } = conventionQuestion(ambiguity);
    const place = { table: DETAILS, row: 0, key: ambiguity.key };
    return findingOf({ code, severity, message: sentences(message, flags), place }, filing, draft);
  });
  return [...findings, ...unclear];
}

const knownDetails = ({ filing }: Engine, draft: Draft) =>
  knownValues(filing.details.fields, draft.rows(DETAILS).cells(0), draft.conventions(DETAILS));

const answersFor = ({ mappings, answers }: Inputs, table: string, path: string) =>
  merged(mappings.of(table, basename(path)), answers);

/** Finds the table's sheet and header row in a file. Returns a finding if the sheet is ambiguous. */
async function locateFile(engine: Engine, table: string, path: string, inputs: Inputs): Promise<LocatedFile | Finding> {
  const mapping = answersFor(inputs, table, path);
  const book = await readBook(await readBytes(path), undefined, mapping.encoding);
  const { filing, imports } = engine;
  const location = locate(book, table, tableOf(filing, table), mapping, imports?.[table]?.sources ?? [], filing.tables);
  if (location.isSheetUnsure) return whichSheet(table, book);
  if (location.isHeaderUnsure) throw noHeader();
  const body = new FileBody(book.sheet(location.sheet), location.headerRow);
  // The command stores no draft, so it need not keep the bytes.
  return { id: resolve(path), name: path, bytes: new Uint8Array(), mapping, location, body };
}

/** Imports the tables into the draft. Returns their files, and the questions that no flag answers. */
async function loadTables(engine: Engine, draft: Draft, located: Map<string, LocatedFile[]>) {
  const { filing } = engine;
  const details = knownDetails(engine, draft);
  const paymentFiles = [...located].flatMap(([name, files]) => (isPayments(filing, name) ? files : []));
  const importedFiles = new Map<string, readonly FileImport[]>();
  const unanswered: Finding[] = [];
  for (const name of inImportOrder(filing, located.keys())) {
    const table = tableOf(filing, name);
    const { rows, files } = await importFiles(located.get(name) ?? [], {
      ...engine.imports?.[name],
      table,
      otherwise: danish,
      usesProposals: false,
      isGross: details[table.importing?.payments?.grossDetail ?? ''] === true,
      shared: listedPayees(filing, name, (other) => draft.rows(other)),
      earlier: [...importedFiles.values()].flat(),
      isAskedElsewhere: ({ id, location }) =>
        !isPayments(filing, name) &&
        paymentFiles.some((file) => file.id === id && file.location.sheet === location.sheet),
    });
    draft.apply({ kind: 'replace', table: name, rows });
    importedFiles.set(name, files);
    unanswered.push(
      ...files.flatMap(({ questions }) => questions).flatMap((question) => findingsOfQuestion(question, name)),
    );
  }
  return { importedFiles, unanswered };
}

/** Separate from `load`, so that the sheets can be garbage-collected before the draft is checked. */
async function loadDraft(engine: Engine, draft: Draft, inputs: Inputs) {
  const refusals: Finding[] = [];
  const orRefused = <T>(table: string, path: string, work: Promise<T>) =>
    work.catch((thrown: unknown) => {
      if (!(thrown instanceof Refusal)) throw thrown;
      return void refusals.push({ ...unplacedFinding(thrown.problem, table), value: path });
    });

  const detailFindings = (await orRefused(DETAILS, inputs.details, loadDetails(engine, draft, inputs))) ?? [];
  const [located, unsure] = [new Map<string, LocatedFile[]>(), [] as Finding[]];
  for (const [table, paths] of inputs.tables) {
    for (const path of paths) {
      const file = await orRefused(table, path, locateFile(engine, table, path, inputs));
      if (file && 'body' in file) located.set(table, [...(located.get(table) ?? []), file]);
      else if (file) unsure.push(file);
    }
  }
  const earlier = await readFinishedFiles(inputs.previous.map(fileAtPath), [engine.filing]);
  draft.apply({ kind: 'attach', files: earlier.read.map(({ file }) => file) });
  draft.apply({ kind: 'respond', responses: inputs.responses });
  refusals.push(...earlier.refusals);
  const refused = (): Outcome => ({ files: [], findings: refusals, isRefused: true });
  if (refusals.length > 0) return refused();
  // Findings from what may be the wrong sheet would mislead.
  if (unsure.length > 0) return { files: [], findings: unsure } as Outcome;

  const { importedFiles, unanswered } = await loadTables(engine, draft, located);
  const ofMerges: Finding[][] = [];
  for (const [table, paths] of inputs.merges) {
    for (const path of paths) {
      const done = await orRefused(table, path, mergeFile(engine, draft, table, path, answersFor(inputs, table, path)));
      importedFiles.set(table, [...(importedFiles.get(table) ?? []), ...(done?.files ?? [])]);
      ofMerges.push(done?.findings ?? []);
    }
  }
  if (refusals.length > 0) return refused();
  const ofFlags = checkFlagsMatch(inputs.mappings.flagged, importedFiles);
  return { unanswered: [...detailFindings, ...ofFlags, ...unanswered], ofMerges: ofMerges.flat() };
}

interface Loaded extends CheckResult {
  readonly draft: Draft;
  /** Those of the findings that are about `--merge`. */
  readonly ofMerges: readonly Finding[];
  readonly responses: readonly ParsedResponse[];
}

/** Loads the input files as one draft and checks it. Returns an `Outcome` if a file cannot be used. */
export async function load(engine: Engine, inputs: Inputs): Promise<Loaded | Outcome> {
  const draft = new Draft(danish);
  const loaded = await loadDraft(engine, draft, inputs);
  if ('files' in loaded) return loaded;
  const { unanswered, ofMerges } = loaded;
  const checker = new Checker(engine, draft);
  checker.setSchemas(await loadSchemas(engine.filing, inputs.schemas, knownDetails(engine, draft)));
  const checked = checker.check(inputs.now);
  // Every command reads them, so that a file that is no answer is refused.
  const { sent = [] } = inputs;
  const responses = inputs.responses.flatMap((one) => engine.readResponse?.({ ...one, sent }, checked.data) ?? []);
  const findings = unanswered.concat(ofMerges, checked.findings.map(unusedTableAsError).map(addFlagHint));
  return { ...checked, draft, findings, ofMerges, responses };
}
