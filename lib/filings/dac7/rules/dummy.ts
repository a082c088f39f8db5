import { error } from '@/lib/core/rules/rule';
import type { Place } from '@/lib/values/problem';
import { sentences, t, type Wording } from '@/lib/values/wording';

const orDummy = (dummy: string) =>
  t(
    `Kan du ikke skaffe oplysningen nu, må du skrive ${dummy}, men du har stadig pligt til at indhente den.`,
    `If you cannot get it now, you may enter ${dummy}, but you must still obtain it.`,
  );

/** An error for a seller's missing detail. It offers the dummy value that section 9 allows in its place. */
export const missing = (place: Place, message: Wording, dummy: string) =>
  error(place, sentences(message, orDummy(dummy)), dummy);
