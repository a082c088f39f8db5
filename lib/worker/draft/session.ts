import { proxy, type ProxyMarked } from 'comlink';
import { fileFindings, readFinishedFiles } from '@/lib/core/authority-files/finished';
import { DETAILS, formOf, tableOf } from '@/lib/core/definition/filing';
import type { Attachment } from '@/lib/core/definition/finished-file';
import type { Edit } from '@/lib/core/draft/draft';
import { partnerOf, withPartners } from '@/lib/core/draft/partner';
import { draftFromSeed, editsToReplace, initialCells } from '@/lib/core/draft/seed';
import type { Cells } from '@/lib/core/fields/table';
import { templateFile } from '@/lib/core/results/template';
import { markedWorkbook, templateWorkbook } from '@/lib/core/results/workbooks';
import { isError } from '@/lib/core/rules/problems';
import { givenBlob } from '@/lib/intake/file-kind';
import type { OutputFile } from '@/lib/output/file';
import { danishDate } from '@/lib/values/calendar';
import type { Language } from '@/lib/values/wording';
import { DraftSubmissions } from '@/lib/worker/archive/draft-submissions';
import { Chaser } from '@/lib/worker/chasing/chaser';
import { findingsView } from '@/lib/worker/findings-view';
import type { Pasted } from '@/lib/worker/grid/grid';
import { Imports } from '@/lib/worker/import/imports';
import type {
  FindingLimits,
  FindingsView,
  GridView,
  Overview,
  Position,
  Query,
  RowsView,
  RowView,
  SubjectsView,
  TotalsRow,
} from '@/lib/worker/views';
import { saveOutcome } from '@/lib/workspace/drafts';
import { hasLapsed } from '@/lib/workspace/history';
import { Saver } from '@/lib/workspace/saver';
import { AuthorityResponse } from './authority-response';
import { DraftSchemas } from './draft-schemas';
import type { Editor } from './editor';
import type { Results } from './results';
import { SharedValues } from './shared-values';

const findingsLimit = 100;

/** The page's API to one open draft. */
export class Session {
  // These and `results` are properties, not methods: a Comlink proxy returned by a call could be garbage-collected,
  // closing its channel, while a reply was pending.
  readonly submissions: DraftSubmissions & ProxyMarked;
  readonly response: AuthorityResponse & ProxyMarked;
  readonly imports: Imports & ProxyMarked;
  readonly shared: SharedValues & ProxyMarked;
  readonly schemas: DraftSchemas & ProxyMarked;
  readonly chaser: Chaser & ProxyMarked;

  constructor(private readonly editor: Editor) {
    this.schemas = proxy(new DraftSchemas(editor));
    this.submissions = proxy(new DraftSubmissions(editor));
    this.response = proxy(new AuthorityResponse(editor, this.submissions));
    this.imports = proxy(new Imports(editor, this.submissions));
    this.shared = proxy(new SharedValues(editor));
    this.chaser = proxy(new Chaser(editor));
  }

  checkStale(): Promise<void> {
    return this.editor.saver.checkStale();
  }

  /** Saves a stale tab's draft under a new id. Returns whether it was saved. */
  async saveCopy(id: string): Promise<boolean> {
    const { draft, engine } = this.editor;
    const { identity, signOff } = this.editor.saver;
    const saver = new Saver(draft, { ...identity, id, revision: 0 }, 'new', signOff);
    await saver.save(
      [
        ...editsToReplace(engine.filing, draft),
        { kind: 'attach', files: draft.previous },
        { kind: 'respond', responses: draft.responses },
      ],
      this.editor.clock(),
    );
    return saver.state === 'saved';
  }

  /** Stores its errors, review and headline figure, which the table of clients cannot work out itself. */
  async saveOutcome(): Promise<void> {
    const { results, saver, version } = this.editor;
    const [figure] = results.headline()?.figures ?? [];
    const signed = this.submissions.signOff.view();
    const outcome = {
      isReviewed: Boolean(signed.reviewedBy?.name) && !hasLapsed(signed),
      errors: this.findings(0).counts.error,
      keyFigure: figure && { label: figure.label, amount: figure.amount, unit: figure.unit },
    };
    await saver.saveBeside(async ({ id, revision }) =>
      version === this.editor.version ? saveOutcome(id, revision, outcome) : 'saved',
    );
  }

