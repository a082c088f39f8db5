import { finishedFileOf } from '@/lib/core/authority-files/finished';
import { schemaForYear } from '@/lib/core/authority-files/schemas';
import { DETAILS, formOf, PREVIOUS, usesTable } from '@/lib/core/definition/filing';
import type { Attachment } from '@/lib/core/definition/finished-file';
import type { Data } from '@/lib/core/draft/data';
import type { Draft, Edit } from '@/lib/core/draft/draft';
import { byIndex, type Row } from '@/lib/core/draft/record';
import type { Rows } from '@/lib/core/draft/rows';
import { setAsidePrevious, unusedPrevious, unusedTable } from '@/lib/core/rules/cell-problems';
import { intoFindings, tableFinding, type Finding } from '@/lib/core/rules/finding';
import { withMissingColumns } from '@/lib/core/rules/missing-columns';
import { oneErrorPerCell } from '@/lib/core/rules/problems';
import type { Schema } from '@/lib/intake/xsd/schema';
import type { Problem } from '@/lib/values/problem';
import type { Engine } from './engine';
import { byRow, TableState, type GroupKey, type Groups } from './table-state';

export interface CheckResult {
  readonly data: Data;
  readonly findings: readonly Finding[];
}

/** What the archive holds for a draft's period. */
export interface FilingHistory {
  /** What has been filed, in filing order, given the files that the user has attached. */
  filed(attached: readonly Attachment[]): readonly Attachment[];
  /** The attached files that it knows never to have reached the authority, or to have been rejected. */
  setAside(attached: readonly Attachment[]): readonly Attachment[];
  /** The responses that are kept with the period's other drafts. */
  readonly responses: Data['responses'];
  readonly lastPeriod: Data['lastPeriod'];
  readonly lastPeriodFiles: Data['lastPeriodFiles'];
  readonly sentDetails?: Data['sentDetails'];
}

const noGroups: Groups = new Map();

/**
 * Reads a draft as typed records and checks them against every field and rule. After an edit it reads only the edited
 * rows again, and runs the rules for rows and groups only on the groups that those rows were or are in.
 */
export class Checker {
  private readonly tables = new Map<string, TableState>();
  /** Each rule's findings. Undefined while every rule must run on every row. */
  private ruleFindings?: Finding[][];
  /** Whether they were found while rows of one group affected another. */
  private crossedGroups = false;
  private schemas: readonly Schema[] = [];
  /** What the schema had against the files last built. It holds until anything changes. */
  private rejections: readonly Problem[] = [];
  private history: FilingHistory = {
    filed: (attached) => attached,
    setAside: () => [],
    responses: [],
    lastPeriod: [],
    lastPeriodFiles: [],
  };

  constructor(
    private readonly engine: Engine,
    private readonly draft: Draft,
    private shared: Data['shared'] = [],
  ) {}

  setShared(shared: Data['shared']): void {
    this.shared = shared;
    this.ruleFindings = undefined;
  }

  /** The filing's schemas, of any years. */
  setSchemas(schemas: readonly Schema[]): void {
    this.schemas = schemas;
    this.rejections = [];
    this.ruleFindings = undefined;
  }

  setRejections(problems: readonly Problem[]): void {
    this.rejections = problems;
  }

  /** Call it whenever the archive's files for the period have changed. */
  setHistory(history: FilingHistory): void {
    this.history = history;
    this.rejections = [];
    this.ruleFindings = undefined;
  }

  /** Call it with each edit, before the edit is applied. */
  markDirty(edit: Edit): void {
    this.rejections = [];
    const isOfOneRow = edit.kind === 'set' || edit.kind === 'remove';
    // Every rule may read the details, the earlier files and the responses.
    if (!isOfOneRow || edit.table === DETAILS) this.ruleFindings = undefined;
    if (isOfOneRow) this.tables.get(edit.table)?.markDirty(edit.row);
    if (edit.kind === 'replace') this.tables.delete(edit.table);
  }

