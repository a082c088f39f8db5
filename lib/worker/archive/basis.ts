import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { packSchema } from '@/lib/core/authority-files/schemas';
import type { Draft } from '@/lib/core/draft/draft';
import { summaryText, withRows, type Summary } from '@/lib/core/results/summary';
import type { Results } from '@/lib/worker/draft/results';
import type { Job } from '@/lib/worker/job';
import type { Download } from '@/lib/workspace/archive';
import { checksumOfFile } from '@/lib/workspace/checksum';
import { chunkIndexes, chunkOf, draftFrom, draftMetadata } from '@/lib/workspace/chunks';
import { damaged, readStored, type Stored } from '@/lib/workspace/format';

export type Basis = Stored<'bases'>;

/** A longer table of the review page is cut. The rows behind it are kept whole. */
const [maxSummaryRows, maxEntryRows] = [200, 1000];

const kept = ({ title, help, columns, rows, total, keys }: Summary, length = maxSummaryRows) => ({
  title,
  // The help of a table whose rows can be opened is about the screen.
  help: keys ? undefined : help,
  columns,
  rows: rows.slice(0, length),
  total,
  count: rows.length,
});

const referenceTo = (file: { name: string; bytes: Uint8Array }) => ({ name: file.name, sha256: checksumOfFile(file) });

/** A copy of what a build rests on and what it came to, which later changes to the draft do not reach. */
export async function basisOf(download: string, draftId: string, draft: Draft, results: Results, job: Job) {
  const { data } = results.checked;
  // The rows of a table that the answers do not call for are no part of the filing.
  const tables = Object.entries(draftMetadata(draft).tables).filter(
    ([name]) => data.tables[name]?.length || data.files[name]?.length,
  );
  const files = [...new Map(tables.flatMap(([name]) => draft.rows(name).files).map((one) => [one.id, one])).values()];
  const { figures = [], remark } = results.headline() ?? {};
  const reconciliations = results.reconciliations();
  const entrySheets = withRows([results.entrySheet() ?? []].flat());
  const textOf = ({ title, rows }: Summary) =>
    JSON.stringify([
      title,
      rows.length,
      rows.slice(0, maxSummaryRows).map((row) => row.map((cell) => summaryText(cell, 'da'))),
    ]);
  const shown = new Set([...reconciliations, ...entrySheets].map(textOf));
  const basis: Basis = {
    download,
    tables: Object.fromEntries(tables),
    chunks: [],
    checksums: Object.fromEntries(files.map((file) => [file.id, checksumOfFile(file)])),
    earlier: data.previous.map(referenceTo),
    responses: data.responses.flatMap((one) => (one.wasTest === false ? one.files.map(referenceTo) : [])),
    schema: data.schema && { bytes: packSchema(data.schema) },
    figures,
    remark,
    reconciliations: reconciliations.map((one) => kept(one, Infinity)),
    summaries: [
      ...entrySheets.map((one) => kept(one, maxEntryRows)),
      ...withRows(results.allSummaries()).flatMap((one) => (shown.has(textOf(one)) ? [] : kept(one))),
    ],
  };
  for (const [name] of tables) {
    const indexes = chunkIndexes(draft.rows(name));
    for (const index of indexes) {
      const json = JSON.stringify(chunkOf(draftId, name, draft.rows(name), index));
      basis.chunks.push({ bytes: deflateSync(strToU8(json), { level: 1 }) });
      await job.reportProgress(index / indexes.length);
    }
  }
  return { basis, imports: files.map(({ id, bytes }) => ({ draft: draftId, id, bytes })) };
}

function unpackChunk({ bytes }: Basis['chunks'][number]): Stored<'chunks'> {
  try {
    return readStored('chunks', JSON.parse(strFromU8(inflateSync(bytes))));
  } catch {
    throw damaged();
  }
}

/** The draft as it was when the download was built. */
export const draftOfBasis = (download: Download, { tables, chunks }: Basis, imports: Stored<'imports'>[]): Draft =>
  draftFrom({ stored: { ...download, tables }, chunks: chunks.map(unpackChunk), imports, previous: [] });
