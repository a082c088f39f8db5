import { proxy, type ProxyMarked } from 'comlink';
import { fileFindings, readFinishedFiles } from '@/lib/core/authority-files/finished';
import { DETAILS, tableOf } from '@/lib/core/definition/filing';
import type { Attachment } from '@/lib/core/definition/finished-file';
import type { Edit, RowEdit } from '@/lib/core/draft/draft';
import { draftFromSeed, editsToReplace } from '@/lib/core/draft/seed';
import { templateFile } from '@/lib/core/results/template';
import { markedWorkbook, templateWorkbook } from '@/lib/core/results/workbooks';
import { groupFindings } from '@/lib/core/rules/finding';
import { isError } from '@/lib/core/rules/problems';
import { givenBlob } from '@/lib/intake/file-kind';
import type { OutputFile } from '@/lib/output/file';
import { danishDate } from '@/lib/values/calendar';
import type { Language } from '@/lib/values/wording';
import { DraftSubmissions } from '@/lib/worker/archive/draft-submissions';
import { findingsView } from '@/lib/worker/findings-view';
import { Imports } from '@/lib/worker/import/imports';
import type { FindingsView, GridView, Overview, Position, Query, RowsView } from '@/lib/worker/views';
import { Saver } from '@/lib/workspace/saver';
import { AuthorityResponse } from './authority-response';
import type { Editor } from './editor';
import type { Results } from './results';

const findingsAtOnce = 100;

/** One open draft, and all that the page can do with it. */
export class Session {
  // The page reaches these and `results` as properties. A proxy that a call returned could be collected, and its
  // channel closed, while an answer was still on its way.
  readonly submissions: DraftSubmissions & ProxyMarked;
  readonly response: AuthorityResponse & ProxyMarked;
  readonly imports: Imports & ProxyMarked;

  constructor(private readonly editor: Editor) {
    this.submissions = proxy(new DraftSubmissions(editor));
    this.response = proxy(new AuthorityResponse(editor, this.submissions));
    this.imports = proxy(new Imports(editor, this.submissions));
  }

  /** Resolves once the session knows what the archive has for the draft's period. */
  async withHistory(): Promise<this> {
    await this.submissions.follow();
    return this;
  }

  verify(): Promise<void> {
    return this.editor.saver.verify();
  }

  /** Rescues the work of a tab that another has overtaken, and says whether it could. */
  async saveCopy(id: string): Promise<boolean> {
    const { draft, engine } = this.editor;
    const saver = new Saver(draft, { ...this.editor.saver.identity, id, revision: 0 });
    await saver.save(
      [...editsToReplace(engine.filing, draft), { kind: 'attach', files: draft.previous }],
      this.editor.clock(),
    );
    return saver.state === 'saved';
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
      tables: Object.fromEntries(tables),
    };
  }

  /** The edits take effect at once. The promise resolves when they have been saved. */
  edit(edits: readonly RowEdit[], isTyping = false): Promise<Overview> {
    return this.change(edits, isTyping);
  }

  step(table: string, direction: 'back' | 'forward'): Promise<Overview> {
    return this.settled(this.editor.step(table, direction));
  }

  /** Gives every cell of a column that has one text another. */
  editAlike(table: string, key: string, from: string, to: string): Promise<Overview> {
    return this.change(
      this.editor
        .gridOf(table)
        .alike(key, from)
        .map((row) => ({ kind: 'set', table, row, cells: { [key]: to } })),
    );
  }

  countAlike(table: string, key: string, text: string): number {
    return this.editor.gridOf(table).alike(key, text).length;
  }

  /** Takes up the offer of every finding of one kind. */
  acceptOffers(kind: string): Promise<Overview> {
    const findings = groupFindings(this.results.checked.findings).get(kind) ?? [];
    return this.change(
      findings.flatMap(({ offer, place, offerAt = place }) =>
        offer !== undefined && offerAt?.key && offerAt.row !== undefined
          ? { kind: 'set', table: offerAt.table, row: offerAt.row, cells: { [offerAt.key]: offer } }
          : [],
      ),
    );
  }

  /** Whether the block had room. */
  async paste(table: string, query: Query, position: number, keys: readonly string[], block: string): Promise<boolean> {
    const edits = this.editor.gridOf(table).pasteEdits(query, position, keys, block);
    if (edits !== 'too-wide') await this.change(edits);
    return edits !== 'too-wide';
  }

  rows(table: string, indexes: readonly number[]): RowsView {
    return this.editor.gridOf(table).some(indexes, danishDate(this.editor.clock()));
  }

  page(table: string, offset: number, length: number, query: Query = {}): GridView {
    return this.editor.gridOf(table).page(query, offset, length);
  }

  nextFinding(table: string, query: Query, from: Position): Position | undefined {
    return this.editor.gridOf(table).nextFinding(query, from);
  }

  findings(few: number, shown: Readonly<Record<string, number>> = {}): FindingsView {
    return findingsView(this.results.checked.findings, few, shown);
  }

  /** Current findings, summaries and files. */
  get results(): Results & ProxyMarked {
    return proxy(this.editor.results);
  }

  /** Sets the earlier filed files. A name keeps the one that has it. If any is refused, nothing changes. */
  async setPrevious(list: readonly (File | string)[]): Promise<FindingsView> {
    const chosen = list.filter((file) => typeof file !== 'string');
    const { read, refusals } = await readFinishedFiles(chosen.map(givenBlob), [this.editor.engine.filing]);
    const fresh = read.map(({ file }) => file);
    const files = list.flatMap<Attachment>((given) =>
      typeof given === 'string'
        ? this.editor.draft.previous.filter(({ name }) => name === given)
        : fresh.filter(({ name }) => `${name}/`.startsWith(`${given.name}/`)),
    );
    if (refusals.length === 0) await this.change([{ kind: 'attach', files }]);
    return findingsView(refusals, findingsAtOnce);
  }

  /** Makes the draft say what finished files say. While an error is found, the draft is as it was. */
  async openFiles(given: readonly File[]): Promise<FindingsView> {
    const { filing, reader } = this.editor.engine;
    const { read, refusals } = await readFinishedFiles(given.map(givenBlob), [filing]);
    const files = read.map(({ file }) => file);
    const opened = refusals.length === 0 ? reader?.open?.(files, this.editor.clock()) : undefined;
    if (opened && !opened.problems.some(isError))
      await this.change(editsToReplace(filing, draftFromSeed(filing, opened.seed, this.editor.draft.convention)));
    return findingsView([...refusals, ...fileFindings(opened?.problems ?? [])], findingsAtOnce);
  }

  /** The filing's workbook in that language, or one table's CSV. */
  template(wanted: { language: Language } | { table: string }): OutputFile {
    const { filing } = this.editor.engine;
    return 'table' in wanted
      ? templateFile(wanted.table, tableOf(filing, wanted.table).fields)
      : templateWorkbook(filing, wanted.language);
  }

  markedRows(table: string, language: Language): OutputFile {
    const { draft, engine } = this.editor;
    return markedWorkbook(
      table,
      tableOf(engine.filing, table),
      draft.rows(table),
      draft.conventions(table),
      this.results.checked.findings,
      language,
    );
  }

  private change(edits: readonly Edit[], isTyping = false): Promise<Overview> {
    return this.settled(this.editor.change(edits, isTyping));
  }

  private async settled(saving: Promise<void>): Promise<Overview> {
    await Promise.all([saving, this.submissions.follow()]);
    return this.overview();
  }
}
