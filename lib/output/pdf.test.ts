import { openSync } from 'fontkit';
import { expect, test } from 'vitest';
import { printable } from '@/lib/values/printable';

test.each(['Regular', 'Medium'])('the %s font has every character that is called printable', (weight) => {
  const font = openSync(`node_modules/pdfmake/fonts/Roboto/Roboto-${weight}.ttf`);
  const passed = Array.from({ length: 0x3000 }, (_, code) => String.fromCodePoint(code)).filter(
    (one) => printable(one) === one,
  );
  expect(passed).toEqual(expect.arrayContaining([...'ÆøåŁșЖΩ€']));
  expect(passed.filter((one) => !font.hasGlyphForCodePoint(one.codePointAt(0)))).toEqual([]);
});
