import { blankSeed, draftFromSeed, editsToReplace } from '@/lib/core/draft/seed';
import { check } from '@/lib/core/engine/checker';
import { nextPeriodSeed } from '@/lib/core/engine/engine';
import { loadEngine } from '@/lib/filings/registry';
import { danishDate } from '@/lib/values/calendar';
import { conventionOf } from '@/lib/values/convention';
import { Refusal } from '@/lib/values/problem';
import { t, type Language } from '@/lib/values/wording';
import { clientDetails } from '@/lib/worker/clients/client-details';
import { draftFrom } from '@/lib/workspace/chunks';
import { readTransaction, settingsIn } from '@/lib/workspace/database';
import { loadDraft } from '@/lib/workspace/drafts';
import { Saver, type SaveState } from '@/lib/workspace/saver';
import { Editor } from './editor';
import { Session } from './session';
import { sharedValuesFor } from './shared-values';

export interface OpenRequest {
  readonly filing: string;
  readonly id: string;
  // The rest is used only to create a new draft.
  readonly language: Language;
  readonly asExample?: boolean;
  /** The id of the previous period's draft. */
  readonly after?: string;
  /** The id of the client that it is for, and the English name of its period. */
  readonly client?: string;
  readonly period?: string;
}

/** Blocked storage must not stop the user from working. */
const ignoreStorageFailure = <T>(work: Promise<T>) =>
  work.catch((thrown: unknown) => {
    if (thrown instanceof Refusal) throw thrown;
    return undefined;
  });

async function storedDraft(id: string, filing: string) {
  const found = await ignoreStorageFailure(loadDraft(id));
  if (!found) return undefined;
  if (found.stored.filing !== filing) {
    throw new Refusal(
      'draft.other-filing',
      t('Kladden hører til en anden indberetning.', 'The draft belongs to another filing.'),
    );
  }
  return { ...found.stored, draft: draftFrom(found) };
}

async function initialSaveState(): Promise<SaveState> {
  const settings = await ignoreStorageFailure(readTransaction(settingsIn));
  if (!settings) return 'failed';
  return settings.isShared ? 'off' : 'new';
}

async function editorFor(request: OpenRequest, clock: () => Date) {
  const { filing, id, language, asExample, after, client, period } = request;
  const [engine, found] = await Promise.all([loadEngine(filing), storedDraft(id, filing)]);
  if (found) {
    const { draft, revision, isExample, preparedBy, reviewedBy } = found;
    const saver = new Saver(draft, { id, filing, revision, isExample }, 'saved', { preparedBy, reviewedBy });
    return new Editor(engine, draft, saver, clock);
  }

  const before = after === undefined ? undefined : await storedDraft(after, filing);
  const shared = before && (await sharedValuesFor(engine, before.isExample));
  const carried = asExample
    ? engine.example
    : before && nextPeriodSeed(engine, check(engine, before.draft, clock(), shared).data);
  const ofClient = client && (await ignoreStorageFailure(clientDetails(engine.filing, client, period, clock())));
  const { details, tables } = carried ?? blankSeed(engine.filing, danishDate(clock()));
  const seed = { details: { ...details, ...(ofClient || {}) }, tables };
  const draft = draftFromSeed(engine.filing, seed, conventionOf(language));
  const identity = { id, filing, revision: 0, isExample: Boolean(asExample || before?.isExample) };
  const saver = new Saver(draft, identity, await initialSaveState());
  if (carried ?? ofClient) await saver.save(editsToReplace(engine.filing, draft), clock());
  return new Editor(engine, draft, saver, clock);
}

export async function openSession(request: OpenRequest, clock = () => new Date()): Promise<Session> {
  const session = new Session(await editorFor(request, clock));
  await Promise.all([session.submissions.syncHistory(), session.shared.reload(), session.schemas.load()]);
  return session;
}
