import type { RowEdit } from '@/lib/core/draft/draft';
import type { Cells } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';
import type { CalendarDate } from '@/lib/values/calendar';
import { t, type Language, type Wording } from '@/lib/values/wording';
import type { Export } from './export';
import type { Figure } from './summary';

/** The messages that are sent, in their order. */
export const messageKinds = ['request', 'first-reminder', 'second-reminder'] as const;
export type MessageKind = (typeof messageKinds)[number];

export const messageNames: Record<MessageKind, Wording> = {
  request: t('Anmodning', 'Request'),
  'first-reminder': t('Første rykker', 'First reminder'),
  'second-reminder': t('Anden rykker', 'Second reminder'),
};

/** `wait` is after both reminders. `enforce` is after the time is up too, and `confirm` the same for a mere doubt. */
export type NextStep = MessageKind | 'wait' | 'enforce' | 'confirm';

/** Somebody who is reported on, or who is left out. */
export interface ChasedPerson {
  /** The index of their first row. */
  readonly row: number;
  readonly id?: string;
  readonly name: string;
  /** By currency. Undefined while a figure cannot be read. */
  readonly amounts?: readonly { readonly amount: Figure; readonly currency: string }[];
  /** `faulty` has an error that is the user's own to mend. */
  readonly state: 'ready' | 'faulty' | 'incomplete' | 'left-out';
  /** Why they are left out. */
  readonly reason?: Wording;
  /** When each kind of message was sent, and the field that has the date. */
  readonly sent: readonly { readonly key: string; readonly row: number; readonly date?: CalendarDate }[];
  /** For somebody who is `incomplete`. */
  readonly request?: {
    readonly lacking: readonly Wording[];
    readonly wrong: readonly Wording[];
    /** Left out where there is no usable address. */
    readonly email?: string;
    readonly step: NextStep;
    readonly advice: Wording;
    readonly lastDay?: CalendarDate;
  };
}

/** The address of the form that asks one person for those things. */
export type LinkTo = (person: { id: string; name: string }, asks: readonly string[], operator: string) => string;

export interface MessageOptions {
  readonly language: Language;
  readonly linkTo?: LinkTo;
}

/** What a filing supplies for asking people for their missing details. The draft may have errors. */
export interface Chasing<Data> {
  /** The table of people. It takes a merge. */
  readonly table: string;
  people(data: Data, findings: readonly Finding[]): readonly ChasedPerson[];
  /** For the people whose first rows those are: one message each, to those who have an address. */
  messages(
    data: Data,
    findings: readonly Finding[],
    rows: ReadonlySet<number>,
    options: MessageOptions,
  ): { readonly row: number; readonly to: string; readonly subject: string; readonly text: string }[];
  /** The same messages as a sheet for mail merge, and then as a file each. */
  files(
    data: Data,
    findings: readonly Finding[],
    rows: ReadonlySet<number>,
    options: MessageOptions,
  ): ReturnType<Export<Data>['files']>;
  /** The id of the export that lists whom to chase. */
  readonly listExport: string;
  /** Of an answer's cells, those that were asked for. */
  cellsToTake(asks: readonly string[], cells: Cells): Cells;
}

/** Dates the message that is due. Undefined where none is. */
export function sentEdit(table: string, { sent, request }: ChasedPerson, today: CalendarDate): RowEdit | undefined {
  const due = sent[messageKinds.findIndex((kind) => kind === request?.step)];
  return due && { kind: 'set', table, row: due.row, cells: { [due.key]: today } };
}
