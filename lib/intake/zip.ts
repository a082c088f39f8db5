import { Unzip, UnzipInflate, unzipSync, ZipPassThrough, zipSync } from 'fflate';
import { Refusal } from '@/lib/values/problem';
import { decode } from './decode';
import { limits, tooLargeWorkbook } from './limits';

/** Windows writes names in the DOS code page, and a Mac in UTF-8 without saying so. */
const filenameDecoder = (name: Uint8Array) => decode(name).text;

/** fflate gives a checksum only for what it packs, so the data goes through a packer whose output is dropped. */
const summing = () => Object.assign(new ZipPassThrough(''), { ondata: () => undefined });

function checksumOf(data: Uint8Array): number {
  const sum = summing();
  sum.push(data, true);
  return sum.crc;
}

/** Neither fflate nor SheetJS compares checksums. Each stands 16 bytes into its entry of the zip's index. */
function throwIfDamaged(zip: Uint8Array, checksums: number[]): void {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const listed = new Set<number>();
  for (let at = zip.indexOf(0x50); at >= 0 && at + 20 <= zip.length; at = zip.indexOf(0x50, at + 1))
    if (view.getUint32(at) === 0x504b0102) listed.add(view.getInt32(at + 16, true));
  if (!checksums.every((checksum) => listed.has(checksum))) throw new Error('A file in the zip is damaged');
}

/** The checksum of each file. It unpacks in small steps with nothing kept, and stops at the limit. */
function checksumsWithinLimit(zip: Uint8Array): number[] {
  let unpacked = 0;
  const sums: ZipPassThrough[] = [];
  const unzip = new Unzip((entry) => {
    const sum = summing();
    sums.push(sum);
    entry.ondata = (error, data, isLast) => {
      if (error) throw error;
      unpacked += data.length;
      sum.push(data, isLast);
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < zip.length; at += 16_384) {
    unzip.push(zip.subarray(at, at + 16_384));
    if (unpacked > limits.unpacked) throw tooLargeWorkbook();
  }
  return sums.map(({ crc }) => crc);
}

/**
 * The zip, once it is known to be undamaged and to unpack within the limit: by the sizes in its index, and then by
 * counting, since those may be untrue. It throws for a broken zip.
 */
export function verifiedZip(bytes: Uint8Array): Uint8Array {
  let listed = 0;
  unzipSync(bytes, { filter: ({ originalSize }) => ((listed += originalSize), false) });
  if (listed > limits.unpacked) throw tooLargeWorkbook();
  try {
    throwIfDamaged(bytes, checksumsWithinLimit(bytes));
    return bytes;
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    // Where sizes follow the data, fflate's stream stops at any four bytes that look like a header. Such a zip is packed
    // anew by its index, which gives no file more room than it lists.
    const files = unzipSync(bytes, { filenameDecoder });
    throwIfDamaged(bytes, Object.values(files).map(checksumOf));
    return zipSync(files, { level: 0 });
  }
}

const officeParts = ['[Content_Types].xml', 'mimetype'];

/** The files in a zip, in the order of their names. It is undefined for anything else, a workbook or a broken zip included. */
export function filesInZip(bytes: Uint8Array): [name: string, bytes: Uint8Array][] | undefined {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b || bytes[2] !== 3) return undefined;
  if (bytes.length > limits.workbook) throw tooLargeWorkbook();
  try {
    // A Mac adds a folder of its own to a zip.
    const files = Object.entries(
      unzipSync(verifiedZip(bytes), { filenameDecoder, filter: ({ name }) => !/\/$|^__MACOSX\//.test(name) }),
    );
    const isOwnKind = files.length === 0 || files.some(([name]) => officeParts.includes(name));
    return isOwnKind ? undefined : files.sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }));
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    return undefined;
  }
}
