import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Data, RowOf } from '@/lib/core/draft/data';
import { danishTime } from '@/lib/values/calendar';
import { memoize } from '@/lib/values/memoize';
import type { Veu } from '../filing';
import { notifyingContent } from '../xml/layout';
import { messagesOf, type Notification } from '../xml/parse';
import { idOf, type Entry } from './entry';
import { historyOf, startOf, type NotifiedEnrolment } from './history';
import { keyOf, rowsOf } from './rows';
import { statusOf } from './status';

export const previousMessages = memoize((data: Data<Veu>) => messagesOf(data.previous));
export const notifiedState = memoize((data: Data<Veu>) => historyOf(previousMessages(data)));

/** A resend needs no enrolments, and leaving them out must not delete them all. */
export const onlyResends = ({ details, tables }: Data<Veu>): boolean =>
  details.known.resends === true && tables.enrolments.length === 0;

/** The enrolments that AUB has and the draft no longer has. */
export const removedIn = memoize((data: Data<Veu>): NotifiedEnrolment[] => {
  const kept = new Set(data.tables.enrolments.filter(({ known }) => !known.isDeleted).map(keyOf));
  return onlyResends(data) ? [] : [...notifiedState(data).live].filter(([key]) => !kept.has(key)).map(([, one]) => one);
});

export const transactionOf = ({ transactionId }: { transactionId: string }): string => transactionId.toLowerCase();

export function isInPeriod({ acknowledged }: RowOf<Veu, 'receipts'>, { details }: Data<Veu>): boolean {
  const { resendFrom = '', resendTo = '' } = details;
  return acknowledged !== undefined && resendFrom <= acknowledged && acknowledged <= resendTo;
}

/** The earlier notifications that AUB acknowledged in the period, in the order of the queue. */
export function toResend(data: Data<Veu>): Notification[] {
  const wanted = new Set(data.tables.receipts.filter((row) => isInPeriod(row, data)).map(transactionOf));
  // Deleting it keeps a file that was given twice from being resent twice.
  return previousMessages(data).notifications.filter((one) => wanted.delete(transactionOf(one)));
}

/** A UUID of version 8. It is a hash and not random, so that the same draft and clock give the same files. */
export function transactionId({ details, previous, now }: Data<Veu>, subject: readonly unknown[]): string {
  const seed = JSON.stringify([details.cvr, now, previous.length, subject]);
  const hex = bytesToHex(sha256(utf8ToBytes(seed)));
  return hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}

export interface Queued extends Notification {
  readonly cause: 'resent' | 'created' | 'changed' | 'deleted';
}

/** Resends come first, so that an enrolment's last notification is its newest. */
export const queueOf = memoize((data: Data<Veu>): Queued[] => {
  const time = danishTime(data.now);
  const { live } = notifiedState(data);
  const changeOf = (enrolment: Entry) => {
    const was = live.get(idOf(enrolment));
    if (was?.enrolment && notifyingContent(was.enrolment) === notifyingContent(enrolment)) return [];
    const [id = '', cause] = [enrolment.text('id'), was ? 'changed' : 'created'] as const;
    return { cause, id, time, status: statusOf(enrolment), start: startOf(enrolment) };
  };
  return [
    ...toResend(data).map((one) => ({ ...one, cause: 'resent' as const })),
    ...rowsOf(data).enrolments.flatMap(changeOf),
    ...removedIn(data).map(({ id, start }) => ({ cause: 'deleted' as const, id, time, status: 'SLETTET', start })),
  ].map((one, index) => ({ ...one, transactionId: transactionId(data, [index, one.id, one.status]) }));
});

/** Zero-padded, so that the files sort in the order they must be sent. */
export const numberIn = (queue: readonly Queued[], index: number): string =>
  String(index + 1).padStart(String(queue.length).length, '0');
