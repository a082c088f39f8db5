import type { Remote } from 'comlink';
import { useCallback, useEffect, useRef, useState } from 'react';
import { startWorkspace } from '@/lib/worker/start';
import type { WorkspaceHost } from '@/lib/worker/workspace';
import type { Workspace } from '@/lib/workspace/overview';

export type Host = Remote<WorkspaceHost>;

const empty: Workspace = { folders: [], shared: [], needsBackup: false, unreadable: 0, mappings: 0, schemas: [] };

export const isEmpty = ({ folders, shared, unreadable, mappings, schemas }: Workspace): boolean =>
  folders.length + shared.length + unreadable + mappings + schemas.length === 0;

const isNothingStored = async () =>
  'databases' in indexedDB && !(await indexedDB.databases()).some(({ name }) => name === 'klarfil');

/** What is stored, kept current. A first visit has nothing, and so starts no worker. */
export function useWorkspace() {
  const worker = useRef<ReturnType<typeof startWorkspace>>(undefined);
  const isMounted = useRef(false);
  const [workspace, setWorkspace] = useState<Workspace>();
  const [hasFailed, setFailed] = useState(false);

  const ask = useCallback(<T>(question: (host: Host) => Promise<T>): Promise<T> => {
    const { api, crashed } = (worker.current ??= startWorkspace());
    return Promise.race([question(api), crashed]);
  }, []);
  const fail = useCallback(() => setFailed(true), []);
  const refresh = useCallback(async () => {
    if (await isNothingStored()) setWorkspace(empty);
    // A worker that was started after the screen had gone would never be stopped.
    else if (isMounted.current) setWorkspace(await ask((host) => host.overview()));
  }, [ask]);

  useEffect(() => {
    isMounted.current = true;
    // Another tab may have changed things meanwhile.
    const refreshIfVisible = () => void (document.hidden || refresh().catch(fail));
    refreshIfVisible();
    document.addEventListener('visibilitychange', refreshIfVisible);
    return () => {
      isMounted.current = false;
      document.removeEventListener('visibilitychange', refreshIfVisible);
      worker.current?.stop();
      worker.current = undefined;
    };
  }, [refresh, fail]);

  const archive = () => (worker.current ??= startWorkspace()).api.archive;

  /** Runs an action in the worker, then refreshes. */
  const act = (work: (host: Host) => Promise<unknown>) => {
    setFailed(false);
    ask(work).then(refresh).catch(fail);
  };
  return { workspace, hasFailed, ask, act, archive, refresh: () => void refresh().catch(fail) };
}

export type WorkspaceAccess = ReturnType<typeof useWorkspace>;
