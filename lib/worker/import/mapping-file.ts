import type { Filing } from '@/lib/core/definition/filing';
import { MAPPING_FORMAT, merged, type Mapping, type MappingFile } from '@/lib/core/draft/mapping';
import { groupBy } from '@/lib/core/rules/groups';
import type { OutputFile } from '@/lib/output/file';
import { explicitMapping, type FileSet } from './file-set';

/** The file for `--mapping`. If a table's files have different answers, each also gets its own mapping. */
export function mappingFileOf(filing: Filing, sets: readonly FileSet[]): OutputFile {
  const contents: MappingFile = { format: MAPPING_FORMAT, filing: filing.id, tables: {} };
  for (const [table, own] of groupBy(sets, ({ entries }) => entries[0].table)) {
    const byName = own.flatMap(({ entries, files }) =>
      entries.map((entry, at) => [entry.file.name, explicitMapping(entry, files[at] ?? files[0])] as const),
    );
    const mappings = byName.map(([, mapping]) => mapping);
    const ofAnyLayout = ({ columns, readAs, rows, values }: Mapping): Mapping => ({ columns, readAs, rows, values });
    const ofOneFile = ({ encoding, hiddenRows }: Mapping) => `${encoding} ${hiddenRows}`;
    const first = mappings[0] ?? {};
    const areAlike = own.length === 1 && mappings.every((mapping) => ofOneFile(mapping) === ofOneFile(first));
    contents.tables[table] = areAlike ? first : mappings.map(ofAnyLayout).reduce(merged);
    if (areAlike) continue;
    contents.files = { ...contents.files, [table]: Object.fromEntries(byName) };
  }
  return {
    name: `${filing.id}-${Object.keys(contents.tables).join('-')}-mapping.json`,
    type: 'application/json',
    bytes: new TextEncoder().encode(JSON.stringify(contents, null, 2)),
  };
}
