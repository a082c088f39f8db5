import { Inflate, ZipPassThrough } from 'fflate';
import { Refusal } from '@/lib/values/problem';
import { limits, tooLargeWorkbook } from './limits';
import { zipEntries, type ZipEntry } from './zip-index';

/** Deflate packs at most about 1,000 to 1, so no chunk unpacks to more than about 8 MB. */
const packedChunk = 8192;
/** Well over the 64 kB of a stored block, which is the most that fflate needs before it gives anything. */
const longestBlock = 200_000;

/** A file's contents in small chunks, so that it need never be in memory whole. */
export function* chunksOf({ packed, isDeflated }: ZipEntry): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const inflate = new Inflate((chunk) => ready.push(chunk));
  for (let at = 0, lastOutput = 0; at < packed.length; at += packedChunk) {
    const chunk = packed.subarray(at, at + packedChunk);
    if (isDeflated) inflate.push(chunk, at + packedChunk >= packed.length);
    else ready.push(chunk);
    const unpacked = ready.splice(0).filter(({ length }) => length > 0);
    if (unpacked.length > 0) lastOutput = at;
    // fflate copies the bytes that follow the end of the data again for each chunk, which could take hours.
    else if (at - lastOutput > longestBlock) throw new Error('A file in the zip is damaged');
    yield* unpacked;
  }
}

/**
 * Throws unless every file has its listed size and checksum, and they unpack within the limit together. The bytes are
 * counted, since the listed sizes may be untrue. It keeps nothing, and yields the size of each chunk.
 */
export function* verifyEntries(entries: readonly ZipEntry[]): Generator<number, void> {
  if (unpackedSize(entries) > limits.unpacked) throw tooLargeWorkbook();
  let unpacked = 0;
  for (const entry of entries) {
    // fflate gives a checksum only for what it packs, so the data goes through a packer whose output is dropped.
    const sum = Object.assign(new ZipPassThrough(''), { ondata: () => undefined });
    for (const chunk of chunksOf(entry)) {
      unpacked += chunk.length;
      if (unpacked > limits.unpacked) throw tooLargeWorkbook();
      sum.push(chunk);
      yield chunk.length;
    }
    sum.push(new Uint8Array(), true);
    if (sum.crc !== entry.checksum || sum.size !== entry.size) throw new Error('A file in the zip is damaged');
  }
}

export const unpackedSize = (entries: readonly ZipEntry[]): number => entries.reduce((sum, { size }) => sum + size, 0);

/** The whole contents of an entry that has been verified. */
export function unpack(entry: ZipEntry): Uint8Array {
  const contents = new Uint8Array(entry.size);
  let at = 0;
  for (const chunk of chunksOf(entry)) {
    contents.set(chunk, at);
    at += chunk.length;
  }
  return contents;
}

const officeParts = ['[Content_Types].xml', 'mimetype'];

/** The files in a zip, in the order of their names. It is undefined for anything else, a workbook or a broken zip included. */
export function filesInZip(bytes: Uint8Array): [name: string, bytes: Uint8Array][] | undefined {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b || bytes[2] !== 3) return undefined;
  if (bytes.length > limits.workbook) throw tooLargeWorkbook();
  try {
    const entries = zipEntries(bytes);
    Array.from(verifyEntries(entries));
    // A Mac adds a folder of its own to a zip.
    const files = entries.filter(({ name }) => !/\/$|^__MACOSX\//.test(name));
    if (files.length === 0 || files.some(({ name }) => officeParts.includes(name))) return undefined;
    return [...new Map(files.map((file) => [file.name, unpack(file)]))].sort(([a], [b]) =>
      a.localeCompare(b, 'en', { numeric: true }),
    );
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    return undefined;
  }
}
