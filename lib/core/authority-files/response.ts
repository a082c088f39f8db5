import type { Attachment } from '@/lib/core/definition/finished-file';
import type { Problem } from '@/lib/values/problem';
import type { Wording } from '@/lib/values/wording';

export interface ResponseInput {
  readonly bytes: Uint8Array;
  /** Undefined until the user has answered. */
  readonly wasTest?: boolean;
  /**
   * The files that the response may refer to, latest first. Its lines and positions refer to one of them, and the draft
   * may have changed since.
   */
  readonly sent: readonly Attachment[];
}

export interface ParsedResponse {
  /** The outcome, in a sentence or two. */
  readonly verdict: Wording;
  /** Places refer to the draft. A problem that matches no row has no place. */
  readonly problems: readonly Problem[];
  /** Suggested details for the next delivery. They are applied only if the user accepts. */
  readonly offer?: {
    readonly label: Wording;
    /** Why, in a sentence or two. */
    readonly reason?: Wording;
    readonly details: Readonly<Record<string, string>>;
  };
  /** The response belongs to a different report, so it does not affect the next delivery. */
  readonly isUnrelated?: boolean;
}
