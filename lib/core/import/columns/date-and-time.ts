import type { DateAndTime } from '@/lib/core/fields/import-options';
import type { Table } from '@/lib/core/fields/table';
import { isLocalTime, readsAsDate, timeAlone } from '@/lib/values/date';
import { lookupByName } from '@/lib/values/fold';
import type { FileBody } from '../sheet/file-body';
import { holds, shareOf, valuesOf } from '../sheet/profile';
import { hasWord, withoutUnit } from './header-words';

// Finds the two columns of a moment that a file gives as a date and a time of day.

/** The names of those columns. */
export interface Joined {
  readonly date: string;
  readonly time: string;
  /** For an end that has its start's date: the column with the start's time of day. */
  readonly after?: string;
}

/** The part of a `FileColumn` that is read and settled here. */
interface Column {
  readonly name: string;
  target?: string;
  by?: string;
  suggestion?: string;
  joined?: Joined;
}

const hasOwnTime = (text: string) =>
  (isLocalTime(text) || /\d:\d\d/.test(text)) && !/[ T]0?0[:.]00(?:[:.]00)?(?:\.0+)?$/.test(text);

/** Words of headers over dates that are not the day on which the row starts. */
const otherDates = [
  'slut',
  'slutdato',
  'end',
  'født',
  'fødsel',
  'birth',
  'born',
  'dob',
  'oprettet',
  'created',
  'ændret',
  'updated',
  'udtræk',
  'export',
];

class Joiner {
  constructor(
    private readonly body: FileBody,
    private readonly columns: readonly Column[],
  ) {}

  private mostly = ({ name }: Column, test: (text: string) => unknown) =>
    shareOf(valuesOf(this.body, name), test) >= 0.5;

  /** 03.11.25 could be either, and is a date. */
  private hasTimes = (column: Column) =>
    this.mostly(column, (text) => timeAlone(text) && (text.includes(' ') || !readsAsDate(text)));

  private hasDates = (column: Column) => !this.hasTimes(column) && this.mostly(column, readsAsDate);

  /** A date may be exported with the time 00:00. */
  private hasBareDates = (column: Column) =>
    this.hasDates(column) && !valuesOf(this.body, column.name).some(hasOwnTime);

  /** The columns that may be part of a field: those that fill it, and then free ones by their headers. */
  private candidates(key: string, headers: readonly string[]): Column[] {
    const rankOf = lookupByName(headers.map((header, rank) => [rank, [header]] as const));
    const rank = ({ name, target, suggestion }: Column) =>
      (target ?? suggestion) === key ? -1 : (rankOf(withoutUnit(name)) ?? NaN);
    return this.columns
      .filter((column) => (column.target === key || !column.by) && !Number.isNaN(rank(column)))
      .sort((a, b) => Number(b.target === key) - Number(a.target === key) || rank(a) - rank(b));
  }

  /** Under an unknown header, a column is taken for the dates only if the file has no other. */
  private onlyDates(): Column | undefined {
    const [only, another] = this.columns.filter(
      ({ name, by }) => !by && holds(this.body, name, 'date') && !hasWord(name, otherDates),
    );
    return another || !only || this.hasTimes(only) ? undefined : only;
  }

  join(key: string, { dates, times, follows }: DateAndTime): void {
    const own = this.columns.find(({ target }) => target === key);
    if (own && !this.hasTimes(own) && !this.hasBareDates(own)) return;
    const time = this.candidates(key, times).find(this.hasTimes);
    const named = this.candidates(key, dates).find(this.hasDates);
    // Dates with no time beside them fill nothing, and leave the field free for another column.
    const main = own ?? time ?? (named && !this.hasBareDates(named) ? named : undefined);
    if (main && !own) Object.assign(main, { target: key, by: 'header' });
    if (!main || !time) return;

    const start = this.columns.find(({ target }) => follows !== undefined && target === follows);
    const date = named ?? (follows ? undefined : this.onlyDates());
    const joined: Joined | undefined = date
      ? { date: date.name, time: time.name }
      : start && { date: start.joined?.date ?? start.name, time: time.name, after: start.joined?.time ?? start.name };
    // The second column fills no field of its own, and is not free for another.
    for (const part of joined ? [date, time] : [])
      if (part) Object.assign(part, part.target ? { joined } : { by: 'header', suggestion: undefined });
  }
}

export function joinDatesAndTimes({ importing }: Table, body: FileBody, columns: readonly Column[]): void {
  const joiner = new Joiner(body, columns);
  for (const [key, headers] of Object.entries(importing?.datesAndTimes ?? {})) if (headers) joiner.join(key, headers);
}
