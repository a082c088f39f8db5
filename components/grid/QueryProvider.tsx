import { createContext, use, useState, type ReactNode } from 'react';
import type { Query } from '@/lib/worker/views';

type QueryState = readonly [Query, (query: Query) => void];

const QueryContext = createContext<QueryState | undefined>(undefined);

/** Keeps a table's query while a row's form is open. It is not in the URL, since a search may be a CPR number. */
export function QueryProvider({ children }: { children: ReactNode }) {
  return <QueryContext value={useState<Query>({})}>{children}</QueryContext>;
}

export function useTableQuery(): QueryState {
  const state = use(QueryContext);
  if (!state) throw new Error('No table is open');
  return state;
}
