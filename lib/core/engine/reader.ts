import type { FinishedFile } from '@/lib/core/definition/finished-file';
import type { Contents } from '@/lib/core/draft/seed';
import type { Summary } from '@/lib/core/results/summary';
import type { Fault } from '@/lib/core/rules/problems';

export interface Opened {
  readonly contents: Contents;
  readonly faults: Fault[];
}

/** What a filing can do with finished files. Several come in filing order, and one from a zip is named `zip/file`. A fault's place is a file's name and line. */
export interface Reader {
  /** Judges them as the receiver would, and repairs nothing. */
  check(files: readonly FinishedFile[], now: Date): Fault[];
  /** What they say, as a draft, and what a draft has no place for. There is no draft while an error stands. */
  open?(files: readonly FinishedFile[], now: Date): Opened;
  /** What they say, as tables to read. It is asked whatever `check` has found. */
  show?(files: readonly FinishedFile[], now: Date): Summary[];
}