  overview(): Overview {
    const { draft, saver, version } = this.editor;
    const tables = Object.keys(this.editor.engine.filing.tables).map((name) => {
      const [{ count, numbers, files }, { canUndo, canRedo }] = [draft.rows(name), this.editor.historyOf(name)];
      return [name, { count, next: numbers.length, files: files.map((file) => file.name), canUndo, canRedo }] as const;
    });
    return {
      version,
      save: saver.state,
      isExample: saver.identity.isExample,
      details: draft.rows(DETAILS).cells(0),
      convention: draft.convention,
      previous: draft.previous.map(({ name }) => name),
      hasHistory: this.submissions.hasHistory,
      schema: this.schemas.label,
      tables: Object.fromEntries(tables),
    };
  }

  /** The edits take effect at once. The promise resolves when they have been saved. */
  edit(edits: readonly Edit[], isTyping = false): Promise<Overview> {
    return this.overviewAfter(this.editor.change(edits, isTyping));
  }

  step(table: string, direction: 'back' | 'forward'): Promise<Overview> {
    return this.overviewAfter(this.editor.step(table, direction));
  }

  replaceInColumn(table: string, key: string, from: string, to: string): Promise<Overview> {
    return this.setAll(table, this.editor.gridOf(table).rowsWithText(key, from), { [key]: to });
  }

  /** Gives those rows one text in a column, as one step to undo. A number is in the reader's format. */
  fillRows(table: string, rows: readonly number[], key: string, typed: string, language: Language): Promise<Overview> {
    const [text] = this.editor.gridOf(table).asStored(key, [typed], language);
    return this.setAll(table, rows, { [key]: text });
  }

  /** Removes those rows, and the other row of any pair. Returns how many they were, and the numbers of the first two. */
  async removeRows(table: string, chosen: readonly number[]): Promise<{ count: number; numbers: number[] }> {
    const [{ pair }, all] = [tableOf(this.editor.engine.filing, table), this.editor.draft.rows(table)];
    const rows = (
      pair ? withPartners(pair, this.editor.results.checked.data.tables[table] ?? [], chosen) : chosen
    ).filter((row) => all.has(row));
    const numbers = rows.slice(0, 2).map((row) => all.numbers[row] ?? 0);
    await this.edit(rows.map((row) => ({ kind: 'remove', table, row })));
    return { count: rows.length, numbers: numbers.sort((a, b) => a - b) };
  }

  countInColumn(table: string, key: string, text: string): number {
    return this.editor.gridOf(table).rowsWithText(key, text).length;
  }

  /** Applies the suggested fix of every finding of one kind. */
  acceptOffers(kind: string): Promise<Overview> {
    return this.edit(this.editor.findings.offerEdits(kind));
  }

  /** Returns false, and changes nothing, if the block is too wide. */
  async paste(table: string, query: Query, pasted: Pasted): Promise<boolean> {
    const edits = this.editor.gridOf(table).pasteEdits(query, pasted);
    if (edits !== 'too-wide') await this.edit(edits);
    return edits !== 'too-wide';
  }

  /** An index that does not exist gives a new row's initial cells. */
  rows(table: string, indexes: readonly number[]): RowsView {
    const { draft, engine, clock } = this.editor;
    const [rows, { fields }] = [draft.rows(table), formOf(engine.filing, table)];
    // A form shows each field's own findings, so none is folded.
    const findingsOf = (row: number) =>
      this.editor.results.checked.findings.filter(({ place }) => place?.row === row && place.table === table);
    const viewOf = (row: number): RowView =>
      rows.has(row)
        ? { row, number: rows.numbers[row], cells: rows.cells(row), findings: findingsOf(row) }
        : { row, cells: initialCells(fields, rows, danishDate(clock())), findings: [] };
    return { conventions: draft.conventions(table), rows: indexes.map(viewOf) };
  }

