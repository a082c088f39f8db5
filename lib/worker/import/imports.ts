import { DETAILS } from '@/lib/core/definition/filing';
import type { Edit } from '@/lib/core/draft/draft';
import { convertCells } from '@/lib/core/draft/seed';
import type { OutputFile } from '@/lib/output/file';
import type { Problem } from '@/lib/values/problem';
import type { DraftSubmissions } from '@/lib/worker/archive/draft-submissions';
import type { Editor } from '@/lib/worker/draft/editor';
import { Job } from '@/lib/worker/job';
import { orProblem } from '@/lib/worker/or-problem';
import type { SaveState } from '@/lib/workspace/saver';
import { listUnfinished } from '@/lib/workspace/unfinished-imports';
import { applyAnswer } from './apply-answer';
import { newPayeeEdits, replaceTableEdits } from './draft-edits';
import { entriesFor, type ImportContext } from './entries';
import { readStaged, importView, type StagedImport } from './import-view';
import { mappingFileOf } from './mapping-file';
import { saveAnswers } from './saved-answers';
import { Staging } from './staging';
import { eraseStaging, loadStaging, saveStaging } from './unfinished';
import type { ImportAnswer, Searches, ImportView } from './views';

/**
 * A draft's import in progress. Call `begin` and `add`, then `answer` and `view` until no question is open, then
 * `finish`. Only `finish` changes the draft's rows and answers. `save` lets the import outlast the page.
 */
