import type { Edit } from '@/lib/core/draft/draft';

const maxSteps = 100;

const cellsOf = (edits: readonly Edit[]) =>
  edits.map((edit) => (edit.kind === 'set' ? `${edit.row} ${Object.keys(edit.cells).join()}` : '')).join('');

/** One table's undo and redo stacks. Each step is the list of edits that performs it. */
export class UndoHistory {
  private back: Edit[][] = [];
  private forward: Edit[][] = [];
  private typingIn?: string;

  get canUndo(): boolean {
    return this.back.length > 0;
  }

  get canRedo(): boolean {
    return this.forward.length > 0;
  }

  /** Keystrokes in one field are one step. */
  record(edits: readonly Edit[], inverse: Edit[], isTyping: boolean): void {
    const cell = isTyping ? cellsOf(edits) : undefined;
    if (!cell || cell !== this.typingIn) this.back = [...this.back.slice(1 - maxSteps), inverse];
    this.forward = [];
    this.typingIn = cell;
  }

  /** `apply` applies edits and returns those that undo them. */
  step(direction: 'back' | 'forward', apply: (edits: readonly Edit[]) => Edit[]): void {
    const edits = this[direction].pop();
    if (edits) this[direction === 'back' ? 'forward' : 'back'].push(apply(edits));
    this.typingIn = undefined;
  }
}
