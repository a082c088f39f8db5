import { finishedFileOf } from '@/lib/core/authority-files/finished';
import { DETAILS, formOf, PREVIOUS, usesTable } from '@/lib/core/definition/filing';
import type { Attachment } from '@/lib/core/definition/finished-file';
import type { Data } from '@/lib/core/draft/data';
import type { Draft, Edit } from '@/lib/core/draft/draft';
import { tableReader, type Row, type TableReader } from '@/lib/core/draft/record';
import type { Rows } from '@/lib/core/draft/rows';
import { cellProblems, setAsidePrevious, unusedPrevious, unusedTable } from '@/lib/core/rules/cell-problems';
import { findingOf, tableFinding, type Finding } from '@/lib/core/rules/finding';
import { withMissingColumns } from '@/lib/core/rules/missing-columns';
import { oneErrorPerCell } from '@/lib/core/rules/problems';
import type { Problem } from '@/lib/values/problem';
import type { Engine } from './engine';

export interface CheckResult {
  readonly data: Data;
  readonly findings: readonly Finding[];
}

/** What the archive has to say of a draft's period. */
export interface FilingHistory {
  /** What has been filed, in filing order, given the files that the user has attached. */
  filed(attached: readonly Attachment[]): readonly Attachment[];
  /** The attached files that it knows never to have reached the authority, or to have been rejected. */
  setAside(attached: readonly Attachment[]): readonly Attachment[];
  readonly lastPeriod: Data['lastPeriod'];
  readonly lastPeriodFiles: Data['lastPeriodFiles'];
}

/** What is known of a table between two checks. */
interface Table {
  readonly rows: Rows;
  readonly reader: TableReader;
  /** By row index. A row that has not been edited keeps its record, so what was derived from it can be kept too. */
  readonly records: (Row | undefined)[];
  list: Row[];
  problems: Problem[];
  /** The group that each row was in at the last check. It is worked out at the first edit. */
  groups?: (string | undefined)[];
}

const byRow = (a: Problem, b: Problem) => (a.place?.row ?? 0) - (b.place?.row ?? 0);
const isThere = (record: Row | undefined) => record !== undefined;

/**
 * Reads a draft as typed records and holds them against every schema and rule. After an edit of some rows it reads
 * only those again, and asks the rules for rows and groups only about the groups that those rows were or are in.
 */
export class Checker {
  private readonly tables = new Map<string, Table>();
  private touched = new Map<string, Set<number>>();
  /** Each rule's problems. They are missing while everything must be judged again. */
  private ruleProblems?: Problem[][];
  /** Whether those verdicts were reached while rows of one group bore on another. */
  private hadCrossings = false;
  private history: FilingHistory = {
    filed: (attached) => attached,
    setAside: () => [],
    lastPeriod: [],
    lastPeriodFiles: [],
  };

  constructor(
    private readonly engine: Engine,
    private readonly draft: Draft,
  ) {}

  /** Call it whenever the archive's word on the period has changed. */
  setHistory(history: FilingHistory): void {
    this.history = history;
    this.ruleProblems = undefined;
  }

  /** Call it with each edit, before the edit is applied. */
  markDirty(edit: Edit): void {
    const isOfOneRow = edit.kind !== 'attach' && edit.kind !== 'replace';
    // Every rule may read the details and the earlier files.
    if (!isOfOneRow || edit.table === DETAILS) this.ruleProblems = undefined;
    if (!isOfOneRow) return;
    this.touched.set(edit.table, (this.touched.get(edit.table) ?? new Set<number>()).add(edit.row));
    if (this.ruleProblems)
      for (const [name, table] of this.tables)
        table.groups ??= table.records.map((record) => this.groupOf(name, record));
  }

