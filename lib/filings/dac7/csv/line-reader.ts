import { textThat, type TextCheck } from '@/lib/core/authority-files/xml/text-checks';
import type { Sheet } from '@/lib/intake/sheet';
import { calendarDate, type CalendarDate } from '@/lib/values/calendar';
import type { Place, Problem } from '@/lib/values/problem';
import { readText } from '@/lib/values/text';
import { t } from '@/lib/values/wording';
import { noPlaceInDraft, unreadable } from '../files/parsed-file';
import { checks, documentTypes, oneOf } from '../files/value-checks';
import type { Located } from '../model/report';
import { columns, type Column } from './columns';

function dateIn(text: string): CalendarDate | undefined {
  const [, day, month, year] = /^(\d\d)-(\d\d)-(\d{4})$/.exec(text) ?? [];
  return year ? calendarDate(Number(year), Number(month), Number(day)) : undefined;
}

const date = textThat(
  (text) => dateIn(text) !== undefined,
  t('en dato skrevet DD-MM-ÅÅÅÅ', 'a date written DD-MM-YYYY'),
);
const boolean = oneOf('SANDT', 'FALSK');
const textOfAtMost =
  (longest: number): TextCheck =>
  (text) =>
    readText(text, longest).problem;

const checksByColumn: readonly (readonly [RegExp, TextCheck])[] = [
  [/_CCY$/, checks.currency],
  [/^RS_ACT_(?:NUM|CONS|FEES|TAX)_Q\d$|_RENTED_DAYS$|_GRI$|_REAL_PROP_REG_NUM$/, checks.integer],
  [/^RESIDENCE$|_ISSUED_BY$|^(?:ADDR|RS_BIRTH)_COUNTRY$|_ESTABLISHMENT$/, checks.country],
  [/^TIN_UNKNOWN$|_ASSUMED_REPORTING$/, boolean],
  [/_BIRTH_DATE$|_REPORTING_PERIOD$/, date],
  [/^MSG_MESSAGE_TYPE_INDIC$/, checks.messageType],
  [/^MSG_VERSION$/, oneOf('1.0')],
  [/^DOC_TYPE_INDIC$/, oneOf(...documentTypes)],
  [/_ADDRESS_TYPE$/, checks.addressType],
  [/^IN_TYPE$/, checks.registrationType],
  [/^PO_NEXUS$/, checks.nexus],
  [/^RS_ACT_PROP_TYPE$/, checks.propertyType],
  [/_VEHICLE_CAT$/, checks.vehicleCategory],
  [/^ADDR_FREE$|^MSG_(?:WARNING|CONTACT)$/, textOfAtMost(4000)],
  [/_OTHER_INFO$/, textOfAtMost(400)],
  [/./, textOfAtMost(200)],
];

const checkOf = new Map(
  columns.map((column) => [column, checksByColumn.find(([pattern]) => pattern.test(column))?.[1]]),
);

const say = {
  missing: t(
    'Feltet skal udfyldes på denne rækketype. Skriv 0, hvis der ikke er noget beløb.',
    'This must be filled in on this row type. Enter 0 if there is no amount.',
  ),
  stray: t(
    'Feltet hører ikke til denne rækketype. Flyt eller fjern værdien.',
    'This column does not belong to this row type. Move or remove the value.',
  ),
};

/** A file that is being read, and what has been found in it so far. */
export interface ReadState {
  readonly name: string;
  readonly sheet: Sheet;
  readonly positions: ReadonlyMap<Column, number>;
  readonly problems: Problem[];
  readonly lost: Problem[];
}

/** Reads one line. Each value is checked as it is read, and `finish` reports those that were never read. */
export class LineReader {
  private readonly taken = new Set<Column>(['ROW_TYPE']);

  constructor(
    private readonly file: ReadState,
    private readonly row: number,
  ) {}

  raw(column: Column): string {
    return this.file.sheet.columns[this.file.positions.get(column) ?? -1]?.get(this.row).trim() ?? '';
  }

  place(column?: Column): Place {
    return { table: this.file.name, row: this.row + 1, key: column, value: column && this.raw(column) };
  }

  /** Locates a part whose properties are in those columns. */
  at(layout: Readonly<Record<string, Column>>): Located['at'] {
    return (property) => this.place(property === undefined ? undefined : layout[property]);
  }

  report(problem: Problem, column: Column): void {
    this.file.problems.push({ ...problem, place: this.place(column) });
  }

  /** An invalid value is returned unchanged, so that a draft made from the file shows it. */
  text(column: Column): string | undefined {
    this.taken.add(column);
    const text = this.raw(column);
    const problem = text ? checkOf.get(column)?.(text) : undefined;
    if (problem) this.report({ ...problem, code: problem.code.replace('xml.', 'csv.') }, column);
    return text || undefined;
  }

  required(column: Column): string | undefined {
    const text = this.text(column);
    if (!text) this.report({ code: 'csv.missing', severity: 'error', message: say.missing }, column);
    return text;
  }

  texts<Key extends string>(layout: Readonly<Record<Key, Column>>): Partial<Record<Key, string>> {
    const texts: Partial<Record<Key, string>> = {};
    for (const key in layout) texts[key] = this.text(layout[key]);
    return texts;
  }

  /** An unreadable number or date cannot be copied to a draft, so it also blocks opening the file. */
  private typed<T>(column: Column, isRequired: boolean, read: (text: string) => T | undefined): T | undefined {
    const text = isRequired ? this.required(column) : this.text(column);
    const value = text === undefined ? undefined : read(text);
    if (text && value === undefined) this.file.lost.push({ ...unreadable, place: this.place(column) });
    return value;
  }

  number(column: Column, isRequired = false): number | undefined {
    return this.typed(column, isRequired, (text) => (checks.integer(text) ? undefined : Number(text)));
  }

  date(column: Column, isRequired = false): CalendarDate | undefined {
    return this.typed(column, isRequired, dateIn);
  }

  boolean(column: Column, isRequired = false): boolean | undefined {
    return this.typed(column, isRequired, (text) =>
      /^(?:SANDT|TRUE|1)$/i.test(text) ? true : /^(?:FALSK|FALSE|0)$/i.test(text) ? false : undefined,
    );
  }

  finish(): void {
    for (const column of columns) {
      if (this.taken.has(column) || !this.raw(column)) continue;
      this.report({ code: 'csv.stray-value', severity: 'error', message: say.stray }, column);
      this.file.lost.push(noPlaceInDraft(this.place(column)));
    }
  }
}
