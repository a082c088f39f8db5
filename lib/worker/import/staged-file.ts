import { tableOf } from '@/lib/core/definition/filing';
import type { Mapping } from '@/lib/core/draft/mapping';
import type { Engine } from '@/lib/core/engine/engine';
import { FileBody } from '@/lib/core/import/sheet/file-body';
import type { LocatedFile } from '@/lib/core/import/file-import';
import { locate } from '@/lib/core/import/sheet/locate';
import { readBook } from '@/lib/intake/book';
import type { Book } from '@/lib/intake/sheet';

/** A file on the import screen. Its sheets are read once, however many tables it fills and answers it gets. */
export class StagedFile {
  private parsed?: Book;
  private readonly bodies = new Map<string, FileBody>();

  constructor(
    readonly id: string,
    readonly name: string,
    readonly bytes: Uint8Array<ArrayBuffer>,
  ) {}

  get book(): Book {
    if (!this.parsed) throw new Error('The file has not been read');
    return this.parsed;
  }

  async read(reportProgress: (done: number) => Promise<void>): Promise<void> {
    this.parsed ??= await readBook(this.bytes, reportProgress);
  }

  /** Throws a `Refusal` if the rows under the header cannot be read. */
  locate({ filing, imports }: Engine, table: string, mapping: Mapping): LocatedFile {
    const { id, name, bytes, book } = this;
    const location = locate(book, table, tableOf(filing, table), mapping, imports?.[table]?.sources ?? []);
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
