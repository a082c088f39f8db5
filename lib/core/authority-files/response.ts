import type { Attachment } from '@/lib/core/definition/finished-file';
import type { Problem } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';

export interface ResponseInput {
  readonly bytes: Uint8Array;
  /** Undefined until the user has said. */
  readonly wasTest?: boolean;
  /**
   * The files that the answer may be to, the latest first. An answer's lines and positions are those of such a file,
   * and the draft may have changed since.
   */
  readonly sent: readonly Attachment[];
}

export interface ParsedResponse {
  /** What the answer comes to, in a sentence or two. */
  readonly verdict: Wording;
  /** A place is one in the draft. A problem that leads to no row has none. */
  readonly problems: readonly Problem[];
  /** The details that the next delivery should have. They are offered, never applied unasked. */
  readonly offer?: {
    readonly label: Wording;
    /** Why, in a sentence or two. */
    readonly reason?: Wording;
    readonly details: Readonly<Record<string, string>>;
  };
  /** The answer is to another report than the draft's, so nothing follows from it for the next delivery. */
  readonly isUnrelated?: boolean;
}
