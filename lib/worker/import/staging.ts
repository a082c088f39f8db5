import { DETAILS, tableOf } from '@/lib/core/definition/filing';
import type { Draft } from '@/lib/core/draft/draft';
import { merged, type Mapping } from '@/lib/core/draft/mapping';
import type { Rows } from '@/lib/core/draft/rows';
import type { Engine } from '@/lib/core/engine/engine';
import { knownValues } from '@/lib/core/fields/cell';
import type { Cells, Table } from '@/lib/core/fields/table';
import { columnsFor, isOpen, matchColumns } from '@/lib/core/import/columns/columns';
import type { FileImport, LocatedFile } from '@/lib/core/import/file-import';
import { importFiles, type TableImported } from '@/lib/core/import/import-files';
import { inImportOrder, isPayments, listedPayees } from '@/lib/core/import/columns/payees';
import { valuesOf } from '@/lib/core/import/sheet/profile';
import type { SharedIds } from '@/lib/core/import/columns/proposals';
import { unwrap } from '@/lib/intake/sheet';
import { withoutZeroDecimals } from '@/lib/values/identifier';
import type { Job } from '@/lib/worker/job';
import { diffRows, reapplyEdits, rowsWithoutFile, type GridEdit } from './grid-edits';
import { StagedFile, type Entry } from './staged-file';
import type { AnsweredQuestion } from './views';

export interface StagedTable extends TableImported {
  readonly entries: readonly Entry[];
  readonly lostEdits: number;
}

/** Placeholders for the required choices of a payments table, so that totals show before those are answered. */
function placeholderConstants({ fields, importing }: Table): Mapping {
  const choices = Object.entries(importing?.payments ? fields : {}).filter(
    ([, { need, kind }]) => need === 'always' && kind.options,
  );
  return {
    constants: Object.fromEntries(
      choices.map(([key, { initial, kind }]) => [
        key,
        typeof initial === 'string' ? initial : (kind.options?.at(-1)?.value ?? ''),
      ]),
    ),
  };
}

const withoutBlanks = ({ constants = {}, ...rest }: Mapping): Mapping => ({
  ...rest,
  constants: Object.fromEntries(Object.entries(constants).filter(([, text]) => text)),
});

/** The files and answers of an import in progress. It never changes the draft. */
export class Staging {
  entries: Entry[];
  /** By table: what to do with its existing rows. */
  readonly existingRows = new Map<string, 'add' | 'replace'>();
  /** The tables where `replace` also applies to rows from earlier files. */
  readonly mayReplaceFiles = new Set<string>();
  readonly addedPayees = new Set<string>();
  /** Details chosen on the import screen, in Danish notation. */
  details: Cells = {};
  answered: AnsweredQuestion[] = [];
  isChanged = false;
  readonly original: readonly Entry[];
  private edits?: Map<string, GridEdit[]>;

  constructor(
    private readonly engine: Engine,
    private readonly draft: Draft,
    readonly tables: readonly string[],
  ) {
    const files = new Map<string, StagedFile>();
    this.original = tables.flatMap((table) =>
      draft.rows(table).files.map(({ id, name, bytes, mapping }) => {
        const file = files.get(id) ?? new StagedFile(id, name, bytes);
        files.set(id, file);
        return { file, table, mapping, isInDraft: true, isRemembered: false };
      }),
    );
    this.entries = this.original.map((entry) => ({ ...entry }));
  }

  /** Drops the cached grid edits. Returns false if the draft no longer has the files that the import began with. */
  refresh(): boolean {
    this.edits = undefined;
    const mappings = this.tables.flatMap((table) => this.draft.rows(table).files.map(({ mapping }) => mapping));
    return (
      mappings.length === this.original.length && this.original.every(({ mapping }, at) => mapping === mappings[at])
    );
  }

  replaceableRowCount(table: string): number {
    const rows = this.draft.rows(table);
    if (!this.entries.some((entry) => entry.table === table && !entry.isInDraft)) return 0;
    return this.mayReplaceFiles.has(table) ? rows.count : rows.indexes().filter((row) => !rows.fileOf(row)).length;
  }

  /** Until the user answers, the screen shows only the new files. */
  private keepsExistingRows(table: string): boolean {
    return this.replaceableRowCount(table) === 0 || this.existingRows.get(table) === 'add';
  }

