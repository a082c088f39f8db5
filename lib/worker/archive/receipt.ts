import { Refusal } from '@/lib/values/problem';
import { t } from '@/lib/values/wording';
import type { Download } from '@/lib/workspace/archive';
import { timeAfter } from '@/lib/workspace/marks';

const maxMegabytes = 20;

/** A receipt may be any kind of file, since Klarfil never opens it. */
export async function readReceipt(file: File): Promise<Uint8Array<ArrayBuffer>> {
  const { name, size } = file;
  if (size > maxMegabytes * 1e6)
    throw new Refusal(
      'receipt.too-large',
      t(
        `${name} er ikke vedhæftet. En kvittering må højst fylde ${maxMegabytes} MB.`,
        `${name} was not attached. A receipt can be at most ${maxMegabytes} MB.`,
      ),
    );
  const bytes = new Uint8Array(await file.arrayBuffer().catch(() => new ArrayBuffer(0)));
  if (bytes.length > 0) return bytes;
  throw new Refusal(
    'receipt.empty',
    t(
      `${name} er ikke vedhæftet, for filen er tom eller kan ikke læses.`,
      `${name} was not attached, because it is empty or cannot be read.`,
    ),
  );
}

/** Attaches the receipt with that checksum or, with no `file`, removes it. */
export function withReceipt(download: Download, sha256: string, now: Date, file?: { name: string; size: number }) {
  const { receipts = [] } = download;
  const known = receipts.find((one) => one.sha256 === sha256);
  const changed = { sha256, changedAt: timeAfter(known, now), file };
  return { ...download, receipts: [...receipts.filter((one) => one !== known), changed] };
}
