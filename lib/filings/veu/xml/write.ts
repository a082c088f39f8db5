import type { Layout, Values } from '@/lib/core/authority-files/xml/layout';
import { toElement } from '@/lib/core/authority-files/xml/write';
import type { Data } from '@/lib/core/draft/data';
import { fileStamp, type DeferredFile, type OutputFile } from '@/lib/output/file';
import { streamedXmlFile } from '@/lib/output/xml';
import { recordFile, recordsHere, recordText, type Element } from '@/lib/output/xml-text';
import { danishTime } from '@/lib/values/calendar';
import type { Veu } from '../filing';
import { numberIn, onlyResends, queueOf, removedIn, notifiedState, transactionId } from '../model/changes';
import { idOf, type Entry } from '../model/entry';
import { rowsOf } from '../model/rows';
import { enrolment, fieldsIn, layouts, partLayoutOf } from './layout';

const valuesOf = (entry: Entry, record: Layout = enrolment): Values => ({
  ...Object.fromEntries(fieldsIn(record).map(({ key }) => [key, entry.text(key) || undefined])),
  parts: entry.parts.map((part) => valuesOf(part, partLayoutOf(record))),
});

const enrolmentText = (entry: Entry) => recordText(toElement(enrolment, valuesOf(entry)));

/** Lists every enrolment ever deleted, so that the next build needs only the latest list as its history. */
function listElement(data: Data<Veu>): Element {
  const { systemId, requestId = transactionId(data, ['list']) } = data.details;
  const deleted = [...notifiedState(data).deleted, ...removedIn(data).map(({ id }) => id)];
  const absent = deleted.map((id) => ({ id, reason: 'SLETTET' }));
  return toElement(layouts.list, { systemId, requestId, time: danishTime(data.now), enrolments: recordsHere, absent });
}

/** A list is also needed when only silent fields have changed, or when AUB has asked for it. */
function needsList(data: Data<Veu>): boolean {
  const differs = (entry: Entry) => {
    const was = notifiedState(data).live.get(idOf(entry))?.enrolment;
    return !was || enrolmentText(was) !== enrolmentText(entry);
  };
  const isAskedFor = data.details.requestId !== undefined && !onlyResends(data);
  return isAskedFor || removedIn(data).length > 0 || rowsOf(data).enrolments.some(differs);
}

export function write(data: Data<Veu>): (OutputFile | DeferredFile)[] {
  const queue = queueOf(data);
  const prefix = `VEU_${fileStamp(data.now)}`;
  const notifications = queue.map((one, index) =>
    recordFile(`${prefix}_notifikation_${numberIn(queue, index)}.xml`, toElement(layouts.notification, one)),
  );
  if (!needsList(data)) return notifications;

  const fresh = queue.filter(({ cause }) => cause !== 'resent');
  const memo = Object.fromEntries(fresh.map((one) => [one.id.toUpperCase(), one.transactionId]));
  const list = streamedXmlFile(`${prefix}_liste.xml`, listElement(data), rowsOf(data).enrolments, enrolmentText);
  return [{ ...list, memo }, ...notifications];
}
