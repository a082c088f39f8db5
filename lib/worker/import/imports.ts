import { DETAILS } from '@/lib/core/definition/filing';
import type { Edit } from '@/lib/core/draft/draft';
import { merged, skip, type Mapping } from '@/lib/core/draft/mapping';
import { Rows } from '@/lib/core/draft/rows';
import { convertCells } from '@/lib/core/draft/seed';
import { bytesOf } from '@/lib/intake/file-kind';
import type { OutputFile } from '@/lib/output/file';
import { newId } from '@/lib/values/id';
import { Refusal, type Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { DraftSubmissions } from '@/lib/worker/archive/draft-submissions';
import type { Editor } from '@/lib/worker/draft/editor';
import { Job } from '@/lib/worker/job';
import { orProblem } from '@/lib/worker/or-problem';
import { settledMapping, type FileSet } from './file-set';
import { mappingFileOf } from './mapping-file';
import { loadSavedAnswers, saveAnswers } from './saved-answers';
import { StagedFile, type Entry } from './staged-file';
import { Staging } from './staging';
import { readStaged, surveyOf, type StagedImport } from './survey';
import { unlistedIn } from './unlisted';
import { waitingValues } from './values';
import type { ImportAnswer, Searches, Survey, UnlistedView } from './views';
import { tablesFor } from './which-table';

const noRows = () =>
  new Refusal('file.no-rows', t('Der er ingen rækker under overskrifterne.', 'There are no rows under the headers.'));

/**
 * An open draft's import, one at a time: `begin`, `add` files, `answer` and `survey` until nothing is open, and `finish`.
 * Only the last changes the draft.
 */
export class Imports {
  private staging?: Staging;
  /** The last reading, and whether an answer has come since. */
  private last?: { readonly reading: StagedImport; isCurrent: boolean };
  private job?: Job;
  private surveying?: Job;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly editor: Editor,
    private readonly submissions: DraftSubmissions,
  ) {}

  /** It starts with the files that those tables have. */
  begin(tables: readonly string[]): void {
    this.cancel();
    this.staging = new Staging(this.editor.engine, this.editor.draft, tables);
  }

  /** Whether an import of those tables has been left unfinished, and can go on. The draft may have been edited meanwhile. */
  resume(tables: readonly string[]): boolean {
    const { staging } = this;
    if (!staging?.isChanged || staging.tables.join() !== tables.join() || !staging.refresh()) return false;
    this.changed(staging);
    return true;
  }

  cancel(): void {
    this.job?.cancel();
    this.staging = this.last = undefined;
  }

  /** Gives the files that were refused. With `mayReplace`, it is asked whether the new files replace the earlier ones. */
  add(files: readonly File[], mayReplace: boolean, onProgress: (done: number) => void = () => undefined) {
    return this.inTurn(onProgress, async (staging, job) => {
      const refused: { name: string; problem: Problem }[] = [];
      for (const file of files.toSorted((a, b) => a.lastModified - b.lastModified)) {
        const entries = await orProblem(this.entriesFor(staging, file, job));
        if ('problem' in entries) refused.push({ name: file.name, ...entries });
        else staging.entries.push(...entries);
      }
      if (mayReplace) for (const table of staging.tables) staging.mayReplaceFiles.add(table);
      if (refused.length < files.length) this.changed(staging);
      return refused;
    });
  }

  /** A survey that is under way is given up, since this answer outdates it. One that would make a file unreadable is refused. */
  answer(answer: ImportAnswer): Promise<Problem | undefined> {
    this.surveying?.cancel();
    return this.inTurn(undefined, async (staging) => {
      const outcome = await orProblem(this.apply(staging, answer));
      if (!outcome) this.changed(staging);
      return outcome?.problem;
    });
  }

  survey(
    searches: Searches = {},
    onProgress: (done: number) => void = () => undefined,
  ): Promise<Survey | { problem: Problem } | undefined> {
    const { engine, draft } = this.editor;
    return orProblem(
      this.inTurn(onProgress, async (staging, job) =>
        surveyOf(engine, draft, staging, await this.read(staging, (this.surveying = job)), searches),
      ),
    );
  }

  mappingFile(): Promise<OutputFile | undefined> {
    return this.inTurn(undefined, async (staging, job) =>
      mappingFileOf(this.editor.engine.filing, (await this.read(staging, job)).sets),
    );
  }

  /** Gives the number of rows that the files have given, or nothing while a question is open or more edits would be lost than allowed. */
  finish(editsToLose = 0): Promise<number | undefined> {
    const { editor } = this;
    const { engine, draft } = editor;
    return this.inTurn(undefined, async (staging, job) => {
      const reading = await this.read(staging, job);
      const { open, counts, lostEdits } = surveyOf(engine, draft, staging, reading, {});
      if (open > 0 || lostEdits > editsToLose || this.staging !== staging) return undefined;
      this.cancel();
      if (staging.isChanged) {
        const cells = convertCells(engine.filing.details.fields, reading.details, () => draft.convention);
        const isNew = Object.entries(cells).some(([key, text]) => text !== draft.rows(DETAILS).text(0, key));
        // Each is a change of its own, so that a table's import can be undone from that table. They are saved as one.
        const details: Edit[] = isNew ? [{ kind: 'set', table: DETAILS, row: 0, cells }] : [];
        const saving = [...details, ...replacements(reading)].map((edit) => editor.change([edit]));
        if (staging.addedPayees.size > 0) saving.push(editor.change(this.newPayees(staging)));
        await Promise.all(saving);
        await Promise.all([
          this.submissions.follow(),
          saveAnswers(engine.filing, draft, this.submissions.reporterNumber),
        ]);
      }
      return Object.values(counts).reduce((all, count) => all + count, 0);
    });
  }

  /** The calls take turns, since each may pause to let others in. One that comes after a `cancel` does nothing. */
  private inTurn<T>(
    onProgress: ((done: number) => void) | undefined,
    work: (staging: Staging, job: Job) => Promise<T>,
  ): Promise<T | undefined> {
    const { staging } = this;
    const turn = this.queue.then(() =>
      staging && staging === this.staging
        ? work(staging, (this.job = new Job(onProgress ?? (() => undefined))))
        : undefined,
    );
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  private changed(staging: Staging): void {
    staging.isChanged = true;
    if (this.last) this.last.isCurrent = false;
  }

  private async read(staging: Staging, job: Job): Promise<StagedImport> {
    if (this.last?.isCurrent) return this.last.reading;
    const { engine, draft } = this.editor;
    const base = { previous: [], ...this.submissions.lastPeriod, now: this.editor.clock() };
    const reading = await readStaged(engine, draft, staging, base, job);
    if (this.staging === staging) this.last = { reading, isCurrent: true };
    return reading;
  }

  private async entriesFor(staging: Staging, given: File, job: Job): Promise<Entry[]> {
    const file = new StagedFile(newId(), given.name, await bytesOf(given));
    await file.read((done) => job.reportProgress(done));
    const tables = tablesFor(this.editor.engine, file, staging.tables);
    return Promise.all(tables.map(({ table, mapping }) => this.entryFor(file, table, mapping)));
  }

  private async entryFor(file: StagedFile, table: string, own: Mapping): Promise<Entry> {
    const { body, location } = file.locate(this.editor.engine, table, own);
    if (body.length === 0 && !location.isHeaderUnsure && file.book.names.length === 1) throw noRows();
    return { file, table, isInDraft: false, ...(await this.withKnownAnswers(file, table, own)) };
  }

  /** A file gets the answers of one on the screen with the same headers, or else those remembered for such a file. */
  private async withKnownAnswers(file: StagedFile, table: string, own: Mapping) {
    const { engine, draft } = this.editor;
    const { headers } = file.locate(engine, table, own).body;
    const isAlike = (others: readonly string[]) => others.join('\n') === headers.join('\n');
    const shown = this.last?.reading.sets.find(
      ({ entries, files }) => entries[0].table === table && entries[0].file !== file && isAlike(files[0].body.headers),
    );
    const sibling = shown?.entries[0].mapping ?? draft.rows(table).files.find((one) => isAlike(one.headers))?.mapping;
    const known = sibling ?? (await loadSavedAnswers(engine.filing, table, headers, this.submissions.reporterNumber));
    const { source, columns, readAs, rows, constants, values } = known ?? {};
    return {
      mapping: merged({ source, columns, readAs, rows, constants, values }, own),
      isRemembered: known !== undefined && !shown,
    };
  }

  /** What was said of one sheet or row of headers does not hold for another. Nothing changes if a file cannot be read there. */
  private async relocate({ entries }: FileSet, { sheet, headerRow }: Mapping): Promise<void> {
    const moved = await Promise.all(
      entries.map(({ file, table, mapping }) =>
        this.withKnownAnswers(file, table, { sheet: sheet ?? mapping.sheet, headerRow }),
      ),
    );
    entries.forEach((entry, index) => Object.assign(entry, moved[index]));
  }

  private async apply(staging: Staging, answer: ImportAnswer): Promise<undefined> {
    if (answer.kind === 'present') return void staging.present.set(answer.table, answer.answer);
    if (answer.kind === 'details') return void (staging.details = { ...staging.details, ...answer.cells });
    if (answer.kind === 'file') {
      const own = staging.entries.filter(({ file }) => file.id === answer.id);
      const added = answer.tables.filter((table) => !own.some((entry) => entry.table === table));
      const entries = await Promise.all(
        added.flatMap((table) => (own[0] ? this.entryFor(own[0].file, table, {}) : [])),
      );
      staging.entries = [
        ...staging.entries.filter((entry) => !own.includes(entry) || answer.tables.includes(entry.table)),
        ...entries,
      ];
      return;
    }
    const set = this.last?.reading.sets.find(({ key }) => key === answer.set);
    if (!set) return;
    if (answer.kind === 'mapping') {
      const { sheet, headerRow } = answer.mapping;
      const isElsewhere =
        sheet !== undefined || (headerRow !== undefined && headerRow !== set.files[0].body.headerRow + 1);
      if (isElsewhere) await this.relocate(set, answer.mapping);
      else this.answerSet(staging, set, answer.mapping);
      return;
    }
    if (answer.kind === 'waiting') {
      const kinds = Object.fromEntries(waitingValues(set.files, answer.header).map((text) => [text, answer.rowKind]));
      this.answerSet(staging, set, { rows: { [answer.header]: kinds } });
    } else this.answerPayees(staging, set, answer);
  }

  private answerSet(staging: Staging, { entries, files: [{ location }] }: FileSet, mapping: Mapping): void {
    const [{ table }] = entries;
    // Naming a column must not turn the source off unasked.
    for (const entry of entries)
      entry.mapping = merged(merged(entry.mapping, { source: location.source?.id }), mapping);
    // One value for all rows is asked for once, however many layouts lack the column.
    for (const other of staging.entries.filter((entry) => entry.table === table && !entries.includes(entry)))
      other.mapping = merged({ constants: mapping.constants }, other.mapping);
  }

  private answerPayees(
    staging: Staging,
    set: FileSet,
    given: Extract<ImportAnswer, { kind: 'payee' | 'payees' }>,
  ): void {
    const list = this.last?.reading.payees.get(set.entries[0].table);
    const { name = '', key = '', values = [] } = (list && unlistedIn(set.files, list)) ?? {};
    const answers =
      given.kind === 'payee'
        ? [given]
        : values.flatMap(({ text, answer, suggestion }): Pick<UnlistedView, 'text' | 'answer'>[] => {
            if (answer) return [];
            if (given.answer !== 'suggested')
              return text || given.answer === 'skip' ? [{ text, answer: { kind: given.answer } }] : [];
            return suggestion === undefined ? [] : [{ text, answer: { kind: 'match', id: suggestion } }];
          });
    for (const { text, answer } of answers) staging.addedPayees[answer?.kind === 'add' ? 'add' : 'delete'](text);
    const wasSkipped = (text: string) => set.entries[0].mapping.rows?.[name]?.[text] === skip;
    const kinds = answers.flatMap(({ text, answer }) =>
      answer?.kind === 'skip' ? [[text, skip]] : wasSkipped(text) ? [[text, 'keep']] : [],
    );
    const ids = answers.flatMap(({ text, answer }) =>
      answer?.kind === 'match' ? [[text, answer.id]] : given.kind === 'payee' ? [[text, text]] : [],
    );
    this.answerSet(staging, set, {
      ...(kinds.length > 0 && { rows: { [name]: Object.fromEntries(kinds) as Record<string, string> } }),
      values: { [key]: Object.fromEntries(ids) as Record<string, string> },
    });
  }

  /** Rows for the list, with an id and nothing else yet. */
  private newPayees({ tables, addedPayees }: Staging): Edit[] {
    const { engine, draft } = this.editor;
    const [payee] = tables.flatMap((name) => engine.filing.tables[name]?.importing?.payments?.payee ?? []);
    if (!payee) return [];
    const { length } = draft.rows(payee.table).numbers;
    return Array.from(addedPayees, (id, index) => ({
      kind: 'set',
      table: payee.table,
      row: length + index,
      cells: { [payee.key]: id },
    }));
  }
}

/** The tables' new rows, each file with the answers that it is to be read with next time. */
const replacements = ({ tables }: StagedImport): Edit[] =>
  Array.from(tables, ([table, { rows, entries, files }]) => {
    const settled = rows.files.map((file, index) =>
      entries[index] && files[index] ? { ...file, mapping: settledMapping(entries[index], files[index]) } : file,
    );
    return {
      kind: 'replace',
      table,
      rows: new Rows(rows.numbers, rows.columns, rows.conventions, rows.source && { ...rows.source, files: settled }),
    };
  });