  check(now: Date): CheckResult {
    const { engine, draft, history, shared } = this;
    const { filing } = engine;
    const names = Object.keys(filing.tables);
    const changed = new Set([DETAILS, ...names].flatMap((name) => [...this.table(name).update()]));
    const [details] = this.table(DETAILS).records as [Row];
    const parts = [this.table(DETAILS).findings];
    const ofImport: Finding[] = [];
    const tables: Record<string, readonly Row[]> = {};
    const files: Record<string, Rows['files']> = {};

    for (const name of names) {
      const { rows, records, findings: own } = this.table(name);
      const isUsed = usesTable(filing, name, details.known);
      [tables[name], files[name]] = isUsed ? [records, rows.files] : [[], []];
      parts.push(isUsed ? own : this.locate(records.length > 0 ? [unusedTable(name, records.length)] : []));
      for (const finding of (isUsed && rows.source?.findings) || []) ofImport.push(tableFinding(finding, name));
    }

    // What the archive knows to have been filed counts, whatever the answers say.
    const usesPrevious = usesTable(filing, PREVIOUS, details.known) || history.filed([]).length > 0;
    if (!usesPrevious && draft.previous.length > 0) parts.push(this.locate([unusedPrevious]));
    if (usesPrevious) parts.push(this.locate(history.setAside(draft.previous).map(setAsidePrevious)));
    const previous = history.filed(usesPrevious ? draft.previous : []).map(finishedFileOf);

    const { lastPeriod, lastPeriodFiles, sentDetails } = history;
    const groupsOf = (name: string) => (tables[name]?.length ? this.table(name).groups : noGroups);
    const responses = [...history.responses, ...draft.responses];
    const data: Data = {
      filingId: filing.id,
      responses,
      details,
      tables,
      groupsOf,
      files,
      previous,
      lastPeriod,
      lastPeriodFiles,
      sentDetails,
      shared,
      schema: schemaForYear(filing, this.schemas, details.known),
      now,
    };
    this.ruleFindings = this.runRules(data, changed);
    const findings = oneErrorPerCell([...parts, ...this.ruleFindings, this.locate([...this.rejections])].flat());
    return { data, findings: ofImport.concat(withMissingColumns(findings, filing, draft)) };
  }

  private readonly locate = (problems: Problem[]) => intoFindings(problems, this.engine.filing, this.draft);

  private table(name: string): TableState {
    const { engine, draft } = this;
    const groupOf = (row: Row) => (name === DETAILS ? undefined : engine.groupOf?.(row));
    const table =
      this.tables.get(name) ??
      new TableState(
        name,
        formOf(engine.filing, name),
        draft.rows(name),
        draft.conventions(name),
        groupOf,
        this.locate,
      );
    this.tables.set(name, table);
    return table;
  }

  private runRules(data: Data, changed: ReadonlySet<GroupKey>): Finding[][] {
    const { engine, draft, ruleFindings, crossedGroups } = this;
    this.crossedGroups = engine.crossesGroups?.(data) ?? false;
    // A row that is in no group may affect any.
    if (!ruleFindings || changed.has(undefined) || crossedGroups || this.crossedGroups)
      return engine.rules.map((rule) => this.locate(rule.check(data)));

    const part = onlyGroups(data, changed);
    const rechecked = new Map(
      Object.entries(part.tables).map(([name, rows]) => [name, new Set(rows.map(({ index }) => index))]),
    );
    const isAffected = ({ place }: Problem) =>
      place?.row !== undefined &&
      (rechecked.get(place.table)?.has(place.row) === true || !draft.tables.get(place.table)?.has(place.row));

    return engine.rules.map((rule, index) => {
      if (rule.scope === 'filing') return this.locate(rule.check(data));
      const kept = (ruleFindings[index] ?? []).filter((problem) => !isAffected(problem));
      const fresh = this.locate(rule.check(part).filter(isAffected));
      return fresh.length > 0 ? kept.concat(fresh).sort(byRow) : kept;
    });
  }
}

/** The same data with only the rows of those groups. */
function onlyGroups(data: Data, keys: ReadonlySet<GroupKey>): Data {
  const groupsOf = (name: string): Groups => new Map([...keys].map((key) => [key, data.groupsOf(name).get(key) ?? []]));
  const rowsOf = (name: string) => [...groupsOf(name).values()].flat().sort(byIndex);
  return {
    ...data,
    groupsOf,
    tables: Object.fromEntries(Object.keys(data.tables).map((name) => [name, rowsOf(name)])),
  };
}

export const check = (engine: Engine, draft: Draft, now: Date, shared?: Data['shared']): CheckResult =>
  new Checker(engine, draft, shared).check(now);
