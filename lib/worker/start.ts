import { wrap, type Remote } from 'comlink';
import { isLoadFailure, loadFailure } from '@/lib/values/load-failure';
import type { Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { LockKey } from '@/lib/workspace/lock/keyring';
import { trackCalls } from './track-calls';
import type { WorkerApi } from './worker';
import type { WorkspaceHost } from './workspace';

export const workerFailed: Problem = {
  code: 'worker.failed',
  severity: 'error',
  message: t(
    'Noget gik galt i Klarfil. Genindlæs siden, og prøv igen. Det, der er gemt, er der stadig.',
    'Something went wrong in Klarfil. Reload the page and try again. What has been saved is still there.',
  ),
};

/** Why a worker failed before it had answered. */
export const workerNotStarted = (thrown: unknown): Problem =>
  isLoadFailure(thrown) ? { ...workerFailed, message: loadFailure } : workerFailed;

/** The event has no message when the worker's own script could not be fetched. */
const errorOf = ({ message }: Partial<ErrorEvent>) =>
  Object.assign(
    new Error(message),
    (!message || /importScripts|NetworkError/.test(message)) && { name: 'NetworkError' },
  );

/** The page's workers, each with its unanswered calls. */
const running = new Map<Worker, Set<Promise<unknown>>>();
let lockKey: LockKey | undefined;
let keyWanted: (id: string) => void = () => undefined;

export const isAnyWorkerBusy = (): boolean => [...running.values()].some((calls) => calls.size > 0);

/** Gives the lock's key to the page's workers, now and as they start, or takes it from them. */
export function giveKeyToWorkers(key: LockKey | undefined): void {
  lockKey = key;
  for (const worker of running.keys()) worker.postMessage({ lockKey });
}

/** `listener` is called when a worker finds the store locked. */
export const onKeyWanted = (listener: typeof keyWanted): void => void (keyWanted = listener);

/** Calls to a dead worker never settle, so race them against `crashed`. */
function connect<Api>(worker: Worker) {
  const calls = new Set<Promise<unknown>>();
  running.set(worker, calls);
  if (lockKey) worker.postMessage({ lockKey });
  worker.addEventListener('message', ({ data }: MessageEvent<{ wantedKey?: string }>) => {
    if (data.wantedKey !== undefined) keyWanted(data.wantedKey);
  });
  const crashed = new Promise<never>((_, reject) =>
    worker.addEventListener('error', (event) => reject(errorOf(event))),
  );
  const stop = () => {
    running.delete(worker);
    worker.terminate();
  };
  return { api: trackCalls(wrap<Api>(worker), calls), crashed, stop };
}

export function startWorker() {
  const { api, crashed, stop } = connect<WorkerApi>(
    new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  );
  // A killed worker sends no event, but its lock is released.
  const died = new Promise<never>((_, reject) => {
    const watch = (lock: string) => navigator.locks.request(lock, () => reject(new Error('The worker has stopped')));
    api
      .holdLock()
      .then(watch)
      .catch(() => undefined);
  });
  return { api, crashed: Promise.race([crashed, died]), stop };
}

export const startWorkspace = () =>
  connect<WorkspaceHost>(new Worker(new URL('./workspace-worker.ts', import.meta.url), { type: 'module' }));

/** Asks a worker that lives for this one question. */
export function askWorkspace<T>(question: (host: Remote<WorkspaceHost>) => Promise<T>): Promise<T> {
  const { api, crashed, stop } = startWorkspace();
  return Promise.race([question(api), crashed]).finally(stop);
}
