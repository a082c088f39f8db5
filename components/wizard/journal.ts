import type { RowEdit } from '@/lib/core/draft/draft';

/** Whatever is kept in sessionStorage under it is erased with the user's data. */
export const prefix = 'klarfil.unsaved.';

export function clearJournals(): void {
  for (const name of Object.keys(sessionStorage)) if (name.startsWith(prefix)) sessionStorage.removeItem(name);
}

/**
 * A write-ahead log of edits. A reload kills the worker at once, so each edit stays in sessionStorage until the worker
 * has saved it.
 */
export function journalOf(draft: string) {
  const name = prefix + draft;
  let unsaved: RowEdit[] = [];

  function store() {
    try {
      if (unsaved.length > 0) sessionStorage.setItem(name, JSON.stringify(unsaved));
      else sessionStorage.removeItem(name);
    } catch {
      // The worker's own save is what counts, and it reports its failures.
    }
  }

  return {
    /** The edits that were unsaved when the worker died or the page was left. */
    takeUnsaved(): RowEdit[] {
      if (unsaved.length > 0) return unsaved.splice(0);
      try {
        return JSON.parse(sessionStorage.getItem(name) ?? '[]') as RowEdit[];
      } catch {
        return [];
      }
    },
    async withEdits<T>(edits: readonly RowEdit[], save: () => Promise<T>): Promise<T> {
      unsaved = [...unsaved, ...edits];
      store();
      const saved = await save();
      unsaved = unsaved.filter((edit) => !edits.includes(edit));
      store();
      return saved;
    },
  };
}
