import { downloadsIn, hasChangedSince, putDownload } from './archive';
import type { Backup } from './backup';
import { readTransaction, settingsIn, writeTransaction, type Transaction } from './database';
import type { DraftRecords } from './drafts';
import { eraseDraft } from './erase';
import type { Stored } from './format';
import { dropImports, importIdsOf } from './imported-files';
import { addsTo } from './marks';
import { putReporter, reportersIn, withAdditionsOf } from './reporters';
import { isSameKey, schemasIn } from './schemas';
import { sellerFormsIn, withKeysOf } from './seller-forms';
import { sharedValuesIn } from './shared-values';

/** A copy's id is deterministic, so that restoring twice adds it once. */
const copyIdOf = ({ id, savedAt }: Stored<'drafts'>) => `${id}-${Date.parse(savedAt).toString(36)}`;

const idOfShared = ({ filing, from, key }: Stored<'shared'>) => `${filing} ${from} ${key}`;

/**
 * What becomes of a draft from a file. It takes the place of the one here only if it builds on exactly that version.
 * If each has work that the other lacks, both are kept.
 */
async function draftsIn(transaction: Transaction, given: readonly DraftRecords[]) {
  const here = new Map((await transaction.objectStore('drafts').getAll()).map((draft) => [draft.id, draft]));
  const importing = new Set((await transaction.objectStore('unfinished').getAll()).map(({ draft }) => draft));
  const fateOf = ({ stored }: DraftRecords) => {
    const known = here.get(stored.id);
    if (!known) return 'new';
    if ([known.savedAt, ...(known.handedOver ?? [])].includes(stored.savedAt)) return 'known';
    if (stored.handedOver?.includes(known.savedAt) && !importing.has(known.id)) return 'update';
    return here.has(copyIdOf(stored)) ? 'known' : 'copy';
  };
  const withFate = (fate: ReturnType<typeof fateOf>) => given.filter((draft) => fateOf(draft) === fate);
  // A higher revision makes a tab that has the earlier version open stale.
  const updates = withFate('update').map((draft) => ({
    ...draft,
    stored: { ...draft.stored, revision: (here.get(draft.stored.id)?.revision ?? 0) + 1 },
  }));
  return { drafts: withFate('new'), copies: withFate('copy'), updates };
}

/** What a backup has that the workspace lacks. No work is overwritten. */
async function additionsIn(transaction: Transaction, backup: Backup) {
  const { downloads } = await downloadsIn(transaction);
  const reporters = new Map((await reportersIn(transaction)).map((reporter) => [reporter.number, reporter]));
  const headers = new Set(await transaction.objectStore('mappings').getAllKeys());
  const sharedHere = new Set((await sharedValuesIn(transaction)).map(idOfShared));
  const schemasHere = await schemasIn(transaction);
  const formsHere = new Map((await sellerFormsIn(transaction)).map((form) => [form.number, form]));
  const downloadsHere = new Map(downloads.map((download) => [download.id, download]));

  return {
    reporters: backup.reporters.flatMap((client) => withAdditionsOf(client, reporters.get(client.number)) ?? []),
    ...(await draftsIn(transaction, backup.drafts)),
    downloads: backup.downloads.filter(({ download }) => !downloadsHere.has(download.id)),
    marks: backup.downloads.filter(({ download }) => {
      const known = downloadsHere.get(download.id);
      return known && addsTo(known, download);
    }),
    mappings: backup.mappings.filter((mapping) => !headers.has(mapping.headers)),
    shared: backup.shared.filter((value) => !sharedHere.has(idOfShared(value))),
    schemas: backup.schemas.filter((schema) => !schemasHere.some((other) => isSameKey(schema, other))),
    sellerForms: backup.sellerForms.flatMap((form) => withKeysOf(form, formsHere.get(form.number)) ?? []),
  };
}

export type Additions = Awaited<ReturnType<typeof additionsIn>>;

export const additionsOf = (backup: Backup): Promise<Additions> =>
  readTransaction((transaction) => additionsIn(transaction, backup));

async function putDraft(
  transaction: Transaction<'readwrite'>,
  { stored, chunks, imports, previous, responses }: DraftRecords,
  id: string,
) {
  await transaction.objectStore('drafts').put({ ...stored, id });
  for (const chunk of chunks) await transaction.objectStore('chunks').put({ ...chunk, draft: id });
  for (const file of imports) await transaction.objectStore('imports').put({ ...file, draft: id });
  await transaction.objectStore('previous').put({ draft: id, files: previous });
  if (responses.length > 0) await transaction.objectStore('responses').put({ draft: id, responses });
}

export const restore = (backup: Backup) =>
  writeTransaction(async (transaction) => {
    const additions = await additionsIn(transaction, backup);
    const { reporters, drafts, copies, updates, downloads, marks, mappings, shared, sellerForms } = additions;
    const settings = await settingsIn(transaction);
    // The restored backup counts as the latest, unless there is local work that was never backed up.
    const wasCovered = !hasChangedSince((await downloadsIn(transaction)).downloads, settings.backedUpAt);
    if (wasCovered && !backup.client && backup.createdAt > (settings.backedUpAt ?? ''))
      await transaction.objectStore('settings').put({ ...settings, backedUpAt: backup.createdAt }, 'settings');

    for (const reporter of reporters) await putReporter(transaction, reporter);
    for (const { stored } of updates) await eraseDraft(transaction, stored.id);
    for (const draft of [...drafts, ...updates]) await putDraft(transaction, draft, draft.stored.id);
    for (const draft of copies) await putDraft(transaction, draft, copyIdOf(draft.stored));
    for (const download of [...downloads, ...marks]) await putDownload(transaction, download);
    await dropImports(transaction, new Map(updates.map(({ stored }) => [stored.id, importIdsOf(stored)])));
    for (const mapping of mappings) await transaction.objectStore('mappings').put(mapping);
    for (const value of shared) await transaction.objectStore('shared').put(value);
    for (const schema of additions.schemas) await transaction.objectStore('schemas').put(schema);
    for (const form of sellerForms) await transaction.objectStore('sellerForms').put(form);
  });
