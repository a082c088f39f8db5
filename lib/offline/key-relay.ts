// A page's memory ends with the page, and whatever it stores can reach the disk. So the lock's key gets from one page
// to the next through the service worker's memory, under a ticket that only that tab knows.

export type RelayMessage =
  | { readonly relay: 'keep'; readonly ticket: string; readonly visit: unknown }
  | { readonly relay: 'fetch'; readonly ticket: string }
  | { readonly relay: 'forget' };

const keepMs = 20_000;

const kept = new Map<string, { visit: unknown; until: number }>();

/** The service worker must stay alive until the promise resolves. */
export async function relayKey(message: RelayMessage, asker: MessagePort | undefined): Promise<void> {
  if (message.relay === 'keep') {
    const entry = { visit: message.visit, until: Date.now() + keepMs };
    kept.set(message.ticket, entry);
    await new Promise((resolve) => setTimeout(resolve, keepMs));
    if (kept.get(message.ticket) === entry) kept.delete(message.ticket);
  } else if (message.relay === 'fetch') {
    const entry = kept.get(message.ticket);
    // Timers stand still while the computer sleeps.
    asker?.postMessage(entry && Date.now() < entry.until ? entry.visit : undefined);
  } else kept.clear();
}
