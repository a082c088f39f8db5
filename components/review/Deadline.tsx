import { useState } from 'react';
import { Collapsible } from '@/components/shell/Collapsible';
import { useLanguage, useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import { danishDate, daysBetween, formatDate } from '@/lib/values/calendar';
import { counted, t } from '@/lib/values/wording';
import { DeadlineBadges } from './DeadlineBadges';

function useDeadline() {
  const { filing, details, overview } = useDraft();
  const [today] = useState(() => danishDate(new Date()));
  // Marking this report as handed in must not turn its own deadline into a correction's.
  const [hadHistory] = useState(overview.hasHistory);
  const deadline = filing.deadline(details, today, hadHistory);
  const daysLeft = deadline?.date ? daysBetween(today, deadline.date) : 0;
  return { deadline, daysLeft, isLate: daysLeft < 0 && !overview.isExample };
}

/** "Fristen er 31. januar 2027, om 19 dage." */
export function DeadlineSentence() {
  const say = useSay();
  const language = useLanguage();
  const { deadline, daysLeft } = useDeadline();
  if (!deadline?.date) return null;
  const date =
    formatDate(deadline.date, language) + (deadline.isUnconfirmed ? say(' (ikke bekræftet)', ' (unconfirmed)') : '');
  if (daysLeft < 0) return say(`Fristen var ${date}.`, `The deadline was ${date}.`);
  const days = counted(daysLeft, t('dag', 'day'), t('dage', 'days'));
  const when = daysLeft === 0 ? t('i dag', 'today') : t(`om ${days.da}`, `in ${days.en}`);
  return say(`Fristen er ${date}, ${when.da}.`, `The deadline is ${date}, ${when.en}.`);
}

/** The date, with the rule behind it in a fold. A deadline with no date has only its rule. */
export function DeadlineSection({ isHandedIn }: { isHandedIn: boolean }) {
  const say = useSay();
  const language = useLanguage();
  const { deadline, isLate } = useDeadline();
  if (!deadline) return null;
  const rule = <p>{say(deadline.text)}</p>;
  return (
    <div className="deadline">
      <h3 className="h5">
        {say('Frist', 'Deadline')}
        {deadline.date && `: ${formatDate(deadline.date, language)}`}{' '}
        <DeadlineBadges isUnconfirmed={deadline.isUnconfirmed} isLate={isLate && !isHandedIn} />
      </h3>
      {deadline.date ? <Collapsible title={say('Om fristen', 'About the deadline')}>{rule}</Collapsible> : rule}
    </div>
  );
}
