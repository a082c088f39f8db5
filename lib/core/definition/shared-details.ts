import type { Cells, Fields, Known } from '@/lib/core/fields/table';

/** A detail that is typed once for all of a filing's reporters, such as a rate. */
export interface SharedValue {
  readonly key: string;
  /** The date from which it holds, or empty if it always does. */
  readonly from: string;
  /** Written the Danish way. */
  readonly text: string;
}

/** How a filing's drafts give and get shared values. A draft has its own copy, so a later change does not reach it. */
export interface SharedDetails<D extends Fields = Fields> {
  /** What to save when the user leaves a step, in which the details with those keys were changed. */
  toSave(details: Known<D>, saved: readonly SharedValue[], changed: ReadonlySet<string>): SharedValue[];
  /** Texts for details that have no answer yet. */
  toFill(details: Known<D>, saved: readonly SharedValue[]): Cells<D>;
}
