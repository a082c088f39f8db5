import type { RowEdit } from '@/lib/core/draft/draft';

const prefix = 'klarfil.unsaved.';

export function forgetJournals(): void {
  for (const name of Object.keys(sessionStorage)) if (name.startsWith(prefix)) sessionStorage.removeItem(name);
}

/**
 * The edits that are on their way to the worker's storage. A reload kills the worker at once, so they wait here,
 * in the tab's own storage, for the few milliseconds until they are saved.
 */
export function journalOf(draft: string) {
  const name = prefix + draft;
  let waiting: RowEdit[] = [];

  function store() {
    try {
      if (waiting.length > 0) sessionStorage.setItem(name, JSON.stringify(waiting));
      else sessionStorage.removeItem(name);
    } catch {
      // The worker's own save is what counts, and it reports its failures.
    }
  }

  return {
    /** What was waiting when the worker died, or the page was last left. */
    takeLeftOver(): RowEdit[] {
      if (waiting.length > 0) return waiting.splice(0);
      try {
        return JSON.parse(sessionStorage.getItem(name) ?? '[]') as RowEdit[];
      } catch {
        return [];
      }
    },
    async during<T>(edits: readonly RowEdit[], save: () => Promise<T>): Promise<T> {
      waiting = [...waiting, ...edits];
      store();
      const saved = await save();
      waiting = waiting.filter((edit) => !edits.includes(edit));
      store();
      return saved;
    },
  };
}