  /** The other row of a pair, or else the new row that it would be. Undefined where a form cannot pair the row. */
  secondRow(table: string, row: number): RowView | undefined {
    const { pair } = tableOf(this.editor.engine.filing, table);
    const partner = pair ? partnerOf(pair, this.editor.results.checked.data.tables[table] ?? [], row) : 'unclear';
    const next = Math.max(this.editor.draft.rows(table).numbers.length, row + 1);
    return partner === 'unclear' ? undefined : this.rows(table, [partner ?? next]).rows[0];
  }

  page(table: string, offset: number, length: number, query: Query = {}): GridView {
    return this.editor.gridOf(table).page(query, offset, length);
  }

  totals(table: string, query: Query = {}): TotalsRow[] {
    return this.editor.gridOf(table).totals(query);
  }

  /** The indexes of the rows that a query shows, in its order. */
  matchingRows(table: string, query: Query, start?: number, end?: number): number[] {
    return this.editor.gridOf(table).indexes(query).slice(start, end);
  }

  positionOf(table: string, query: Query, row: number): number {
    return this.editor.gridOf(table).indexes(query).indexOf(row);
  }

  nextFinding(table: string, query: Query, from: Position, keys: readonly string[]): Position | undefined {
    return this.editor.gridOf(table).nextFinding(query, from, keys);
  }

  findings(defaultLimit: number, limits?: FindingLimits): FindingsView {
    return this.editor.findings.byKind(defaultLimit, limits);
  }

  findingsBySubject(limit: number, limits?: FindingLimits): SubjectsView {
    return this.editor.findings.bySubject(limit, limits);
  }

  /** Current findings, summaries and files. */
  get results(): Results & ProxyMarked {
    return proxy(this.editor.results);
  }

  /** Sets the earlier files. A string keeps the attached file of that name. If any is refused, nothing changes. */
  async setPrevious(list: readonly (File | string)[]): Promise<FindingsView> {
    const chosen = list.filter((file) => typeof file !== 'string');
    const { read, refusals } = await readFinishedFiles(chosen.map(givenBlob), [this.editor.engine.filing]);
    const fresh = read.map(({ file }) => file);
    const files = list.flatMap<Attachment>((given) =>
      typeof given === 'string'
        ? this.editor.draft.previous.filter(({ name }) => name === given)
        : fresh.filter(({ name }) => `${name}/`.startsWith(`${given.name}/`)),
    );
    if (refusals.length === 0) await this.edit([{ kind: 'attach', files }]);
    return findingsView(refusals, findingsLimit);
  }

  /** Replaces the draft with the contents of finished files, unless they have errors. */
  async openFiles(given: readonly File[]): Promise<FindingsView> {
    const { filing, reader } = this.editor.engine;
    const { read, refusals } = await readFinishedFiles(given.map(givenBlob), [filing]);
    const files = read.map(({ file }) => file);
    const opened = refusals.length === 0 ? reader?.open?.(files, this.editor.clock()) : undefined;
    if (opened && !opened.problems.some(isError))
      await this.edit(editsToReplace(filing, draftFromSeed(filing, opened.seed, this.editor.draft.convention)));
    return findingsView([...refusals, ...fileFindings(opened?.problems ?? [])], findingsLimit);
  }

  /** The filing's workbook in that language, or one table's CSV. */
  template(wanted: { language: Language } | { table: string }): OutputFile {
    const { filing } = this.editor.engine;
    return 'table' in wanted
      ? templateFile(wanted.table, tableOf(filing, wanted.table).fields)
      : templateWorkbook(filing, wanted.language);
  }

  markedWorkbook(table: string, language: Language): OutputFile {
    const { draft, engine } = this.editor;
    const [rows, { findings }] = [draft.rows(table), this.results.checked];
    return markedWorkbook(table, tableOf(engine.filing, table), rows, draft.conventions(table), findings, language);
  }

  private setAll(table: string, rows: readonly number[], cells: Cells): Promise<Overview> {
    const all = this.editor.draft.rows(table);
    return this.edit(rows.filter((row) => all.has(row)).map((row) => ({ kind: 'set', table, row, cells })));
  }

  private async overviewAfter(saving: Promise<void>): Promise<Overview> {
    await Promise.all([saving, this.submissions.syncHistory()]);
    return this.overview();
  }
}
