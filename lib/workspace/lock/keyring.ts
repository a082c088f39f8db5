import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';

/** The key that the records are encrypted with. It is only ever in memory. `id` tells which lock it fits. */
export interface LockKey {
  readonly id: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

const locked = () =>
  new Refusal('lock.locked', t('Klarfil er låst. Lås op først.', 'Klarfil is locked. Unlock it first.'));

let held: LockKey | undefined;
let ask: (id: string) => void = () => {
  throw locked();
};
const waiting: (() => void)[] = [];

export const keyFor = (id: string): LockKey | undefined => (held?.id === id ? held : undefined);

export function holdKey(key: LockKey | undefined): void {
  held = key;
  for (const resume of waiting.splice(0)) resume();
}

/** Resolves when it is worth trying that lock again. */
export const askForKey = (id: string) =>
  new Promise<void>((resume) => {
    if (keyFor(id)) return resume();
    ask(id);
    waiting.push(resume);
  });

/** Makes a worker get its key from its page. Until it comes, all work on the store waits. */
export function takeKeysFromPage(): void {
  ask = (id) => postMessage({ wantedKey: id });
  addEventListener('message', ({ data }: MessageEvent<{ lockKey?: LockKey }>) => {
    if ('lockKey' in data) holdKey(data.lockKey);
  });
}
