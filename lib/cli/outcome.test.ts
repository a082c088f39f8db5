import { expect, test } from 'vitest';
import { unplacedFinding } from '@/lib/core/rules/finding';
import { t } from '@/lib/values/wording';
import { print } from './outcome';

const finding = (index) => unplacedFinding({ code: `code.${index}`, severity: 'error', message: t('[a]', '[b]') });

test.each([0, 1, 1000, 2001])('prints %i findings in parts as one JSON object', async (count) => {
  const parts = [];
  const findings = Array.from({ length: count }, (_, index) => finding(index));
  await print({ files: ['a.csv'], findings }, { out: (text) => parts.push(text) }, 'da', true);
  const place = { table: null, row: null, column: null, value: null };
  const expected = findings.map(({ code }) => ({ code, severity: 'error', ...place, message: '[a]' }));
  expect(parts.join('')).toBe(`${JSON.stringify({ files: ['a.csv'], findings: expected }, null, 2)}\n`);
  expect(Math.max(...parts.map((part) => part.split('"code"').length - 1))).toBeLessThanOrEqual(1000);
});

test("a summary's figures are printed exactly, in no language's format", async () => {
  const parts = [];
  const summaries = [
    { title: t('Sum', 'Total'), columns: [t('Beløb', 'Amount')], rows: [[{ number: '-1234.5', decimals: 2 }]] },
  ];
  await print({ files: [], findings: [], summaries }, { out: (text) => parts.push(text) }, 'da', true);
  expect(JSON.parse(parts.join('')).summaries).toEqual([
    { title: 'Sum', help: null, columns: ['Beløb'], rows: [['-1234.5']], total: null },
  ]);
});
