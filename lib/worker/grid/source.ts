import type { RowName } from '@/lib/core/draft/row-names';
import type { Rows } from '@/lib/core/draft/rows';
import type { DerivedAmounts } from '@/lib/core/engine/engine';
import type { Conventions } from '@/lib/core/fields/cell';
import type { Table } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';

/** One table of one version of the draft. */
export interface GridSource {
  readonly name: string;
  readonly table: Table;
  readonly rows: Rows;
  readonly conventions: Conventions;
  /** By row. */
  readonly findings: ReadonlyMap<number, readonly Finding[]>;
  readonly derived: DerivedAmounts;
  readonly nameAt: (row: number) => RowName;
}
