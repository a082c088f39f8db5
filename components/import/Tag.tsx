import type { ReactNode } from 'react';

/** Highlights something that needs an answer. */
export const Tag = ({ children }: { children: ReactNode }) => <span className="import-tag">{children}</span>;
