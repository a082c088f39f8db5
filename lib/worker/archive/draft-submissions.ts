import { proxy, type ProxyMarked } from 'comlink';
import { DETAILS } from '@/lib/core/definition/filing';
import type { Attachment } from '@/lib/core/definition/finished-file';
import type { Reporter } from '@/lib/core/definition/reporter';
import { schemaLabel } from '@/lib/intake/xsd/schema';
import { Refusal } from '@/lib/values/problem';
import { t, type Language } from '@/lib/values/wording';
import type { Editor } from '@/lib/worker/draft/editor';
import { saveAnswers } from '@/lib/worker/import/saved-answers';
import { Job } from '@/lib/worker/job';
import { orProblem } from '@/lib/worker/or-problem';
import type { PeriodHistoryView, ResultView } from '@/lib/worker/views';
import { hasChangedSince, type Download } from '@/lib/workspace/archive';
import { readTransaction, settingsIn } from '@/lib/workspace/database';
import { mergeReporter, listReporters } from '@/lib/workspace/reporters';
import { isSubmitted, isUnmarked, type Mark } from '@/lib/workspace/status';
import { identify } from '@/lib/workspace/subject';
import { Archive } from './archive';
import { BuildDownloads } from './build-downloads';
import { PeriodHistory, scopeOf } from './period-history';
import { DraftSignOff } from './sign-off';

const unmarkedDownload = {
  code: 'archive.unmarked',
  severity: 'error',
  message: t(
    'Du har hentet en fil for perioden, men ikke markeret, om den er afleveret. Genindlæs siden, og svar på det.',
    'You downloaded a file for the period, but have not said whether it was handed in. Reload the page to answer that.',
  ),
} as const;

const staleDraft = () =>
  new Refusal(
    'draft.stale',
    t(
      'Filen er hverken hentet eller arkiveret, for kladden er ændret eller slettet i en anden fane.',
      'The file has not been downloaded or archived, because the draft has been changed or deleted in another tab.',
    ),
  );

/** Connects an open draft to its reporter and to the archive of its period. */
export class DraftSubmissions {
  readonly archive: Archive & ProxyMarked;
  readonly signOff: DraftSignOff & ProxyMarked;
  private current: PeriodHistory;
  private lastBuild?: BuildDownloads;
  private job?: Job;

  constructor(private readonly editor: Editor) {
    this.archive = proxy(new Archive(editor.clock, () => this.reloadHistory()));
    this.signOff = proxy(new DraftSignOff(editor, this.archive));
    this.current = new PeriodHistory(editor.engine.filing, undefined);
  }

  get reporterNumber(): string | undefined {
    return identify(this.editor.engine.filing, this.subject).reporter?.number;
  }

  get lastPeriod(): Pick<PeriodHistory, 'lastPeriod' | 'lastPeriodFiles'> {
    const { lastPeriod, lastPeriodFiles } = this.current;
    return { lastPeriod, lastPeriodFiles };
  }

  get hasHistory(): boolean {
    return this.current.filed([]).length > 0;
  }

  reporters(): Promise<Reporter[]> {
    return listReporters().catch(() => []);
  }

  /** Remembers the draft's reporter. `changed` are the keys of the details that the user has just changed. */
  async rememberReporter(changed: readonly string[], name?: string): Promise<void> {
    const { filing } = this.editor.engine;
    const { reporter } = identify(filing, this.subject);
    if (!reporter || this.subject.isExample) return;
    const facts = Object.entries(reporter).filter(([fact]) =>
      changed.includes(filing.reporter[fact as keyof Reporter] ?? ''),
    );
    await mergeReporter(reporter, { ...Object.fromEntries(facts), ...(name && { name }) }, this.editor.clock()).catch(
      () => undefined,
    );
    // A file may have been imported before the reporter was known.
    await saveAnswers(filing, this.editor.draft, reporter.number);
  }

  /** Reloads the history if the details now name another reporter or period. */
  async syncHistory(): Promise<void> {
    if (this.scope !== this.current.scope) await this.reloadHistory();
  }

  async historyView(): Promise<PeriodHistoryView> {
    const [history, { downloads }] = await Promise.all([this.reloadHistory(), this.archive.list()]);
    const isInOtherScope = (one: Download) =>
      one.draft === this.subject.draft &&
      one.files.some(isSubmitted) &&
      !history.downloads.some(({ id }) => id === one.id);
    return { ...history.view(), wasFiledAsAnother: downloads.some(isInOtherScope) };
  }

