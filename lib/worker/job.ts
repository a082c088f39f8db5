import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';

const yieldIntervalMs = 100;

/** Long work in the worker. Now and then it says how far it is, and lets in other calls, such as the one that cancels it. */
export class Job {
  private isCancelled = false;
  private lastYield = performance.now();

  constructor(private readonly onProgress: (done: number) => void) {}

  cancel(): void {
    this.isCancelled = true;
  }

  async reportProgress(done: number): Promise<void> {
    if (performance.now() - this.lastYield < yieldIntervalMs) return;
    this.onProgress(done);
    await new Promise((resolve) => setTimeout(resolve));
    this.lastYield = performance.now();
    if (this.isCancelled) throw new Refusal('job.cancelled', t('Afbrudt.', 'Cancelled.'));
  }
}
