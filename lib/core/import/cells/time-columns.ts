import { TextColumn } from '@/lib/intake/text-column';
import { danishMoments, dateIn, isRepeatedHour, type ClockTime } from '@/lib/values/calendar';
import { isLocalTime, momentsMeant, readClockTime, unixTime, type DateOrder } from '@/lib/values/date';
import { isNullWord } from '@/lib/values/placeholder';
import { zoneNamed, type Zone } from '@/lib/values/zone';
import type { FileBody } from '../sheet/file-body';
import { joinedTimes } from './joined-times';
import type { ReadAs } from './read-as';

export const hasUnixTimes = (body: FileBody, name: string): boolean =>
  body.cached(`unix ${name}`, [], () => body.texts(name).texts.some(unixTime));

const plainIso = /^\d{4}-\d\d-\d\d[ T]\d\d:[0-5]\d:[0-5]\d$/;

/** In the hour that is repeated when summer time ends, only the offset says which moment is meant. */
function offsetOf(text: string, time: ClockTime, zone: Zone | undefined): string {
  const [moment, another] = isRepeatedHour(time) ? momentsMeant(text, time, zone) : [];
  if (moment === undefined || another !== undefined) return '';
  return moment === danishMoments(time)[0] ? '+02:00' : '+01:00';
}

/** Gives a text as a Danish clock or calendar shows it. One with no time of day, or that cannot be read, stays as it is. */
function converter(zone: Zone | undefined, order: DateOrder, keepsTime: boolean): (text: string) => string {
  const convert = (text: string) => {
    const time = unixTime(text) ?? (zone && isLocalTime(text) ? readClockTime(text, order, zone).value : undefined);
    return time && (keepsTime ? time.replace('T', ' ') + offsetOf(text, time, zone) : dateIn(time));
  };
  // A million different times fall in a few thousand hours, and nearly every hour lies within one Danish day.
  const dateByHour = new Map<string, string | false>();
  return (text) => {
    if (keepsTime || !zone || !plainIso.test(text)) return convert(text) ?? text;
    const hour = text.slice(0, 13);
    if (!dateByHour.has(hour)) {
      const first = convert(`${hour}:00:00`);
      dateByHour.set(hour, first !== undefined && first === convert(`${hour}:59:59`) && first);
    }
    return dateByHour.get(hour) || (convert(text) ?? text);
  };
}

/** A column of dates or times, moved to Danish time from Unix time or from its zone. */
export function inDanishTime(body: FileBody, name: string, readAs: ReadAs, order: DateOrder, keepsTime: boolean) {
  const { zone = '', zoneColumn, timeColumn, joined } = readAs;
  const dates = joined ? joinedTimes(body, joined, order).texts : body.texts(name);
  if (!zone && !zoneColumn && !hasUnixTimes(body, name)) return dates;

  const times = body.texts(timeColumn ?? '');
  const withTime = (row: number) =>
    times.get(row) && !isNullWord(times.get(row)) && !/\d[:T]\d/.test(dates.get(row))
      ? `${dates.get(row)} ${times.get(row)}`
      : dates.get(row);
  const converterFor = (zoneName: string) => {
    const found = zoneNamed(zoneName);
    // With a zone that is not known after it, the time cannot be read, and gets an error.
    return zoneName && !found && !isNullWord(zoneName)
      ? (text: string) => `${text} ${zoneName}`
      : converter(found, order, keepsTime);
  };
  const ofColumn = converterFor(zone);
  if (!zoneColumn && !timeColumn) return dates.map(body.length, ofColumn);
  const converterAt = zoneColumn ? body.texts(zoneColumn).perText(converterFor) : () => ofColumn;
  return TextColumn.of(body.length, (row) =>
    /\d/.test(dates.get(row)) ? converterAt(row)(withTime(row)) : dates.get(row),
  );
}
