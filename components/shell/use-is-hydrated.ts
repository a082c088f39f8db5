import { useSyncExternalStore } from 'react';

const neverChanges = () => () => undefined;

/** False in the prerendered page, where a click or a keystroke would be lost. */
export const useIsHydrated = (): boolean =>
  useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
