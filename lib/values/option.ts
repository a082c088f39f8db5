import type { Wording } from './wording';

/** One of a field's set answers. It is recognised by its value, its label in any language, or an alias. */
export interface Option<Value extends string = string> {
  readonly value: Value;
  readonly label: Wording;
  readonly hint?: Wording;
  readonly aliases?: readonly string[];
}
