import { useCallback, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { useLanguage } from '@/components/shell/language';
import type { RowEdit } from '@/lib/filing/draft';
import type { Problem } from '@/lib/values/problem';
import { startWorker, workerFailed } from '@/lib/worker/start';
import type { Overview } from '@/lib/worker/views';
import type { RemoteSession } from './context';
import { journalOf } from './journal';
import type { Route } from './route';

/** Opens a draft in a worker of its own, and keeps the page's picture of it current. */
export function useSession(filing: string, id: string, { start, after }: Route) {
  const language = useLanguage();
  const journal = useMemo(() => journalOf(id), [id]);
  const [open, setOpen] = useState<{ session: RemoteSession; overview: Overview }>();
  const [problem, setProblem] = useState<Problem>();
  const [saving, setSaving] = useState(0);
  const fail = useCallback(() => setProblem(workerFailed), []);
  const opening = useEffectEvent(() => ({ filing, id, language, asExample: start === 'example', after }));

  useEffect(() => {
    const { api, crashed, stop } = startWorker();
    const begin = async () => {
      const refusal = await api.open(opening());
      if (refusal) return setProblem(refusal);
      const session = (await api.session()) as RemoteSession;
      const leftOver = journal.leftOver();
      setOpen({ session, overview: await journal.during(leftOver, () => session.edit(leftOver)) });
    };
    begin().catch(fail);
    crashed.catch(fail);
    return stop;
  }, [journal, fail]);

  if (problem || !open) return { problem };
  const { session, overview } = open;

  const refresh = async () => {
    const latest = await session.overview();
    setOpen({ session, overview: latest });
    return latest;
  };
  const send = (edits: RowEdit[], isTyping: boolean) => {
    setSaving((count) => count + 1);
    journal
      .during(edits, () => session.edit(edits, isTyping))
      .then((latest) => setOpen({ session, overview: latest }), fail)
      .finally(() => setSaving((count) => count - 1));
  };
  const edit = (...edits: RowEdit[]) => send(edits, false);
  const type = (keystroke: RowEdit) => send([keystroke], true);
  return { opened: { session, overview, edit, type, refresh, fail }, isSaving: saving > 0 };
}
