import { keysUnder, readTransaction, recordsUnder, writeTransaction, type Transaction } from './database';
import { readStored, type Stored } from './format';
import { addImports, dropImports, importIdsOf, importsIn } from './imported-files';

async function responsesIn(transaction: Transaction, id: string) {
  const record = await transaction.objectStore('responses').get(id);
  return record ? readStored('responses', record).responses : [];
}

export const loadResponses = (id: string) => readTransaction((transaction) => responsesIn(transaction, id));

export async function draftIn(transaction: Transaction, id: string) {
  const [record, chunks, previous] = await Promise.all([
    transaction.objectStore('drafts').get(id),
    recordsUnder(transaction, 'chunks', id),
    transaction.objectStore('previous').get(id),
  ]);
  if (!record) return undefined;
  const stored = readStored('drafts', record);
  return {
    stored,
    chunks: chunks.map((chunk) => readStored('chunks', chunk, record.format)),
    imports: await importsIn(transaction, id, importIdsOf(stored)),
    previous: previous ? readStored('previous', previous, record.format).files : [],
    responses: await responsesIn(transaction, id),
  };
}

export type DraftRecords = NonNullable<Awaited<ReturnType<typeof draftIn>>>;

export const loadDraft = (id: string) => readTransaction((transaction) => draftIn(transaction, id));

export interface DraftChanges {
  /** With the revision that it will have once saved. */
  readonly draft: Stored<'drafts'>;
  /** Tables whose stored chunks are deleted first. */
  readonly replaced: readonly string[];
  readonly chunks: Iterable<Stored<'chunks'>>;
  /** Left out where they have not changed. */
  readonly imports?: readonly Stored<'imports'>[];
  readonly previous?: Stored<'previous'>['files'];
  readonly responses?: Stored<'responses'>['responses'];
  /** Only a name or a response has changed. */
  readonly keepsData?: boolean;
}

/** Saves all or nothing. It is `stale` where another tab has saved or deleted the draft meanwhile. */
export const saveDraft = ({ draft, replaced, chunks, imports, previous, responses, keepsData }: DraftChanges) =>
  writeTransaction(async (transaction) => {
    const [drafts, chunkStore] = [transaction.objectStore('drafts'), transaction.objectStore('chunks')];
    const { revision = 0, handedOver, savedAt, editedAt = savedAt } = (await drafts.get(draft.id)) ?? {};
    if (revision !== draft.revision - 1) return 'stale';
    for (const table of replaced) await chunkStore.delete(keysUnder(draft.id, table));
    for (const chunk of chunks) await chunkStore.put(chunk);
    if (imports) {
      await dropImports(transaction, new Map([[draft.id, importIdsOf(draft)]]));
      await addImports(transaction, draft.id, imports);
    }
    if (previous) await transaction.objectStore('previous').put({ draft: draft.id, files: previous });
    if (responses) await transaction.objectStore('responses').put({ draft: draft.id, responses });
    await drafts.put({ ...draft, ...(handedOver && { handedOver }), ...(keepsData && { editedAt }) });
    return 'saved';
  });

/** It is 0 for a draft that is not stored. */
export const revisionOf = (id: string): Promise<number> =>
  readTransaction(async (transaction) => (await transaction.objectStore('drafts').get(id))?.revision ?? 0);

/** Notes that the present version of each draft goes to a colleague. It is no edit, so an open tab stays current. */
export const markHandedOver = (ids: readonly string[]) =>
  writeTransaction(async (transaction) => {
    const drafts = transaction.objectStore('drafts');
    for (const id of ids) {
      const draft = await drafts.get(id);
      if (draft) await drafts.put({ ...draft, handedOver: [...new Set([...(draft.handedOver ?? []), draft.savedAt])] });
    }
  });

/** It is no change to the draft, so the revision stays. */
export const saveOutcome = (id: string, revision: number, outcome: Stored<'drafts'>['outcome']) =>
  writeTransaction(async (transaction) => {
    const drafts = transaction.objectStore('drafts');
    const stored = await drafts.get(id);
    if (stored?.revision !== revision) return 'stale';
    await drafts.put({ ...stored, outcome });
    return 'saved';
  });
