import { DETAILS, tableOf } from '@/lib/core/definition/filing';
import type { SharedValue } from '@/lib/core/definition/shared-details';
import type { Draft, Edit } from '@/lib/core/draft/draft';
import { Checker, type FilingHistory } from '@/lib/core/engine/checker';
import type { Engine } from '@/lib/core/engine/engine';
import type { Schema } from '@/lib/intake/xsd/schema';
import type { Problem } from '@/lib/values/problem';
import { Grid } from '@/lib/worker/grid/grid';
import type { Saver } from '@/lib/workspace/saver';
import { DraftFindings } from './draft-findings';
import { Results } from './results';
import { UndoHistory } from './undo';

/** The one place where an open draft changes. It keeps the check, the undo histories and the stored draft in step. */
export class Editor {
  /** Goes up with every change. */
  version = 0;
  private readonly checker: Checker;
  private readonly histories = new Map<string, UndoHistory>();
  private current?: { results: Results; findings?: DraftFindings; grids: Map<string, Grid> };

  constructor(
    readonly engine: Engine,
    readonly draft: Draft,
    readonly saver: Saver,
    readonly clock: () => Date,
  ) {
    this.checker = new Checker(engine, draft);
  }

  /** Current findings, summaries and files. */
  get results(): Results {
    return this.state().results;
  }

  /** The same, with the clock read anew. */
  resultsNow(): Results {
    this.current = undefined;
    return this.results;
  }

  get findings(): DraftFindings {
    const state = this.state();
    return (state.findings ??= new DraftFindings(this.engine, this.draft, state.results.checked.findings));
  }

  gridOf(name: string): Grid {
    const [{ grids, results }, { findings, engine, draft }] = [this.state(), this];
    const source = () => ({
      name,
      table: tableOf(engine.filing, name),
      rows: draft.rows(name),
      conventions: draft.conventions(name),
      derived: engine.derivedAmounts?.[name]?.(results.checked.data) ?? new Map(),
      nameAt: findings.namesIn(name),
    });
    const grid = grids.get(name) ?? new Grid(source(), findings.folded);
    grids.set(name, grid);
    return grid;
  }

  historyOf(table: string): UndoHistory {
    const history = this.histories.get(table) ?? new UndoHistory();
    this.histories.set(table, history);
    return history;
  }

  /** Call it whenever the archive's files for the period have changed. */
  setHistory(archived: FilingHistory): void {
    this.checker.setHistory(archived);
    this.current = undefined;
  }

  setShared(values: readonly SharedValue[]): void {
    this.checker.setShared(values);
    this.current = undefined;
  }

  setSchemas(schemas: readonly Schema[]): void {
    this.checker.setSchemas(schemas);
    this.current = undefined;
  }

  /** Shows what a schema had against the built files among the findings, until the next change. */
  setRejections(problems: readonly Problem[]): void {
    this.checker.setRejections(problems);
    this.current = undefined;
    this.version++;
  }

  /** The edits take effect at once. The promise resolves when they have been saved. */
  change(edits: readonly Edit[], isTyping = false): Promise<void> {
    const [table, another] = new Set(edits.map((edit) => ('table' in edit ? edit.table : DETAILS)));
    const undoing = edits.length > 0 ? this.apply(edits) : [];
    // What spans several tables is not undone from any one of them.
    if (another) this.histories.clear();
    else if (table && table !== DETAILS) this.historyOf(table).record(edits, undoing, isTyping);
    return this.saver.save(edits, this.clock());
  }

  step(table: string, direction: 'back' | 'forward'): Promise<void> {
    let taken: readonly Edit[] = [];
    this.historyOf(table).step(direction, (edits) => this.apply((taken = edits)));
    return this.saver.save(taken, this.clock());
  }

  private state() {
    return (this.current ??= {
      results: new Results(this.engine, this.checker.check(this.clock())),
      grids: new Map<string, Grid>(),
    });
  }

  /** Returns the edits that undo them. */
  private apply(edits: readonly Edit[]): Edit[] {
    for (const edit of edits) this.checker.markDirty(edit);
    this.current = undefined;
    this.version++;
    return edits.map((edit) => this.draft.apply(edit)).reverse();
  }
}
