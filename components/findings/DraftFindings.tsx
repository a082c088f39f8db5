import { useDraft, useWorkerQuery } from '@/components/wizard/context';
import type { FindingGroup } from '@/lib/worker/views';
import { AcceptAll, Consequences, FindingActions } from './FindingActions';
import { FindingGroupView } from './FindingGroupView';
import { initialLimit, useFindingLimits } from './use-finding-limits';
import { useFindingTexts } from './use-finding-texts';

/** The draft's findings by kind: a few of each, and more on demand. */
export function useFindings() {
  const { overview } = useDraft();
  const { limits, showMore } = useFindingLimits();
  return {
    view: useWorkerQuery((session) => session.findings(initialLimit, limits), overview.version, JSON.stringify(limits)),
    limits,
    showMore,
  };
}

interface Props {
  groups: readonly FindingGroup[];
  showMore: (kind: string) => void;
}

export function DraftFindings({ groups, showMore }: Props) {
  const { titleOf, labelOf } = useFindingTexts();
  return groups.map((group) => (
    <FindingGroupView
      key={group.kind}
      group={group}
      title={titleOf(group.findings[0]?.place)}
      labelOf={labelOf}
      actions={(finding) => <FindingActions finding={finding} />}
      details={(finding) => <Consequences finding={finding} />}
      onMore={() => showMore(group.kind)}
    >
      <AcceptAll group={group} />
    </FindingGroupView>
  ));
}
