import { decode } from './decode';

/** A file in a zip, as the central directory lists it. */
export interface ZipEntry {
  readonly name: string;
  readonly isDeflated: boolean;
  readonly checksum: number;
  /** The unpacked size that is listed. It may be untrue. */
  readonly size: number;
  readonly packed: Uint8Array;
}

const signatures = { entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
/** A 32-bit field has this value when the real one is in a ZIP64 record. */
const seeZip64 = 0xffffffff;

/** Reads a zip's central directory, which fflate does not expose. It throws for a broken zip. */
export function zipEntries(zip: Uint8Array): ZipEntry[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));

  /** Replaces each field that overflowed with the next number of the ZIP64 extra field. */
  function widened(fields: number[], extra: number): number[] {
    if (!fields.includes(seeZip64)) return fields;
    while (u16(extra) !== 1) extra += 4 + u16(extra + 2);
    let next = 0;
    return fields.map((field) => (field === seeZip64 ? u64(extra + 4 + 8 * next++) : field));
  }

  let end = zip.length - 22;
  while (u32(end) !== signatures.end) end--;
  const end64 = end >= 20 && u32(end - 20) === signatures.zip64Locator ? u64(end - 12) : undefined;
  const count = end64 === undefined ? u16(end + 10) : u64(end64 + 32);
  let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48);

  const entries: ZipEntry[] = [];
  while (entries.length < count) {
    const method = u16(at + 10);
    if (u32(at) !== signatures.entry || (method !== 0 && method !== 8)) throw new Error('The zip is damaged');
    const extra = at + 46 + u16(at + 28);
    const [size = 0, packedSize = 0, header = 0] = widened([u32(at + 24), u32(at + 20), u32(at + 42)], extra);
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    entries.push({
      // Windows writes names in the DOS code page, and a Mac in UTF-8 without saying so.
      name: decode(zip.subarray(at + 46, extra)).text,
      isDeflated: method === 8,
      checksum: view.getInt32(at + 16, true),
      size,
      packed: zip.subarray(start, start + packedSize),
    });
    at = extra + u16(at + 30) + u16(at + 32);
  }
  return entries;
}