export class Imports {
  private staging?: Staging;
  /** The cached result of reading the files. An answer makes it stale. */
  private last?: { readonly staged: StagedImport; isCurrent: boolean };
  private job?: Job;
  private viewJob?: Job;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly editor: Editor,
    private readonly submissions: DraftSubmissions,
  ) {}

  /** Starts with the files that those tables were imported from. */
  begin(tables: readonly string[]): void {
    this.stop();
    this.staging = new Staging(this.editor.engine, this.editor.draft, tables);
  }

  /** Resumes an unfinished import of those tables, if there is one and the draft still has the same files. */
  async resume(tables: readonly string[]): Promise<boolean> {
    const { staging } = this;
    if (staging?.isChanged && staging.tables.join() === tables.join() && staging.refresh()) {
      this.invalidate(staging);
      return true;
    }
    const stored = await loadStaging(this.editor, tables);
    // A file may have been dropped meanwhile.
    if (!stored || this.staging !== staging) return false;
    this.stop();
    this.staging = stored;
    return true;
  }

  /** The first table of each import that has been begun and is not in the draft yet. */
  async unfinished(): Promise<string[]> {
    const stored = await listUnfinished(this.editor.saver.identity.id).catch(() => []);
    const all = [...stored.map((tables) => tables.split(',')), this.staging?.isChanged ? this.staging.tables : []];
    return [...new Set(all.flatMap((tables) => tables.slice(0, 1)))];
  }

  /** Stores the files and the answers so far. Returns undefined if there is nothing to store. */
  save(): Promise<SaveState | undefined> {
    return this.enqueue(undefined, async (staging) =>
      staging.isChanged ? saveStaging(this.editor, staging) : undefined,
    );
  }

  async cancel(): Promise<void> {
    const { staging } = this;
    this.stop();
    // A save may still be under way.
    if (staging) await this.queue.then(() => eraseStaging(this.editor, staging.tables));
  }

  /** Returns the refused files. With `mayReplace`, the user is asked whether the new files replace the earlier ones. */
  add(files: readonly File[], mayReplace: boolean, onProgress?: (done: number) => void) {
    return this.enqueue(onProgress, async (staging, job) => {
      const refused: { name: string; problem: Problem }[] = [];
      for (const file of files.toSorted((a, b) => a.lastModified - b.lastModified)) {
        const entries = await orProblem(entriesFor(this.contextOf(staging), file, job));
        if ('problem' in entries) refused.push({ name: file.name, ...entries });
        else staging.entries.push(...entries);
      }
      if (mayReplace) for (const table of staging.tables) staging.mayReplaceFiles.add(table);
      if (refused.length < files.length) this.invalidate(staging);
      return refused;
    });
  }

  /** Cancels a running `view`, which is now out of date. An answer that makes a file unreadable is refused. */
  answer(answer: ImportAnswer): Promise<Problem | undefined> {
    this.viewJob?.cancel();
    return this.enqueue(undefined, async (staging) => {
      const outcome = await orProblem(applyAnswer(this.contextOf(staging), answer));
      if (!outcome) this.invalidate(staging);
      return outcome?.problem;
    });
  }

  view(
    searches: Searches = {},
    onProgress?: (done: number) => void,
  ): Promise<ImportView | { problem: Problem } | undefined> {
    const { engine, draft } = this.editor;
    return orProblem(
      this.enqueue(onProgress, async (staging, job) =>
        importView(engine, draft, staging, await this.read(staging, (this.viewJob = job)), searches),
      ),
    );
  }

  mappingFile(): Promise<OutputFile | undefined> {
    return this.enqueue(undefined, async (staging, job) =>
      mappingFileOf(this.editor.engine.filing, (await this.read(staging, job)).sets),
    );
  }

  /** Returns the row count, or undefined if a question is open or more than `editsToLose` edits would be lost. */
  finish(editsToLose = 0): Promise<number | undefined> {
    const { editor } = this;
    const { engine, draft } = editor;
    return this.enqueue(undefined, async (staging, job) => {
      const staged = await this.read(staging, job);
      const { openCount, counts, lostEdits } = importView(engine, draft, staging, staged, {});
      if (openCount > 0 || lostEdits > editsToLose || this.staging !== staging) return undefined;
      this.stop();
      if (staging.isChanged) {
        const cells = convertCells(engine.filing.details.fields, staged.details, () => draft.convention);
        const isNew = Object.entries(cells).some(([key, text]) => text !== draft.rows(DETAILS).text(0, key));
        // Separate changes let each table undo its own import. They are saved in one transaction.
        const details: Edit[] = isNew ? [{ kind: 'set', table: DETAILS, row: 0, cells }] : [];
        const saving = [...details, ...replaceTableEdits(staged)].map((edit) => editor.change([edit]));
        if (staging.addedPayees.size > 0) saving.push(editor.change(newPayeeEdits(this.contextOf(staging))));
        await Promise.all(saving);
        await Promise.all([
          eraseStaging(editor, staging.tables),
          this.submissions.syncHistory(),
          saveAnswers(engine.filing, draft, this.submissions.reporterNumber),
        ]);
      }
      return Object.values(counts).reduce((all, count) => all + count, 0);
    });
  }

  private stop(): void {
    this.job?.cancel();
    this.staging = this.last = undefined;
  }

  /** Runs calls one at a time, since each may yield. A call queued before a `cancel` does nothing. */
  private enqueue<T>(
    onProgress: ((done: number) => void) | undefined,
    work: (staging: Staging, job: Job) => Promise<T>,
  ): Promise<T | undefined> {
    const { staging } = this;
    const turn = this.queue.then(() =>
      staging && staging === this.staging ? work(staging, (this.job = new Job(onProgress))) : undefined,
    );
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  private contextOf(staging: Staging): ImportContext {
    const { engine, draft } = this.editor;
    return { engine, draft, staging, staged: this.last?.staged, reporterNumber: this.submissions.reporterNumber };
  }

  private invalidate(staging: Staging): void {
    staging.isChanged = true;
    if (this.last) this.last.isCurrent = false;
  }

  private async read(staging: Staging, job: Job): Promise<StagedImport> {
    if (this.last?.isCurrent) return this.last.staged;
    const { engine, draft } = this.editor;
    const base = {
      filingId: engine.filing.id,
      previous: [],
      responses: [],
      ...this.submissions.lastPeriod,
      now: this.editor.clock(),
    };
    const staged = await readStaged(engine, draft, staging, base, job);
    if (this.staging === staging) this.last = { staged, isCurrent: true };
    return staged;
  }
}
