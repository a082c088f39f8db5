import type { Filing } from '@/lib/core/definition/filing';
import type { FinishedFile, ReceivedResponse } from '@/lib/core/definition/finished-file';
import type { SharedValue } from '@/lib/core/definition/shared-details';
import type { Cells } from '@/lib/core/fields/table';
import type { Schema } from '@/lib/intake/xsd/schema';
import type { CorrectionMetadata } from '@/lib/output/file';
import type { Row } from './record';
import type { ImportedFile } from './rows';

export type DetailsOf<F extends Filing> = Row<F['details']['fields']>;
export type RowOf<F extends Filing, Name extends keyof F['tables']> = Row<F['tables'][Name]['fields']>;

/** A draft as typed records. A table that the answers do not call for is empty here. */
export interface Data<F extends Filing = Filing> {
  /** For code that a family of filings shares. */
  readonly filingId: string;
  readonly details: DetailsOf<F>;
  readonly tables: { readonly [Name in keyof F['tables']]: readonly RowOf<F, Name>[] };
  /** A table's rows by the engine's `groupOf`, in their order. A group is the same array until one of its rows is edited. */
  groupsOf<Name extends keyof F['tables']>(table: Name): ReadonlyMap<string | undefined, readonly RowOf<F, Name>[]>;
  /** What has already been filed for this period, in filing order. */
  readonly previous: readonly FinishedFile[];
  /** The authority's responses for this period, oldest first. */
  readonly responses: readonly ReceivedResponse[];
  /** The correction metadata of what was last handed in for the period before, where the filing compares with that. */
  readonly lastPeriod: readonly CorrectionMetadata[];
  /** For a filing that builds on earlier files: all that were handed in for that period, in filing order. */
  readonly lastPeriodFiles: readonly FinishedFile[];
  /** The details of the period's archived builds that reached the authority, rejected ones too. */
  readonly sentDetails?: readonly Cells[];
  /** What is saved for all reporters, where the engine has `sharedDetails`. No figure may rest on it. */
  readonly shared?: readonly SharedValue[];
  /** The user's own schema for the period, where the filing takes one. */
  readonly schema?: Schema;
  /** The files that each table's rows were imported from. */
  readonly files: { readonly [Name in keyof F['tables']]?: readonly ImportedFile[] };
  /** The only clock that a filing has. */
  readonly now: Date;
}
