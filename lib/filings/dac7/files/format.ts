import type { OutputFile } from '@/lib/output/file';
import type { Document, Report, Seller } from '../model/report';

/** A way to write a report. Sellers are written one by one, so that a file can be split between any two. */
export interface Format {
  sellerText(seller: Document<Seller>): string;
  /** `sellers` are texts from `sellerText`, and replace the report's own. `name` has no extension. */
  file(name: string, report: Report, sellers: readonly string[], now: Date): OutputFile;
}

/** What one file may hold (section 8). */
export const limits = { sellers: 20_000, bytes: 20_000_000 };
