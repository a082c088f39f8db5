import { useLayoutEffect, useRef, type ReactNode } from 'react';

interface Props {
  title: string;
  forceOpen?: boolean;
  onOpen?: () => void;
  children: ReactNode;
}

/** Closed until the user opens it or `forceOpen` becomes true. It never closes by itself. */
export function Collapsible({ title, forceOpen = false, onOpen, children }: Props) {
  const details = useRef<HTMLDetailsElement>(null);
  useLayoutEffect(() => {
    if (forceOpen && details.current) details.current.open = true;
  }, [forceOpen]);

  return (
    <details className="details" ref={details} onToggle={onOpen}>
      <summary className="details-summary">
        <span className="details-summary-text">{title}</span>
      </summary>
      <div className="details-text">{children}</div>
    </details>
  );
}
