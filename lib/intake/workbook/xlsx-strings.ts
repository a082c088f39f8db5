import type { Steps } from '@/lib/intake/steps';
import type { Archive } from './archive';
import { stringText, unescaped } from './cell-text';

/** The texts that cells refer to by number. Formatted runs are joined, and phonetic runs left out. */
export function* readSharedStrings(archive: Archive, path: string): Steps<string[]> {
  const strings: string[] = [];
  let current = '';
  yield* archive.parse(path, {
    open: (name) => (name === 'rPh' ? 'skip' : undefined),
    text(text, element) {
      if (element === 't') current += text;
    },
    close(name) {
      if (name !== 'si') return;
      strings.push(stringText(unescaped(current)));
      current = '';
    },
  });
  return strings;
}
