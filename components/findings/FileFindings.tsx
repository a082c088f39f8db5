import { useSay } from '@/components/shell/language';
import type { FindingGroup } from '@/lib/worker/views';
import { FindingGroupView } from './FindingGroupView';

/** Findings in finished files. They cannot be fixed here, so they have no actions. */
export function FileFindings({ groups, onMore }: { groups: readonly FindingGroup[]; onMore?: (kind: string) => void }) {
  const say = useSay();
  return groups.map((group) => {
    const { table, column } = group.findings[0] ?? {};
    return (
      <FindingGroupView
        key={group.kind}
        group={group}
        title={[table, column].filter(Boolean).join(': ') || say('Filerne', 'The files')}
        rowName={say('Linje', 'Line')}
        onMore={onMore && (() => onMore(group.kind))}
      />
    );
  });
}
