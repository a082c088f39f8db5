import type { Filing } from '@/lib/core/definition/filing';
import type { Draft } from '@/lib/core/draft/draft';
import type { Finding } from '@/lib/core/rules/finding';
import type { OutputFile } from '@/lib/output/file';
import { type PdfBlock } from '@/lib/output/pdf';
import { type Language } from '@/lib/values/wording';
import type { Basis } from '@/lib/worker/archive/basis';
import type { Download } from '@/lib/workspace/archive';

/** What is known of a build that was archived with its basis. */
export interface Grounds {
  readonly basis: Basis;
  readonly draft: Draft;
  /** Each imported file's place in the pack, by its id. */
  readonly paths: ReadonlyMap<string, string>;
  /** Undefined if the imported files could not be read again. */
  readonly changes?: readonly (readonly string[])[];
}

export interface Source {
  readonly filing: Filing;
  readonly download: Download;
  /** The period's other downloads. */
  readonly others: readonly Download[];
  readonly findings: readonly Finding[];
  readonly grounds?: Grounds;
  /** The authority's responses for the period, as files of the pack. */
  readonly responses: readonly (OutputFile & { readonly wasTest?: boolean; readonly readAt?: string })[];
  /** The pack's other files. */
  readonly contents: readonly OutputFile[];
  /** The names of files that are deleted or damaged. */
  readonly lost: readonly string[];
}

export type Section = (source: Source, language: Language) => PdfBlock[];

/** A row of a PDF cannot be taller than a page. */
export const shortened = (text: string) => (text.length > 300 ? `${text.slice(0, 300)}…` : text);
export const columnsOf = (...shares: number[]) => shares.map((share) => ({ share }));
export const note = (heading: string, text: string): PdfBlock => ({ heading, columns: columnsOf(1), rows: [[text]] });
