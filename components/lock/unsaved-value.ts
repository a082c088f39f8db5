import { tabKey } from './lock-state';
import { readText, writeText } from './tab-texts';

/** A value that outlasts a reload of this tab. It is encrypted while the lock is on, and erased with the user's data. */
export function unsavedValue<T>(name: string) {
  return {
    read(): T | undefined {
      const key = tabKey();
      const text = key === 'missing' ? undefined : readText(name, key);
      try {
        return text === undefined ? undefined : (JSON.parse(text) as T);
      } catch {
        return undefined;
      }
    },
    write(value: T | undefined): void {
      const key = tabKey();
      if (key !== 'missing') writeText(name, value === undefined ? undefined : JSON.stringify(value), key);
    },
  };
}
