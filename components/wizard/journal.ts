import { unsavedValue } from '@/components/lock/unsaved-value';
import type { RowEdit } from '@/lib/core/draft/draft';

/**
 * A write-ahead log of edits. A reload kills the worker at once, so each edit stays in sessionStorage until the worker
 * has saved it.
 */
export function journalOf(draft: string) {
  const stored = unsavedValue<RowEdit[]>(draft);
  let unsaved: RowEdit[] = [];
  const store = () => stored.write(unsaved.length > 0 ? unsaved : undefined);

  return {
    /** The edits that were unsaved when the worker died or the page was left. */
    takeUnsaved: (): RowEdit[] => (unsaved.length > 0 ? unsaved.splice(0) : (stored.read() ?? [])),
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
