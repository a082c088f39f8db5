import { DETAILS } from '@/lib/core/definition/filing';
import type { Editor } from '@/lib/worker/draft/editor';
import type { SaveState } from '@/lib/workspace/saver';
import { eraseUnfinished, loadUnfinished, saveUnfinished } from '@/lib/workspace/unfinished-imports';
import { StagedFile } from './staged-file';
import { Staging } from './staging';

// An import's files and answers are stored beside its draft until it is finished or cancelled.

const originalIds = ({ original }: Staging) => original.map(({ file }) => file.id);

export async function saveStaging(editor: Editor, staging: Staging): Promise<SaveState> {
  // A new draft is saved first, so that the user can find the import again, and delete it.
  const isUntouched = editor.saver.identity.revision === 0 && editor.version === 0;
  if (isUntouched || editor.saver.state === 'failed')
    await editor.change([{ kind: 'set', table: DETAILS, row: 0, cells: {} }]);

  return editor.saver.saveBeside(({ id, revision }) =>
    saveUnfinished(
      {
        draft: id,
        tables: staging.tables.join(),
        original: originalIds(staging),
        entries: staging.entries.map(({ file, ...entry }) => ({ id: file.id, name: file.name, ...entry })),
        existingRows: [...staging.existingRows],
        mayReplaceFiles: [...staging.mayReplaceFiles],
        addedPayees: [...staging.addedPayees],
        details: staging.details,
        answered: staging.answered,
      },
      new Map(
        staging.entries.flatMap(({ file }) => (originalIds(staging).includes(file.id) ? [] : [[file.id, file.bytes]])),
      ),
      revision,
    ),
  );
}

/** A stale tab leaves it, since it may be the other tab's. */
export async function eraseStaging({ saver }: Editor, tables: readonly string[]): Promise<void> {
  if (saver.state !== 'stale') await eraseUnfinished(saver.identity.id, tables.join()).catch(() => undefined);
}

/** The stored import of those tables. One that began with other files than the draft has now is erased. */
export async function loadStaging(editor: Editor, tables: readonly string[]): Promise<Staging | undefined> {
  const stored = await loadUnfinished(editor.saver.identity.id, tables.join()).catch(() => undefined);
  if (!stored) return undefined;
  const { unfinished } = stored;
  const staging = new Staging(editor.engine, editor.draft, tables);
  const files = new Map(staging.original.map(({ file }) => [file.id, file]));
  staging.entries = unfinished.entries.flatMap(({ id, name, ...entry }) => {
    const bytes = stored.files.get(id);
    const file = files.get(id) ?? (bytes && new StagedFile(id, name, bytes));
    if (file) files.set(id, file);
    return file ? { file, ...entry } : [];
  });
  if (unfinished.original.join() !== originalIds(staging).join()) return void (await eraseStaging(editor, tables));

  for (const [table, answer] of unfinished.existingRows) staging.existingRows.set(table, answer);
  for (const table of unfinished.mayReplaceFiles) staging.mayReplaceFiles.add(table);
  for (const id of unfinished.addedPayees) staging.addedPayees.add(id);
  return Object.assign(staging, { details: unfinished.details, answered: unfinished.answered, isChanged: true });
}
