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
  readonly type: (...keystroke: RowEdit[]) => void;
  /** Takes a call that changes the draft. Until it ends, the draft is not said to be saved. */
  readonly change: <T>(work: Promise<T>) => Promise<T>;
  /** Reloads the overview after a change made directly on the session. */
  readonly refresh: () => Promise<Overview>;
  /** Reports a failure that no screen can do anything about. */
  readonly fail: () => void;
  /** The address of a place in this draft. */
  readonly hrefTo: (route: Route) => string;
  readonly goTo: (route: Route) => void;
  /** Goes to the next step, or back to the one whose Change link led here. */
  readonly goToNext: () => Promise<void>;
}

export const DraftContext = createContext<OpenDraft | undefined>(undefined);

export function useDraft(): OpenDraft {
  const draft = use(DraftContext);
  if (!draft) throw new Error('No draft is open');
  return draft;
}

/** Queries the worker, and again whenever `deps` change. The previous result is kept until the next arrives. */
export function useWorkerQuery<T>(
  query: (session: RemoteSession) => Promise<T>,
  ...deps: (string | number)[]
): T | undefined {
  const { session, fail } = useDraft();
  const [result, setResult] = useState<T>();
  const runQuery = useEffectEvent(() => query(session));
  const depsKey = deps.join('\n');

  useEffect(() => {
    let isCurrent = true;
    // A transition keeps the page responsive while a large result renders.
    runQuery().then((given) => isCurrent && startTransition(() => setResult(given)), fail);
    return () => void (isCurrent = false);
  }, [depsKey, fail]);

  return result;
}
