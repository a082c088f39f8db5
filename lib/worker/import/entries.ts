import type { Draft } from '@/lib/core/draft/draft';
import { merged, type Mapping } from '@/lib/core/draft/mapping';
import type { Engine } from '@/lib/core/engine/engine';
import { bytesOf } from '@/lib/intake/file-kind';
import { newId } from '@/lib/values/id';
import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { Job } from '@/lib/worker/job';
import { tablesFor } from './detect-table';
import type { StagedImport } from './import-view';
import { loadSavedAnswers } from './saved-answers';
import { StagedFile, type Entry } from './staged-file';
import type { Staging } from './staging';

export interface ImportContext {
  readonly engine: Engine;
  readonly draft: Draft;
  readonly staging: Staging;
  /** What the screen shows, once the files have been read. */
  readonly staged?: StagedImport;
  readonly reporterNumber?: string;
}

const noRows = () =>
  new Refusal('file.no-rows', t('Der er ingen rækker under overskrifterne.', 'There are no rows under the headers.'));

export async function entriesFor(context: ImportContext, chosen: File, job: Job): Promise<Entry[]> {
  const file = new StagedFile(newId(), chosen.name, await bytesOf(chosen));
  await file.read(undefined, job.reportProgress);
  const tables = tablesFor(context.engine, file, context.staging.tables);
  return Promise.all(tables.map(({ table, mapping }) => entryFor(context, file, table, mapping)));
}

export async function entryFor(context: ImportContext, file: StagedFile, table: string, own: Mapping): Promise<Entry> {
  const { body, location } = file.locate(context.engine, table, own);
  if (body.length === 0 && !location.isHeaderUnsure && file.book.names.length === 1) throw noRows();
  return { file, table, isInDraft: false, ...(await withKnownAnswers(context, file, table, own)) };
}

/**
 * Reuses the mapping of a staged or imported file with the same headers, or else the remembered one.
 * The encoding and hidden rows are left open: they belong to one file, and not to its layout.
 */
export async function withKnownAnswers(context: ImportContext, file: StagedFile, table: string, own: Mapping) {
  const { engine, draft } = context;
  const { headers } = file.locate(engine, table, own).body;
  const hasSameHeaders = (others: readonly string[]) => others.join('\n') === headers.join('\n');
  const shown = context.staged?.sets.find(
    ({ entries, files }) =>
      entries[0].table === table && entries[0].file !== file && hasSameHeaders(files[0].body.headers),
  );
  const sibling =
    shown?.entries[0].mapping ?? draft.rows(table).files.find((one) => hasSameHeaders(one.headers))?.mapping;
  const known = sibling ?? (await loadSavedAnswers(engine.filing, table, headers, context.reporterNumber));
  const { source, columns, readAs, rows, constants, values } = known ?? {};
  return {
    mapping: merged({ source, columns, readAs, rows, constants, values }, own),
    isRemembered: known !== undefined && !shown,
  };
}
