import type { Steps } from '@/lib/intake/steps';
import { chunksOf } from '@/lib/intake/zip';
import type { ZipEntry } from '@/lib/intake/zip-index';
import { streamXml, type XmlHandler } from './xml-stream';

/** Part names ignore case, and some writers use backslashes or a leading slash. */
const keyOf = (path: string) => path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

/** The parts of a zipped workbook whose entries have been verified. Reading a part that is missing throws. */
export class Archive {
  private readonly parts: ReadonlyMap<string, ZipEntry>;

  constructor(entries: readonly ZipEntry[]) {
    this.parts = new Map(entries.map((entry) => [keyOf(entry.name), entry]));
  }

  has(path: string): boolean {
    return this.parts.has(keyOf(path));
  }

  /** Yields the number of bytes read in each step. */
  parse(path: string, handler: XmlHandler): Steps {
    return streamXml(chunksOf(this.part(path)), handler);
  }

  /** The title in a part of document properties, which is optional. */
  *title(path: string): Steps<string> {
    let title = '';
    if (!this.has(path)) return title;
    yield* this.parse(path, {
      text(text, element) {
        if (element === 'title') title += text;
      },
    });
    return title;
  }

  private part(path: string): ZipEntry {
    const part = this.parts.get(keyOf(path));
    if (!part) throw new Error(`The workbook lacks ${path}`);
    return part;
  }
}
