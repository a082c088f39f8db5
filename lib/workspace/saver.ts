import { DETAILS } from '@/lib/core/definition/filing';
import type { Attachment } from '@/lib/core/definition/finished-file';
import type { Draft, Edit } from '@/lib/core/draft/draft';
import { chunkIndexes, chunkOf, chunkOfRow, importsOf, draftMetadata } from './chunks';
import { revisionOf, saveDraft } from './drafts';
import { FORMAT, rowsPerChunk, type SignOff, type Stored } from './format';

/** `new`: nothing to save yet. `off` (shared computer) and `stale` (changed by another tab) never save again. */
export type SaveState = 'new' | 'saved' | 'failed' | 'stale' | 'off';

export type DraftIdentity = Pick<Stored<'drafts'>, 'id' | 'filing' | 'revision' | 'isExample'>;

const toStored = ({ name, bytes }: Attachment) => ({ name, bytes: new Uint8Array(bytes) });

/** Keeps the stored copy of one draft up to date, one save at a time, writing only the chunks that edits touched. */
export class Saver {
  private unsaved: Edit[] = [];
  private isSignOffUnsaved = false;
  private queue = Promise.resolve();

  constructor(
    private readonly draft: Draft,
    public identity: DraftIdentity,
    public state: SaveState = identity.revision > 0 ? 'saved' : 'new',
    public signOff: SignOff = {},
  ) {}

  /** Takes edits that have been applied, and resolves once they are saved or the attempt has failed. */
  save(edits: readonly Edit[], now: Date): Promise<void> {
    this.unsaved = this.unsaved.concat(edits);
    // Yielding first lets the worker answer the page's next request before it writes.
    const pause = () => new Promise((resolve) => setTimeout(resolve));
    return (this.queue = this.queue.then(pause).then(() => this.flush(now)));
  }

  saveSignOff(change: SignOff, now: Date): Promise<void> {
    this.signOff = { ...this.signOff, ...change };
    this.isSignOffUnsaved = true;
    return this.save([], now);
  }

  /** Stores something that belongs to the saved draft, in turn with its saves. Returns whether that was saved. */
  saveBeside(write: (identity: DraftIdentity) => Promise<SaveState>): Promise<SaveState> {
    const saving = this.queue.then(async () => {
      const state = this.state === 'saved' ? await write(this.identity).catch(() => 'failed' as const) : this.state;
      if (state === 'stale' || state === 'off') this.state = state;
      return state;
    });
    this.queue = saving.then(() => undefined);
    return saving;
  }

  /** Checks whether another tab has saved or deleted the draft. */
  checkStale(): Promise<void> {
    const check = async () => {
      const revision = await revisionOf(this.identity.id).catch(() => this.identity.revision);
      if (revision !== this.identity.revision) this.state = 'stale';
    };
    return (this.queue = this.queue.then(check));
  }

  private async flush(now: Date): Promise<void> {
    const { unsaved: edits, isSignOffUnsaved } = this;
    this.unsaved = [];
    this.isSignOffUnsaved = false;
    if ((edits.length === 0 && !isSignOffUnsaved) || this.state === 'stale' || this.state === 'off') return;
    const identity = { ...this.identity, revision: this.identity.revision + 1 };
    try {
      this.state = await saveDraft({
        draft: {
          format: FORMAT,
          ...identity,
          savedAt: now.toISOString(),
          ...draftMetadata(this.draft),
          ...this.signOff,
        },
        keepsData: edits.every(({ kind }) => kind === 'respond'),
        replaced: edits.flatMap((edit) => (edit.kind === 'replace' ? edit.table : [])),
        chunks: this.chunksTouchedBy(edits.filter((edit) => 'table' in edit)),
        imports: edits.some(({ kind }) => kind === 'replace') ? importsOf(identity.id, this.draft) : undefined,
        previous: edits.some(({ kind }) => kind === 'attach') ? this.draft.previous.map(toStored) : undefined,
        responses: edits.some(({ kind }) => kind === 'respond')
          ? this.draft.responses.map(({ files: [first, ...rest], wasTest, readAt }) => ({
              files: [toStored(first), ...rest.map(toStored)],
              wasTest,
              readAt,
            }))
          : undefined,
      });
      if (this.state === 'saved') this.identity = identity;
    } catch {
      // The next edit tries these again.
      this.unsaved = edits.concat(this.unsaved);
      this.isSignOffUnsaved ||= isSignOffUnsaved;
      this.state = 'failed';
    }
  }

  private chunksTouchedBy(edits: readonly Extract<Edit, { table: string }>[]) {
    const tables = new Set(edits.map(({ table }) => table).filter((table) => table !== DETAILS));
    return [...tables].flatMap((table) => {
      const rows = this.draft.rows(table);
      const touched = edits.flatMap((edit) => {
        if (edit.table !== table) return [];
        return edit.kind === 'replace' ? chunkIndexes(rows) : chunkOfRow(edit.row);
      });
      // A chunk may have been edited in rows that an import has replaced since.
      return [...new Set(touched)]
        .filter((index) => index * rowsPerChunk < rows.numbers.length)
        .map((index) => chunkOf(this.identity.id, table, rows, index));
    });
  }
}
