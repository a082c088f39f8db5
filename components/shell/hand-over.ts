import { useEffect, useEffectEvent } from 'react';
import type { Route } from '@/components/wizard/route';

interface HandedFiles {
  readonly files: File[];
  /** For a filing's first page: where in a new draft they belong. */
  readonly route?: Route;
}

// Dropped files on their way to the screen that reads them. They wait in memory only, so the way there must not load
// a new page.
let waiting: (HandedFiles & { readonly to: string }) | undefined;

/** `to` is the path of a page, or the id of a draft. */
export function handOver(to: string, handed: HandedFiles): void {
  waiting = { to, ...handed };
}

export function takeHandedFiles(to: string | undefined): HandedFiles | undefined {
  const handed = waiting?.to === to ? waiting : undefined;
  if (handed) waiting = undefined;
  return handed;
}

export function useHandedFiles(to: string | undefined, onHanded: (handed: HandedFiles) => void): void {
  const take = useEffectEvent(() => {
    const handed = takeHandedFiles(to);
    if (handed) onHanded(handed);
  });
  useEffect(() => take(), []);
}
