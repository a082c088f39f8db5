import { DETAILS, tableOf } from '@/lib/core/definition/filing';
import type { Draft } from '@/lib/core/draft/draft';
import { addTotals } from '@/lib/core/draft/row-total';
import type { SkippedRows } from '@/lib/core/draft/rows';
import type { Engine } from '@/lib/core/engine/engine';
import type { Cells } from '@/lib/core/fields/table';
import { isPayments, namesById } from '@/lib/core/import/payees';
import { groupBy } from '@/lib/core/rules/groups';
import { isError } from '@/lib/core/rules/problems';
import type { Job } from '@/lib/worker/job';
import { fileSetView, type FileSet } from './file-set';
import { Preview, type PreviewBase } from './preview';
import type { StagedTable, Staging } from './staging';
import { PayeeList } from './unlisted';
import type { FileSetView, Searches, Survey } from './views';

/** The staged files as they are read with the answers so far. */
export interface StagedImport {
  readonly tables: ReadonlyMap<string, StagedTable>;
  readonly sets: readonly FileSet[];
  readonly payees: ReadonlyMap<string, PayeeList>;
  /** The details that the import will change, written the Danish way. */
  readonly details: Cells;
  readonly totals: Survey['totals'];
  readonly faulty: Survey['faulty'];
}

function setsOf(name: string, { entries, files }: StagedTable): FileSet[] {
  const paired = entries.flatMap((entry, index) => (files[index] ? { entry, file: files[index] } : []));
  return Array.from(groupBy(paired, ({ file }) => JSON.stringify(file.body.headers)).values(), ([first, ...rest]) => ({
    key: `${name} ${first.file.id}`,
    entries: [first.entry, ...rest.map(({ entry }) => entry)],
    files: [first.file, ...rest.map(({ file }) => file)],
  }));
}

/** The period is taken from the files only by the step that starts with them, and only the first time. */
function detailsOf(engine: Engine, staging: Staging, sets: readonly FileSet[], preview: Preview, draft: Draft): Cells {
  const found = engine.detailsFromFiles?.(preview.data({})) ?? {};
  const ofPayments = sets.filter(({ entries }) => isPayments(engine.filing, entries[0].table));
  const [ofSource = {}, ...others] = ofPayments.map(({ files }) => files[0].location.source?.details ?? {});
  const agreed = Object.entries(ofSource).filter(([key, text]) => others.every((other) => other[key] === text));
  const isFirst =
    staging.tables.length > 1 && ofPayments.every(({ entries }) => draft.rows(entries[0].table).count === 0);
  const periodKeys = Object.keys(engine.filing.period.next({}));
  const details = Object.entries({ ...Object.fromEntries(agreed), ...found }).filter(
    ([key, text]) => text !== undefined && (isFirst || !periodKeys.includes(key)),
  );
  return { ...Object.fromEntries(details), ...staging.details };
}

export async function readStaged(
  engine: Engine,
  draft: Draft,
  staging: Staging,
  base: PreviewBase,
  job: Job,
): Promise<StagedImport> {
  const { filing } = engine;
  const tables = await staging.read(job);
  const sets = staging.tables.flatMap((name) => {
    const table = tables.get(name);
    return table ? setsOf(name, table) : [];
  });
  const payees = staging.tables.flatMap((name) => {
    const { key, table } = filing.tables[name]?.importing?.payments?.payee ?? {};
    if (!key || !table) return [];
    return [
      [
        name,
        new PayeeList(
          namesById(tableOf(filing, table), tables.get(table)?.rows ?? draft.rows(table), key),
          staging.addedPayees,
        ),
      ] as const,
    ];
  });

  const preview = new Preview(engine, draft, new Map(Array.from(tables, ([name, { rows }]) => [name, rows])), base);
  const faulty = preview.faulty();
  await job.reportProgress(1);
  const details = detailsOf(engine, staging, sets, preview, draft);
  await job.reportProgress(1);
  return {
    tables,
    sets,
    payees: new Map(payees),
    details,
    faulty,
    totals: engine.importTotals?.(preview.data(details)),
  };
}

function leftOutIn({ tables }: StagedImport): SkippedRows[] {
  const all = [...tables.values()].flatMap(({ rows }) => rows.files.flatMap(({ leftOut }) => leftOut));
  return Array.from(groupBy(all, ({ reason }) => reason.en).values(), (alike) => ({
    ...alike[0],
    ...addTotals(alike),
  }));
}

function waitingRowsIn({ sets }: StagedImport): number {
  let count = 0;
  for (const { body, doubts } of sets.flatMap(({ files }) => files))
    for (let row = 0; doubts.length > 0 && row < body.length; row++)
      if (doubts.some(({ isAsked }) => isAsked(row))) count++;
  return count;
}

export function surveyOf(
  { filing }: Engine,
  draft: Draft,
  staging: Staging,
  reading: StagedImport,
  searches: Searches,
): Survey {
  const { tables, totals, faulty } = reading;
  const tablesOf = (id: string) => staging.entries.flatMap(({ file, table }) => (file.id === id ? table : []));
  const sets = reading.sets.map((set) => {
    const { table } = set.entries[0];
    const rows = tables.get(table)?.rows ?? draft.rows(table);
    return fileSetView(set, { rows, searches: searches[set.key] ?? {}, payees: reading.payees.get(table), tablesOf });
  });
  const present = staging.tables
    .map((table) => ({ table, count: staging.rivalsIn(table), answer: staging.present.get(table) }))
    .filter(({ count }) => count > 0);

  // A list can get a missing column in the grid afterwards. Payments would have no totals to check meanwhile.
  const openIn = ({ table, questions, valueColumns, missing, problems, files }: FileSetView) =>
    questions.length +
    valueColumns.filter(({ waiting }) => waiting > 0).length +
    (isPayments(filing, table) ? missing.length : 0) +
    problems.filter(isError).length +
    Number(files.some(({ rows }) => rows === 0));
  const open = sets.reduce((count, set) => count + openIn(set), present.filter(({ answer }) => !answer).length);
  const isPlain = ({ source, isRemembered, missing, unknown, payees, valueColumns, columns }: FileSetView) =>
    !(source ?? payees) &&
    !isRemembered &&
    missing.length + unknown.length + valueColumns.length === 0 &&
    columns.every(({ by, samples }) => by ?? samples.length === 0);

  return {
    sets,
    present,
    counts: Object.fromEntries(
      Array.from(tables, ([name, { rows }]) => [
        name,
        rows.files.reduce((count, { start, end }) => count + end - start, 0),
      ]),
    ),
    leftOut: leftOutIn(reading),
    waitingRows: waitingRowsIn(reading),
    totals,
    details: { ...draft.rows(DETAILS).cells(0), ...reading.details },
    faulty,
    lostEdits: [...tables.values()].reduce((count, { lostEdits }) => count + lostEdits, 0),
    open,
    isPlain: open + present.length === 0 && sets.every(isPlain) && !totals?.warnings.length,
    isChanged: staging.isChanged,
  };
}
