import type { Mapping } from '@/lib/core/draft/mapping';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import type { TextColumn } from '@/lib/intake/text-column';
import type { Convention } from '@/lib/values/convention';
import type { Wording } from '@/lib/values/wording';
import type { Question } from './questions/question';

/** A file as a source's functions see it. Headers match whatever their case and punctuation. */
export interface SourceFile {
  /** The number of rows. They are numbered from 0. */
  readonly length: number;
  has(header: string): boolean;
  /** Gives each row's text, or the empty text where the file has no such column. */
  column(header: string): (row: number) => string;
}

export interface SourceContext {
  /** All the files that are being imported as this source, since a refund may stand in another file than its sale. */
  readonly files: readonly SourceFile[];
  /** The ids on the list of payees. */
  readonly payees: ReadonlySet<string>;
}

/** A column that a source works out. Under one of the file's own headers, it takes that column's place. */
export interface AddedColumn {
  readonly label?: Wording;
  /** What its texts mean, where they are the source's own words. */
  readonly labels?: Readonly<Record<string, Wording>>;
  textsOf(file: SourceFile, context: SourceContext): (row: number) => string;
}

/** A problem with some of a file's rows. The import adds their number and sum to the message. */
export interface SourceFinding extends SheetFinding {
  readonly concerns: (row: number) => boolean;
}

/**
 * A known export: the answers that read it, and the headers that identify it.
 * In a column whose rows it has answers for, any other value is asked about.
 */
export interface Source {
  readonly id: string;
  readonly title: Wording;
  /** What Klarfil takes for granted in reading it. The file's own headers and values stand in quotation marks. */
  readonly assumptions: readonly Wording[];
  recognises(has: (header: string) => boolean): boolean;
  answers(file: SourceFile): Pick<Mapping, 'columns' | 'readAs' | 'rows'>;
  /** By header: columns that it cannot do without, each with how to get it. */
  readonly needs?: Readonly<Record<string, Wording>>;
  /** Columns whose amounts are 0 where the file lacks them, which gets a warning. */
  readonly wants?: readonly string[];
  /** Headers whose time zone or unit differs from export to export, and must be confirmed. */
  unconfirmed?(file: SourceFile): readonly string[];
  readonly adds?: Readonly<Record<string, AddedColumn>>;
  /** Kinds of line that it gives the right signs, which are then imported as ordinary negative lines. */
  readonly signedKinds?: readonly string[];
  /** The ids of sources that report the same money, and so must not be added to this one. */
  readonly sameMoneyAs?: readonly string[];
  /** Details that follow from it, written the Danish way. */
  readonly details?: Readonly<Record<string, string>>;
  problems?(file: SourceFile, context: SourceContext & { readonly otherSources: readonly string[] }): SourceFinding[];
}

/** The rows of one file, by field key, as they are about to enter a draft. */
export interface NewRows {
  readonly length: number;
  readonly columns: Map<string, TextColumn>;
  /** The keys that a column of the file fills by itself, and the keys of the splits that were made. */
  readonly given: ReadonlySet<string>;
  /** By key, for the columns of numbers and dates. */
  readonly conventions: Readonly<Record<string, Convention>>;
  /** In a merge: the text that the draft has already for a row's id. */
  readonly current?: (row: number, key: string) => string;
}

/** One of a file's columns, as a filing's own questions see it. */
export interface MatchedColumn {
  readonly name: string;
  readonly target?: string;
  /** Whether it is unused, and nothing has settled that or is asking about it. */
  readonly isOpen: boolean;
  /** The sizes of the numbers in its first rows, with 0 for an empty cell and NaN for any other text. */
  sizes(): number[];
}

/** What a filing adds to the import of one of its tables. */
export interface TableImport {
  readonly sources?: readonly Source[];
  /** Fills in columns that follow from the others, and says what it did. */
  complete?(rows: NewRows): SheetFinding[];
  /** What the filing asks about a file's columns. Each question is placed at the header row. */
  columnQuestions?(columns: readonly MatchedColumn[]): Question[];
}
