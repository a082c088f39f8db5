import { expect, test } from 'vitest';
import { loadEngine } from '@/lib/filings/registry';
import { pdfFile } from '@/lib/output/pdf';
import { pagesOf } from '@/test/pdf';
import { buildFrom, NOW } from '@/test/run';

const textsOf = async (file) => (await pagesOf(file)).map(({ text }) => text);

test.each(['pal-07073', 'kupon-2204', 'bhol-2277', 'ungedatabasen'])(
  'every page of every PDF of %s names the client and the period',
  async (id) => {
    const { filing, example } = await loadEngine(id);
    const { files, data } = await buildFrom(id, example);
    const papers = files.filter(({ name }) => name.endsWith('.pdf'));
    const pages = (await Promise.all(papers.map(textsOf))).flat();
    const [name, number] = [filing.reporter.name, filing.reporter.number].map((key) => example.details[key]);
    expect(pages.length).toBeGreaterThan(0);
    for (const page of pages)
      expect(page).toContain(`${name} · CVR/SE ${number} · ${filing.period.name(data.details.known).da}`);
  },
);

test('a paper lists the warnings that stood, and every page counts them', async () => {
  const { example } = await loadEngine('kupon-2204');
  const paperFor = async (year) => {
    const { files, findings } = await buildFrom('kupon-2204', { ...example, details: { ...example.details, year } });
    return { pages: await textsOf(files[0]), warnings: findings.filter(({ severity }) => severity === 'warning') };
  };
  const { pages, warnings } = await paperFor('2025');
  expect(warnings).toHaveLength(1);
  expect(pages.at(-1)).toContain(warnings[0].message.da);
  for (const page of pages) expect(page).toContain('1 advarsel: se sidst i dokumentet.');
  for (const page of (await paperFor('2024')).pages) expect(page).toContain('Ingen advarsler.');
});

test('a total never stands on a page without the row above it', async () => {
  const tableOf = (length) => ({
    columns: [{ title: 'Name', share: 1 }, { share: 1 }],
    rows: Array.from({ length }, (_, row) => [row === length - 1 ? 'LAST' : 'row', '1']),
    total: ['TOTAL', String(length)],
  });
  const parts = Array.from({ length: 10 }, (_, index) => [tableOf(40 + index)]);
  const file = pdfFile('a.pdf', () => ({ title: '', subject: '', language: 'en', now: new Date(NOW), parts }));
  const pages = await textsOf(file);
  expect(pages.length).toBeGreaterThan(parts.length);
  expect(pages.length).toBeLessThan(2 * parts.length);
  expect(pages.map((page) => page.includes('TOTAL'))).toEqual(pages.map((page) => page.includes('LAST')));
});
