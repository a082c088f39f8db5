import { Serwist, type PrecacheEntry } from 'serwist';
import { relayKey, type RelayMessage } from './key-relay';

// The build fills these in.
declare const FILES: PrecacheEntry[];
declare const HEADERS: Record<string, string>;

/** The project's types are those of a page, so this names the little of a service worker's own that is used. */
declare const self: {
  clients: { matchAll(options: { includeUncontrolled: boolean }): Promise<unknown[]> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'message',
    listener: (event: MessageEvent & { waitUntil(work: Promise<void>): void }) => void,
  ): void;
};

/**
 * A response with no address of its own leaves a worker the address that it was asked for, where its settings are.
 * With the headers, the policy also binds workers on a host that cannot send it.
 */
const answered = ({ response }: { response: Response }) =>
  Promise.resolve(
    new Response(response.body, {
      status: response.status,
      headers: { ...Object.fromEntries(response.headers), ...HEADERS },
    }),
  );

new Serwist({
  precacheEntries: FILES,
  precacheOptions: {
    cacheName: 'klarfil',
    ignoreURLParametersMatching: [/./],
    concurrency: 4,
    plugins: [{ handlerWillRespond: answered }],
  },
  clientsClaim: true,
}).addEventListeners();

/** Taking over deletes the files of the version before, which any other tab may still need. */
async function takeOver(asker: MessagePort | undefined): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  if (tabs.length > 1) asker?.postMessage('other-tabs');
  else await self.skipWaiting();
}

self.addEventListener('message', (event) => {
  const [message, asker] = [event.data as 'take-over' | RelayMessage, event.ports[0]];
  event.waitUntil(message === 'take-over' ? takeOver(asker) : relayKey(message, asker));
});
