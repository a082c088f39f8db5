import type { Filing } from '@/lib/core/definition/filing';
import type { Attachment, ReceivedResponse } from '@/lib/core/definition/finished-file';
import { Refusal, type Problem } from '@/lib/values/problem';
import { t, type Wording } from '@/lib/values/wording';

export interface ResponseInput extends ReceivedResponse {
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

export function refuseSeveralFiles({ answer }: Filing, count: number): void {
  if (count > 1 && !answer?.decidesNext)
    throw new Refusal('answer.several', t('Vælg ét svar ad gangen.', 'Choose one answer at a time.'));
}
