import type { Remote } from 'comlink';
import { createContext, startTransition, use, useEffect, useEffectEvent, useState } from 'react';
import type { Filing, Step } from '@/lib/core/definition/filing';
import type { RowEdit } from '@/lib/core/draft/draft';
import type { Known } from '@/lib/core/fields/table';
import type { Session } from '@/lib/worker/draft/session';
import type { Overview } from '@/lib/worker/views';
import type { Route } from './route';

export type RemoteSession = Remote<Session>;

/** An open draft, as the wizard's screens see it. */
export interface OpenDraft {
  readonly filing: Filing;
  readonly session: RemoteSession;
  readonly overview: Overview;
  readonly details: Known;
  readonly steps: readonly Step[];
  readonly step: Step;
  readonly route: Route;
  readonly edit: (...edits: RowEdit[]) => void;
  /** An edit that is undone together with the keystrokes before it in the same field. */
  readonly type: (keystroke: RowEdit) => void;
  /** Catches up with a change that was made directly on the session. */
  readonly refresh: () => Promise<Overview>;
  /** Reports a failure that no screen can do anything about. */
  readonly fail: () => void;
  /** The address of a place in this draft. */
  readonly hrefTo: (route: Route) => string;
  readonly goTo: (route: Route) => void;
  /** Goes on from this step: to the next, or back to where a change was asked for. */
  readonly goOn: () => Promise<void>;
}

export const DraftContext = createContext<OpenDraft | undefined>(undefined);

export function useDraft(): OpenDraft {
  const draft = use(DraftContext);
  if (!draft) throw new Error('No draft is open');
  return draft;
}

/** Asks the worker, and again whenever `when` changes. The last answer stands until the next one comes. */
export function useAnswer<T>(ask: (session: RemoteSession) => Promise<T>, ...when: (string | number)[]): T | undefined {
  const { session, fail } = useDraft();
  const [answer, setAnswer] = useState<T>();
  const askNow = useEffectEvent(() => ask(session));
  const occasion = when.join('\n');

  useEffect(() => {
    let isCurrent = true;
    // As a transition, a large answer is drawn in slices, and the page stays responsive meanwhile.
    askNow().then((given) => isCurrent && startTransition(() => setAnswer(given)), fail);
    return () => void (isCurrent = false);
  }, [occasion, fail]);

  return answer;
}
