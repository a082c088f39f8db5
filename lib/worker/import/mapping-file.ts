import type { Filing } from '@/lib/core/definition/filing';
import { MAPPING_FORMAT, merged, type Mapping, type MappingFile } from '@/lib/core/draft/mapping';
import { groupBy } from '@/lib/core/rules/groups';
import type { OutputFile } from '@/lib/output/file';
import { explicitMapping, type FileSet } from './file-set';

/** The file for `--mapping`. If a table has files of several layouts, each file also gets its own mapping. */
export function mappingFileOf(filing: Filing, sets: readonly FileSet[]): OutputFile {
  const contents: MappingFile = { format: MAPPING_FORMAT, filing: filing.id, tables: {} };
  for (const [table, own] of groupBy(sets, ({ entries }) => entries[0].table)) {
    const mappings = own.map(({ entries, files }) => explicitMapping(entries[0], files[0]));
    const ofAnyLayout = ({ columns, readAs, rows, values }: Mapping): Mapping => ({ columns, readAs, rows, values });
    contents.tables[table] = own.length === 1 ? (mappings[0] ?? {}) : mappings.map(ofAnyLayout).reduce(merged);
    if (own.length === 1) continue;
    const byName = own.flatMap(({ files }, index) =>
      files.map(({ name }): [string, Mapping] => [name, mappings[index] ?? {}]),
    );
    contents.files = { ...contents.files, [table]: Object.fromEntries(byName) };
  }
  return {
    name: `${filing.id}-${Object.keys(contents.tables).join('-')}-mapping.json`,
    type: 'application/json',
    bytes: new TextEncoder().encode(JSON.stringify(contents, null, 2)),
  };
}
