import type { Data } from '@/lib/core/draft/data';
import { figure, type Summary } from '@/lib/core/results/summary';
import { t } from '@/lib/values/wording';
import { placementStatuses, planStatuses } from '../fields/kinds';
import type { Egu } from '../filing';
import { bonusDaysIn } from '../model/bonus';
import { compareDraft } from '../model/desired-state';
import { orderOf } from '../model/order';
import { isCancelled, type Entry, type Placement, type Request } from '../model/register';
import { spanText } from '../model/span';
import { requestNumber } from '../xml/write';

const statuses = [...planStatuses, ...placementStatuses];
const statusOf = ({ status }: Entry) => statuses.find(({ value }) => value === status)?.label ?? '';

function deedOf({ action, entry }: Request) {
  const verb =
    action === 'O' ? t('Opret', 'Create') : isCancelled(entry) ? t('Annullér', 'Cancel') : t('Ret', 'Update');
  const noun = entry.kind === 'plan' ? t('plan', 'plan') : t('praktik', 'placement');
  return t(`${verb.da} ${noun.da} ${entry.name}`, `${verb.en} ${noun.en} ${entry.name}`);
}

const requestSummary = (requests: readonly Request[]): Summary => ({
  title: t('Filerne i den rækkefølge, de skal sendes', 'The files in the order they must be sent'),
  help: t(
    'Det, AUB allerede har, sendes ikke igen. Når en plan får nye datoer, bliver den først forlænget og til sidst afkortet.',
    "What AUB already has is not sent again. When a plan's dates move, it is first extended and then shortened at the end.",
  ),
  columns: [t('Nr.', 'No.'), t('Handling', 'Action'), t('Periode', 'Period'), t('Status', 'Status')],
  rows: requests.map((request, index) => [
    requestNumber(index, requests.length),
    deedOf(request),
    spanText(request.entry),
    statusOf(request.entry),
  ]),
});

export function bonusSummary(placements: readonly Placement[]): Summary[] {
  const summary: Summary = {
    title: t('Bonusdage', 'Bonus days'),
    help: t(
      'Kalenderdage fra start til slut minus dagene uden bonus. AUB afgør retten til bonus og beløbet.',
      'Calendar days from start to end, less the non-bonus days. AUB decides whether a bonus is due, and how much.',
    ),
    columns: [
      t('Praktik', 'Placement'),
      t('Virksomhed', 'Employer'),
      t('Status', 'Status'),
      t('Bonusdage', 'Bonus days'),
    ],
    rows: placements.map((one) => [one.name, one.employer ?? '', statusOf(one), figure(bonusDaysIn([one]))]),
    total: [t('I alt', 'Total'), '', '', figure(bonusDaysIn(placements))],
  };
  return placements.length > 0 ? [summary] : [];
}

export function summarise(data: Data<Egu>): Summary[] {
  const comparison = compareDraft(data);
  const { requests } = orderOf(comparison);
  return [...(requests.length > 0 ? [requestSummary(requests)] : []), ...bonusSummary(comparison.placements)];
}
