import { headerOf } from '@/lib/core/fields/table';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { Refusal } from '@/lib/values/problem';
import { tidy } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';
import type { LocatedFile } from '../file-import';
import { importFiles, type SurveyedFile } from '../import-files';
import { offersColumnFor } from '../questions/question';
import type { NewRows, TableImport } from '../source';
import { rowsById, type MergeTarget, type Update } from './plan';

export interface SheetUpdates {
  /** Empty while a question or a finding is an error. */
  readonly updates: readonly Update[];
  readonly findings: readonly SheetFinding[];
  readonly files: readonly SurveyedFile[];
}

export function needsIdColumn({ table, options }: MergeTarget): Refusal {
  const field = table.fields[options.by];
  const { da, en } = field ? headerOf(field) : t(options.by, options.by);
  return new Refusal(
    'merge.no-id',
    t(
      `Arket skal have kolonnen ${da} og mindst én af listens andre kolonner.`,
      `The sheet needs the column ${en}, and at least one of the list's other columns.`,
    ),
  );
}

/** Reads a sheet of an id and some columns, through the same import as a whole list. */
export async function sheetUpdates(file: LocatedFile, target: MergeTarget, own?: TableImport): Promise<SheetUpdates> {
  const { table, options, conventions } = target;
  const byId = rowsById(target);
  const complete = (rows: NewRows) => {
    const current = (row: number, key: string) => {
      const [first] = byId.get(tidy(rows.columns.get(options.by)?.get(row) ?? '')) ?? [];
      return first === undefined ? '' : target.rows.text(first, key);
    };
    return own?.complete?.({ ...rows, current }) ?? [];
  };
  const { otherwise } = conventions;
  const request = { ...own, complete, table, otherwise, usesProposals: false, isGross: false };
  const { rows, files } = await importFiles([file], request);
  const [questions, findings] = [files.flatMap((one) => one.questions), rows.source?.findings ?? []];
  if (!rows.columns.has(options.by) && !offersColumnFor(questions, options.by)) throw needsIdColumn(target);

  const isOpen = [...questions, ...findings].some(({ severity }) => severity === 'error');
  const updates = (isOpen ? [] : rows.indexes()).map((index) => ({
    file: file.name,
    row: rows.numbers[index],
    id: tidy(rows.text(index, options.by)),
    cells: rows.cells(index),
    conventions: { columns: rows.conventions, otherwise },
  }));
  return { updates, files, findings: findings.map((finding) => ({ ...finding, file: file.name })) };
}
