import { usePathname } from 'next/navigation';
import { useEffect } from 'react';

/**
 * Next's router, which carries dropped files, ignores Back and Forward to an entry that a change of hash has made. If
 * that entry is another page's, the page is loaded.
 */
export function useLoadOnBackOrForward(): void {
  const page = usePathname();
  useEffect(() => {
    const shown = window.location.pathname;
    const moved = ({ state }: PopStateEvent) => {
      if (!state && window.location.pathname !== shown) window.location.reload();
    };
    window.addEventListener('popstate', moved);
    return () => window.removeEventListener('popstate', moved);
  }, [page]);
}
