'use client';

import { useSelectedLayoutSegment } from 'next/navigation';
import { Fragment, lazy, Suspense, useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { isHidden, useLock, watchLock } from './lock-state';

const LockScreen = lazy(async () => ({ default: (await import('./LockScreen')).LockScreen }));

/** An element loses its scroll position outside the document, and the grid draws only the rows at its own. */
function rememberScroll(root: Element): () => void {
  const scrolled = [...root.querySelectorAll('*')]
    .map((element) => ({ element, top: element.scrollTop, left: element.scrollLeft }))
    .filter(({ top, left }) => top !== 0 || left !== 0);
  return () => scrolled.forEach(({ element, ...position }) => element.scrollTo(position));
}

/** Puts the lock screen in the page's place while Klarfil is locked. The pages that use no store are never locked. */
export function LockGate({ children }: { children: ReactNode }) {
  const page = useSelectedLayoutSegment();
  const { status, erasures } = useLock();
  const isCovered = isHidden(status) && page !== 'seller' && page !== 'check' && page !== 'help';
  const content = useRef<HTMLDivElement>(null);

  // The guides and the page that checks a file pass the key on to the next. A seller's page has no use for it.
  useEffect(() => void (page !== 'seller' && watchLock()), [page]);
  // Taken out of the document, a page keeps its state, and no change of style can show it.
  useLayoutEffect(() => {
    const [element, parent] = [content.current, content.current?.parentElement];
    if (!isCovered || !element) return undefined;
    const restoreScroll = rememberScroll(element);
    element.remove();
    return () => {
      parent?.append(element);
      restoreScroll();
      document.getElementById('main')?.focus({ preventScroll: true });
    };
  }, [isCovered]);

  return (
    <>
      <div>
        <div ref={content} className="lockable">
          <Fragment key={erasures}>{isCovered && status === 'locked' ? null : children}</Fragment>
        </div>
      </div>
      <Suspense>{isCovered && <LockScreen status={status} />}</Suspense>
    </>
  );
}
