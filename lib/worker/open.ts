import { check } from '@/lib/filing/check';
import { blankDraft, draftOf, replacing } from '@/lib/filing/contents';
import { loadEngine } from '@/lib/filings/registry';
import { danishDate } from '@/lib/values/calendar';
import { conventionOf } from '@/lib/values/convention';
import { Refusal } from '@/lib/values/problem';
import { t, type Language } from '@/lib/values/wording';
import { draftFrom } from '@/lib/workspace/chunks';
import { Saver } from '@/lib/workspace/saver';
import { loadDraft } from '@/lib/workspace/store';
import { Session } from './session';

export interface Opening {
  readonly filing: string;
  readonly id: string;
  // The rest matters only where no draft has the id yet.
  readonly language: Language;
  readonly asExample?: boolean;
  /** The id of the draft for the period before. */
  readonly after?: string;
}

async function storedDraft(id: string, filing: string) {
  // Where storage is blocked, the work can still be done: the first save then fails, and the page says so.
  const found = await loadDraft(id).catch((thrown: unknown) => {
    if (thrown instanceof Refusal) throw thrown;
  });
  if (!found) return undefined;
  if (found.stored.filing !== filing) {
    throw new Refusal(
      'draft.other-filing',
      t('Kladden hører til en anden indberetning.', 'The draft belongs to another filing.'),
    );
  }
  return { ...found.stored, draft: draftFrom(found.stored, found.chunks, found.previous) };
}

export async function openSession(
  { filing, id, language, asExample, after }: Opening,
  clock = () => new Date(),
): Promise<Session> {
  const [engine, found] = await Promise.all([loadEngine(filing), storedDraft(id, filing)]);
  if (found) {
    const { draft, revision, isExample } = found;
    return new Session(engine, draft, new Saver(draft, { id, filing, revision, isExample }), clock);
  }

  const before = after === undefined ? undefined : await storedDraft(after, filing);
  const contents = asExample ? engine.example : before && engine.next?.(check(engine, before.draft, clock()).data);
  const convention = conventionOf(language);
  const draft = contents
    ? draftOf(engine.filing, contents, convention)
    : blankDraft(engine.filing, convention, danishDate(clock()));
  const saver = new Saver(draft, { id, filing, revision: 0, isExample: Boolean(asExample || before?.isExample) });
  if (contents) await saver.save(replacing(engine.filing, draft), clock());
  return new Session(engine, draft, saver, clock);
}
