import { useSay } from '@/components/shell/language';
import { Tag } from '@/components/ui/Tag';
import { counted, t } from '@/lib/values/wording';
import type { Work, WorkState } from '@/lib/workspace/work';

const states = {
  rejected: { label: t('Afvist', 'Rejected'), tone: 'error' },
  downloaded: { label: t('Hentet', 'Downloaded'), tone: 'warning' },
  partly: { label: t('Delvist afleveret', 'Partly handed in'), tone: 'warning' },
  'not-started': { label: t('Ikke startet', 'Not started'), tone: 'neutral' },
  draft: { label: t('Kladde', 'Draft'), tone: 'neutral' },
  changed: { label: t('Ændret efter aflevering', 'Changed since handed in'), tone: 'note' },
  'handed-in': { label: t('Afleveret', 'Handed in'), tone: 'success' },
  accepted: { label: t('Godkendt', 'Accepted'), tone: 'success' },
} as const satisfies Record<WorkState, unknown>;

function tagOf({ state, errors, isReviewed }: Work) {
  if (state !== 'draft' || errors === undefined) return states[state];
  if (errors === 0 && isReviewed) return { label: t('Gennemgået', 'Reviewed'), tone: 'success' } as const;
  if (errors === 0) return { label: t('Klar', 'Ready'), tone: 'note' } as const;
  const { da, en } = counted(errors, t('fejl', 'error'), t('fejl', 'errors'));
  return { ...states.draft, label: t(`Kladde, ${da}`, `Draft, ${en}`) };
}

/** A date that is only inferred cannot be known to have been missed. */
export function WorkStatus({ work }: { work: Work }) {
  const say = useSay();
  const { label, tone } = tagOf(work);
  return (
    <>
      {!(work.isLate && work.state === 'not-started') && <Tag tone={tone}>{say(label)}</Tag>}{' '}
      {work.isLate &&
        (work.isUnconfirmed ? (
          <Tag>{say('Måske over fristen', 'May be overdue')}</Tag>
        ) : (
          <Tag tone="error">{say('Over fristen', 'Overdue')}</Tag>
        ))}
    </>
  );
}
