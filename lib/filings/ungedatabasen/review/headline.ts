import { countsOf, type Headline, type KeyFigure } from '@/lib/core/results/headline';
import { figure } from '@/lib/core/results/summary';
import { t, type Wording } from '@/lib/values/wording';
import type { Input } from '../model/courses';
import { eventsToEnter } from './entries';

const peopleIn = (label: Wording, rows: readonly { readonly cpr: string }[]): KeyFigure[] =>
  rows.length > 0 ? [{ label, amount: figure(new Set(rows.map(({ cpr }) => cpr)).size) }] : [];

export function headline(data: Input): Headline {
  const { contacts, wishes, followUps, incomes, leavers } = data.tables;
  const events = eventsToEnter(data);
  const municipal = [...contacts, ...wishes, ...followUps];
  const annulments = events.filter(({ isAnnulment }) => isAnnulment).length;
  const lines: KeyFigure = {
    label: t('Linjer at taste', 'Lines to enter'),
    amount: figure(events.length + municipal.length),
    note: countsOf(
      [events.length - annulments, t('hændelse', 'event'), t('hændelser', 'events')],
      [annulments, t('annullering', 'annulment'), t('annulleringer', 'annulments')],
      [municipal.length, t('kommunal oplysning', 'municipal entry'), t('kommunale oplysninger', 'municipal entries')],
    ),
  };
  const [calculation, ...more] = [
    ...peopleIn(t('Unge med beregnet beskæftigelsesgrad', 'People with a degree of employment'), incomes),
    ...peopleIn(t('Unge vurderet til udslusningstilskud', 'People assessed for the transition grant'), leavers),
  ];
  if (calculation && events.length + municipal.length === 0) return { figures: [calculation, ...more] };
  const people = peopleIn(t('Unge på tastearket', 'People on the entry sheet'), [...events, ...municipal]);
  return { figures: [lines, ...people, ...(calculation ? [calculation] : []), ...more] };
}
