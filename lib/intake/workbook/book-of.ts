import type { Book, Sheet } from '@/lib/intake/sheet';
import { conventionOf } from '@/lib/values/convention';
import { isLanguage } from '@/lib/values/wording';
import type { Workbook } from './sheet-builder';

export function bookOf({ sheets, title, codePage }: Workbook): Book {
  // Klarfil's own workbooks name in their title the language that they are to be filled in with.
  const language = /^Klarfil (\w\w)$/.exec(title)?.[1] ?? '';
  const convention = isLanguage(language) ? conventionOf(language) : undefined;
  const visible = sheets.filter(({ isHidden }) => !isHidden).map(({ name }) => name);
  const hidden = sheets.filter(({ isHidden }) => isHidden).map(({ name }) => name);
  const finished = new Map<string, Sheet>();
  return {
    names: [...visible, ...hidden],
    hidden,
    sheet(name) {
      const cells = sheets.findLast((sheet) => sheet.name === name)?.cells;
      const sheet = finished.get(name) ?? { ...(cells?.finish() ?? { columns: [], widths: [] }), convention, codePage };
      finished.set(name, sheet);
      return sheet;
    },
  };
}
