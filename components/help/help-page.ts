import type { Wording } from '@/lib/values/wording';

/** One of those that `npm run pictures` takes. */
export interface Picture {
  readonly name: string;
  readonly alt: Wording;
}

/** Every text may use the marks in `markup.ts`. */
export interface HelpStep {
  readonly text: Wording;
  /** What to compare, so that the amount is right. */
  readonly check?: Wording;
  readonly picture?: Picture;
}

export interface HelpSection {
  readonly id: string;
  readonly title: Wording;
  readonly intro?: Wording;
  readonly steps?: readonly HelpStep[];
  readonly notes?: readonly Wording[];
  readonly terms?: readonly (readonly [term: Wording, meaning: Wording])[];
}

/** A guide, at `/<language>/help/<id>/`. */
export interface HelpPage {
  readonly id: string;
  readonly title: Wording;
  readonly summary: Wording;
  readonly sections: readonly HelpSection[];
}