  /** Imports each table that has files, or had some when the import began. */
  async read(job: Job): Promise<Map<string, StagedTable>> {
    const { engine, draft } = this;
    const isReplaced = ({ table, isInDraft }: Entry) =>
      isInDraft && this.mayReplaceFiles.has(table) && !this.keepsExistingRows(table);
    const entries = this.entries.filter((entry) => !isReplaced(entry));
    const edits = this.original.every(isReplaced) ? undefined : (this.edits ??= await this.findGridEdits(job));
    const tables = this.tables.filter((table) => [...entries, ...this.original].some((entry) => entry.table === table));
    const kept = (table: string) => (this.keepsExistingRows(table) ? rowsWithoutFile(draft.rows(table)) : undefined);

    const staged = new Map<string, StagedTable>();
    await this.importAll(tables, entries, job, kept, (table, imported) => {
      const target = { table: tableOf(engine.filing, table), rows: imported.rows, otherwise: draft.convention };
      const lostEdits = reapplyEdits(edits?.get(table) ?? [], target);
      staged.set(table, { ...imported, entries: entries.filter((entry) => entry.table === table), lostEdits });
    });
    return staged;
  }

  /** Re-imports the draft's files with their stored mappings, and diffs the result against the draft. */
  async findGridEdits(job: Job): Promise<Map<string, GridEdit[]>> {
    const { engine, draft, original } = this;
    const edits = new Map<string, GridEdit[]>();
    await this.importAll(
      [...new Set(original.map(({ table }) => table))],
      original,
      job,
      () => undefined,
      (name, { rows }) => {
        const common = { table: tableOf(engine.filing, name), otherwise: draft.convention };
        edits.set(name, diffRows({ ...common, rows }, { ...common, rows: draft.rows(name) }));
      },
    );
    return edits;
  }

  /** `onTable` gets each table before the next is read, and may change its rows. */
  private async importAll(
    tables: readonly string[],
    entries: readonly Entry[],
    job: Job,
    kept: (table: string) => Rows | undefined,
    onTable: (table: string, imported: TableImported) => void,
  ) {
    const { engine, draft } = this;
    const { filing } = engine;
    const details = knownValues(filing.details.fields, draft.rows(DETAILS).cells(0), draft.conventions(DETAILS));
    for (const { file, mapping } of entries) await file.read(mapping.encoding, job.reportProgress);
    const located = (name: string) =>
      entries
        .filter(({ table }) => table === name)
        .map(({ file, mapping }) =>
          file.locate(engine, name, merged(placeholderConstants(tableOf(filing, name)), withoutBlanks(mapping))),
        );
    const paymentFiles = tables
      .filter((name) => isPayments(filing, name))
      .map((name) => ({ name, files: located(name) }));

    const done = new Map<string, Rows>();
    const earlier: FileImport[] = [];
    for (const name of inImportOrder(filing, tables)) {
      const [table, files, keptRows] = [tableOf(filing, name), located(name), kept(name)];
      const imported = await importFiles(files, {
        ...engine.imports?.[name],
        table,
        kept: keptRows,
        otherwise: draft.convention,
        usesProposals: true,
        isGross: keptRows !== undefined && details[table.importing?.payments?.grossDetail ?? ''] === true,
        shared:
          listedPayees(filing, name, (other) => done.get(other) ?? draft.rows(other)) ??
          this.paidIds(name, files, paymentFiles),
        isAskedElsewhere: ({ body }) =>
          !isPayments(filing, name) && paymentFiles.some((one) => one.files.some((file) => file.body === body)),
        earlier,
        pause: job.reportProgress,
      });
      earlier.push(...imported.files);
      onTable(name, imported);
      done.set(name, imported.rows);
    }
  }

  /** For a list of payees: the ids in the payment files, or all candidates if that column is not known yet. */
  private paidIds(
    list: string,
    own: readonly LocatedFile[],
    paymentFiles: { name: string; files: LocatedFile[] }[],
  ): SharedIds | undefined {
    for (const { name, files } of paymentFiles) {
      const table = tableOf(this.engine.filing, name);
      const { key, table: listedIn } = table.importing?.payments?.payee ?? {};
      if (!key || listedIn !== list) continue;
      const ids = files
        .filter(({ body }) => !own.some((file) => file.body === body))
        .flatMap(({ body, mapping, location }) => {
          const columns = matchColumns(table, body, mapping, location.source?.answers(body));
          const [known] = columnsFor(columns, key);
          return known
            ? body.distinct(known.name)
            : columns.filter(isOpen).flatMap(({ name: header }) => valuesOf(body, header));
        });
      return { key, ids: new Set(ids.map((id) => withoutZeroDecimals(unwrap(id)))) };
    }
    return undefined;
  }
}
