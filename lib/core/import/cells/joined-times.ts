import { TextColumn } from '@/lib/intake/text-column';
import { addDays, secondsOnClock } from '@/lib/values/calendar';
import { isLocalTime, readClockTime, readDate, timeAlone, type DateOrder } from '@/lib/values/date';
import { isNullWord } from '@/lib/values/placeholder';
import type { Joined } from '../columns/date-and-time';
import type { FileBody } from '../sheet/file-body';

/** An end that would be this long after its start, or longer, is more likely a slip, such as 1:30 for 13:30. */
const longestNight = 12 * 3600;
const secondsPerDay = 24 * 3600;

/** A time of day on some fixed day, for comparing it with another. */
function onAnyDay(text: string, order: DateOrder) {
  const time = timeAlone(text);
  if (time) return isLocalTime(` ${time}`) ? readClockTime(`2000-01-01 ${time}`, order).value : undefined;
  const moment = readClockTime(text, order).value;
  return moment && readClockTime(`2000-01-01 ${moment.slice(11)}`, order).value;
}

function join(body: FileBody, { date, time, after }: Joined, order: DateOrder) {
  const written = (text: string) => (isNullWord(text) ? '' : text);
  const dateAt = body.texts(date).perText((text) => ({ text: written(text), day: readDate(text, order).value }));
  const timeAt = body.texts(time).perText((text) => ({ text: written(text), alone: timeAlone(text) }));
  const [startAt, endAt] = [after, after && time].map((name) =>
    name ? body.texts(name).perText((text) => onAnyDay(text, order)) : undefined,
  );
  const passesMidnight = (row: number) => {
    const [start, end] = [startAt?.(row), endAt?.(row)];
    return start && end && secondsOnClock(start, end) + secondsPerDay < longestNight;
  };

  const nextDay: number[] = [];
  const texts = TextColumn.of(body.length, (row) => {
    const [{ text: dateText, day }, { text, alone }] = [dateAt(row), timeAt(row)];
    // Whatever cannot be joined stays as it is written, and gets its error later.
    if (!alone) return text || (day ?? dateText);
    if (!day) return `${dateText} ${text}`.trim();
    if (!passesMidnight(row) || day === '9999-12-31') return `${day} ${alone}`;
    nextDay.push(row);
    return `${addDays(day, 1)} ${alone}`;
  });
  return { texts, nextDay };
}

/** Each row's date and time of day as one text, and the rows whose end was put on the day after their start. */
export const joinedTimes = (body: FileBody, joined: Joined, order: DateOrder) =>
  body.cached(`joined ${joined.time}`, [joined.date, joined.after, order], () => join(body, joined, order));
