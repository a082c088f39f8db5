import type { Mapping } from '@/lib/core/draft/mapping';
import type { Table } from '@/lib/core/fields/table';
import { TextColumn } from '@/lib/intake/text-column';
import type { Convention } from '@/lib/values/convention';
import { t, type Wording } from '@/lib/values/wording';
import { Amounts } from './rows/amounts';
import { matchColumns, type FileColumn } from './columns/columns';
import type { FileBody } from './sheet/file-body';
import { fillFields, type Filled, type Matched } from './cells/fill';
import { findDifference, type Difference } from './columns/gross-and-net';
import type { Location } from './sheet/locate';
import { proposalsFor, type SharedIds } from './columns/proposals';
import { readAsOf } from './cells/read-as';
import { classifyRows, type RowKinds } from './rows/row-kinds';
import type { SourceContext, TableImport } from './source';

/** A file with its answers, once the table's rows have been found in it. */
export interface LocatedFile {
  readonly id: string;
  readonly name: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly mapping: Mapping;
  readonly location: Location;
  readonly body: FileBody;
}

/** What is the same for all of a table's files. */
export interface ImportSettings extends TableImport {
  readonly table: Table;
  /** For columns that show no convention of their own. */
  readonly otherwise: Convention;
  /** On the screen a proposal is used until it is confirmed. On the command line it is only named. */
  readonly usesProposals: boolean;
  /** Whether the details say that the net column holds gross amounts. */
  readonly isGross: boolean;
  readonly shared?: SharedIds;
}

/** One file as it is understood, with all its rows, whether they count or not. */
export interface FileImport extends Matched, LocatedFile {
  readonly settings: ImportSettings;
  readonly ofSource?: Mapping;
  readonly sourceContext: SourceContext;
  readonly difference?: Difference;
  /** Those that have not been used. */
  readonly proposals: ReadonlyMap<FileColumn, string>;
  readonly filled: Filled;
  readonly amounts: Amounts;
  readonly rowKinds: RowKinds;
  /** By row: 1 where another file has the line too, and that one counts. */
  readonly isRepeat: Uint8Array;
}

/** Whether a row is neither skipped nor a repeat. */
export const counter =
  ({ rowKinds: { kinds, skipped }, isRepeat }: FileImport) =>
  (row: number): boolean =>
    kinds[row] !== skipped && !isRepeat[row];

/** A column or one of its values as the user knows it. A source has words of its own for the columns that it adds. */
export function labelIn({ location }: Pick<FileImport, 'location'>, name: string, text?: string): Wording {
  const added = location.source?.adds?.[name];
  return (text === undefined ? added?.label : added?.labels?.[text]) ?? t(text ?? name, text ?? name);
}

const nobody: ReadonlySet<string> = new Set();

function addSourceColumns({ body, location: { source } }: LocatedFile, context: SourceContext): void {
  const columns = Object.entries(source?.adds ?? {}).map(([name, added]) => {
    const texts = () => TextColumn.of(body.length, added.textsOf(body, context));
    return [name, body.cached(`added ${name}`, [added, context.payees, ...context.files], texts)] as const;
  });
  body.setAdded(new Map(columns));
}

export function understandFile(file: LocatedFile, all: readonly LocatedFile[], settings: ImportSettings): FileImport {
  const { table, shared, usesProposals, otherwise } = settings;
  const { body, mapping, location } = file;
  const { payments } = table.importing ?? {};
  const sourceContext = {
    files: all.filter((one) => one.location.source === location.source).map((one) => one.body),
    payees: shared?.ids ?? nobody,
  };
  addSourceColumns(file, sourceContext);

  const ofSource = location.source?.answers(body);
  const columns = matchColumns(table, body, mapping, ofSource);
  const difference = payments && !ofSource ? findDifference(table, payments, body, columns) : undefined;
  const proposals =
    payments && ofSource ? new Map<FileColumn, string>() : proposalsFor(table, body, columns, { difference, shared });
  if (usesProposals) {
    for (const [column, target] of proposals) Object.assign(column, { target, by: 'proposal', suggestion: undefined });
    proposals.clear();
  }

  const matched = { table, body, columns, mapping, readAs: readAsOf(table, body, columns, mapping, ofSource) };
  const filled = fillFields(matched, otherwise);
  return {
    ...file,
    ...matched,
    settings,
    ofSource,
    sourceContext,
    difference,
    proposals,
    filled,
    amounts: new Amounts(table, body, filled),
    rowKinds: classifyRows(matched, ofSource),
    isRepeat: new Uint8Array(body.length),
  };
}
