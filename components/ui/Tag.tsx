import type { ReactNode } from 'react';
import type { Severity } from '@/lib/values/problem';

interface Props {
  /** A warning by default, as for something that needs an answer. */
  tone?: Severity | 'success' | 'neutral';
  children: ReactNode;
}

/** A short status beside a text. */
export const Tag = ({ tone = 'warning', children }: Props) => (
  <span className={`status-tag is-${tone}`}>{children}</span>
);
