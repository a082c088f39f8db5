import type { Edit } from '@/lib/core/draft/draft';
import { Rows } from '@/lib/core/draft/rows';
import type { ImportContext } from './entries';
import { explicitMapping } from './file-set';
import type { StagedImport } from './import-view';

/** Adds a row with only an id for each new payee. */
export function newPayeeEdits({ engine, draft, staging: { tables, addedPayees } }: ImportContext): Edit[] {
  const [payee] = tables.flatMap((name) => engine.filing.tables[name]?.importing?.payments?.payee ?? []);
  if (!payee) return [];
  const { length } = draft.rows(payee.table).numbers;
  return Array.from(addedPayees, (id, index) => ({
    kind: 'set',
    table: payee.table,
    row: length + index,
    cells: { [payee.key]: id },
  }));
}

/** Replaces each table's rows. Each file stores its explicit mapping for the next time it is read. */
export const replaceTableEdits = ({ tables }: StagedImport): Edit[] =>
  Array.from(tables, ([table, { rows, entries, files }]) => {
    const settled = rows.files.map((file, index) =>
      entries[index] && files[index] ? { ...file, mapping: explicitMapping(entries[index], files[index]) } : file,
    );
    return {
      kind: 'replace',
      table,
      rows: new Rows(rows.numbers, rows.columns, rows.conventions, rows.source && { ...rows.source, files: settled }),
    };
  });
