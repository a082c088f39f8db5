import type { Cells, Fields, Form, Known, Table } from '@/lib/core/fields/table';
import type { CalendarDate } from '@/lib/values/calendar';
import { t, type Wording } from '@/lib/values/wording';
import type { FinishedFile } from './finished-file';
import type { NotChecked } from './not-checked';
import type { Period } from './period';
import type { ReporterKeys } from './reporter';
import type { SchemaNeed } from './schema-need';

export type Tables = Readonly<Record<string, Table>>;

/** The table name of the details, which are stored as a table of one row. */
export const DETAILS = 'details';

/** The table name for previously filed files, in findings and in `uses`. */
export const PREVIOUS = 'previous';

/** A wizard step. It shows the sections that name it, imports files, lists a table, or asks for earlier files. */
export interface Step<D extends Fields = Fields, T extends Tables = Tables> {
  readonly id: string;
  readonly title: Wording;
  readonly help?: Wording;
  /** Its guide under `/help/`, where that is not the filing's. */
  readonly helpPage?: string;
  readonly table?: keyof T & string;
  /** Makes it an import step for these tables. It detects which table each file is for. */
  readonly imports?: readonly (keyof T & string)[];
  /** For an import step: the ways to continue without a file. Each sets some details. */
  readonly withoutFiles?: readonly { readonly label: Wording; readonly details: Cells<D> }[];
  readonly asksPrevious?: boolean;
  /** Lets a table have differently worded steps, of which the details select one. */
  when?(details: Known<D>): boolean;
  /** For a page that is not in the row of steps: the id of the step that it belongs to. */
  readonly under?: string;
  /** Tables that few users need, folded away at the foot of the step. */
  readonly more?: { readonly title: Wording; readonly tables: readonly (keyof T & string)[] };
}

/** The detail that asks whether the period has been filed. The archive overrules a no. */
export const ALREADY_FILED = 'alreadyFiled';

export const previousFilesStep = {
  id: 'previous',
  title: t('Tidligere filer', 'Earlier files'),
  asksPrevious: true,
  helpPage: 'corrections',
};

/** The step that reads the authority's response. */
export interface ResponseStep {
  readonly help: Wording;
  /** `text` for a pasted email, `file` for a chosen file. */
  readonly given: 'text' | 'file';
  /** The question, where the next delivery depends on whether this one was a test. */
  readonly asksIfTest?: Wording;
  /** A response may be many files, all responses are kept, and the next build reads those that were no test. */
  readonly decidesNext?: boolean;
  /** Tells a response that is given in place of a finished file. */
  recognises?(file: FinishedFile): boolean;
}

/** How well the output format has been verified. Nothing has been tried against an authority's receiver. */
export interface Evidence {
  readonly level: 'schema' | 'specification' | 'worksheet';
  /** Replaces the level's usual sentence. */
  readonly statement?: Wording;
  /** The specification and its edition. */
  readonly source: Wording;
  readonly unconfirmed: readonly Wording[];
}

export interface Deadline {
  readonly date?: CalendarDate;
  /** The date is inferred, and is marked so wherever it is shown. The text must say so too. */
  readonly isUnconfirmed?: boolean;
  readonly text: Wording;
}

/** What a filing ends in this year. A `delivery` is a file that another system sends on. */
export type Product = 'upload' | 'upload-with-schemas' | 'delivery' | 'sheet' | 'check';

export type GuideTopic = 'result' | 'whoReports' | 'whoIsExempt' | 'scope' | 'atHand' | 'goodToKnow';

interface FilingInfo<D extends Fields = Fields, T extends Tables = Tables> {
  readonly id: string;
  readonly title: Wording;
  readonly purpose: Wording;
  readonly authority: Wording;
  readonly gives: Product;
  /** The start page's points, by topic and in the order that they are shown. */
  readonly guide: Readonly<Partial<Record<GuideTopic, readonly Wording[]>>>;
  /** The id of its guide under `/help/`. Without one, its screens link to the general guide. */
  readonly helpPage?: string;
  readonly reporter: ReporterKeys<D>;
  readonly period: Period<D>;
  readonly steps: readonly Step<D, T>[];
  /** Whether the details call for that table. Rows of an unused table are kept but never written. */
  uses?(table: (keyof T & string) | typeof PREVIOUS, details: Known<D>): boolean;
  /** Without `today`, it gives only a deadline that every reporter has for the period. `hasHistory` is the archive's. */
  deadline(details: Known<D>, today?: CalendarDate, hasHistory?: boolean): Deadline | undefined;
  /** What to do with the files, step by step. `schema` names the user's own, if the files are validated against one. */
  upload(details: Known<D>, schema?: string): readonly Wording[];
  evidence(details: Known<D>, schema?: string): Evidence;
  readonly schemas?: SchemaNeed<D>;
  readonly notChecked?: readonly NotChecked[];
  /** Set if the engine has a `reader`. A file is recognised by its content, never by its name. */
  readonly finished?: {
    recognises(file: FinishedFile): boolean;
    /** False where its files can be checked and shown, but not turned into a draft. */
    readonly opens?: false;
    /** A file of Klarfil's own that no receiver judges. It is read only as an earlier file, and needs no `reader`. */
    readonly isOnlyEarlier?: true;
    /** The figures are typed in at the authority, so any one file of a build stands for it. See `recoverFile`. */
    readonly isTypedIn?: true;
  };
  /** The page for asking people for their missing details. Set if the engine has `chasing`. */
  readonly chasing?: Step<D, T>;
  /** Set if the engine has `readResponse`. */
  readonly answer?: ResponseStep;
}

interface Forms<D extends Fields, T extends Tables> {
  readonly details: Form<D>;
  readonly tables: T;
}

/** A filing's declaration, as pages load it. Its rules and writers are in its `Engine`. */
export type Filing<D extends Fields = Fields, T extends Tables = Tables> = Forms<D, T> & FilingInfo;

export const defineFiling = <D extends Fields, T extends Tables>(
  filing: Forms<D, T> & FilingInfo<NoInfer<D>, NoInfer<T>>,
) => filing as Filing<D, T>;

export function tableOf(filing: Filing, name: string): Table {
  const table = filing.tables[name];
  if (!table) throw new RangeError(`${filing.id} has no table named ${name}`);
  return table;
}

export const formOf = (filing: Filing, name: string): Form =>
  name === DETAILS ? filing.details : tableOf(filing, name);

export const checksFiles = ({ finished }: Filing): boolean => finished !== undefined && !finished.isOnlyEarlier;

export const takesPrevious = ({ steps }: Filing): boolean => steps.some(({ asksPrevious }) => asksPrevious);

export const usesTable = (filing: Filing, table: string, details: Known): boolean =>
  filing.uses?.(table, details) ?? true;
