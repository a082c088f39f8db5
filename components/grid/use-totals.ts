import { useDraft, useWorkerQuery } from '@/components/wizard/context';
import type { Query, TotalsRow } from '@/lib/worker/views';

const none: TotalsRow[] = [];

/** The sums of the rows that a query shows. They are fetched apart from the rows, since scrolling does not change them. */
export function useTotals(name: string, query: Query): readonly TotalsRow[] {
  const { overview } = useDraft();
  return useWorkerQuery((session) => session.totals(name, query), JSON.stringify(query), overview.version) ?? none;
}
