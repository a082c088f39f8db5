import { error } from '@/lib/core/rules/rule';
import type { Place } from '@/lib/values/problem';
import { sentences, t, type Wording } from '@/lib/values/wording';

const orDummy = (message: Wording, dummy: string) =>
  sentences(
    message,
    t(
      `Kan oplysningen ikke skaffes nu, må I skrive ${dummy}, men I har stadig pligt til at indhente den.`,
      `If you cannot get it now, you may write ${dummy}, but you must still obtain it.`,
    ),
  );

/** An error that offers the dummy value which section 9 lets stand in for what is not known about a seller. */
export const missing = (place: Place, message: Wording, dummy: string) => error(place, orDummy(message, dummy), dummy);
