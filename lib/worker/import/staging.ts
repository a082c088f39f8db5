import { DETAILS, tableOf } from '@/lib/core/definition/filing';
import type { Draft } from '@/lib/core/draft/draft';
import { merged, type Mapping } from '@/lib/core/draft/mapping';
import type { Rows } from '@/lib/core/draft/rows';
import type { Engine } from '@/lib/core/engine/engine';
import { knownValues } from '@/lib/core/fields/cell';
import type { Cells, Table } from '@/lib/core/fields/table';
import { columnsFor, isOpen, matchColumns } from '@/lib/core/import/columns';
import type { LocatedFile } from '@/lib/core/import/file-import';
import { importFiles, type TableImported } from '@/lib/core/import/import-files';
import { inImportOrder, isPayments, listedPayees } from '@/lib/core/import/payees';
import { valuesOf } from '@/lib/core/import/profile';
import type { SharedIds } from '@/lib/core/import/proposals';
import type { Job } from '@/lib/worker/job';
import { editsSince, reapply, rowsWithoutFile, type GridEdit } from './grid-edits';
import { StagedFile, type Entry } from './staged-file';

/** One table as the files and the answers make it. */
export interface StagedTable extends TableImported {
  readonly entries: readonly Entry[];
  readonly lostEdits: number;
}

/** So that the totals show before they are answered, the choices that payments need get a stand-in. */
function standIns({ fields, importing }: Table): Mapping {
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

/** The files of some tables and the answers about them, on their way into a draft. It never changes the draft. */
export class Staging {
  entries: Entry[];
  /** By table: whether the rows that it has are to stay. */
  readonly present = new Map<string, 'add' | 'replace'>();
  /** The tables where that is also asked about the rows of earlier files. */
  readonly mayReplaceFiles = new Set<string>();
  readonly addedPayees = new Set<string>();
  /** Details that the user has chosen on the screen, written the Danish way. */
  details: Cells = {};
  isChanged = false;
  private readonly original: readonly Entry[];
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

  /** Takes note that the draft may have been edited. It is false where the draft no longer has the files that this began with. */
  refresh(): boolean {
    this.edits = undefined;
    const mappings = this.tables.flatMap((table) => this.draft.rows(table).files.map(({ mapping }) => mapping));
    return (
      mappings.length === this.original.length && this.original.every(({ mapping }, at) => mapping === mappings[at])
    );
  }

  /** How many of a table's rows a new file could take the place of. */
  rivalsIn(table: string): number {
    const rows = this.draft.rows(table);
    if (!this.entries.some((entry) => entry.table === table && !entry.isInDraft)) return 0;
    return this.mayReplaceFiles.has(table) ? rows.count : rows.indexes().filter((row) => !rows.fileOf(row)).length;
  }

  /** Until it is answered, the screen shows the new files by themselves. */
  private keepsRivals(table: string): boolean {
    return this.rivalsIn(table) === 0 || this.present.get(table) === 'add';
  }

  /** The tables that have files, or have had. */
  async read(job: Job): Promise<Map<string, StagedTable>> {
    const { engine, draft } = this;
    const isReplaced = ({ table, isInDraft }: Entry) =>
      isInDraft && this.mayReplaceFiles.has(table) && !this.keepsRivals(table);
    const entries = this.entries.filter((entry) => !isReplaced(entry));
    const edits = this.original.every(isReplaced) ? undefined : (this.edits ??= await this.editsInGrid(job));
    const tables = this.tables.filter((table) => [...entries, ...this.original].some((entry) => entry.table === table));
    const kept = (table: string) => (this.keepsRivals(table) ? rowsWithoutFile(draft.rows(table)) : undefined);

    const staged = new Map<string, StagedTable>();
    await this.importAll(tables, entries, job, kept, (table, imported) => {
      const target = { table: tableOf(engine.filing, table), rows: imported.rows, otherwise: draft.convention };
      const lostEdits = reapply(edits?.get(table) ?? [], target);
      staged.set(table, { ...imported, entries: entries.filter((entry) => entry.table === table), lostEdits });
    });
    return staged;
  }

  /** Reading the draft's files with their stored answers shows what has been changed by hand since. */
  private async editsInGrid(job: Job): Promise<Map<string, GridEdit[]>> {
    const { engine, draft, original } = this;
    const edits = new Map<string, GridEdit[]>();
    await this.importAll(
      [...new Set(original.map(({ table }) => table))],
      original,
      job,
      () => undefined,
      (name, { rows }) => {
        const common = { table: tableOf(engine.filing, name), otherwise: draft.convention };
        edits.set(name, editsSince({ ...common, rows }, { ...common, rows: draft.rows(name) }));
      },
    );
    return edits;
  }

  /** `take` gets each table before the next is read, and may change its rows. */
  private async importAll(
    tables: readonly string[],
    entries: readonly Entry[],
    job: Job,
    kept: (table: string) => Rows | undefined,
    take: (table: string, imported: TableImported) => void,
  ) {
    const { engine, draft } = this;
    const { filing } = engine;
    const details = knownValues(filing.details.fields, draft.rows(DETAILS).cells(0), draft.conventions(DETAILS));
    for (const { file } of entries) await file.read((done) => job.reportProgress(done));
    const located = (name: string) =>
      entries
        .filter(({ table }) => table === name)
        .map(({ file, mapping }) =>
          file.locate(engine, name, merged(standIns(tableOf(filing, name)), withoutBlanks(mapping))),
        );
    const ofPayments = tables
      .filter((name) => isPayments(filing, name))
      .map((name) => ({ name, files: located(name) }));

    const done = new Map<string, Rows>();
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
          this.paidIds(name, files, ofPayments),
        isAskedElsewhere: ({ body }) =>
          !isPayments(filing, name) && ofPayments.some((one) => one.files.some((file) => file.body === body)),
        pause: (share) => job.reportProgress(share),
      });
      take(name, imported);
      done.set(name, imported.rows);
    }
  }

  /** For a list of payees: the ids in other files of payments, or what may be ids while that column is not known. */
  private paidIds(
    list: string,
    own: readonly LocatedFile[],
    ofPayments: { name: string; files: LocatedFile[] }[],
  ): SharedIds | undefined {
    for (const { name, files } of ofPayments) {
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
      return { key, ids: new Set(ids) };
    }
    return undefined;
  }
}
