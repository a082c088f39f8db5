import { merged, skip, type Mapping } from '@/lib/core/draft/mapping';
import { unansweredValues } from './column-values';
import { entryFor, withKnownAnswers, type ImportContext } from './entries';
import type { FileSet } from './file-set';
import type { Staging } from './staging';
import { unlistedPayees } from './unlisted-payees';
import type { ImportAnswer, UnlistedView } from './views';

/** Another sheet or header row discards the answers so far. Nothing changes if a file cannot be read there. */
async function relocate(context: ImportContext, { entries }: FileSet, { sheet, headerRow }: Mapping): Promise<void> {
  const moved = await Promise.all(
    entries.map(({ file, table, mapping }) =>
      withKnownAnswers(context, file, table, { encoding: mapping.encoding, sheet: sheet ?? mapping.sheet, headerRow }),
    ),
  );
  entries.forEach((entry, index) => Object.assign(entry, moved[index]));
}

async function changeEncoding(staging: Staging, { id, encoding }: Extract<ImportAnswer, { kind: 'encoding' }>) {
  for (const entry of staging.entries.filter(({ file }) => file.id === id)) {
    await entry.file.read(encoding);
    entry.mapping = merged(entry.mapping, { encoding });
  }
  return undefined;
}

export async function applyAnswer(context: ImportContext, answer: ImportAnswer): Promise<undefined> {
  const { staging } = context;
  if (answer.kind === 'present') return void staging.existingRows.set(answer.table, answer.answer);
  if (answer.kind === 'details') return void (staging.details = { ...staging.details, ...answer.cells });
  if (answer.kind === 'encoding') return changeEncoding(staging, answer);
  if (answer.kind === 'file') {
    const own = staging.entries.filter(({ file }) => file.id === answer.id);
    const added = answer.tables.filter((table) => !own.some((entry) => entry.table === table));
    const entries = await Promise.all(
      added.flatMap((table) =>
        own[0] ? entryFor(context, own[0].file, table, { encoding: own[0].mapping.encoding }) : [],
      ),
    );
    staging.entries = [
      ...staging.entries.filter((entry) => !own.includes(entry) || answer.tables.includes(entry.table)),
      ...entries,
    ];
    return;
  }
  const set = context.staged?.sets.find(({ key }) => key === answer.set);
  if (!set) return;
  if (answer.kind === 'mapping' || answer.kind === 'question') {
    const mapping = answer.kind === 'mapping' ? answer.mapping : (answer.choice.answers[answer.chosen]?.mapping ?? {});
    const { sheet, headerRow } = mapping;
    if (sheet !== undefined || (headerRow !== undefined && headerRow !== set.files[0].body.headerRow + 1)) {
      await relocate(context, set, mapping);
      staging.answered = staging.answered.filter((one) => one.set !== set.key);
      return;
    }
    answerSet(staging, set, mapping);
    if (answer.kind === 'question')
      staging.answered = [...staging.answered.filter((one) => one.set !== set.key || one.id !== answer.id), answer];
    return;
  }
  if (answer.kind === 'hidden rows') {
    // A sheet that fills two tables is asked about once.
    const { body } = set.files.find(({ id }) => id === answer.id) ?? {};
    for (const { entries, files } of context.staged?.sets ?? [])
      for (const entry of entries.filter((_, at) => files[at]?.body === body))
        entry.mapping = merged(entry.mapping, { hiddenRows: answer.answer });
    return;
  }
  if (answer.kind === 'waiting') {
    const kinds = Object.fromEntries(unansweredValues(set.files, answer.header).map((text) => [text, answer.rowKind]));
    answerSet(staging, set, { rows: { [answer.header]: kinds } });
  } else answerPayees(context, set, answer);
}

function answerSet(staging: Staging, { entries, files: [{ location }] }: FileSet, mapping: Mapping): void {
  const [{ table }] = entries;
  // Pin the detected source, or mapping a column would switch it off.
  for (const entry of entries) entry.mapping = merged(merged(entry.mapping, { source: location.source?.id }), mapping);
  // A constant is asked for once, however many file sets lack the column.
  for (const other of staging.entries.filter((entry) => entry.table === table && !entries.includes(entry)))
    other.mapping = merged({ constants: mapping.constants }, other.mapping);
}

function answerPayees(
  context: ImportContext,
  set: FileSet,
  given: Extract<ImportAnswer, { kind: 'payee' | 'payees' }>,
): void {
  const { staging, staged } = context;
  const list = staged?.payees.get(set.entries[0].table);
  const { name = '', key = '', values = [] } = (list && unlistedPayees(set.files, list)) ?? {};
  const answers =
    given.kind === 'payee'
      ? [given]
      : values.flatMap(({ text, answer, suggestion }): Pick<UnlistedView, 'text' | 'answer'>[] => {
          if (answer) return [];
          if (given.answer !== 'suggested')
            return text || given.answer === 'skip' ? [{ text, answer: { kind: given.answer } }] : [];
          return suggestion === undefined ? [] : [{ text, answer: { kind: 'match', id: suggestion } }];
        });
  for (const { text, answer } of answers) staging.addedPayees[answer?.kind === 'add' ? 'add' : 'delete'](text);
  const wasSkipped = (text: string) => set.entries[0].mapping.rows?.[name]?.[text] === skip;
  const kinds = answers.flatMap(({ text, answer }) =>
    answer?.kind === 'skip' ? [[text, skip]] : wasSkipped(text) ? [[text, 'keep']] : [],
  );
  const ids = answers.flatMap(({ text, answer }) =>
    answer?.kind === 'match' ? [[text, answer.id]] : given.kind === 'payee' ? [[text, text]] : [],
  );
  answerSet(staging, set, {
    ...(kinds.length > 0 && { rows: { [name]: Object.fromEntries(kinds) as Record<string, string> } }),
    values: { [key]: Object.fromEntries(ids) as Record<string, string> },
  });
}
