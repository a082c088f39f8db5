import type { Data } from '@/lib/core/draft/data';
import { merged, type Mapping } from '@/lib/core/draft/mapping';
import { conventionAt } from '@/lib/core/fields/cell';
import { displayText } from '@/lib/core/fields/display';
import { headerOf } from '@/lib/core/fields/table';
import { mergeTargetOf, planMerge, type Change, type MergeTarget, type Update } from '@/lib/core/import/merge/plan';
import { sheetUpdates } from '@/lib/core/import/merge/sheet-updates';
import { sheetChoice, type Choice } from '@/lib/core/import/questions/question';
import { visibleSheets } from '@/lib/core/import/sheet/locate';
import { locateSheet, type SheetFile } from '@/lib/core/import/sheet/locate-sheet';
import type { ChasedPerson, Chasing } from '@/lib/core/results/chasing';
import { bytesOf } from '@/lib/intake/file-kind';
import type { SheetFinding } from '@/lib/intake/sheet-finding';
import { findSealedAnswers } from '@/lib/sealing/find-answers';
import { Refusal } from '@/lib/values/problem';
import { inEachLanguage, sentences, t, type Wording } from '@/lib/values/wording';
import type { Editor } from '@/lib/worker/draft/editor';
import { orProblem } from '@/lib/worker/or-problem';
import { formsFor } from './form-access';
import { SealedUpdates } from './sealed-updates';

/** A dropped file or a pasted text, with the answers to the questions that it has raised. */
export interface Incoming {
  readonly file: File;
  readonly mappings?: readonly Mapping[];
}

export interface ChangeView {
  readonly who: string;
  readonly label: Wording;
  readonly before: Wording;
  readonly after: Wording;
}

export interface IncomingView {
  readonly changes: readonly ChangeView[];
  readonly findings: readonly SheetFinding[];
  /** `given` is the index of the file that raised it. */
  readonly questions: readonly (Choice & { readonly given: number })[];
  /** How many answers and rows were read. */
  readonly read: number;
}

interface Contents {
  readonly updates: readonly Update[];
  readonly findings: readonly SheetFinding[];
  readonly choices?: readonly Choice[];
  /** By id: what to say if the update changes anything. */
  readonly doubts?: ReadonlyMap<string, SheetFinding>;
}

const noAnswer = t('Der er ikke noget forseglet svar i den.', 'It holds no sealed answer.');

async function sealedContents(answers: readonly string[], file: string, sealed: SealedUpdates): Promise<Contents> {
  const opened = await Promise.all(
    answers.map((jwe, index) => {
      const name = answers.length > 1 ? `${file} (${index + 1})` : file;
      return orProblem(sealed.open(jwe, name)).then((one) => ({ ...one, name }));
    }),
  );
  return {
    updates: opened.flatMap((one) => ('update' in one ? one.update : [])),
    findings: opened.flatMap((one) => ('problem' in one ? { ...one.problem, file: one.name } : [])),
    doubts: new Map(opened.flatMap((one) => ('update' in one && one.doubt ? [[one.update.id, one.doubt]] : []))),
  };
}

async function sheetContents(
  { engine }: Editor,
  table: string,
  target: MergeTarget,
  file: SheetFile,
  mapping: Mapping,
) {
  const own = engine.imports?.[table];
  const { located, book } = await locateSheet(file, table, target.table, mapping, own?.sources);
  if (!located) return { updates: [], findings: [], choices: [sheetChoice(visibleSheets(book))] };
  const { updates, findings, files } = await sheetUpdates(located, target, own);
  const questions = files.flatMap((one) => one.questions);
  const unanswerable = questions.flatMap(({ choice, ...question }) => (choice ? [] : { ...question, file: file.name }));
  return {
    updates,
    findings: [...unanswerable, ...findings],
    choices: questions.flatMap(({ choice }) => choice ?? []),
  };
}

function changeView({ table, conventions }: MergeTarget, names: Map<unknown, string>, change: Change): ChangeView {
  const { id, key, before, after } = change;
  const field = table.fields[key];
  const shown = (text: string) =>
    inEachLanguage((language) => (field ? displayText(field, text, conventionAt(conventions, key), language) : text));
  const name = names.get(id);
  return {
    who: name ? `${name} (${id})` : id,
    label: field ? headerOf(field) : t(key, key),
    before: shown(before),
    after: shown(after),
  };
}

/** Reads sealed answers, whole mails and sheets, and works out what they would change. It changes nothing. */
export async function readIncoming(
  editor: Editor,
  chasing: Chasing<Data>,
  people: readonly ChasedPerson[],
  given: readonly Incoming[],
): Promise<{ changes: Change[]; view: IncomingView }> {
  const target = mergeTargetOf(editor.engine.filing, editor.draft, chasing.table);
  if (!target) throw new Error(`${chasing.table} takes no merge`);
  const sealed = new SealedUpdates(chasing, people, await formsFor(editor));

  const contentsOf = async ({ file, mappings = [] }: Incoming): Promise<Contents> => {
    const bytes = await bytesOf(file);
    const { answers, isMail } = await findSealedAnswers(bytes);
    if (answers.length > 0) return sealedContents(answers, file.name, sealed);
    if (isMail) throw new Refusal('sealed.none', noAnswer);
    const sheet = { name: file.name, bytes };
    const read = await orProblem(sheetContents(editor, chasing.table, target, sheet, mappings.reduce(merged, {})));
    if ('problem' in read) throw new Refusal(read.problem.code, sentences(noAnswer, read.problem.message));
    return read;
  };
  const all: Contents[] = [];
  for (const one of given) {
    const read = await orProblem(contentsOf(one));
    all.push('problem' in read ? { updates: [], findings: [{ ...read.problem, file: one.file.name }] } : read);
  }

  const updates = all.flatMap((one) => one.updates);
  const { changes, findings } = planMerge(target, updates);
  const changed = new Set(changes.map(({ id }) => id));
  const doubts = all.flatMap((one) => [...(one.doubts ?? [])]).flatMap(([id, doubt]) => (changed.has(id) ? doubt : []));
  const names = new Map(people.map(({ id, name }) => [id, name]));
  const view = {
    changes: changes.map((change) => changeView(target, names, change)),
    findings: [...all.flatMap((one) => one.findings), ...findings, ...doubts],
    questions: all.flatMap(({ choices = [] }, index) => choices.map((choice) => ({ ...choice, given: index }))),
    read: updates.length,
  };
  return { changes, view };
}