  check(now: Date): CheckResult {
    const { engine, draft, history } = this;
    const { filing } = engine;
    const groups = new Set<string | undefined>();
    const [details] = this.refreshed(DETAILS, groups).list as [Row];
    const problems = [this.tables.get(DETAILS)?.problems ?? []];
    const ofImport: Finding[] = [];
    const tables: Record<string, Row[]> = {};
    const files: Record<string, Rows['files']> = {};

    for (const name of Object.keys(filing.tables)) {
      const { rows, list, problems: own } = this.refreshed(name, groups);
      const isUsed = usesTable(filing, name, details.known);
      [tables[name], files[name]] = isUsed ? [list, rows.files] : [[], []];
      problems.push(isUsed ? own : list.length > 0 ? [unusedTable(name, list.length)] : []);
      for (const finding of (isUsed && rows.source?.findings) || []) ofImport.push(tableFinding(finding, name));
    }
    this.touched = new Map();

    // What the archive knows to have been filed counts, whatever the answers say.
    const usesPrevious = usesTable(filing, PREVIOUS, details.known) || history.filed([]).length > 0;
    if (!usesPrevious && draft.previous.length > 0) problems.push([unusedPrevious]);
    if (usesPrevious) problems.push(history.setAside(draft.previous).map(setAsidePrevious));
    const previous = history.filed(usesPrevious ? draft.previous : []).map(finishedFileOf);

    const { lastPeriod, lastPeriodFiles } = history;
    const data: Data = { details, tables, files, previous, lastPeriod, lastPeriodFiles, now };
    this.ruleProblems = this.runRules(data, groups);
    const findings = oneErrorPerCell([...problems, ...this.ruleProblems].flat()).map((problem) =>
      findingOf(problem, filing, draft),
    );
    return { data, findings: ofImport.concat(withMissingColumns(findings, filing, draft)) };
  }

  private groupOf(name: string, record: Row | undefined): string | undefined {
    return record && name !== DETAILS ? this.engine.groupOf?.(record) : undefined;
  }

  /** Brings a table up to date, and adds to `groups` those that its edited rows have left or joined. */
  private refreshed(name: string, groups: Set<string | undefined>): Table {
    const rows = this.draft.rows(name);
    const known = this.tables.get(name);
    if (known?.rows !== rows) {
      const reader = tableReader(name, formOf(this.engine.filing, name), rows, this.draft.conventions(name));
      const records = rows.numbers.map((number, row) => (number ? reader.record(row) : undefined));
      const table = {
        rows,
        reader,
        records,
        list: records.filter(isThere),
        problems: cellProblems(name, rows, reader),
      };
      this.tables.set(name, table);
      return table;
    }

    const touched = this.touched.get(name);
    if (!touched) return known;
    for (const row of touched) {
      if (known.records[row]) groups.add(known.groups?.[row]);
      const record = (known.records[row] = rows.has(row) ? known.reader.record(row) : undefined);
      const group = this.groupOf(name, record);
      if (record) groups.add(group);
      if (known.groups) known.groups[row] = group;
    }
    known.list = known.records.filter(isThere);
    const fresh = cellProblems(
      name,
      rows,
      known.reader,
      [...touched].filter((row) => rows.has(row)),
    );
    known.problems = known.problems
      .filter(({ place }) => !touched.has(place?.row ?? -1))
      .concat(fresh)
      .sort(byRow);
    return known;
  }

  private runRules(data: Data, groups: ReadonlySet<string | undefined>): Problem[][] {
    const { engine, ruleProblems, tables } = this;
    const hadCrossings = this.hadCrossings;
    this.hadCrossings = engine.crossesGroups?.(data) ?? false;
    // A row that is in no group may bear on any.
    if (!ruleProblems || groups.has(undefined) || hadCrossings || this.hadCrossings)
      return engine.rules.map((rule) => rule.check(data));

    const isInGroups = (name: string, row: number) => groups.has(tables.get(name)?.groups?.[row]);
    const rowsOf = (name: string) =>
      data.tables[name]?.length
        ? (tables.get(name)?.records ?? []).filter((record, row): record is Row => !!record && isInGroups(name, row))
        : [];
    const part: Data = {
      ...data,
      tables: Object.fromEntries(Object.keys(data.tables).map((name) => [name, rowsOf(name)])),
    };
    const isAffected = ({ place }: Problem) =>
      place?.row !== undefined && (isInGroups(place.table, place.row) || !tables.get(place.table)?.records[place.row]);

    return engine.rules.map((rule, index) => {
      if (rule.scope === 'filing') return rule.check(data);
      const kept = (ruleProblems[index] ?? []).filter((problem) => !isAffected(problem));
      const fresh = rule.check(part).filter(isAffected);
      return fresh.length > 0 ? kept.concat(fresh).sort(byRow) : kept;
    });
  }
}

export const check = (engine: Engine, draft: Draft, now: Date): CheckResult => new Checker(engine, draft).check(now);
