import { useSyncExternalStore } from 'react';

function subscribe(changed: () => void) {
  window.addEventListener('hashchange', changed);
  return () => window.removeEventListener('hashchange', changed);
}

/** The part of the address after `#`, which never reaches a server. It is undefined until the page is live. */
export const useHash = (): string | undefined =>
  useSyncExternalStore(
    subscribe,
    () => window.location.hash,
    () => undefined,
  );
