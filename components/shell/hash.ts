import { useSyncExternalStore } from 'react';

function subscribe(changed: () => void) {
  window.addEventListener('hashchange', changed);
  return () => window.removeEventListener('hashchange', changed);
}

/** The URL's hash, which never reaches a server. Undefined until the page is hydrated. */
export const useHash = (): string | undefined =>
  useSyncExternalStore(
    subscribe,
    () => window.location.hash,
    () => undefined,
  );

/** False in the prerendered page, where a click or a keystroke would be lost. */
export const useIsHydrated = (): boolean => useHash() !== undefined;
