import type { Mapping } from '@/lib/core/draft/mapping';
import type { RowTotal } from '@/lib/core/draft/row-total';
import type { SkippedRows } from '@/lib/core/draft/rows';
import type { Cells } from '@/lib/core/fields/table';
import type { FileColumn } from '@/lib/core/import/columns/columns';
import type { Question } from '@/lib/core/import/questions/question';
import type { ReadAs } from '@/lib/core/import/cells/read-as';
import type { KeyFigure } from '@/lib/core/results/headline';
import type { ImportTotals } from '@/lib/core/results/summary';
import type { EncodingId } from '@/lib/values/encodings';
import type { Problem } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';

// The data that the worker sends to the import screen.

export interface ColumnView extends Readonly<FileColumn> {
  readonly label: Wording;
  readonly readAs?: ReadAs;
  /** Whether it helps to read another column, as one of time zones does. */
  readonly isHelper: boolean;
}

/** One of a column's distinct values. */
export interface ValueView {
  readonly text: string;
  readonly label: Wording;
  readonly total: RowTotal;
  /** Its row kind. Undefined while it is unanswered. */
  readonly kind?: string;
  /** How many of its rows are excluded for another reason. They are not in `total`, unless it is `all`. */
  readonly leftOutOtherwise: number | 'all';
}

/** The values of a column that decides which rows count: unanswered first, then the most common. */
export interface ValuesView {
  readonly name: string;
  readonly label: Wording;
  /** Why it is asked about, where its values do not show that. */
  readonly why?: Wording;
  readonly values: readonly ValueView[];
  /** How many values it has, how many of those the search finds, and how many wait for an answer. */
  readonly count: number;
  readonly found: number;
  readonly waiting: number;
  readonly isOfSource: boolean;
  /** Whether every value has been settled by the source or by an answer. */
  readonly isSettled: boolean;
}

/** A value in the column of payees that is no id on the list. */
export interface UnlistedView {
  readonly text: string;
  readonly total: RowTotal;
  readonly firstRow: number;
  readonly suggestion?: string;
  /** `skip`, `add`, or the id that it has been matched with. */
  readonly answer?: { readonly kind: 'skip' | 'add' } | { readonly kind: 'match'; readonly id: string };
}

export interface PayeesView {
  /** The header of the column of payees. */
  readonly name: string;
  readonly unlisted: readonly UnlistedView[];
  readonly count: number;
  /** How many have no answer, and how many of those have a suggestion. */
  readonly openCount: number;
  readonly suggested: number;
  /** The names of those on the list, by id. A long list has only those that are suggested or matched. */
  readonly names: Readonly<Record<string, string>>;
  readonly hasAllNames: boolean;
}

export type QuestionView = Question & Required<Pick<Question, 'choice'>>;

/** A question that is no longer asked. It is kept so that its answer can be seen and changed. */
export interface AnsweredQuestion extends Pick<QuestionView, 'id' | 'choice'> {
  /** The key of its file set. */
  readonly set: string;
  /** The position of the answer. */
  readonly chosen: number;
}

/** The files of one table that have the same headers. They share their answers. */
export interface FileSetView {
  readonly key: string;
  readonly table: string;
  readonly files: readonly {
    readonly id: string;
    readonly name: string;
    readonly rows: number;
    readonly tables: readonly string[];
    /** For a text file that is not Unicode: how it is read, and some words that another encoding would change. */
    readonly encoding?: { readonly id: EncodingId; readonly words: readonly string[] };
    readonly hiddenRows?: { readonly description: Wording; readonly answer: Mapping['hiddenRows'] };
  }[];
  readonly mapping: Mapping;
  readonly isRemembered: boolean;
  readonly sheets: readonly string[];
  readonly sheet: string;
  /** The first cells of each of the sheet's top rows. */
  readonly topRows: readonly string[];
  readonly headerRow: number;
  /** The source that the headers identify, and whether the files are read as that. */
  readonly source?: {
    readonly id: string;
    readonly title: Wording;
    readonly assumptions: readonly Wording[];
    readonly isUsed: boolean;
  };
  readonly columns: readonly ColumnView[];
  /** By target: its first values as they are read. */
  readonly samples: Readonly<Record<string, readonly Wording[]>>;
  /** "total − fee = net", where that holds in the file. */
  readonly difference?: string;
  /** The keys of required fields that no column fills. */
  readonly missing: readonly string[];
  readonly questions: readonly QuestionView[];
  /** Errors and warnings that no answer on the screen is offered for. */
  readonly problems: readonly Problem[];
  readonly valueColumns: readonly ValuesView[];
  /** Texts that are none of their field's options, or that have been given a meaning. */
  readonly unknown: readonly { readonly key: string; readonly text: string }[];
  readonly payees?: PayeesView;
  /** The first rows as they were understood, each after its number. */
  readonly preview: { readonly keys: readonly string[]; readonly rows: readonly (readonly Wording[])[] };
}

/** Everything that the import screen shows, given the answers so far. */
export interface ImportView {
  readonly sets: readonly FileSetView[];
  readonly answered: readonly AnsweredQuestion[];
  /** The tables that already have rows, and the user's choice for them. */
  readonly existingRows: readonly {
    readonly table: string;
    readonly count: number;
    readonly answer?: 'add' | 'replace';
  }[];
  /** By table: the rows that the files give. */
  readonly counts: Readonly<Record<string, number>>;
  readonly leftOut: readonly SkippedRows[];
  readonly waitingRows: number;
  readonly totals?: ImportTotals;
  /** The money in each list, where the filing has no chart of its own to show. */
  readonly sums: readonly KeyFigure[];
  /** The details as they will be. */
  readonly details: Cells;
  /** The rows with an error in a cell, and one such error. */
  readonly invalidRows?: { readonly rows: number; readonly example: Wording };
  /** How many edits in the grid these answers would undo. */
  readonly lostEdits: number;
  /** How many questions and errors block the import. */
  readonly openCount: number;
  /** Whether the import is simple enough to skip the screen. */
  readonly isSimple: boolean;
  /** Whether it differs from what the draft has. */
  readonly isChanged: boolean;
}

/** By file set, and by the header of each column whose values are to be shown: what to search for among them. */
export type Searches = Readonly<Record<string, Readonly<Record<string, string>>>>;

/** An answer from the import screen. `set` is the key of a file set, and `id` that of a file. */
export type ImportAnswer =
  | { readonly kind: 'mapping'; readonly set: string; readonly mapping: Mapping }
  | ({ readonly kind: 'question' } & AnsweredQuestion)
  /** One row kind for all the unanswered values of a column. */
  | { readonly kind: 'waiting'; readonly set: string; readonly header: string; readonly rowKind: string }
  | { readonly kind: 'payee'; readonly set: string; readonly text: string; readonly answer: UnlistedView['answer'] }
  /** The same for all the payees who have no answer. */
  | { readonly kind: 'payees'; readonly set: string; readonly answer: 'suggested' | 'skip' | 'add' }
  /** Which tables a file is for. With none, it is removed. */
  | { readonly kind: 'file'; readonly id: string; readonly tables: readonly string[] }
  | { readonly kind: 'encoding'; readonly id: string; readonly encoding: EncodingId }
  | { readonly kind: 'hidden rows'; readonly set: string; readonly id: string; readonly answer: Mapping['hiddenRows'] }
  | { readonly kind: 'present'; readonly table: string; readonly answer: 'add' | 'replace' }
  | { readonly kind: 'details'; readonly cells: Cells };
