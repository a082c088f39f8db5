import type Big from 'big.js';
import type { ResponseInput, ParsedResponse } from '@/lib/core/authority-files/response';
import type { Filing } from '@/lib/core/definition/filing';
import type { Attachment } from '@/lib/core/definition/finished-file';
import type { SharedDetails } from '@/lib/core/definition/shared-details';
import type { Data } from '@/lib/core/draft/data';
import type { DraftSeed } from '@/lib/core/draft/seed';
import type { Cells, Known } from '@/lib/core/fields/table';
import type { TableImport } from '@/lib/core/import/source';
import type { Chasing } from '@/lib/core/results/chasing';
import type { Export } from '@/lib/core/results/export';
import type { Headline } from '@/lib/core/results/headline';
import type { ImportTotals, Summary } from '@/lib/core/results/summary';
import type { Consequence } from '@/lib/core/rules/consequences';
import type { Finding } from '@/lib/core/rules/finding';
import type { Rule } from '@/lib/core/rules/rule';
import type { DeferredFile, OutputFile } from '@/lib/output/file';
import type { Language } from '@/lib/values/wording';
import type { FinishedFileReader } from './reader';

/** A filing's own kind of `DraftSeed`, so that a misspelt key does not compile. */
export interface DraftSeedOf<F extends Filing> extends DraftSeed {
  readonly details: Cells<F['details']['fields']>;
  readonly tables: { readonly [Name in keyof F['tables']]?: readonly Cells<F['tables'][Name]['fields']>[] };
}

/** By a row's index: its sums by currency (empty in a table with none), or null where they are not known. */
export type DerivedAmounts = ReadonlyMap<number, ReadonlyMap<string, Big> | null>;

/** The half of a filing that only the worker and the command line load. */
export interface Engine<F extends Filing = Filing> {
  readonly filing: F;
  readonly rules: readonly Rule<Data<F>>[];
  readonly consequences?: readonly Consequence[];
  /** Which rows belong together, across tables. No rule for a row or a group may read beyond that. Undefined is none. */
  groupOf?(row: Data<F>['tables'][keyof F['tables']][number]): string | undefined;
  /** Whether some row bears on another group than its own. Every rule is then asked about every row after an edit. */
  crossesGroups?(data: Data<F>): boolean;
  /** The sources that Klarfil recognises, and what it works out from a file, by table. */
  readonly imports?: { readonly [Name in keyof F['tables']]?: TableImport };
  /** What the import screen shows beside the answers. The draft may have errors. */
  importTotals?(data: Data<F>): ImportTotals | undefined;
  /** What a table's rows get from other tables, for its grid. The draft may have errors. */
  readonly derivedAmounts?: { readonly [Name in keyof F['tables']]?: (data: Data<F>) => DerivedAmounts };
  /** The details that the rows of newly imported files answer, written the Danish way. */
  detailsFromFiles?(data: Data<F>): Cells<F['details']['fields']>;
  readonly sharedDetails?: SharedDetails<F['details']['fields']>;
  /** Invented data, written the Danish way, that builds with no error. */
  readonly example: DraftSeed;
  /** This and the next two are called only while no error stands. */
  headline(data: Data<F>): Headline;
  /** How the imported money became the reported. Without it, the review accounts for the rows. */
  reconcile?(data: Data<F>): readonly Summary[];
  summarise(data: Data<F>): readonly Summary[];
  /** Called only while no error stands. The files come in upload order. */
  write(data: Data<F>, language: Language, findings: readonly Finding[]): readonly (OutputFile | DeferredFile)[];
  /** What to type at the authority, for a filing that has no upload. */
  entrySheet?(data: Data<F>): Summary;
  /** What carries over to the next period, but for the period itself. The draft may have errors, so only what is `known` can be relied on. */
  next(data: Data<F>): DraftSeed;
  readonly reader?: FinishedFileReader;
  /** For a filing that `isTypedIn`: the readable file of an archived build of which only the paper was downloaded. */
  recoverFile?(paper: Attachment, details: Known<F['details']['fields']>): Attachment;
  /** Reads the authority's answer, or throws a `Refusal`. The draft may have errors. */
  readResponse?(answer: ResponseInput, data: Data<F>): ParsedResponse;
  /** What lies behind a row of a summary. */
  detail?(data: Data<F>, key: string): readonly Summary[];
  readonly exports?: readonly Export<Data<F>>[];
  readonly chasing?: Chasing<Data<F>>;
}

/** Checks an engine against its own filing. The core then treats all engines alike. */
export const defineEngine = <F extends Filing>(engine: Engine<F>) => engine as unknown as Engine;

/** The contents of the draft for the period after. */
export function nextPeriodSeed(engine: Engine, data: Data): DraftSeed {
  const { details, tables } = engine.next(data);
  return { details: { ...details, ...engine.filing.period.next(data.details.known) }, tables };
}
