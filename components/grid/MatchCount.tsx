import { useSay } from '@/components/shell/language';
import { rowCount, t, type Wording } from '@/lib/values/wording';
import type { Query } from '@/lib/worker/views';

function matchesOf({ search, onlyFindings }: Query, total: number): Wording | undefined {
  const { da, en } = total === 0 ? t('Ingen rækker', 'No rows') : rowCount(total);
  if (search) return t(`${da} passer til søgningen.`, `${en} ${total === 1 ? 'matches' : 'match'} the search.`);
  return onlyFindings ? t(`${da} skal ses efter.`, `${en} ${total === 1 ? 'needs' : 'need'} a look.`) : undefined;
}

/** How many rows match. The live region is always rendered, so that changes are announced. */
export function MatchCount({ query, total }: { query: Query; total: number }) {
  const say = useSay();
  const matches = matchesOf(query, total);
  return (
    <p className="grid-matches" aria-live="polite">
      {matches && say(matches)}
    </p>
  );
}
