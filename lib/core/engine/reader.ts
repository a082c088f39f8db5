import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { DraftSeed } from '@/lib/core/draft/seed';
import type { Summary } from '@/lib/core/results/summary';
import type { Problem } from '@/lib/values/problem';

export interface OpenedFiles {
  readonly seed: DraftSeed;
  readonly problems: Problem[];
}

/**
 * Checks, opens and summarises finished files. They come in filing order, and one from a zip is named `zip/file`. A
 * problem's place is a file name and a line.
 */
export interface FinishedFileReader {
  /** Validates them as the receiver would, and repairs nothing. With `hasSchemas`, the user's schemas judge them too. */
  check(files: readonly FinishedFile[], now: Date, hasSchemas?: boolean): Problem[];
  /** Converts them to a draft, and reports what it cannot hold. An error means that no draft is created. */
  open?(files: readonly FinishedFile[], now: Date): OpenedFiles;
  /** Summarises their contents. It is called even when `check` finds errors. */
  show?(files: readonly FinishedFile[], now: Date): Summary[];
}
