import type { Data } from '@/lib/core/draft/data';
import { fileStamp, type DeferredFile, type OutputFile } from '@/lib/output/file';
import { recordsHere, streamedXmlFile } from '@/lib/output/xml';
import { recordFile, recordText, type Element } from '@/lib/output/xml-text';
import { danishTime } from '@/lib/values/calendar';
import type { Veu } from '../filing';
import { numberIn, onlyResends, queueOf, removedIn, told, transactionId } from '../model/changes';
import { idOf, type Entry } from '../model/entry';
import { rowsOf } from '../model/rows';
import { elementsOf } from './layout';
import type { Notification } from './parse';

const notificationElement = (notification: Notification): Element => [
  'ModtagAUBNotifikation',
  [
    ['TransaktionIdentifikator', notification.transactionId],
    ['HaendelseRegistreretDatoTid', notification.time],
    ['HoplGUIDIdentifikator', notification.id],
    ['UdfyldelsesStatusTekst', notification.status],
    ['HoldStartDatoTid', notification.start],
  ],
];

const enrolmentText = (enrolment: Entry) => recordText(['Tilmelding', elementsOf(enrolment)]);

const deletedElement = (id: string): Element => [
  'IngenTilmelding',
  [
    ['HoplGUID', id],
    ['Begrundelse', 'SLETTET'],
  ],
];

/** It names all that was ever deleted, so that the latest list is history enough for the next round. */
function listElement(data: Data<Veu>): Element {
  const { systemId, requestId = transactionId(data, ['list']) } = data.details;
  const deleted = [...told(data).deleted, ...removedIn(data).map(({ id }) => id)];
  const receiver: Element[] = [
    ['ModtagerSystemID', systemId],
    ['ModtagerSystemTransaktionsID', requestId],
  ];
  return [
    'HentTilmeldingerSvar',
    [
      ['Modtager', receiver],
      ['Behandlingstidspunkt', danishTime(data.now)],
      ['TilmeldingListe', [recordsHere]],
      deleted.length > 0 ? ['IngenTilmeldingListe', deleted.map(deletedElement)] : undefined,
    ],
  ];
}

/** Also where only silent fields have changed, or AUB has asked for it. */
function needsList(data: Data<Veu>): boolean {
  const differs = (enrolment: Entry) => {
    const was = told(data).live.get(idOf(enrolment))?.enrolment;
    return !was || enrolmentText(was) !== enrolmentText(enrolment);
  };
  const isAskedFor = data.details.requestId !== undefined && !onlyResends(data);
  return isAskedFor || removedIn(data).length > 0 || rowsOf(data).enrolments.some(differs);
}

export function write(data: Data<Veu>): (OutputFile | DeferredFile)[] {
  const queue = queueOf(data);
  const prefix = `VEU_${fileStamp(data.now)}`;
  const notifications = queue.map((one, index) =>
    recordFile(`${prefix}_notifikation_${numberIn(queue, index)}.xml`, notificationElement(one)),
  );
  if (!needsList(data)) return notifications;

  const fresh = queue.filter(({ cause }) => cause !== 'resent');
  const memo = Object.fromEntries(fresh.map((one) => [one.id.toUpperCase(), one.transactionId]));
  const list = streamedXmlFile(`${prefix}_liste.xml`, listElement(data), rowsOf(data).enrolments, enrolmentText);
  return [{ ...list, memo }, ...notifications];
}
