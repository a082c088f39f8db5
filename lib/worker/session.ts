import { proxy, type ProxyMarked } from 'comlink';
import { check, type Checked } from '@/lib/filing/check';
import { DETAILS, formOf } from '@/lib/filing/declaration';
import { draftOf, initialCells, replacing } from '@/lib/filing/contents';
import type { Draft, Edit, RowEdit } from '@/lib/filing/draft';
import type { Engine } from '@/lib/filing/engine';
import { isError } from '@/lib/filing/fault';
import { fileFindings, readFinishedFiles } from '@/lib/filing/finished';
import { importRows } from '@/lib/filing/import';
import { groupsOf } from '@/lib/filing/rule';
import { templateFile } from '@/lib/filing/template';
import { readCsv } from '@/lib/intake/csv';
import { bytesOf, givenBlob } from '@/lib/intake/file-kind';
import type { OutputFile } from '@/lib/output/file';
import { danishDate } from '@/lib/values/calendar';
import type { Convention } from '@/lib/values/convention';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { Saver } from '@/lib/workspace/saver';
import { findingsView } from './findings-view';
import { Results } from './results';
import type { FindingsView, ImportOutcome, Overview, RowsView } from './views';

const findingsAtOnce = 100;

const noRows = () =>
  new Refusal(
    'file.no-rows',
    t('Filen har overskrifter, men ingen rækker under dem.', 'The file has headers but no rows under them.'),
  );

/** One open draft, and all that the page can do with it. */
export class Session {
  private version = 0;
  private current?: Results;
  private undoing: Edit[] = [];

  constructor(
    private readonly engine: Engine,
    private readonly draft: Draft,
    private readonly saver: Saver,
    private readonly clock: () => Date,
  ) {}

  overview(): Overview {
    const { draft, saver, version } = this;
    const tables = Object.keys(this.engine.filing.tables).map((name) => {
      const { count, numbers } = draft.rows(name);
      return [name, { count, next: numbers.length }] as const;
    });
    return {
      version,
      save: saver.state,
      isExample: saver.isExample,
      details: draft.rows(DETAILS).cells(0),
      convention: draft.convention,
      previous: draft.previous.map(({ name }) => name),
      tables: Object.fromEntries(tables),
    };
  }

  /** The edits take effect at once. The promise resolves when they have been saved. */
  edit(edits: readonly RowEdit[]): Promise<Overview> {
    return this.apply(edits);
  }

  /** Takes back the latest edits or import. */
  undo(): Promise<Overview> {
    return this.apply(this.undoing);
  }

  /** Replaces a table's rows with a file's. Unless the outcome is `imported`, the draft is as it was. */
  async importFile(table: string, file: Blob, answers: Partial<Convention>): Promise<ImportOutcome> {
    try {
      const { fields } = formOf(this.engine.filing, table);
      const sheet = readCsv(await bytesOf(file));
      const { rows, ambiguities } = importRows(fields, sheet, { answers, otherwise: this.draft.convention });
      if (rows.count === 0) throw noRows();
      if (ambiguities[0]) return { kind: 'question', ambiguity: ambiguities[0] };
      await this.apply([{ kind: 'replace', table, rows }]);
      return { kind: 'imported', count: rows.count };
    } catch (thrown) {
      if (thrown instanceof Refusal) return { kind: 'refused', problem: thrown.problem };
      throw thrown;
    }
  }

  /** A stretch of a table's rows. */
  page(table: string, offset: number, length: number): RowsView {
    return this.rows(
      table,
      this.draft
        .rows(table)
        .indexes()
        .slice(offset, offset + length),
    );
  }

  /** Rows by index. One that does not exist comes as a new form would start. */
  rows(table: string, indexes: readonly number[]): RowsView {
    const rows = this.draft.rows(table);
    const wanted = new Set<number | undefined>(indexes);
    const findings = groupsOf(this.check().findings, ({ place }) =>
      place?.table === table && wanted.has(place.row) ? String(place.row) : undefined,
    );
    const { fields } = formOf(this.engine.filing, table);
    return {
      conventions: this.draft.conventions(table),
      rows: indexes.map((row) =>
        rows.has(row)
          ? { row, number: rows.numbers[row], cells: rows.cells(row), findings: findings.get(String(row)) ?? [] }
          : { row, cells: initialCells(fields, rows, danishDate(this.clock())), findings: [] },
      ),
    };
  }

  findings(few: number, shown: Readonly<Record<string, number>> = {}): FindingsView {
    return findingsView(this.check().findings, few, shown);
  }

  /** What the draft comes to as it stands. `afresh` takes the clock anew, as a download must for its ids and its time. */
  results(afresh = false): Results & ProxyMarked {
    if (afresh) this.current = undefined;
    return proxy((this.current ??= new Results(this.engine, check(this.engine, this.draft, this.clock()))));
  }

  /** Sets the earlier filed files. A name keeps the one that has it. If any is refused, nothing changes. */
  async setPrevious(list: readonly (File | string)[]): Promise<FindingsView> {
    const chosen = list.filter((file) => typeof file !== 'string');
    const { read, refusals } = await readFinishedFiles(chosen.map(givenBlob), [this.engine.filing]);
    const known = [...read.map(({ file }) => file), ...this.draft.previous];
    const files = list.flatMap(
      (file) => known.find(({ name }) => name === (typeof file === 'string' ? file : file.name)) ?? [],
    );
    if (refusals.length === 0) await this.apply([{ kind: 'attach', files }]);
    return findingsView(refusals, findingsAtOnce);
  }

  /** Makes the draft say what finished files say. While an error is found, the draft is as it was. */
  async openFiles(given: readonly File[]): Promise<FindingsView> {
    const { filing, reader } = this.engine;
    const { read, refusals } = await readFinishedFiles(given.map(givenBlob), [filing]);
    const opened =
      refusals.length === 0
        ? reader?.open(
            read.map(({ file }) => file),
            this.clock(),
          )
        : undefined;
    if (opened && !opened.faults.some(isError)) {
      await this.apply(replacing(filing, draftOf(filing, opened.contents, this.draft.convention)));
    }
    return findingsView([...refusals, ...fileFindings(opened?.faults ?? [])], findingsAtOnce);
  }

  template(table: string): OutputFile {
    return templateFile(table, formOf(this.engine.filing, table).fields);
  }

  private check(): Checked {
    return this.results().checked;
  }

  private async apply(edits: readonly Edit[]): Promise<Overview> {
    if (edits.length === 0) return this.overview();
    this.undoing = edits.map((edit) => this.draft.apply(edit)).reverse();
    this.current = undefined;
    this.version++;
    await this.saver.save(edits, this.clock());
    return this.overview();
  }
}
