'use client';

import { useSelectedLayoutSegment } from 'next/navigation';
import { Fragment, lazy, Suspense, useEffect, useLayoutEffect, useRef, type ReactNode } from 'react';
import { isHidden, useLock, watchLock } from './lock-state';

const LockScreen = lazy(async () => ({ default: (await import('./LockScreen')).LockScreen }));

/** Puts the lock screen in the page's place while Klarfil is locked. The pages that use no store are never locked. */
export function LockGate({ children }: { children: ReactNode }) {
  const page = useSelectedLayoutSegment();
  const { status, erasures } = useLock();
  const isCovered = isHidden(status) && page !== 'seller' && page !== 'check';
  const content = useRef<HTMLDivElement>(null);

  // The page that checks a file passes the key on to the next. A seller's page has no use for it.
  useEffect(() => void (page !== 'seller' && watchLock()), [page]);
  // Taken out of the document, a page keeps its state, and no change of style can show it.
  useLayoutEffect(() => {
    const [element, parent] = [content.current, content.current?.parentElement];
    if (!isCovered || !element) return undefined;
    element.remove();
    return () => {
      parent?.append(element);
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
