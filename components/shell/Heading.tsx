import { useEffect, useRef } from 'react';

/** The heading of a screen that replaced another without a page load. It takes focus and names the tab, as a load would. */
export function Heading({ context, children }: { context: string; children: string }) {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, []);
  useEffect(() => {
    const before = document.title;
    document.title = `${children} – ${context} – Klarfil`;
    return () => void (document.title = before);
  }, [children, context]);

  return (
    <h1 ref={heading} tabIndex={-1}>
      {children}
    </h1>
  );
}
