import { useEffect, useRef } from 'react';

const draftIn = (hash: string) => new URLSearchParams(hash.slice(1)).get('draft');

/** Asks before the user leaves the open draft, by page load or hash change. Returns a function that turns it off. */
export function useLeaveGuard(isOn: boolean, question: string): () => void {
  const isReleased = useRef(false);
  useEffect(() => {
    if (!isOn) return undefined;
    let { hash } = window.location;
    const askFirst = (event: Event) => event.preventDefault();
    // popstate fires before hashchange re-renders the page, so the navigation can still be reverted.
    const moved = () => {
      const isSafe = isReleased.current || draftIn(window.location.hash) === draftIn(hash);
      if (isSafe || window.confirm(question)) hash = window.location.hash;
      else window.location.hash = hash;
    };
    window.addEventListener('beforeunload', askFirst);
    window.addEventListener('popstate', moved);
    return () => {
      window.removeEventListener('beforeunload', askFirst);
      window.removeEventListener('popstate', moved);
    };
  }, [isOn, question]);
  return () => void (isReleased.current = true);
}
