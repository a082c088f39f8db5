import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { DraftSeed } from '@/lib/core/draft/seed';
import type { Summary } from '@/lib/core/results/summary';
import type { Problem } from '@/lib/values/problem';

export interface OpenedFiles {
  readonly seed: DraftSeed;
  readonly problems: Problem[];
}

/** What a filing can do with finished files. Several come in filing order, and one from a zip is named `zip/file`. A problem's place is a file's name and line. */
export interface FinishedFileReader {
  /** Judges them as the receiver would, and repairs nothing. */
  check(files: readonly FinishedFile[], now: Date): Problem[];
  /** What they say, as a draft, and what a draft has no place for. There is no draft while an error stands. */
  open?(files: readonly FinishedFile[], now: Date): OpenedFiles;
  /** What they say, as tables to read. It is asked whatever `check` has found. */
  show?(files: readonly FinishedFile[], now: Date): Summary[];
}
