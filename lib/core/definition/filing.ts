import type { Cells, Fields, Form, Known, Table } from '@/lib/core/fields/table';
import type { CalendarDate } from '@/lib/values/calendar';
import type { Wording } from '@/lib/values/wording';
import type { FinishedFile } from './finished-file';
import type { NotChecked } from './not-checked';
import type { Period } from './period';
import type { ReporterKeys } from './reporter';

export type Tables = Readonly<Record<string, Table>>;

/** The name under which the details, which are a table of one row, stand among the other tables. */
export const DETAILS = 'details';

/** The name under which findings about earlier filed files stand, and by which `uses` is asked about them. */
export const PREVIOUS = 'previous';

/** A step of the wizard. It asks the sections that name it, takes files, lists a table, or asks for what was filed before. */
export interface Step<D extends Fields = Fields, T extends Tables = Tables> {
  readonly id: string;
  readonly title: Wording;
  readonly help?: Wording;
  readonly table?: keyof T & string;
  /** A step that takes files for any of these tables, and tells which is which. */
  readonly imports?: readonly (keyof T & string)[];
  /** For such a step: the ways to go on with no file. Each sets some details. */
  readonly withoutFiles?: readonly { readonly label: Wording; readonly details: Cells<D> }[];
  readonly asksPrevious?: boolean;
  /** For a table that is asked for in different words in different cases. */
  when?(details: Known<D>): boolean;
  /** Tables that few users need, folded away at the foot of the step. */
  readonly more?: { readonly title: Wording; readonly tables: readonly (keyof T & string)[] };
}

/** How a filing asks for what the authority said to its file. */
export interface ResponseStep {
  readonly help: Wording;
  /** A mail is pasted, and a file is chosen. */
  readonly given: 'text' | 'file';
  /** Whether what follows depends on the delivery having been a test. */
  readonly asksIfTest?: boolean;
}

/** How far the result has been checked. Nothing has been tried against an authority's receiver. */
export interface Evidence {
  readonly level: 'schema' | 'specification' | 'worksheet';
  /** The specification and its edition. */
  readonly source: Wording;
  readonly unconfirmed: readonly Wording[];
}

export interface Deadline {
  readonly date?: CalendarDate;
  readonly text: Wording;
}

interface Outline<D extends Fields = Fields, T extends Tables = Tables> {
  readonly id: string;
  readonly title: Wording;
  readonly purpose: Wording;
  readonly authority: Wording;
  /** The first step: who must report, and what to have at hand. */
  readonly guide: readonly { readonly title: Wording; readonly points: readonly Wording[] }[];
  readonly reporter: ReporterKeys<D>;
  readonly period: Period<D>;
  readonly steps: readonly Step<D, T>[];
  /** Whether the answers call for that table. The rows of one that they do not are kept but never written. */
  uses?(table: (keyof T & string) | typeof PREVIOUS, details: Known<D>): boolean;
  /** Without `today`, it gives only a deadline that every reporter has for the period. */
  deadline(details: Known<D>, today?: CalendarDate): Deadline | undefined;
  /** What to do with the files, step by step. */
  upload(details: Known<D>): readonly Wording[];
  evidence(details: Known<D>): Evidence;
  readonly notChecked?: readonly NotChecked[];
  /** Where its engine has a `reader`. A file is recognised by what it holds, never by its name. */
  readonly finished?: {
    recognises(file: FinishedFile): boolean;
    /** False where its files can be checked and shown, but not turned into a draft. */
    readonly opens?: false;
  };
  /** Where its engine has `readResponse`. */
  readonly answer?: ResponseStep;
}

interface Forms<D extends Fields, T extends Tables> {
  readonly details: Form<D>;
  readonly tables: T;
}

/** What a page must know of a filing. It holds no rules and no writers: those are its `Engine`. */
export type Filing<D extends Fields = Fields, T extends Tables = Tables> = Forms<D, T> & Outline;

export const defineFiling = <D extends Fields, T extends Tables>(
  filing: Forms<D, T> & Outline<NoInfer<D>, NoInfer<T>>,
) => filing as Filing<D, T>;

export function tableOf(filing: Filing, name: string): Table {
  const table = filing.tables[name];
  if (!table) throw new RangeError(`${filing.id} has no table named ${name}`);
  return table;
}

export const formOf = (filing: Filing, name: string): Form =>
  name === DETAILS ? filing.details : tableOf(filing, name);

export const takesPrevious = ({ steps }: Filing): boolean => steps.some(({ asksPrevious }) => asksPrevious);

export const usesTable = (filing: Filing, table: string, details: Known): boolean =>
  filing.uses?.(table, details) ?? true;
