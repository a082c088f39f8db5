import type { ResponseInput, ParsedResponse } from '@/lib/core/authority-files/response';
import { ifReadable, type Row } from '@/lib/core/draft/record';
import { readCell } from '@/lib/core/fields/cell';
import { codedError } from '@/lib/core/rules/problems';
import { decode } from '@/lib/intake/decode';
import { childOf } from '@/lib/intake/xml';
import { danish } from '@/lib/values/convention';
import type { Place, Problem } from '@/lib/values/problem';
import { sentences, type Wording } from '@/lib/values/wording';
import type { Column } from '../fields/columns';
import type { Envelope } from '../fields/details';
import { elementText, cellText, type DeliveryData, type Delivery } from '../model/delivery';
import { fileNameIn, isNameOf } from '../xml/file-name';
import { cellOf, detailsIn } from '../xml/parse';
import { firstRecordLine } from '../xml/write';
import { readMail, type ReportedError, type Mail } from './mail';
import { say } from './messages';
import { finderIn, type Found, type FoundRecord } from './sent';

/** A reported error's place in the draft, and a note on how certain that is. */
interface Location {
  readonly place?: Place;
  readonly note?: Wording;
}

/** Whether a row would be written with that text. A cell that cannot be read is compared as typed. */
function cellMatcher(key: string, column: Column, text = ''): (row: Row) => boolean {
  const cell = cellOf(column, text);
  // A file from another system may spell the same value another way.
  const { value } = readCell(column, cell, danish);
  const meant = value === undefined ? text : elementText(value);
  return (row) => row.textOf(key) === cell || ifReadable(() => cellText(row, key, column)) === meant;
}

const columnOf = ({ columns }: Delivery, { element }: ReportedError) =>
  Object.entries(columns).find(([, column]) => column.element === element);

/** Matches the record to a row by its values, since rows may have been added or removed. */
function rowOfRecord(
  delivery: Delivery,
  { records }: DeliveryData,
  reported: ReportedError,
  { record, index, count }: FoundRecord,
): Location {
  const [faultyKey] = columnOf(delivery, reported) ?? [];
  const tests = Object.entries(delivery.columns).map(([key, column]) => ({
    key,
    matches: cellMatcher(key, column, childOf(record, column.element)?.text),
  }));
  const isAlike = (row: Row, but?: string) => tests.every(({ key, matches }) => key === but || matches(row));

  const inPlace = records[index];
  const row = inPlace && isAlike(inPlace) ? inPlace : records.find((one) => isAlike(one));
  if (row) return { place: row.at(faultyKey) };
  // If rows have moved, a row that differs in one cell could be a different visit.
  const isCorrected = inPlace && records.length === count && isAlike(inPlace, faultyKey);
  return isCorrected ? { place: inPlace.at(faultyKey), note: say.changed } : { note: say.gone };
}

function locateInFile(
  delivery: Delivery,
  data: DeliveryData,
  reported: ReportedError,
  found: Found | undefined,
): Location {
  if (!found) return { note: say.nowhere };
  if ('record' in found) return rowOfRecord(delivery, data, reported, found);
  const onLine = Object.entries(detailsIn(delivery, found.metadata)).filter(
    ([, element]) => element?.line === found.line,
  );
  const [key] = onLine.find(([, element]) => element?.name === (reported.element ?? element?.name)) ?? [];
  return key ? { place: data.details.at(key as keyof Envelope) } : { note: say.nowhere };
}

function locateWithoutFile(delivery: Delivery, { records }: DeliveryData, reported: ReportedError): Location[] {
  const [key, column] = columnOf(delivery, reported) ?? [];
  const onLine = records[reported.line - firstRecordLine(delivery)];
  if (!key || !column || reported.value === undefined)
    return [onLine ? { place: onLine.at(key), note: say.byLine } : { note: say.nowhere }];
  const matching = records.filter(cellMatcher(key, column, reported.value));
  const rows = onLine && matching.includes(onLine) ? [onLine] : matching;
  return rows.length > 0 ? rows.map((row) => ({ place: row.at(key), note: say.byValue })) : [{ note: say.nowhere }];
}

const rejection = (place: Place | undefined, ...parts: (Wording | undefined)[]): Problem =>
  codedError('dst.rejected', sentences(...parts.filter((part) => part !== undefined)), place);

function problemsIn(mail: Mail, sent: ResponseInput['sent'], delivery: Delivery, data: DeliveryData): Problem[] {
  if (mail.reportedErrors.length === 0)
    return [rejection(undefined, mail.reason ? say.quoted(mail.reason) : undefined, say.noDetails)];
  const wanted = mail.file?.name.toUpperCase();
  // Otherwise, assume that a file with a non-standard name is the right one.
  const file =
    sent.find(({ name }) => fileNameIn(name)?.name.toUpperCase() === wanted) ??
    sent.find(({ name }) => !wanted || !fileNameIn(name));
  const find = file && finderIn(file.bytes, delivery);

  const problems = mail.reportedErrors.flatMap((reported) => {
    const locations = find
      ? [locateInFile(delivery, data, reported, find(reported))]
      : locateWithoutFile(delivery, data, reported);
    const quoted = reported.text ? say.quoted(reported.text) : undefined;
    return locations.map(({ place, note }) =>
      rejection(place, place && quoted ? undefined : say.atLine(reported.line), quoted, note),
    );
  });
  return [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
}

/** Reads a receipt mail, and maps each error in a rejection to the row that caused it. */
export function readResponse(
  delivery: Delivery,
  { files: [{ bytes }], sent }: ResponseInput,
  data: DeliveryData,
): ParsedResponse {
  const mail = readMail(decode(bytes).text);
  const { known } = data.details;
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
    problems: problemsIn(mail, sent, delivery, data),
    offer: { label: say.resend(version), details: { version: String(version) } },
  };
}
