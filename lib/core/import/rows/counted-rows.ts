import { rowKindsOf } from '@/lib/core/draft/mapping';
import { tableReader } from '@/lib/core/draft/record';
import { Rows } from '@/lib/core/draft/rows';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { TextColumn } from '@/lib/intake/text-column';
import { rowCount, t, type Wording } from '@/lib/values/wording';
import { emptiedNotes } from '@/lib/core/import/cells/clean-columns';
import type { FileImport } from '../file-import';
import { UNANSWERED } from './row-kinds';

/** In a file with no figures, a row that is repeated says nothing new. */
export const isList = ({ table, columns }: FileImport): boolean =>
  table.repeatsWithout?.every((key) => !columns.some(({ target }) => target === key)) ?? false;

const takenOnce = (count: Wording): SheetFinding => ({
  code: 'import.repeats',
  severity: 'note',
  message: t(
    `Rækker, der er magen til en tidligere række i de kolonner, Klarfil bruger, er kun taget med én gang. Udeladt: ${count.da}.`,
    `Rows that match an earlier row in the columns used have been included only once. Left out: ${count.en}.`,
  ),
});

function withoutRepeats({ table, filled }: FileImport, rows: readonly number[]): number[] {
  const compared = [...filled.columns].filter(([key]) => !table.importing?.firstIsKept?.includes(key));
  const seen = new Set<string>();
  return rows.filter((row) => {
    const texts = compared.map(([, column]) => column.codeAt(row)).join();
    return !seen.has(texts) && seen.add(texts);
  });
}

/** The table's own column of kinds, with what the answers make of each row. A text that nothing explains stays, and gets its error. */
function kindColumn(file: FileImport, key: string, rows: readonly number[]): TextColumn {
  const { table, columns, filled, rowKinds, amounts, location } = file;
  const options = rowKindsOf(table);
  const name = columns.find(({ target }) => target === key)?.name;
  const [own, answers] = [filled.columns.get(key), rowKinds.columns.find((column) => column.name === name)];
  return TextColumn.of(rows.length, (at) => {
    const row = rows[at] ?? 0;
    const kind = rowKinds.kinds[row] ?? 0;
    const { value = '' } = options[kind] ?? {};
    if (kind > 0) return location.source?.signedKinds?.includes(value) && amounts.of(row) < 0 ? '' : value;
    const text = own?.get(row) ?? '';
    return text && answers && answers.answerAt(row) !== UNANSWERED ? value : text;
  });
}

/** A split fills the fields of both a person and a company. Each row keeps those that its other answers call for. */
function clearHidden({ table, settings }: FileImport, rows: Rows, keys: readonly string[]): void {
  const reader = tableReader('', table, rows, { columns: rows.conventions, otherwise: settings.otherwise });
  const columns = reader.columns.filter(({ key }) => keys.includes(key));
  for (const row of columns.length > 0 ? rows.indexes() : []) {
    const hidden = columns.filter((column) => !reader.isShown(column, row));
    if (hidden.length < columns.length) for (const { key } of hidden) rows.columns.get(key)?.set(row, '');
  }
}

/** Those of a file's rows as a draft holds them, with what the filing works out for them. */
export function rowsOf(file: FileImport, counted: readonly number[]): { rows: Rows; findings: SheetFinding[] } {
  const { table, body, filled, rowKinds, settings } = file;
  const taken = isList(file) ? withoutRepeats(file, counted) : counted;
  const columns = new Map(
    Array.from(filled.columns, ([key, column]) => [
      key,
      taken.length === body.length ? column.clone() : column.pick(taken),
    ]),
  );
  const kindKey = table.importing?.payments?.kind;
  const kinds = kindKey && rowKinds.columns.length > 0 ? kindColumn(file, kindKey, taken) : undefined;
  if (kindKey && kinds && kinds.texts.length > 1) columns.set(kindKey, kinds);

  const targets = new Set(file.columns.flatMap(({ target }) => target ?? []));
  const findings = [
    ...(taken.length < counted.length ? [takenOnce(rowCount(counted.length - taken.length))] : []),
    ...emptiedNotes(filled.emptied, body, taken),
    ...(settings.complete?.({ length: taken.length, columns, given: targets, conventions: filled.conventions }) ?? []),
  ];
  const rows = new Rows(
    taken.map((row) => body.numberOf(row)),
    columns,
    filled.conventions,
  );
  for (const target of targets) clearHidden(file, rows, table.splits?.[target]?.into ?? []);
  return { rows, findings };
}
