import { useEffect } from 'react';

// Work that exists only in this page's memory. Locking hides such a page instead of ending it.

const holds = new Set<object>();
const typedIn = new Set<HTMLInputElement | HTMLTextAreaElement>();
const workTypes = ['text', 'textarea', 'email', 'tel', 'url', 'number', 'date'];

export function useUnsavedWork(isUnsaved: boolean): void {
  useEffect(() => {
    const hold = {};
    if (isUnsaved) holds.add(hold);
    return () => void holds.delete(hold);
  }, [isUnsaved]);
}

/** Any text counts as unsaved from when it is typed until its field is gone, so a new form needs to do nothing. */
export function noteTyping({ target }: Event): void {
  for (const field of typedIn) if (!field.closest('.lockable')) typedIn.delete(field);
  const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  if (isField && workTypes.includes(target.type)) typedIn.add(target);
}

/** For a field that is saved as it is typed in. */
export const noteTypingSaved = (): void => void typedIn.delete(document.activeElement as HTMLInputElement);

export const hasUnsavedWork = (): boolean =>
  holds.size > 0 || [...typedIn].some((field) => field.value !== '' && field.closest('.lockable'));
