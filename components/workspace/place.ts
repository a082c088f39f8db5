import { useHash } from '@/components/shell/hash';
import { hrefOf } from '@/components/shell/href';
import type { Language } from '@/lib/values/wording';

/** Where the user is among the clients. It stands in the hash, and holds only random ids. */
interface Place {
  readonly client?: string;
  /** The download to show in the client's archive. */
  readonly download?: string;
  /** `new`, `edit` or `import`. */
  readonly view?: string;
}

export function hrefOfPlace(language: Language, place: Place = {}): string {
  const given = Object.entries(place).filter(([, value]) => value);
  // With no `#`, a link within the page would load it again.
  return `${hrefOf(language, 'workspace')}#${new URLSearchParams(given).toString()}`;
}

export const usePlace = (): Place => Object.fromEntries(new URLSearchParams(useHash()?.slice(1)));
