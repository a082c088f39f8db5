import type { ResponseInput, ParsedResponse } from '@/lib/core/authority-files/response';
import { ifReadable, type Row } from '@/lib/core/draft/record';
import { readCell } from '@/lib/core/fields/cell';
import { decode } from '@/lib/intake/decode';
import { childOf } from '@/lib/intake/xml';
import { danish } from '@/lib/values/convention';
import type { Place, Problem } from '@/lib/values/problem';
import { sentences, type Wording } from '@/lib/values/wording';
import type { Column } from '../fields/columns';
import type { Envelope } from '../fields/details';
import { elementText, written, type Delivered, type Delivery } from '../model/delivery';
import { fileNameIn, isNameOf } from '../xml/file-name';
import { cellOf, detailsIn } from '../xml/parse';
import { firstRecordLine } from '../xml/write';
import { readMail, type ReportedError, type Mail } from './mail';
import { say } from './messages';
import { finderIn, type Found, type FoundRecord } from './sent';

/** Where a reported error leads, and what to add about how sure that is. */
interface Lead {
  readonly place?: Place;
  readonly finding?: Wording;
}

/** Whether a row would be written with that text. A cell that cannot be read is compared as typed. */
function holder(key: string, column: Column, text = ''): (row: Row) => boolean {
  const cell = cellOf(column, text);
  // A file from another system may spell the same value another way.
  const { value } = readCell(column, cell, danish);
  const meant = value === undefined ? text : elementText(value);
  return (row) => row.textOf(key) === cell || ifReadable(() => written(row, key, column)) === meant;
}

const columnOf = ({ columns }: Delivery, { element }: ReportedError) =>
  Object.entries(columns).find(([, column]) => column.element === element);

/** The draft's row is the one that says what the record says, since rows may have come and gone. */
function rowOfRecord(
  delivery: Delivery,
  { records }: Delivered,
  reported: ReportedError,
  { record, index, count }: FoundRecord,
): Lead {
  const [blamed] = columnOf(delivery, reported) ?? [];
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
  return isMended ? { place: inPlace.at(blamed), finding: say.changed } : { finding: say.gone };
}

function leadInFile(delivery: Delivery, delivered: Delivered, reported: ReportedError, found: Found | undefined): Lead {
  if (!found) return { finding: say.nowhere };
  if ('record' in found) return rowOfRecord(delivery, delivered, reported, found);
  const onLine = Object.entries(detailsIn(delivery, found.metadata)).filter(
    ([, element]) => element?.line === found.line,
  );
  const [key] = onLine.find(([, element]) => element?.name === (reported.element ?? element?.name)) ?? [];
  return key ? { place: delivered.details.at(key as keyof Envelope) } : { finding: say.nowhere };
}

function leadsWithNoFile(delivery: Delivery, { records }: Delivered, reported: ReportedError): Lead[] {
  const [key, column] = columnOf(delivery, reported) ?? [];
  const onLine = records[reported.line - firstRecordLine(delivery)];
  if (!key || !column || reported.value === undefined)
    return [onLine ? { place: onLine.at(key), finding: say.byLine } : { finding: say.nowhere }];
  const holding = records.filter(holder(key, column, reported.value));
  const rows = onLine && holding.includes(onLine) ? [onLine] : holding;
  return rows.length > 0
    ? rows.map((row) => ({ place: row.at(key), finding: say.byValue }))
    : [{ finding: say.nowhere }];
}

const rejection = (place: Place | undefined, ...parts: (Wording | undefined)[]): Problem => ({
  code: 'dst.rejected',
  severity: 'error',
  place,
  message: sentences(...parts.filter((part) => part !== undefined)),
});

function problemsIn(mail: Mail, sent: ResponseInput['sent'], delivery: Delivery, delivered: Delivered): Problem[] {
  if (mail.reportedErrors.length === 0)
    return [rejection(undefined, mail.reason ? say.quoted(mail.reason) : undefined, say.noDetails)];
  const wanted = mail.file?.name.toUpperCase();
  // A file that was given under a name of the user's own is taken to be the one.
  const file =
    sent.find(({ name }) => fileNameIn(name)?.name.toUpperCase() === wanted) ??
    sent.find(({ name }) => !wanted || !fileNameIn(name));
  const find = file && finderIn(file.bytes, delivery);

  const problems = mail.reportedErrors.flatMap((reported) => {
    const leads = find
      ? [leadInFile(delivery, delivered, reported, find(reported))]
      : leadsWithNoFile(delivery, delivered, reported);
    const quoted = reported.text ? say.quoted(reported.text) : undefined;
    return leads.map(({ place, finding }) =>
      rejection(place, place && quoted ? undefined : say.atLine(reported.line), quoted, finding),
    );
  });
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
}

/** Reads a receipt mail, and leads each problem in a rejection to the row that caused it. */
export function readResponse(delivery: Delivery, { bytes, sent }: ResponseInput, delivered: Delivered): ParsedResponse {
  const mail = readMail(decode(bytes).text);
  const { known } = delivered.details;
  if (mail.file && !isNameOf(mail.file, delivery, known))
    return {
      verdict: say.otherFile(mail.file.name),
      isUnrelated: true,
      problems: [{ code: 'dst.other-file', severity: 'warning', message: say.findItsDraft }],
    };
  if (!mail.isRejected) return { verdict: say.accepted(mail.file?.name), problems: [] };

  const current = known.version ?? 1;
  const version = Math.max((mail.version ?? current) + 1, current);
  return {
    verdict: say.rejected(mail.file?.name),
    problems: problemsIn(mail, sent, delivery, delivered),
    offer: { label: say.resend(version), details: { version: String(version) } },
  };
}
