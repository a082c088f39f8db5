import type { Problem } from '@/lib/values/problem';

/** A note or a warning from reading a file, such as that a row was left out. */
export interface SheetFinding extends Problem {
  /** The file's name, where its table has several. */
  readonly file?: string;
  readonly row?: number;
  /** The template's header. */
  readonly column?: string;
  readonly value?: string;
}
