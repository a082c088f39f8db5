import { useSay } from '@/components/shell/language';
import { Tag } from '@/components/ui/Tag';

/** What follows a deadline's date. A date that is only inferred cannot be known to have been missed. */
export function DeadlineBadges({ isUnconfirmed, isLate }: { isUnconfirmed?: boolean; isLate: boolean }) {
  const say = useSay();
  const late = isUnconfirmed ? say('Måske overskredet', 'May be overdue') : say('Overskredet', 'Overdue');
  return (
    <>
      {isUnconfirmed && <span className="weight-normal">{say('(ikke bekræftet)', '(unconfirmed)')} </span>}
      {isLate && <Tag tone={isUnconfirmed ? 'warning' : 'error'}>{late}</Tag>}
    </>
  );
}
