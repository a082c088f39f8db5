import { tableOf } from '@/lib/core/definition/filing';
import type { Mapping } from '@/lib/core/draft/mapping';
import type { Engine } from '@/lib/core/engine/engine';
import { FileBody } from '@/lib/core/import/sheet/file-body';
import type { LocatedFile } from '@/lib/core/import/file-import';
import { locate } from '@/lib/core/import/sheet/locate';
import { readBook } from '@/lib/intake/book';
import type { Book } from '@/lib/intake/sheet';
import type { OnProgress } from '@/lib/intake/steps';
import type { EncodingId } from '@/lib/values/encodings';

/** A file on the import screen. Its sheets are read once, however many tables it fills and answers it gets. */
export class StagedFile {
  private parsed?: { readonly book: Book; readonly encoding?: EncodingId };
  private readonly bodies = new Map<string, FileBody>();

  constructor(
    readonly id: string,
    readonly name: string,
    readonly bytes: Uint8Array<ArrayBuffer>,
  ) {}

  get book(): Book {
    if (!this.parsed) throw new Error('The file has not been read');
    return this.parsed.book;
  }

  /** Reads the file again only if it was last read in another encoding. */
  async read(encoding: EncodingId | undefined, reportProgress?: OnProgress): Promise<void> {
    if (this.parsed && this.parsed.encoding === encoding) return;
    this.parsed = { book: await readBook(this.bytes, reportProgress, encoding), encoding };
    this.bodies.clear();
  }

  /** Throws a `Refusal` if the rows under the header cannot be read. */
  locate({ filing, imports }: Engine, table: string, mapping: Mapping): LocatedFile {
    const { id, name, bytes, book } = this;
    const location = locate(
      book,
      table,
      tableOf(filing, table),
      mapping,
      imports?.[table]?.sources ?? [],
      filing.tables,
    );
    const key = `${location.headerRow} ${location.sheet}`;
    const body = this.bodies.get(key) ?? new FileBody(book.sheet(location.sheet), location.headerRow);
    this.bodies.set(key, body);
    return { id, name, bytes, mapping, location, body };
  }
}

/** A file as the source of one table's rows. */
export interface Entry {
  readonly file: StagedFile;
  readonly table: string;
  mapping: Mapping;
  /** Whether the draft has its rows already. */
  readonly isInDraft: boolean;
  isRemembered: boolean;
}
