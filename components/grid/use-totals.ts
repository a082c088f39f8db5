import { useDraft, useWorkerQuery } from '@/components/wizard/context';
import type { Query, TotalsRow } from '@/lib/worker/views';

/** The worker answers in order, and an edited cell's findings should not wait for the sums of a long table. */
const afterTheRows = () => new Promise((resolve) => setTimeout(resolve, 100));

const none: TotalsRow[] = [];

/** The sums of the rows that a query shows. They are fetched apart from the rows, since scrolling does not change them. */
export function useTotals(name: string, query: Query): readonly TotalsRow[] {
  const { overview } = useDraft();
  return (
    useWorkerQuery(
      (session) => afterTheRows().then(() => session.totals(name, query)),
      JSON.stringify(query),
      overview.version,
    ) ?? none
  );
}
