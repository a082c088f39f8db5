import { DETAILS } from '@/lib/core/definition/filing';
import { Draft } from '@/lib/core/draft/draft';
import { Rows, type Provenance } from '@/lib/core/draft/rows';
import { TextColumn } from '@/lib/intake/text-column';
import type { DraftRecords } from './drafts';
import { rowsPerChunk, type Stored } from './format';

export const chunkOfRow = (row: number): number => Math.floor(row / rowsPerChunk);

export const chunkIndexes = (rows: Rows): number[] =>
  Array.from({ length: Math.ceil(rows.numbers.length / rowsPerChunk) }, (_, index) => index);

/** A chunk stores only the texts that its rows use, so that deleted data does not linger in storage. */
export function chunkOf(draft: string, table: string, rows: Rows, index: number): Stored<'chunks'> {
  const first = index * rowsPerChunk;
  const numbers = rows.numbers.slice(first, first + rowsPerChunk);
  const range = numbers.map((_, offset) => first + offset);
  const columns: Stored<'chunks'>['columns'] = {};
  for (const [key, column] of rows.columns) {
    const part = column.pick(range);
    if (part.texts.length > 1)
      columns[key] = { texts: part.texts, codes: numbers.map((_, offset) => part.codeAt(offset)) };
  }
  return { draft, table, index, numbers, columns };
}

export const importsOf = (id: string, { tables }: Draft): Stored<'imports'>[] =>
  [...tables.values()].flatMap(({ files }) => files.map((file) => ({ draft: id, id: file.id, bytes: file.bytes })));

const withoutBytes = ({ findings, ...source }: Provenance) => ({
  ...source,
  remarks: findings,
  files: source.files.map(({ id, name, headers, mapping, source: readAs, start, end, taken, amountKeys, leftOut }) => ({
    id,
    name,
    headers,
    mapping,
    source: readAs,
    start,
    end,
    taken,
    amountKeys,
    leftOut,
  })),
});

export function draftMetadata(draft: Draft): Pick<Stored<'drafts'>, 'convention' | 'details' | 'tables'> {
  const tables = [...draft.tables].filter(
    ([name, rows]) => name !== DETAILS && (rows.numbers.length > 0 || rows.source),
  );
  return {
    convention: draft.convention,
    details: draft.rows(DETAILS).cells(0),
    tables: Object.fromEntries(
      tables.map(([name, { conventions, source }]) => [name, { conventions, source: source && withoutBytes(source) }]),
    ),
  };
}

type DraftContents = Pick<DraftRecords, 'chunks' | 'imports' | 'previous'> &
  Partial<Pick<DraftRecords, 'responses'>> & { readonly stored: ReturnType<typeof draftMetadata> };

export function draftFrom({ stored, chunks, imports, previous, responses = [] }: DraftContents): Draft {
  const draft = new Draft(stored.convention);
  draft.previous = previous;
  draft.responses = responses;
  draft.rows(DETAILS).put(0, 1, stored.details);
  for (const [name, { conventions, source }] of Object.entries(stored.tables)) {
    const files = (source?.files ?? []).map((file) => ({
      ...file,
      bytes: imports.find(({ id }) => id === file.id)?.bytes ?? new Uint8Array(),
    }));
    const provenance = source && {
      headerRow: source.headerRow,
      columns: source.columns,
      findings: source.remarks,
      files,
    };
    draft.tables.set(name, new Rows([], new Map(), conventions, provenance));
  }
  for (const { table, index, numbers, columns } of chunks) {
    const rows = draft.rows(table);
    const first = index * rowsPerChunk;
    numbers.forEach((number, offset) => rows.put(first + offset, number, {}));
    for (const [key, { texts, codes }] of Object.entries(columns)) {
      const column = rows.columns.get(key) ?? new TextColumn();
      rows.columns.set(key, column);
      codes.forEach((code, offset) => column.set(first + offset, texts[code] ?? ''));
    }
  }
  return draft;
}
