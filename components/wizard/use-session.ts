import { useCallback, useEffect, useEffectEvent, useMemo, useState } from 'react';
import { noteTypingSaved, useUnsavedWork } from '@/components/lock/unsaved-work';
import { useLanguage } from '@/components/shell/language';
import type { RowEdit } from '@/lib/core/draft/draft';
import type { Problem } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';
import { startWorker, workerNotStarted } from '@/lib/worker/start';
import type { Overview } from '@/lib/worker/views';
import type { RemoteSession } from './context';
import { journalOf } from './journal';
import type { Route } from './route';

const maxRestarts = 3;

const notices = {
  failed: t(
    'Noget gik galt, så det sidste, du gjorde, er måske ikke sket. Se efter, og prøv igen.',
    'Something went wrong, so the last thing you did may not have happened. Check, and try again.',
  ),
  restarted: t(
    'Klarfil gik i stå og er startet igen med kladden, som den er gemt.',
    'Klarfil stopped, and has started again with the draft as it is saved.',
  ),
  lost: t(
    'Klarfil gik i stå og er startet igen. Det, der ikke var gemt, er gået tabt.',
    'Klarfil stopped, and has started again. What had not been saved is lost.',
  ),
};

/** Opens a draft in its own worker, restarts the worker if it dies, and keeps the overview current. */
export function useSession(filing: string, id: string, { start, after, client, period }: Route) {
  const language = useLanguage();
  const journal = useMemo(() => journalOf(id), [id]);
  const [open, setOpen] = useState<{ session: RemoteSession; overview: Overview }>();
  const [problem, setProblem] = useState<Problem>();
  const [notice, setNotice] = useState<Wording>();
  const [restarts, setRestarts] = useState(0);
  const [saving, setSaving] = useState(0);
  // The worker may hold unsaved work, so a failed call does not restart it.
  const fail = useCallback(() => setNotice(notices.failed), []);
  const opening = useEffectEvent(() => ({
    filing,
    id,
    language,
    asExample: start === 'example',
    after,
    client,
    period,
  }));
  const restart = useEffectEvent((thrown: unknown) => {
    if (restarts === maxRestarts) return setProblem(workerNotStarted(thrown));
    if (open) setNotice(['new', 'saved'].includes(open.overview.save) ? notices.restarted : notices.lost);
    setOpen(undefined);
    setSaving(0);
    setRestarts(restarts + 1);
  });

  useEffect(() => {
    let isWanted = true;
    const { api, crashed, stop } = startWorker();
    const begin = async () => {
      const refusal = await api.open(opening());
      if (refusal) return setProblem(refusal);
      const session = (await api.session()) as unknown as RemoteSession;
      const unsaved = journal.takeUnsaved();
      setOpen({ session, overview: await journal.withEdits(unsaved, () => session.edit(unsaved)) });
    };
    begin().catch((thrown: unknown) => setProblem(workerNotStarted(thrown)));
    crashed.catch((thrown: unknown) => isWanted && restart(thrown));
    return () => {
      isWanted = false;
      stop();
    };
  }, [journal, restarts]);

  const isUnstored = open && open.overview.version > 0 && !['new', 'saved'].includes(open.overview.save);
  useUnsavedWork(Boolean(isUnstored) || saving > 0);

  if (problem || !open) return { problem };
  const { session, overview } = open;

  const refresh = async () => {
    const latest = await session.overview();
    setOpen({ session, overview: latest });
    return latest;
  };
  const send = (edits: RowEdit[], isTyping: boolean) => {
    setSaving((count) => count + 1);
    setNotice(undefined);
    noteTypingSaved();
    // Edits are journalled only if all earlier ones are saved, and never on a shared computer.
    journal
      .withEdits(['new', 'saved'].includes(overview.save) ? edits : [], () => session.edit(edits, isTyping))
      .then((latest) => setOpen({ session, overview: latest }), fail)
      .finally(() => setSaving((count) => count - 1));
  };
  const edit = (...edits: RowEdit[]) => send(edits, false);
  const type = (...keystroke: RowEdit[]) => send(keystroke, true);
  const change = async <T>(work: Promise<T>) => {
    setSaving((count) => count + 1);
    try {
      const result = await work;
      await refresh();
      return result;
    } finally {
      setSaving((count) => count - 1);
    }
  };
  return { opened: { session, overview, edit, type, change, refresh, fail }, isSaving: saving > 0, notice };
}
