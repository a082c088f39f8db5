import { DETAILS } from '@/lib/core/definition/filing';
import { convertCells } from '@/lib/core/draft/seed';
import type { Engine } from '@/lib/core/engine/engine';
import type { Cells } from '@/lib/core/fields/table';
import { loadSharedValues, saveSharedValues } from '@/lib/workspace/shared-values';
import { knownDetails } from '@/lib/workspace/subject';
import type { Editor } from './editor';

/** An example has none. Blocked storage must not stop the user from working. */
export const sharedValuesFor = async ({ filing, sharedDetails }: Engine, isExample: boolean) =>
  sharedDetails && !isExample ? loadSharedValues(filing.id).catch(() => []) : [];

/** Connects an open draft to what is typed once for all reporters. */
export class SharedValues {
  /** The step that is open: the keys that it asks for, and the details as it began. */
  private step?: { readonly keys: readonly string[]; readonly before: Cells };

  constructor(private readonly editor: Editor) {}

  async reload() {
    const { engine, saver } = this.editor;
    const saved = await sharedValuesFor(engine, saver.identity.isExample);
    if (engine.sharedDetails) this.editor.setShared(saved);
    return saved;
  }

  /** Fills in those of a step's details that are empty. Returns whether there were any. */
  async enterStep(keys: readonly string[]): Promise<boolean> {
    const { engine, draft } = this.editor;
    if (!engine.sharedDetails || this.step) return false;
    const step = (this.step = { keys, before: this.cells });
    const saved = await this.reload();
    const found = Object.entries(engine.sharedDetails.toFill(this.known, saved));
    const empty = found.filter(([key, text]) => text && keys.includes(key) && !this.cells[key]);
    if (empty.length === 0) return false;
    const cells = convertCells(engine.filing.details.fields, Object.fromEntries(empty), () => draft.convention);
    step.before = { ...step.before, ...cells };
    await this.editor.change([{ kind: 'set', table: DETAILS, row: 0, cells }]);
    return true;
  }

  /** Saves the step's answers for other drafts. */
  async leaveStep(): Promise<void> {
    const { step, cells, known } = this;
    const { engine, saver } = this.editor;
    const { filing, sharedDetails } = engine;
    this.step = undefined;
    if (!step || !sharedDetails || saver.identity.isExample) return;
    const changed = new Set(step.keys.filter((key) => cells[key] !== step.before[key]));
    await saveSharedValues(filing.id, (saved) =>
      sharedDetails.toSave(known, saved, changed).filter(({ key }) => step.keys.includes(key)),
    ).catch(() => undefined);
    await this.reload();
  }

  private get cells(): Cells {
    return this.editor.draft.rows(DETAILS).cells(0);
  }

  private get known() {
    return knownDetails(this.editor.engine.filing, this.cells, this.editor.draft.convention);
  }
}
