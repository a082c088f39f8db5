import { DETAILS, formOf } from '@/lib/core/definition/filing';
import type { Data } from '@/lib/core/draft/data';
import type { Draft } from '@/lib/core/draft/draft';
import { tableReader, type Row } from '@/lib/core/draft/record';
import { Rows } from '@/lib/core/draft/rows';
import { convertCells } from '@/lib/core/draft/seed';
import type { Engine } from '@/lib/core/engine/engine';
import { groupRows } from '@/lib/core/engine/table-state';
import { headerOf, type Cells } from '@/lib/core/fields/table';
import { cellProblems } from '@/lib/core/rules/cell-problems';
import { isError } from '@/lib/core/rules/problems';
import { inEachLanguage, t } from '@/lib/values/wording';
import type { ImportView } from './views';

export type PreviewBase = Omit<Data, 'details' | 'tables' | 'groupsOf' | 'files'>;

/** The draft's data with some tables replaced. Cells are parsed, but no rules run. */
export class Preview {
  private readonly readers;

  constructor(
    private readonly engine: Engine,
    private readonly draft: Draft,
    private readonly replaced: ReadonlyMap<string, Rows>,
    /** The clock and the history. */
    private readonly base: PreviewBase,
  ) {
    this.readers = Object.keys(engine.filing.tables).map((name) => {
      const rows = replaced.get(name) ?? draft.rows(name);
      const reader = this.readerOf(name, rows);
      return {
        name,
        rows,
        reader,
        records: engine.importTotals ? rows.indexes().map((row) => reader.record(row)) : [],
      };
    });
  }

  /** `changed` overrides details, in Danish notation. */
  data(changed: Cells): Data {
    const { engine, draft, readers } = this;
    const details = new Rows();
    details.put(0, 1, {
      ...draft.rows(DETAILS).cells(0),
      ...convertCells(engine.filing.details.fields, changed, () => draft.convention),
    });
    return {
      ...this.base,
      details: this.readerOf(DETAILS, details).record(0),
      tables: Object.fromEntries(readers.map(({ name, records }): [string, Row[]] => [name, records])),
      groupsOf: (table) =>
        groupRows(readers.find(({ name }) => name === table)?.records ?? [], (row) => engine.groupOf?.(row)),
      files: Object.fromEntries(readers.map(({ name, rows }) => [name, rows.files])),
    };
  }

  /** Counts the rows with an unreadable cell, ignoring columns that are missing altogether. */
  invalidRows(): ImportView['invalidRows'] {
    const errors = this.readers.flatMap(({ name, rows, reader }) => {
      const columns = this.replaced.has(name) ? reader.columns.filter(({ key }) => rows.columns.has(key)) : [];
      return cellProblems(name, rows, { ...reader, columns }).filter(isError);
    });
    const [first] = errors;
    if (!first?.place) return undefined;
    const { table, row = 0, key = '' } = first.place;
    const [rows, field] = [this.replaced.get(table), formOf(this.engine.filing, table).fields[key]];
    const text = rows?.text(row, key).slice(0, 40);
    const example = inEachLanguage(
      (language) =>
        `${t('Række', 'Row')[language]} ${rows?.numbers[row]}, ${field ? headerOf(field)[language] : key}${text ? ` "${text}"` : ''}: ${first.message[language]}`,
    );
    return { rows: new Set(errors.map(({ place }) => `${place?.table} ${place?.row}`)).size, example };
  }

  private readerOf(name: string, rows: Rows) {
    return tableReader(name, formOf(this.engine.filing, name), rows, {
      columns: rows.conventions,
      otherwise: this.draft.convention,
    });
  }
}
