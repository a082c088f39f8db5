import { useCallback, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { useLanguage } from '@/components/shell/language';
import type { RowEdit } from '@/lib/filing/draft';
import type { Problem } from '@/lib/values/problem';
import { connect, workerFailed, type RemoteSession } from '@/lib/worker/connect';
import type { Overview } from '@/lib/worker/views';
import { journalOf } from './journal';

/** Opens a draft in a worker of its own, and keeps the page's picture of it current. */
export function useSession(filing: string, id: string, asExample: boolean) {
  const language = useLanguage();
  const journal = useMemo(() => journalOf(id), [id]);
  const [open, setOpen] = useState<{ session: RemoteSession; overview: Overview }>();
  const [problem, setProblem] = useState<Problem>();
  const [saving, setSaving] = useState(0);
  const fail = useCallback(() => setProblem(workerFailed), []);
  const start = useEffectEvent(() => connect({ filing, id, language, asExample }));

  useEffect(() => {
    const { connected, close } = start();
    const begin = async () => {
      const result = await connected;
      if ('problem' in result) return setProblem(result.problem);
      const { session } = result;
      const leftOver = journal.leftOver();
      setOpen({ session, overview: await journal.during(leftOver, () => session.edit(leftOver)) });
    };
    begin().catch(fail);
    return close;
  }, [journal, fail]);

  if (problem || !open) return { problem };
  const { session, overview } = open;

  const refresh = async () => {
    const latest = await session.overview();
    setOpen({ session, overview: latest });
    return latest;
  };
  const edit = (...edits: RowEdit[]) => {
    setSaving((count) => count + 1);
    journal
      .during(edits, () => session.edit(edits))
      .then((latest) => setOpen({ session, overview: latest }), fail)
      .finally(() => setSaving((count) => count - 1));
  };
  return { opened: { session, overview, edit, refresh, fail }, isSaving: saving > 0 };
}
