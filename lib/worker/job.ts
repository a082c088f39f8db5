import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';

const yieldIntervalMs = 100;

export const isCancellation = (thrown: unknown): boolean =>
  thrown instanceof Refusal && thrown.problem.code === 'job.cancelled';

/** A cancellable task. It reports progress and yields to the event loop at intervals, so that `cancel` can arrive. */
export class Job {
  private isCancelled = false;
  private lastYield = performance.now();

  constructor(private readonly onProgress?: (done: number) => void) {}

  cancel(): void {
    this.isCancelled = true;
  }

  readonly reportProgress = async (done: number): Promise<void> => {
    if (performance.now() - this.lastYield < yieldIntervalMs) return;
    this.onProgress?.(done);
    await new Promise((resolve) => setTimeout(resolve));
    this.lastYield = performance.now();
    if (this.isCancelled) throw new Refusal('job.cancelled', t('Afbrudt.', 'Cancelled.'));
  };
}
