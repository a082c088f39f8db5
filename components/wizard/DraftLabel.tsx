import { useSay } from '@/components/shell/language';
import { Tag } from '@/components/ui/Tag';
import { reporterIn } from '@/lib/core/definition/reporter';
import { useDraft } from './context';

/** The period and the company that the draft is for, since a bookkeeper's drafts look alike. */
export function DraftLabel() {
  const say = useSay();
  const { filing, details, overview } = useDraft();
  const period = filing.period.name(details);
  const reporter = reporterIn(filing.reporter, details);
  return (
    <>
      {overview.isExample && (
        <Tag tone="note">{say('Opdigtet eksempel. Indberet det ikke.', 'An invented example. Do not file it.')}</Tag>
      )}
      <p className="draft-subject">
        {[say(filing.title), period && say(period), reporter?.name, reporter?.number].filter(Boolean).join(' · ')}
      </p>
    </>
  );
}
