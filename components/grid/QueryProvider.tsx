import { createContext, use, useState, type ReactNode } from 'react';
import type { Query } from '@/lib/worker/views';

type QueryState = readonly [Query, (query: Query) => void];

const QueryContext = createContext<QueryState | undefined>(undefined);

/**
 * Keeps a table's search, filter and sorting while a row's form is open. A search may be a CPR number, so it is not in
 * the URL.
 */
export function QueryProvider({ children }: { children: ReactNode }) {
  return <QueryContext value={useState<Query>({})}>{children}</QueryContext>;
}

export function useTableQuery(): QueryState {
  const state = use(QueryContext);
  if (!state) throw new Error('No table is open');
  return state;
}
