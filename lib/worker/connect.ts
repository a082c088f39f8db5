import { wrap, type Remote } from 'comlink';
import type { Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { Opening } from './open';
import type { Session } from './session';
import type { WorkerApi } from './worker';

export type RemoteSession = Remote<Session>;

export const workerFailed: Problem = {
  code: 'worker.failed',
  severity: 'error',
  message: t(
    'Noget gik galt i Klarfil. Genindlæs siden, og prøv igen. Det, der er gemt, er der stadig.',
    'Something went wrong in Klarfil. Reload the page and try again. What has been saved is still there.',
  ),
};

export type Connected = { readonly session: RemoteSession } | { readonly problem: Problem };

/** Starts a worker for one draft. */
export function connect(opening: Opening): { readonly connected: Promise<Connected>; readonly close: () => void } {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const api = wrap<WorkerApi>(worker);
  const crashed = new Promise<Connected>((resolve) =>
    worker.addEventListener('error', () => resolve({ problem: workerFailed })),
  );
  const open = async (): Promise<Connected> => {
    const problem = await api.open(opening);
    return problem ? { problem } : { session: (await api.session()) as RemoteSession };
  };
  return {
    connected: Promise.race([open().catch(() => ({ problem: workerFailed })), crashed]),
    close: () => worker.terminate(),
  };
}