  /** Builds the files for `take`, unless an earlier download of the period has no status. */
  async build(language: Language): Promise<ResultView> {
    const history = await this.reloadHistory();
    if (history.downloads.some(({ files }) => files.some(isUnmarked))) return { files: [], problem: unmarkedDownload };
    const { engine, draft, clock } = this.editor;
    // The files' ids and timestamps need the current time.
    const [results, { subject }] = [this.editor.resultsNow(), this];
    const used = new Set(results.checked.data.previous.map(({ bytes }) => bytes));
    const attached = history.notArchived(draft.previous).filter(({ bytes }) => used.has(bytes));
    const context = {
      subject,
      reporter: identify(engine.filing, subject).reporter,
      history,
      reloadHistory: () => this.reloadHistory(),
      attached,
      editor: this.editor,
      signOff: this.signOff,
    };
    this.lastBuild = new BuildDownloads(results, context, this.archive, clock);
    return results.build(language);
  }

  /** Validates the last build against the user's schema. `take` would do so too, but only when a file is asked for. */
  validate(onProgress?: (done: number) => void) {
    const validate = (build: BuildDownloads, job: Job) => build.validate(job).then(() => ({ isValid: true }));
    return orProblem(this.withLastBuild(validate, onProgress));
  }

  take(wanted: number | 'all', onProgress?: (done: number) => void) {
    return orProblem(this.withLastBuild((build, job) => build.download(wanted, job), onProgress));
  }

  handIn(onProgress?: (done: number) => void) {
    const { filing } = this.editor.engine;
    const { details, schema } = this.editor.results.checked.data;
    const isWorksheet = filing.evidence(details.known, schema && schemaLabel(schema)).level === 'worksheet';
    const handIn = async (build: BuildDownloads, job: Job) => ({ storeResult: await build.handIn(isWorksheet, job) });
    return orProblem(this.withLastBuild(handIn, onProgress));
  }

  cancel(): void {
    this.job?.cancel();
  }

  /** The period's files that may have reached the authority by that moment, the latest first. */
  async sentFiles(by?: string): Promise<Attachment[]> {
    const { downloads } = await this.reloadHistory();
    // A file that only had a dry run is marked as not uploaded, and still has an answer.
    const mayBeAnswered = ({ status }: Mark) => status !== 'unsent' || this.editor.engine.filing.answer?.decidesNext;
    const wanted = downloads
      .filter(({ builtAt, isGiven }) => isGiven || by === undefined || builtAt <= by)
      .flatMap(({ id, files }) => files.filter(mayBeAnswered).map(({ index }) => this.archive.file(id, index)));
    return (await Promise.all(wanted)).filter((file) => 'bytes' in file).reverse();
  }

  /** What has been downloaded of the last build, and whether a backup is due. */
  async lastDownload() {
    const [{ downloads }, settings] = await Promise.all([
      this.historyView(),
      readTransaction(settingsIn).catch(() => undefined),
    ]);
    return {
      download: downloads.find(({ id }) => id === this.lastBuild?.id),
      needsBackup:
        settings !== undefined && !settings.isShared && hasChangedSince(this.current.downloads, settings.backedUpAt),
    };
  }

  private async withLastBuild<T>(
    work: (build: BuildDownloads, job: Job) => Promise<T>,
    onProgress?: (done: number) => void,
  ): Promise<T> {
    const { lastBuild } = this;
    if (!lastBuild) throw new Error('Nothing has been built');
    const { saver } = this.editor;
    await saver.checkStale();
    if (saver.state === 'stale') throw staleDraft();
    return work(lastBuild, (this.job = new Job(onProgress)));
  }

  private get subject() {
    const { engine, draft, saver } = this.editor;
    const { id, isExample } = saver.identity;
    return {
      filing: engine.filing.id,
      draft: id,
      isExample,
      convention: draft.convention,
      details: draft.rows(DETAILS).cells(0),
    };
  }

  private get scope(): string | undefined {
    return scopeOf(this.editor.engine.filing, this.subject, this.subject.draft);
  }

  private async reloadHistory(): Promise<PeriodHistory> {
    const history = await PeriodHistory.load(
      this.archive,
      this.editor.engine,
      this.scope,
      this.subject.draft,
      this.current,
    );
    // The details may have changed while the archive was being read.
    if (history.scope !== this.scope) return this.reloadHistory();
    if (history !== this.current) this.editor.setHistory((this.current = history));
    return history;
  }
}
