import type { ParsedResponse } from '@/lib/core/authority-files/response';
import type { RowName } from '@/lib/core/draft/row-names';
import type { Conventions } from '@/lib/core/fields/cell';
import type { Cells } from '@/lib/core/fields/table';
import type { Export } from '@/lib/core/results/export';
import type { Summary } from '@/lib/core/results/summary';
import type { FoldedFinding } from '@/lib/core/rules/consequences';
import type { Finding } from '@/lib/core/rules/finding';
import type { Convention } from '@/lib/values/convention';
import type { Problem, Severity } from '@/lib/values/problem';
import type { DownloadView } from '@/lib/workspace/overview';
import type { SaveState } from '@/lib/workspace/saver';

// The data that the worker sends to the page. The worker owns the rows, and the page fetches those that it shows.

export interface Overview {
  /** Incremented by every edit, so that the page knows when to refetch. */
  readonly version: number;
  readonly save: SaveState;
  readonly isExample: boolean;
  readonly details: Cells;
  readonly convention: Convention;
  /** The names of the earlier filed files. */
  readonly previous: readonly string[];
  /** Whether the archive has files that this draft builds on. */
  readonly hasHistory: boolean;
  /** The name of the user's own schema, if the files are validated against one. */
  readonly schema?: string;
  /** How many rows each table has, the index that its next row will get, and the names of its imported files. */
  readonly tables: Readonly<
    Record<
      string,
      {
        readonly count: number;
        readonly next: number;
        readonly files: readonly string[];
        readonly canUndo: boolean;
        readonly canRedo: boolean;
      }
    >
  >;
}

export interface RowView {
  readonly row: number;
  /** Missing for a row that has not been added yet. */
  readonly number?: number;
  readonly cells: Cells;
  readonly findings: readonly Finding[];
}

export interface RowsView {
  readonly rows: readonly RowView[];
  readonly conventions: Conventions;
}

export interface ShownFinding extends FoldedFinding {
  /** Whom its row is about. */
  readonly name?: string;
}

export interface FindingGroup {
  readonly kind: string;
  readonly count: number;
  /** Only the first ones. */
  readonly findings: readonly ShownFinding[];
}

/** How many findings to send, by kind. */
export type FindingLimits = Readonly<Record<string, number>>;

export interface FindingsView {
  readonly counts: Record<Severity, number>;
  readonly groups: readonly FindingGroup[];
}

/** The errors and warnings in the rows about one person, company or thing. */
interface SubjectFindings extends RowName {
  readonly groups: readonly FindingGroup[];
}

export interface SubjectsView {
  readonly count: number;
  /** The first ones, and those with errors before the others. */
  readonly subjects: readonly SubjectFindings[];
  /** The errors and warnings that are about no row, by kind. */
  readonly others: readonly FindingGroup[];
}

/** Which of a table's rows to show, and in which order. */
export interface Query {
  readonly search?: string;
  /** The grid's sorting state. It sorts by one column at most. */
  readonly sorting?: { id: string; desc: boolean }[];
  readonly onlyFindings?: boolean;
}

/** A cell, by its row's position among those that a query shows. */
export interface Position {
  readonly position: number;
  readonly key: string;
}

export interface GridRowView extends RowView, RowName {
  /** Exact decimals by currency, and null where they are not known. */
  readonly derived?: readonly (readonly [currency: string, amount: string])[] | null;
}

export interface GridView extends RowsView {
  readonly rows: readonly GridRowView[];
  readonly offset: number;
  readonly total: number;
  /** The columns that have text or findings or are required, then the passed-through ones. */
  readonly keysInUse: readonly string[];
  /** Those with errors or warnings. */
  readonly flaggedKeys: readonly string[];
  /** The most characters that each column with text may have to show. */
  readonly lengths: Readonly<Record<string, number>>;
}

/** The sums of the rows that a query shows, for one currency or other choice. */
export interface TotalsRow {
  /** The option's value: empty for the rows that have none, and missing where the sums are not split. */
  readonly group?: string;
  /** Exact decimals by column, and null where the sum is unknown. A column with no amounts is left out. */
  readonly sums: Readonly<Record<string, string | null>>;
}

export interface SummaryView extends Summary {
  /** How many rows it has in all. */
  readonly count: number;
}

export interface ResultView {
  /** A file that is made on demand has no size yet. */
  readonly files: readonly { readonly name: string; readonly size?: number }[];
  readonly entrySheet?: Summary;
  /** Why there is no result. */
  readonly problem?: Problem;
}

export interface ExportView extends Omit<Export<unknown>, 'files'> {
  readonly count: number;
  readonly found: readonly { readonly label: string; readonly index: number }[];
}

/** What the archive has for a draft's reporter and period, the oldest first. */
export interface PeriodHistoryView {
  readonly downloads: readonly DownloadView[];
  /** False where some of the archive could not be read, so that there may be more. */
  readonly isComplete: boolean;
  /** Whether this draft was submitted with another reporter number or period than it has now. */
  readonly wasFiledAsAnother: boolean;
}

export interface ResponseView extends FindingsView, Omit<ParsedResponse, 'problems'> {
  /** All that the draft has, oldest first. */
  readonly kept: readonly {
    readonly name: string;
    readonly fileCount: number;
    readonly readAt?: string;
    readonly wasTest?: boolean;
  }[];
  /** Which of them this is. */
  readonly index: number;
  readonly wasTest?: boolean;
}
