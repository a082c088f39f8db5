import { DETAILS } from '@/lib/core/definition/filing';
import type { Edit } from '@/lib/core/draft/draft';
import { convertCells } from '@/lib/core/draft/seed';
import type { OutputFile } from '@/lib/output/file';
import type { Problem } from '@/lib/values/problem';
import type { DraftSubmissions } from '@/lib/worker/archive/draft-submissions';
import type { Editor } from '@/lib/worker/draft/editor';
import { Job } from '@/lib/worker/job';
import { orProblem } from '@/lib/worker/or-problem';
import { applyAnswer } from './apply-answer';
import { newPayeeEdits, replaceTableEdits } from './draft-edits';
import { entriesFor, type ImportContext } from './entries';
import { mappingFileOf } from './mapping-file';
import { saveAnswers } from './saved-answers';
import { Staging } from './staging';
import { readStaged, surveyOf, type StagedImport } from './survey';
import type { ImportAnswer, Searches, Survey } from './views';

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
  add(files: readonly File[], mayReplace: boolean, onProgress?: (done: number) => void) {
    return this.inTurn(onProgress, async (staging, job) => {
      const refused: { name: string; problem: Problem }[] = [];
      for (const file of files.toSorted((a, b) => a.lastModified - b.lastModified)) {
        const entries = await orProblem(entriesFor(this.contextOf(staging), file, job));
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
      const outcome = await orProblem(applyAnswer(this.contextOf(staging), answer));
      if (!outcome) this.changed(staging);
      return outcome?.problem;
    });
  }

  survey(
    searches: Searches = {},
    onProgress?: (done: number) => void,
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
        const saving = [...details, ...replaceTableEdits(reading)].map((edit) => editor.change([edit]));
        if (staging.addedPayees.size > 0) saving.push(editor.change(newPayeeEdits(this.contextOf(staging))));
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
      staging && staging === this.staging ? work(staging, (this.job = new Job(onProgress))) : undefined,
    );
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  private contextOf(staging: Staging): ImportContext {
    const { engine, draft } = this.editor;
    return { engine, draft, staging, staged: this.last?.reading, reporterNumber: this.submissions.reporterNumber };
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
}
