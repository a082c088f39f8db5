import { tableOf } from '@/lib/core/definition/filing';
import type { Draft } from '@/lib/core/draft/draft';
import { otherColumn } from '@/lib/core/draft/rows';
import type { Engine } from '@/lib/core/engine/engine';
import { headerOf } from '@/lib/core/fields/table';
import { sayIn, t, type Language } from '@/lib/values/wording';
import { rowTexts } from '@/lib/worker/import/grid-edits';
import { Staging } from '@/lib/worker/import/staging';
import { Job } from '@/lib/worker/job';

export const changeHeaders = [
  t('Tabel og fil', 'Table and file'),
  t('Række', 'Row'),
  t('Ændring', 'Change'),
  t('I filen', 'In the file'),
  t('Som indberettet', 'As filed'),
];

/**
 * How the filed rows differ from what their files give when they are read again, as lines under `changeHeaders`.
 * `paths` has each file's place in the pack, by its id. Throws a `Refusal` if a file cannot be read.
 */
export async function changesIn(engine: Engine, draft: Draft, paths: ReadonlyMap<string, string>, language: Language) {
  const say = sayIn(language);
  const imported = Object.keys(engine.filing.tables).filter((name) => draft.rows(name).files.length > 0);
  const edits = await new Staging(engine, draft, imported).findGridEdits(new Job());
  return imported.flatMap((name): string[][] => {
    const [table, rows] = [tableOf(engine.filing, name), draft.rows(name)];
    const columnOf = (key: string) => {
      const field = table.fields[key];
      return field ? say(headerOf(field)) : key.slice(otherColumn.length);
    };
    const ofFiles = (edits.get(name) ?? []).map(({ file, number, key, was = '', text = '' }) => [
      `${say(table.title)}, ${paths.get(file)?.split('/')[1]}`,
      String(number),
      key === undefined ? say('Rækken er fjernet', 'Row removed') : columnOf(key),
      was,
      text,
    ]);
    const textsAt = rowTexts({ table, rows, otherwise: draft.convention });
    const added = rows.indexes().filter((row) => !rows.fileOf(row));
    const notFromFile = say('Tilføjet, ikke fra en af filerne', 'Added, not from one of the files');
    return ofFiles.concat(
      added.map((row) => [say(table.title), String(rows.numbers[row]), notFromFile, '', textsAt(row)]),
    );
  });
}
