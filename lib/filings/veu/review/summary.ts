import type { Data } from '@/lib/core/draft/data';
import { withRows, type Summary } from '@/lib/core/results/summary';
import { groupBy } from '@/lib/core/rules/groups';
import { dayFirstTime } from '@/lib/values/calendar';
import { inEachLanguage, t } from '@/lib/values/wording';
import type { Veu } from '../filing';
import { numberIn, queueOf, removedIn, notifiedState } from '../model/changes';
import { idOf, type Entry } from '../model/entry';
import { rowsOf } from '../model/rows';
import { isStatus, missingIn, statuses, statusOf } from '../model/status';
import type { Notification, Processing } from '../xml/parse';
import { momentIn } from '../xml/values';

const [enrolment, status, time] = [t('Tilmelding', 'Enrolment'), t('Status', 'Status'), t('Tidspunkt', 'Time')];
const nameOf = (code: string) => (isStatus(code) ? statuses[code] : code);

export function timeText(text = ''): string {
  const moment = momentIn(text);
  return moment ? dayFirstTime(moment) : text;
}

function statusRow(one: Entry) {
  const missing = missingIn(one);
  const names = inEachLanguage((language) => missing.map((name) => name[language].replace('?', '')).join(', '));
  return [one.text('id') ?? '', statuses[statusOf(one)], missing.length > 0 ? names : '', one.text('className') ?? ''];
}

export const statusSummary = (enrolments: readonly Entry[], deleted: Iterable<string>): Summary => ({
  title: t('Tilmeldingernes status', 'The status of the enrolments'),
  help: t('AUB kan kun behandle dem, der er komplette.', 'AUB can process only those that are complete.'),
  columns: [enrolment, status, t('Mangler', 'Missing'), t('Hold', 'Class')],
  rows: [...enrolments.map(statusRow), ...Array.from(deleted, (id) => [id, statuses.SLETTET, '', ''])],
});

export const notificationSummary = (notifications: readonly Notification[]): Summary => ({
  title: t('Notifikationer', 'Notifications'),
  columns: [enrolment, time, status],
  rows: notifications.map((one) => [one.id, timeText(one.time), nameOf(one.status)]),
});

/** A resent status keeps its time, so it is listed once, in its original position. */
function historyRows(updates: readonly Processing[]) {
  const inOrder = updates.toSorted((a, b) => (a.time ?? '').localeCompare(b.time ?? ''));
  const distinct = groupBy(inOrder, (one) => `${one.time} ${one.status}`).values();
  return Array.from(distinct, ([one]) => [one.id, timeText(one.time), one.status]);
}

export const processingSummary = (updates: readonly Processing[]): Summary => ({
  title: t('Behandlingsforløb hos AUB', 'Processing history at AUB'),
  help: t(
    'Hver tilmeldings forløb med det ældste først. En status, der er gensendt, står kun én gang.',
    'The history of each enrolment, oldest first. A status that was resent is shown only once.',
  ),
  columns: [enrolment, time, t('Behandlingsstatus', 'Processing status')],
  rows: [...groupBy(updates, ({ id }) => id).values()].flatMap(historyRows),
});

const causes = {
  resent: t('Gensendt', 'Resent'),
  created: t('Ny', 'New'),
  changed: t('Ændret', 'Changed'),
  deleted: t('Slettet', 'Deleted'),
};

export function summarise(data: Data<Veu>): Summary[] {
  const [queue, { enrolments, markedDeleted }] = [queueOf(data), rowsOf(data)];
  const deleted = new Set([...markedDeleted.map(idOf), ...removedIn(data).map(({ id }) => id.toUpperCase())]);
  const notifications: Summary = {
    title: t('Notifikationer i den rækkefølge, de skal sendes', 'Notifications in the order they must be sent'),
    help:
      notifiedState(data).live.size > 0
        ? t(
            'Nogle ændringer, fx holdets navn eller en aflysning, kommer kun med i listen og giver ingen notifikation.',
            "Some changes, such as the class's name or its cancellation, appear only in the list and do not lead to a notification.",
          )
        : undefined,
    columns: [t('Nr.', 'No.'), enrolment, t('Årsag', 'Reason'), status],
    rows: queue.map((one, index) => [numberIn(queue, index), one.id, causes[one.cause], nameOf(one.status)]),
  };
  return withRows([statusSummary(enrolments, deleted), notifications]);
}
