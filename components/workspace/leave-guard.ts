import { useEffect, useRef } from 'react';

const draftIn = (hash: string) => new URLSearchParams(hash.slice(1)).get('draft');

/** Has the browser ask before the page is left, which ends the worker and whatever it has yet to store. */
function guardUnload(): () => void {
  const askFirst = (event: Event) => event.preventDefault();
  window.addEventListener('beforeunload', askFirst);
  return () => window.removeEventListener('beforeunload', askFirst);
}

export function useUnloadGuard(isOn: boolean): void {
  useEffect(() => (isOn ? guardUnload() : undefined), [isOn]);
}

/** Guards until the worker has answered, also if the screen that asked is gone by then. */
export async function guardUntil<T>(saving: T): Promise<Awaited<T>> {
  const release = guardUnload();
  try {
    return await saving;
  } finally {
    release();
  }
}

/** Asks before the user leaves the open draft, by page load or hash change. Returns a function that turns it off. */
export function useLeaveGuard(isOn: boolean, question: string): () => void {
  const isReleased = useRef(false);
  useUnloadGuard(isOn);
  useEffect(() => {
    if (!isOn) return undefined;
    let { hash } = window.location;
    // popstate fires before hashchange re-renders the page, so the navigation can still be reverted.
    const moved = () => {
      const isSafe = isReleased.current || draftIn(window.location.hash) === draftIn(hash);
      if (isSafe || window.confirm(question)) hash = window.location.hash;
      else window.location.hash = hash;
    };
    window.addEventListener('popstate', moved);
    return () => window.removeEventListener('popstate', moved);
  }, [isOn, question]);
  return () => void (isReleased.current = true);
}
