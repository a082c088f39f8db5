import { sentences, t } from '@/lib/values/wording';
import { cellFaults, unusedPrevious, unusedTable } from './cell-faults';
import type { Data } from './data';
import { DETAILS, formOf, PREVIOUS, usesTable } from './declaration';
import type { Draft } from './draft';
import type { Engine } from './engine';
import { isError, oneErrorPerCell } from './fault';
import { findingOf, unplaced, type Finding } from './finding';
import { finishedFileOf } from './finished';
import { tableReader, type Row } from './record';

export interface Checked {
  readonly data: Data;
  readonly findings: readonly Finding[];
}

const noSuchColumn = t('Filen har ikke denne kolonne.', 'The file does not have this column.');
const addColumn = t(
  'Tilføj den med skabelonens overskrift, og indlæs filen igen.',
  'Add it with the header of the template, and import the file again.',
);

/** An error in a column that the imported file lacks says so. Where every row needs the column, it is said once. */
function withMissingColumns(findings: readonly Finding[], { filing }: Engine, draft: Draft): Finding[] {
  const said = new Set<string>();
  return findings.flatMap((finding) => {
    const { table, key } = finding.place ?? {};
    if (!table || !key || !isError(finding)) return finding;
    const { source, columns } = draft.rows(table);
    if (!source || source.columns.includes(key) || finding.value) return finding;
    if (formOf(filing, table).fields[key]?.need !== 'always' || columns.has(key)) {
      return { ...finding, message: sentences(noSuchColumn, finding.message) };
    }
    if (said.has(`${table} ${key}`)) return [];
    said.add(`${table} ${key}`);
    const message = sentences(noSuchColumn, addColumn);
    return { ...finding, code: 'column.missing', place: { table, key }, row: source.headerRow, value: null, message };
  });
}

/** Reads a draft as typed records and holds them against every schema and rule. */
export function check(engine: Engine, draft: Draft, now: Date): Checked {
  const { filing } = engine;
  const readerOf = (table: string) =>
    tableReader(table, formOf(filing, table), draft.rows(table), draft.conventions(table));

  const detailsReader = readerOf(DETAILS);
  const details = detailsReader.record(0);
  const faults = [cellFaults(DETAILS, draft.rows(DETAILS), detailsReader)];
  const remarks: Finding[] = [];
  const tables: Record<string, Row[]> = {};

  for (const table of Object.keys(filing.tables)) {
    const rows = draft.rows(table);
    if (usesTable(filing, table, details.known)) {
      const reader = readerOf(table);
      tables[table] = rows.indexes().map((row) => reader.record(row));
      faults.push(cellFaults(table, rows, reader));
      for (const { row = null, ...remark } of rows.source?.remarks ?? []) {
        remarks.push({ ...unplaced(remark, table), place: { table }, row });
      }
    } else {
      tables[table] = [];
      if (rows.count > 0) faults.push([unusedTable(table, rows.count)]);
    }
  }

  const usesPrevious = usesTable(filing, PREVIOUS, details.known);
  if (!usesPrevious && draft.previous.length > 0) faults.push([unusedPrevious]);

  const data: Data = { details, tables, previous: usesPrevious ? draft.previous.map(finishedFileOf) : [], now };
  faults.push(...engine.rules.map((rule) => rule.judge(data)));
  const findings = oneErrorPerCell(faults.flat()).map((fault) => findingOf(fault, filing, draft));
  return { data, findings: [...remarks, ...withMissingColumns(findings, engine, draft)] };
}
