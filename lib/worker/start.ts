import { wrap } from 'comlink';
import type { Problem } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { WorkerApi } from './worker';

export const workerFailed: Problem = {
  code: 'worker.failed',
  severity: 'error',
  message: t(
    'Noget gik galt i Klarfil. Genindlæs siden, og prøv igen. Det, der er gemt, er der stadig.',
    'Something went wrong in Klarfil. Reload the page and try again. What has been saved is still there.',
  ),
};

/** A page's only way to the worker. `crashed` rejects if the worker cannot start or dies, since its calls then never end. */
export function startWorker() {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const crashed = new Promise<never>((_, reject) =>
    worker.addEventListener('error', ({ message }) => reject(new Error(message))),
  );
  return { api: wrap<WorkerApi>(worker), crashed, stop: () => worker.terminate() };
}
