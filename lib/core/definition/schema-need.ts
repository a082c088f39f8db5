import type { Fields, Known } from '@/lib/core/fields/table';
import type { Wording } from '@/lib/values/wording';

/** For a filing whose XML changes by the year, and is validated against schemas that the user brings. */
export interface SchemaNeed<D extends Fields = Fields> {
  /** The root element of its files. */
  readonly root: string;
  /** The roots of other filings that come in the same download. Their schemas are kept too. */
  readonly relatedRoots: readonly string[];
  /** Where to get them. */
  readonly help: Wording;
  yearOfNamespace(namespace: string): number | undefined;
  year(details: Known<D>): number | undefined;
  /** Whether there is no file to upload without them. */
  isRequired(year: number): boolean;
}
