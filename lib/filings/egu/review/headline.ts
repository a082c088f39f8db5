import type { Data } from '@/lib/core/draft/data';
import { correctionRemark, countsOf, type Headline } from '@/lib/core/results/headline';
import { figure } from '@/lib/core/results/summary';
import { t } from '@/lib/values/wording';
import type { Egu } from '../filing';
import { bonusDaysIn } from '../model/bonus';
import { compareDraft } from '../model/desired-state';
import { orderOf } from '../model/order';
import { isCancelled, type Entry } from '../model/register';

const inForce = (entries: readonly Entry[]) => figure(entries.filter((entry) => !isCancelled(entry)).length);

export function headline(data: Data<Egu>): Headline {
  const comparison = compareDraft(data);
  const { plans, placements } = comparison;
  const { requests } = orderOf(comparison);
  const created = requests.filter(({ action }) => action === 'O').length;
  const cancelled = requests.filter(({ action, entry }) => action !== 'O' && isCancelled(entry)).length;
  const actions = countsOf(
    [created, t('oprettelse', 'new record'), t('oprettelser', 'new records')],
    [requests.length - created - cancelled, t('rettelse', 'update'), t('rettelser', 'updates')],
    [cancelled, t('annullering', 'cancellation'), t('annulleringer', 'cancellations')],
  );
  const update = actions && {
    tag: t('Opdatering', 'Update'),
    text: t(
      `Du sender ${actions.da}. Tallene er for alt i kladden.`,
      `You send ${actions.en}. The figures are for the whole draft.`,
    ),
  };
  return {
    figures: [
      {
        label: t('Bonusdage', 'Bonus days'),
        amount: figure(bonusDaysIn(placements)),
        note: t('AUB afgør beløbet', 'AUB decides the amount'),
      },
      { label: t('EGU-planer', 'EGU plans'), amount: inForce(plans) },
      { label: t('Praktikforløb', 'Placements'), amount: inForce(placements) },
      { label: t('Filer at sende', 'Files to send'), amount: figure(requests.length), note: actions },
    ],
    remark: data.previous.length > 0 ? (update ?? correctionRemark(undefined)) : undefined,
  };
}
