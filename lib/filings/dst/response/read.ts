import type { Answer, AnswerRead } from '@/lib/core/authority-files/response';
import { ifReadable, type Row } from '@/lib/core/draft/record';
import { readCell } from '@/lib/core/fields/cell';
import type { Fault } from '@/lib/core/rules/problems';
import { decode } from '@/lib/intake/decode';
import { childOf } from '@/lib/intake/xml';
import { danish } from '@/lib/values/convention';
import type { Place } from '@/lib/values/problem';
import { sentences, type Wording } from '@/lib/values/wording';
import type { Column } from '../fields/columns';
import type { Envelope } from '../fields/details';
import { elementText, written, type Delivered, type Delivery } from '../model/delivery';
import { fileNameIn, isNameOf } from '../xml/file-name';
import { cellOf, detailsIn } from '../xml/parse';
import { firstRecordLine } from '../xml/write';
import { readMail, type Complaint, type Mail } from './mail';
import { say } from './messages';
import { finderIn, type Found, type FoundRecord } from './sent';

/** Where a complaint leads, and what to add about how sure that is. */
interface Lead {
  readonly place?: Place;
  readonly remark?: Wording;
}

/** Whether a row would be written with that text. A cell that cannot be read is compared as typed. */
function holder(key: string, column: Column, text = ''): (row: Row) => boolean {
  const cell = cellOf(column, text);
  // A file from another system may spell the same value another way.
  const { value } = readCell(column, cell, danish);
  const meant = value === undefined ? text : elementText(value);
  return (row) => row.textOf(key) === cell || ifReadable(() => written(row, key, column)) === meant;
}

const columnOf = ({ columns }: Delivery, { element }: Complaint) =>
  Object.entries(columns).find(([, column]) => column.element === element);

/** The draft's row is the one that says what the record says, since rows may have come and gone. */
function rowOfRecord(
  delivery: Delivery,
  { records }: Delivered,
  complaint: Complaint,
  { record, index, count }: FoundRecord,
): Lead {
  const [blamed] = columnOf(delivery, complaint) ?? [];
  const tests = Object.entries(delivery.columns).map(([key, column]) => ({
    key,
    holds: holder(key, column, childOf(record, column.element)?.text),
  }));
  const isAlike = (row: Row, but?: string) => tests.every(({ key, holds }) => key === but || holds(row));

  const inPlace = records[index];
  const row = inPlace && isAlike(inPlace) ? inPlace : records.find((one) => isAlike(one));
  if (row) return { place: row.at(blamed) };
  // Once rows have moved, one that differs in a cell may as well be another visit.
  const isMended = inPlace && records.length === count && isAlike(inPlace, blamed);
  return isMended ? { place: inPlace.at(blamed), remark: say.changed } : { remark: say.gone };
}

function leadInFile(delivery: Delivery, delivered: Delivered, complaint: Complaint, found: Found | undefined): Lead {
  if (!found) return { remark: say.nowhere };
  if ('record' in found) return rowOfRecord(delivery, delivered, complaint, found);
  const onLine = Object.entries(detailsIn(found.metadata)).filter(([, element]) => element?.line === found.line);
  const [key] = onLine.find(([, element]) => element?.name === (complaint.element ?? element?.name)) ?? [];
  return key ? { place: delivered.details.at(key as keyof Envelope) } : { remark: say.nowhere };
}

function leadsWithNoFile(delivery: Delivery, { records }: Delivered, complaint: Complaint): Lead[] {
  const [key, column] = columnOf(delivery, complaint) ?? [];
  const onLine = records[complaint.line - firstRecordLine(delivery)];
  if (!key || !column || complaint.value === undefined)
    return [onLine ? { place: onLine.at(key), remark: say.byLine } : { remark: say.nowhere }];
  const holding = records.filter(holder(key, column, complaint.value));
  const rows = onLine && holding.includes(onLine) ? [onLine] : holding;
  return rows.length > 0 ? rows.map((row) => ({ place: row.at(key), remark: say.byValue })) : [{ remark: say.nowhere }];
}

const rejection = (place: Place | undefined, ...parts: (Wording | undefined)[]): Fault => ({
  code: 'dst.rejected',
  severity: 'error',
  place,
  message: sentences(...parts.filter((part) => part !== undefined)),
});

function faultsIn(mail: Mail, sent: Answer['sent'], delivery: Delivery, delivered: Delivered): Fault[] {
  if (mail.complaints.length === 0)
    return [rejection(undefined, mail.reason ? say.quoted(mail.reason) : undefined, say.noDetails)];
  const wanted = mail.file?.name.toUpperCase();
  // A file that was given under a name of the user's own is taken to be the one.
  const file =
    sent.find(({ name }) => fileNameIn(name)?.name.toUpperCase() === wanted) ??
    sent.find(({ name }) => !wanted || !fileNameIn(name));
  const find = file && finderIn(file.bytes, delivery);

  const faults = mail.complaints.flatMap((complaint) => {
    const leads = find
      ? [leadInFile(delivery, delivered, complaint, find(complaint))]
      : leadsWithNoFile(delivery, delivered, complaint);
    const quoted = complaint.text ? say.quoted(complaint.text) : undefined;
    return leads.map(({ place, remark }) =>
      rejection(place, place && quoted ? undefined : say.atLine(complaint.line), quoted, remark),
    );
  });
  return [...new Map(faults.map((fault) => [JSON.stringify(fault), fault])).values()];
}

/** Reads a receipt mail, and leads each fault in a rejection to the row that caused it. */
export function readAnswer(delivery: Delivery, { bytes, sent }: Answer, delivered: Delivered): AnswerRead {
  const mail = readMail(decode(bytes).text);
  const { known } = delivered.details;
  if (mail.file && !isNameOf(mail.file, delivery, known))
    return {
      verdict: say.otherFile(mail.file.name),
      isUnrelated: true,
      faults: [{ code: 'dst.other-file', severity: 'warning', message: say.findItsDraft }],
    };
  if (!mail.isRejected) return { verdict: say.accepted(mail.file?.name), faults: [] };

  const current = known.version ?? 1;
  const version = Math.max((mail.version ?? current) + 1, current);
  return {
    verdict: say.rejected(mail.file?.name),
    faults: faultsIn(mail, sent, delivery, delivered),
    offer: { label: say.resend(version), details: { version: String(version) } },
  };
}
