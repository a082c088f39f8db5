import type { Conventions } from '@/lib/filing/cell';
import type { Finding } from '@/lib/filing/finding';
import type { Summary } from '@/lib/filing/summary';
import type { Cells } from '@/lib/filing/table';
import type { Ambiguity } from '@/lib/intake/conventions';
import type { Convention } from '@/lib/values/convention';
import type { Problem, Severity } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';
import type { SaveState } from '@/lib/workspace/saver';

// What the worker tells the page. The worker owns the rows, and the page asks for those that it shows.

export interface Overview {
  /** Goes up with every edit, so that the page knows when to ask again. */
  readonly version: number;
  readonly save: SaveState;
  readonly isExample: boolean;
  readonly details: Cells;
  readonly convention: Convention;
  /** The names of the earlier filed files. */
  readonly previous: readonly string[];
  /** How many rows each table has, and the index that its next row will get. */
  readonly tables: Readonly<Record<string, { readonly count: number; readonly next: number }>>;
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

export interface FindingGroup {
  readonly kind: string;
  readonly count: number;
  /** As many of them as were asked for. */
  readonly findings: readonly Finding[];
}

export interface FindingsView {
  readonly counts: Record<Severity, number>;
  readonly groups: readonly FindingGroup[];
}

export type ImportOutcome =
  | { readonly kind: 'imported'; readonly count: number }
  | { readonly kind: 'question'; readonly ambiguity: Ambiguity }
  | { readonly kind: 'refused'; readonly problem: Problem };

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

export interface ExportView {
  readonly id: string;
  readonly title: Wording;
  readonly help: Wording;
  readonly needsSoundData: boolean;
  readonly count: number;
  readonly found: readonly { readonly label: string; readonly index: number }[];
}
