import { useSay } from '@/components/shell/language';
import { reporterIn } from '@/lib/core/definition/reporter';
import { useDraft } from './context';

/** The period and the company that the draft is for, since a bookkeeper's drafts look alike. */
export function DraftLabel() {
  const say = useSay();
  const { filing, details } = useDraft();
  const period = filing.period.name(details);
  const reporter = reporterIn(filing.reporter, details);
  return (
    <p className="draft-subject">
      {[period && say(period), reporter?.name, reporter?.number].filter(Boolean).join(' · ')}
    </p>
  );
}
