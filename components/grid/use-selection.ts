import type { RowSelectionState } from '@tanstack/react-table';
import { useMemo, useState } from 'react';
import { useDraft } from '@/components/wizard/context';
import type { Query } from '@/lib/worker/views';

export type Selection = ReturnType<typeof useSelection>;

/** The table model's selection. The model has only the fetched rows, so a range is asked of the worker. */
export function useSelection(name: string, query: Query) {
  const { session, fail } = useDraft();
  const [state, setState] = useState<RowSelectionState>({});
  const rows = useMemo(() => Object.keys(state).map(Number), [state]);

  const add = (matching: readonly number[]) =>
    setState((before) => {
      const after = { ...before };
      for (const row of matching) after[row] = true;
      return after;
    });
  return {
    state,
    setState,
    rows,
    clear: () => setState({}),
    toggle: (row: number) => setState(({ [row]: was, ...rest }) => (was ? rest : { ...rest, [row]: true })),
    /** Adds the rows between two positions, both included. */
    addRange: (a: number, b: number) =>
      void session.matchingRows(name, query, Math.min(a, b), Math.max(a, b) + 1).then(add, fail),
    addAll: () => void session.matchingRows(name, query).then(add, fail),
  };
}
