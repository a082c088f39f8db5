import type { Data } from '@/lib/core/draft/data';
import { countsOf, type Headline, type KeyFigure } from '@/lib/core/results/headline';
import { figure } from '@/lib/core/results/summary';
import { groupBy } from '@/lib/core/rules/groups';
import { t } from '@/lib/values/wording';
import type { Veu } from '../filing';
import { onlyResends, queueOf, type Queued } from '../model/changes';
import { rowsOf } from '../model/rows';
import { statusOf, type Status } from '../model/status';

export function headline(data: Data<Veu>): Headline {
  const [queue, { enrolments }] = [queueOf(data), rowsOf(data)];
  const [byCause, byStatus] = [groupBy(queue, ({ cause }) => cause), groupBy(enrolments, statusOf)];
  const caused = (cause: Queued['cause']) => byCause.get(cause)?.length ?? 0;
  const having = (status: Status) => byStatus.get(status)?.length ?? 0;
  const notifications: KeyFigure = {
    label: t('Notifikationer at sende', 'Notifications to send'),
    amount: figure(queue.length),
    note: countsOf(
      [caused('created'), t('ny', 'new'), t('nye', 'new')],
      [caused('changed'), t('ændret', 'changed'), t('ændrede', 'changed')],
      [caused('deleted'), t('slettet', 'deleted'), t('slettede', 'deleted')],
      [caused('resent'), t('gensendt', 'resent'), t('gensendte', 'resent')],
    ),
  };
  if (onlyResends(data)) return { figures: [notifications] };
  return {
    figures: [
      { label: t('Tilmeldinger', 'Enrolments'), amount: figure(enrolments.length) },
      {
        label: t('Klar til AUB', 'Ready for AUB'),
        amount: figure(having('KOMPLET')),
        note: countsOf(
          [having('UKOMPLET'), t('er ukomplet', 'is incomplete'), t('er ukomplette', 'are incomplete')],
          [having('SOEGER_IKKE'), t('søger ikke', 'is not applying'), t('søger ikke', 'are not applying')],
        ),
      },
      notifications,
    ],
  };
}
