import { basename, resolve } from 'node:path';
import type { Draft } from '@/lib/core/draft/draft';
import type { Mapping } from '@/lib/core/draft/mapping';
import type { Engine } from '@/lib/core/engine/engine';
import { headerOf } from '@/lib/core/fields/table';
import { mergeEdits, mergeTargetOf, planMerge, type Change, type MergeTarget } from '@/lib/core/import/merge/plan';
import { needsIdColumn, sheetUpdates } from '@/lib/core/import/merge/sheet-updates';
import { FileBody } from '@/lib/core/import/sheet/file-body';
import { locate } from '@/lib/core/import/sheet/locate';
import { tableFinding, type Finding } from '@/lib/core/rules/finding';
import { readBook } from '@/lib/intake/book';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { findSealedAnswers } from '@/lib/sealing/find-answers';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import { readBytes } from './disk';
import { findingsOfQuestion, whichSheet } from './questions';

const isSealed = () =>
  new Refusal(
    'merge.sealed',
    t(
      'Filen er et forseglet svar. Det kan kun åbnes i den browser, der har virksomhedens nøgle.',
      "The file is a sealed answer. It can be opened only in the browser that has the company's key.",
    ),
  );

function changedNote({ table }: MergeTarget, { id, key, before, after, file, row }: Change): SheetFinding {
  const field = table.fields[key];
  const message = before
    ? t(`${id}: "${before}" er ændret til "${after}".`, `${id}: "${before}" was changed to "${after}".`)
    : t(`${id}: Det tomme felt er udfyldt.`, `${id}: The empty field was filled in.`);
  return {
    code: 'merge.changed',
    severity: 'note',
    message,
    file,
    row,
    column: field && headerOf(field).da,
    value: after,
  };
}

/**
 * Merges one sheet into a table of the draft. Of the table's answers it takes only those about how to read a file:
 * a value for all rows would overwrite what the list has.
 */
export async function mergeFile(engine: Engine, draft: Draft, name: string, path: string, answers: Mapping) {
  const target = mergeTargetOf(engine.filing, draft, name);
  if (!target) throw new RangeError(`${name} takes no merge`);
  const bytes = await readBytes(path);
  if ((await findSealedAnswers(bytes)).answers.length > 0) throw isSealed();
  const book = await readBook(bytes, undefined, answers.encoding);
  const sheet = book.names.find((one) => one === answers.sheet);
  const mapping = { ...answers, sheet, constants: undefined, headerRow: undefined, source: undefined };
  const own = engine.imports?.[name];
  const location = locate(book, name, target.table, mapping, own?.sources ?? []);
  if (location.isSheetUnsure) return { files: [], findings: [whichSheet(name, book)] };
  const body = new FileBody(book.sheet(location.sheet), location.headerRow);
  if (body.length === 0 && location.isHeaderUnsure) throw needsIdColumn(target);

  const file = basename(path);
  const located = { id: resolve(path), name: file, bytes: new Uint8Array(), mapping, location, body };
  const read = await sheetUpdates(located, target, own);
  const { changes, findings } = planMerge(target, read.updates);
  for (const edit of mergeEdits(name, changes)) draft.apply(edit);
  const asked = read.files.flatMap(({ questions }) => questions);
  const all: Finding[] = [
    ...asked.flatMap((question) => findingsOfQuestion({ ...question, file }, name)),
    ...[...read.findings, ...findings, ...changes.map((change) => changedNote(target, change))].map((finding) =>
      tableFinding(finding, name),
    ),
  ];
  return { files: read.files, findings: all };
}
