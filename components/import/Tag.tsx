import type { ReactNode } from 'react';

/** Marks what waits for the user. */
export const Tag = ({ children }: { children: ReactNode }) => <span className="import-tag">{children}</span>;
