import { formOf, type Filing } from '@/lib/core/definition/filing';
import type { Draft } from '@/lib/core/draft/draft';
import { memoize } from '@/lib/values/memoize';
import { sentences, t, type Wording } from '@/lib/values/wording';
import type { Finding } from './finding';
import { copyWith, isError } from './problems';

const noSuchColumn = t('Filen har ikke denne kolonne.', 'The file does not have this column.');
const addColumn = t(
  'Giv alle rækker samme værdi, eller indlæs filen igen med kolonnen.',
  'Give all rows the same value, or import the file again with the column.',
);

const withNoSuchColumn = memoize((message: Wording) => sentences(noSuchColumn, message));

/** An error in a column that the imported file lacks says so. Where every row needs the column, it is said once. */
export function withMissingColumns(findings: readonly Finding[], filing: Filing, draft: Draft): Finding[] {
  const said = new Set<string>();
  return findings.flatMap((finding) => {
    const { table, key } = finding.place ?? {};
    if (!table || !key || !isError(finding)) return finding;
    const { source, columns } = draft.rows(table);
    if (!source || source.columns.includes(key) || finding.value) return finding;
    if (formOf(filing, table).fields[key]?.need !== 'always' || columns.has(key)) {
      return copyWith(finding, { message: withNoSuchColumn(finding.message) });
    }
    if (said.has(`${table} ${key}`)) return [];
    said.add(`${table} ${key}`);
    const message = sentences(noSuchColumn, addColumn);
    return { ...finding, code: 'column.missing', place: { table, key }, row: source.headerRow, value: null, message };
  });
}
