import type { Steps } from '@/lib/intake/steps';
import type { Archive } from './archive';

/**
 * The built-in formats of percentages, dates and times (ECMA-376, part 1, 18.8.30). The others do not change how a
 * number is read: those for money show the currency of whichever computer opens the file, unless the file spells them out.
 */
const builtIn: Readonly<Record<number, string>> = {
  9: '0%',
  10: '0.00%',
  14: 'm/d/yy',
  15: 'd-mmm-yy',
  16: 'd-mmm',
  17: 'mmm-yy',
  18: 'h:mm AM/PM',
  19: 'h:mm:ss AM/PM',
  20: 'h:mm',
  21: 'h:mm:ss',
  22: 'm/d/yy h:mm',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mmss.0',
  56: 'm/d/yy',
};

/** The format code of each cell style, in the order in which cells number them. */
export function* readFormatCodes(archive: Archive, path: string): Steps<string[]> {
  const codes = { ...builtIn };
  const ids: number[] = [];
  yield* archive.parse(path, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      // These hold the same elements for other uses. A `Choice` repeats its `Fallback`.
      if (['cellStyleXfs', 'dxfs', 'extLst', 'Choice'].includes(name)) return 'skip';
      const id = Number(numFmtId);
      if (name === 'numFmt' && id > 0) codes[id] = formatCode;
      if (name === 'xf') ids.push(id);
    },
  });
  return ids.map((id) => codes[id] ?? 'General');
}
