import { blankDraft, draftOf, type Draft, type Edit } from '@/lib/filing/draft';
import { loadEngine } from '@/lib/filings/registry';
import { danishDate } from '@/lib/values/calendar';
import { conventionOf, danish } from '@/lib/values/convention';
import { Refusal } from '@/lib/values/problem';
import { t, type Language } from '@/lib/values/wording';
import { draftFrom } from '@/lib/workspace/chunks';
import { Saver } from '@/lib/workspace/saver';
import { loadDraft } from '@/lib/workspace/store';
import { Session } from './session';

export interface Opening {
  readonly filing: string;
  readonly id: string;
  /** These two matter only where no draft has the id yet. */
  readonly language: Language;
  readonly asExample: boolean;
}

const everythingIn = (draft: Draft): Edit[] =>
  [...draft.tables].map(([table, rows]) => ({ kind: 'replace', table, rows }));

/** Where storage is blocked, the work can still be done: the first save then fails, and the page says so. */
const storedOrNothing = (id: string) =>
  loadDraft(id).catch((thrown: unknown) => {
    if (thrown instanceof Refusal) throw thrown;
    return undefined;
  });

export async function openSession(
  { filing, id, language, asExample }: Opening,
  clock = () => new Date(),
): Promise<Session> {
  const [engine, found] = await Promise.all([loadEngine(filing), storedOrNothing(id)]);
  if (found) {
    const { stored, chunks } = found;
    if (stored.filing !== filing) {
      throw new Refusal(
        'draft.other-filing',
        t('Kladden hører til en anden indberetning.', 'The draft belongs to another filing.'),
      );
    }
    const draft = draftFrom(stored, chunks);
    return new Session(
      engine,
      draft,
      new Saver(draft, { id, filing, revision: stored.revision, isExample: stored.isExample }),
      clock,
    );
  }

  const draft = asExample
    ? draftOf(engine.example, danish)
    : blankDraft(engine.filing, conventionOf(language), danishDate(clock()));
  const saver = new Saver(draft, { id, filing, revision: 0, isExample: asExample });
  if (asExample) await saver.save(everythingIn(draft), clock());
  return new Session(engine, draft, saver, clock);
}
