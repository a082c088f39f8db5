import { DETAILS, tableOf, type Filing } from '@/lib/core/definition/filing';
import type { Draft } from '@/lib/core/draft/draft';
import { namesById } from '@/lib/core/draft/row-names';
import { addTotals, amountsInWords } from '@/lib/core/draft/row-total';
import type { SkippedRows } from '@/lib/core/draft/rows';
import type { Engine } from '@/lib/core/engine/engine';
import { headerOf, type Cells } from '@/lib/core/fields/table';
import { isPayments } from '@/lib/core/import/columns/payees';
import { listedAmount } from '@/lib/core/import/rows/amounts';
import { groupBy } from '@/lib/core/rules/groups';
import { isError } from '@/lib/core/rules/problems';
import { westernEncodings } from '@/lib/values/encodings';
import { inEachLanguage, t } from '@/lib/values/wording';
import type { Job } from '@/lib/worker/job';
import { fileSetView, type FileSet } from './file-set';
import { Preview, type PreviewBase } from './preview';
import type { StagedTable, Staging } from './staging';
import { PayeeList } from './unlisted-payees';
import type { FileSetView, Searches, ImportView } from './views';

/** The staged files as they are read with the answers so far. */
export interface StagedImport {
  readonly tables: ReadonlyMap<string, StagedTable>;
  readonly sets: readonly FileSet[];
  readonly payees: ReadonlyMap<string, PayeeList>;
  /** The details that the import will change, in Danish notation. */
  readonly details: Cells;
  readonly totals: ImportView['totals'];
  readonly invalidRows: ImportView['invalidRows'];
}

function setsOf(name: string, { entries, files }: StagedTable): FileSet[] {
  const paired = entries.flatMap((entry, index) => (files[index] ? { entry, file: files[index] } : []));
  return Array.from(groupBy(paired, ({ file }) => JSON.stringify(file.body.headers)).values(), ([first, ...rest]) => ({
    key: `${name} ${first.file.id}`,
    entries: [first.entry, ...rest.map(({ entry }) => entry)],
    files: [first.file, ...rest.map(({ file }) => file)],
  }));
}

/** The period is taken from the files only in an import step, and only on the first import. */
function detailsOf(engine: Engine, staging: Staging, sets: readonly FileSet[], preview: Preview, draft: Draft): Cells {
  const found = engine.detailsFromFiles?.(preview.data({})) ?? {};
  const paymentSets = sets.filter(({ entries }) => isPayments(engine.filing, entries[0].table));
  const [ofSource = {}, ...others] = paymentSets.map(({ files }) => files[0].location.source?.details ?? {});
  const agreed = Object.entries(ofSource).filter(([key, text]) => others.every((other) => other[key] === text));
  const dated = paymentSets.length > 0 ? paymentSets.map(({ entries }) => entries[0].table) : staging.tables;
  const isFirst = staging.tables.length > 1 && dated.every((table) => draft.rows(table).count === 0);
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
    const names = namesById(tableOf(filing, table), tables.get(table)?.rows ?? draft.rows(table), key);
    return [[name, new PayeeList(names, staging.addedPayees)] as const];
  });

  const preview = new Preview(engine, draft, new Map(Array.from(tables, ([name, { rows }]) => [name, rows])), base);
  const invalidRows = preview.invalidRows();
  await job.reportProgress(1);
  const details = detailsOf(engine, staging, sets, preview, draft);
  await job.reportProgress(1);
  const totals = engine.importTotals?.(preview.data(details));
  return { tables, sets, payees: new Map(payees), details, invalidRows, totals };
}

function leftOutIn({ tables }: StagedImport): SkippedRows[] {
  const all = [...tables.values()].flatMap(({ rows }) => rows.files.flatMap(({ leftOut }) => leftOut));
  return Array.from(groupBy(all, ({ reason }) => reason.en).values(), (group) => ({
    ...group[0],
    ...addTotals(group),
  }));
}

/** For each table with money in it, the sum of the rows that are taken. */
const sumsIn = (filing: Filing, { tables }: StagedImport): ImportView['sums'] =>
  [...tables].flatMap(([name, { rows }]) => {
    const table = tableOf(filing, name);
    const [field, another] = listedAmount(table, rows).map((key) => table.fields[key]);
    const total = addTotals(rows.files.map(({ taken }) => taken));
    if (!field || Object.keys(total.sums).length === 0) return [];
    const { da, en } = another ? t('Beløb', 'Amount') : headerOf(field);
    return {
      label: t(`${da} i alt`, `${en}, in total`),
      amount: inEachLanguage((language) => amountsInWords(total, language)),
    };
  });

function waitingRowsIn({ sets }: StagedImport): number {
  let count = 0;
  for (const { body, doubts } of sets.flatMap(({ files }) => files))
    for (let row = 0; doubts.length > 0 && row < body.length; row++)
      if (doubts.some(({ isAsked }) => isAsked(row))) count++;
  return count;
}

export function importView(
  { filing }: Engine,
  draft: Draft,
  staging: Staging,
  staged: StagedImport,
  searches: Searches,
): ImportView {
  const { tables, totals, invalidRows } = staged;
  const tablesOf = (id: string) => staging.entries.flatMap(({ file, table }) => (file.id === id ? table : []));
  const sets = staged.sets.map((set) => {
    const { table } = set.entries[0];
    const rows = tables.get(table)?.rows ?? draft.rows(table);
    return fileSetView(set, { rows, searches: searches[set.key] ?? {}, payees: staged.payees.get(table), tablesOf });
  });
  const existingRows = staging.tables
    .map((table) => ({ table, count: staging.replaceableRowCount(table), answer: staging.existingRows.get(table) }))
    .filter(({ count }) => count > 0);

  // A list's missing column can be filled in the grid later. Payments need theirs now, for the totals.
  const openIn = ({ table, questions, valueColumns, missing, problems, files }: FileSetView) =>
    questions.length +
    files.filter(({ hiddenRows }) => hiddenRows && !hiddenRows.answer).length +
    valueColumns.filter(({ waiting }) => waiting > 0).length +
    (isPayments(filing, table) ? missing.length : 0) +
    problems.filter(isError).length +
    Number(files.some(({ rows }) => rows === 0));
  const openCount = sets.reduce(
    (count, set) => count + openIn(set),
    existingRows.filter(({ answer }) => !answer).length,
  );
  const isSimple = ({ source, isRemembered, missing, unknown, payees, valueColumns, columns, files }: FileSetView) =>
    !(source ?? payees) &&
    !isRemembered &&
    files.every(({ encoding }) => !encoding || westernEncodings.includes(encoding.id)) &&
    missing.length + unknown.length + valueColumns.length === 0 &&
    columns.every(({ by, samples }) => by ?? samples.length === 0);

  return {
    sets,
    answered: staging.answered,
    existingRows,
    counts: Object.fromEntries(
      Array.from(tables, ([name, { rows }]) => [
        name,
        rows.files.reduce((count, { start, end }) => count + end - start, 0),
      ]),
    ),
    leftOut: leftOutIn(staged),
    waitingRows: waitingRowsIn(staged),
    totals,
    sums: totals?.charts.length ? [] : sumsIn(filing, staged),
    details: { ...draft.rows(DETAILS).cells(0), ...staged.details },
    invalidRows,
    lostEdits: [...tables.values()].reduce((count, { lostEdits }) => count + lostEdits, 0),
    openCount,
    isSimple: openCount + existingRows.length === 0 && sets.every(isSimple) && !totals?.warnings.length,
    isChanged: staging.isChanged,
  };
}
