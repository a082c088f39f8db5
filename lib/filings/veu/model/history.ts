import type { Messages } from '../xml/parse';
import { momentIn } from '../xml/values';
import { idOf, type Entry } from './entry';

/** The last notified state of an enrolment that is not deleted. */
export interface NotifiedEnrolment {
  /** As it was written. */
  readonly id: string;
  readonly time: string;
  readonly start: string;
  /** Undefined if the latest notification is newer than every given list. */
  readonly enrolment?: Entry;
}

/** By `idOf`. */
export interface History {
  readonly live: ReadonlyMap<string, NotifiedEnrolment>;
  readonly deleted: ReadonlySet<string>;
}

export const startOf = (enrolment: Entry): string => `${enrolment.text('start')}T00:00:00`;

/**
 * A list may cover only some enrolments, so lists are merged and the latest version of each enrolment wins. A change is
 * ignored if the archive shows that its notification never reached AUB.
 */
export function historyOf({ lists, notifications }: Messages): History {
  const [live, deleted] = [new Map<string, NotifiedEnrolment>(), new Set<string>()];
  const tell = (told: NotifiedEnrolment) => {
    const key = told.id.toUpperCase();
    if (told.time >= (live.get(key)?.time ?? '')) live.set(key, told);
  };

  for (const { id, time, start, status } of notifications) {
    if (status === 'SLETTET') deleted.add(id.toUpperCase());
    else tell({ id, start, time: momentIn(time) ?? '' });
  }

  const sent = new Set(notifications.map(({ transactionId }) => transactionId));
  for (const { enrolments, deleted: gone, notified, time = '' } of lists) {
    const hasArrived = (key: string) => notified[key] === undefined || sent.has(notified[key]);
    for (const key of gone.filter(hasArrived)) deleted.add(key);
    for (const enrolment of enrolments.filter((one) => hasArrived(idOf(one))))
      tell({ id: enrolment.text('id') ?? '', start: startOf(enrolment), time, enrolment });
  }

  for (const key of deleted) live.delete(key);
  return { live, deleted };
}
