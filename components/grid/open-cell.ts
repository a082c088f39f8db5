import { useSyncExternalStore } from 'react';
import { unsavedValue } from '@/components/lock/unsaved-value';

/** A cell that is being edited. `text` is not in the draft yet, which still has `from`. */
export interface OpenCell {
  readonly row: number;
  readonly key: string;
  readonly from: string;
  readonly text: string;
}

const listeners = new Set<() => void>();
let isOpen = false;

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useHasOpenCell = (): boolean => useSyncExternalStore(subscribe, () => isOpen);

/** Keeps a table's open cell across a reload. Nothing is stored unless the draft itself is. */
export function openCellStore(draft: string, table: string, mayStore: boolean) {
  const stored = unsavedValue<OpenCell>(`${draft}.cell.${table}`);
  return {
    load: () => stored.read(),
    save(cell: OpenCell | undefined): void {
      isOpen = cell !== undefined;
      for (const listener of listeners) listener();
      stored.write(mayStore ? cell : undefined);
    },
  };
}
