import type { RelayMessage } from '@/lib/offline/key-relay';
import { newId } from '@/lib/values/id';
import type { LockKey } from '@/lib/workspace/lock/keyring';

/** What a page needs to carry on where another is unlocked. */
export interface Visit {
  readonly key: LockKey;
  /** When the user last did something, in any tab. */
  readonly activeAt: number;
}

const ticketName = 'klarfil.ticket';
const maxWaitMs = 3000;

let registration: ServiceWorkerRegistration | undefined;

const send = (message: RelayMessage, ...ports: MessagePort[]) => registration?.active?.postMessage(message, ports);

/** Blocked storage throws, and then the next page asks for the passphrase. */
function inTabStorage<T>(work: (storage: Storage) => T): T | undefined {
  try {
    return work(sessionStorage);
  } catch {
    return undefined;
  }
}

const currentTicket = () => inTabStorage((storage) => storage.getItem(ticketName));
export const dropTicket = (): void => inTabStorage((storage) => storage.removeItem(ticketName));

export function leaveForNextPage(visit: Visit): void {
  if (!registration) return;
  const ticket = currentTicket() ?? newId();
  inTabStorage((storage) => storage.setItem(ticketName, ticket));
  send({ relay: 'keep', ticket, visit });
}

export function leaveNothing(): void {
  dropTicket();
  send({ relay: 'forget' });
}

/** What the tab's last page left. Every page calls it first, since it also finds the service worker. */
export async function takeFromLastPage(): Promise<Visit | undefined> {
  if (!('serviceWorker' in navigator)) return undefined;
  const ready = navigator.serviceWorker.ready.then((found) => (registration = found));
  const ticket = currentTicket();
  if (!ticket) return undefined;
  const visit = await new Promise<Visit | undefined>((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<Visit | undefined>) => resolve(data);
    void ready.then(() => send({ relay: 'fetch', ticket }, port2));
    setTimeout(() => resolve(undefined), maxWaitMs);
  });
  // Another tab may have locked meanwhile.
  const isStillWanted = currentTicket() === ticket;
  dropTicket();
  return isStillWanted ? visit : undefined;
}
