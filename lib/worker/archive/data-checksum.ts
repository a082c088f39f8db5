import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Draft } from '@/lib/core/draft/draft';
import { conventionAt } from '@/lib/core/fields/cell';
import { checksumOfFile } from '@/lib/workspace/checksum';

const batchSize = 10_000;

/**
 * A checksum of what a draft says: its details, its rows in their order, and its earlier files.
 * It does not depend on how they are stored, so a reload, or an edit that is undone, leaves it as it was.
 */
export function dataChecksumOf(draft: Draft): string {
  const [hash, encoder] = [sha256.create(), new TextEncoder()];
  const add = (part: unknown) => hash.update(encoder.encode(JSON.stringify(part)));
  for (const table of [...draft.tables.keys()].sort()) {
    const rows = draft.rows(table);
    const indexes = rows.indexes();
    if (indexes.length > 0) add([table, indexes.length]);
    for (const [key, column] of [...rows.columns].sort(([a], [b]) => (a < b ? -1 : 1))) {
      if (!indexes.some((row) => column.get(row))) continue;
      const { decimal, dateOrder } = conventionAt(draft.conventions(table), key);
      add([key, decimal, dateOrder]);
      for (let start = 0; start < indexes.length; start += batchSize)
        add(indexes.slice(start, start + batchSize).map((row) => column.get(row)));
    }
  }
  add(draft.previous.map(checksumOfFile));
  return bytesToHex(hash.digest());
}
