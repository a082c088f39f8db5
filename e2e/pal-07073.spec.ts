import { expect } from '@playwright/test';
import { pagesOf } from '../test/pdf';
import { answer, audit, caseFile, download, fill, follow, importFile, mark, onScreen, press, test } from './support';

async function start(page, source, alreadyFiled = 'No') {
  await page.goto('en/pal-07073/');
  await press(page, 'Start a new report');
  await fill(page, {
    'Income year': '2025',
    'Name of the institution': 'Prøve Sparekasse',
    'SE or CVR number': '12345674',
  });
  await answer(page, 'Has the year been reported before?', alreadyFiled);
  await answer(page, 'Which figures do you have?', source);
}

test('103 follows the typing, and the entry sheet copies what TastSelv wants', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await start(page, 'The totals');
  await page.getByLabel(/^101/).fill('15,000.50');
  await page.getByLabel(/^102/).fill('15.3 %');
  await expect(page.locator('output')).toHaveText([/^Unknown/, /^Unknown/]);
  await page.getByLabel(/^102/).fill('20000');
  await expect(page.getByLabel(/^103/)).toHaveText('-4,999.50');
  await press(page, 'Continue');
  await page.getByRole('link', { name: 'can be at most the base of 15,000.50' }).click();
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await expect(page.locator('output')).toHaveText(['13,000.50', '1,989.08']);
  await press(page, 'Continue');

  await follow(page, 'Download and file');
  await press(page, 'Copy 101');
  await expect(page.getByRole('button', { name: 'Copied 101' })).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('15000,50');
  expect((await download(page, 'Download CSV')).bytes.toString()).toContain('103;Beskatningsgrundlag;13000,50\r\n');
});

test('schemes give traceable totals, and the PDF library loads only for the PDF', async ({ page, context }) => {
  const scripts = [];
  context.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  const hasPdfLibrary = async () =>
    (await Promise.all(scripts)).some((script) => script.includes('Roboto-Regular.ttf'));

  await start(page, 'Figures for each ended scheme');
  await press(page, 'Continue');
  await onScreen(page, 'Schemes');
  await importFile(page, caseFile('pal-07073', 'schemes.csv'));
  await expect(page.getByRole('rowheader')).toHaveCount(5);
  await follow(page, 'Check your answers');
  await page.locator('summary', { hasText: /^289/ }).click();
  await expect(page.getByRole('group', { name: /^289/ }).getByRole('cell')).toHaveText(['454.00', '147.00', '601.00']);
  await follow(page, 'Continue');
  expect((await download(page, 'Download CSV')).bytes.toString()).toMatch(/^178;.*;1701,00/m);
  expect(await hasPdfLibrary()).toBe(false);

  const [{ text }] = await pagesOf(await download(page, 'Download PDF'));
  expect(text).toContain('103 Tax base 13,000.00');
  expect(await hasPdfLibrary()).toBe(true);
});

async function typeTotals(page, base) {
  await page.getByLabel(/^101/).fill(base);
  await page.getByLabel(/^102/).fill('2000');
  await press(page, 'Continue');
  await expect(page.getByLabel(/^101/)).toBeHidden();
}

const comparedBase = (page) =>
  page
    .getByRole('group', { name: 'Correction: before and after' })
    .getByRole('row', { name: /^103/ })
    .getByRole('cell');

test('a report that was handed in with only its PDF is corrected, with before and after', async ({ page }) => {
  await page.clock.setFixedTime('2026-01-15T09:30:00Z');
  await start(page, 'The totals');
  await typeTotals(page, '15000');
  await follow(page, 'Download and file');
  await download(page, 'Download PDF');
  await mark(page, 'accepted');
  await expect(page.getByRole('heading', { name: 'Deadline: 22 January 2026 (unconfirmed)' })).toBeVisible();
  await page.reload();
  await expect(page.getByText('There is nothing to file')).toBeVisible();

  await follow(page, 'Institution and figures');
  await typeTotals(page, '16000');
  await follow(page, 'Check your answers');
  await expect(comparedBase(page)).toHaveText(['13,000.00', '14,000.00', '1,000.00']);
  await page.setViewportSize({ width: 390, height: 800 });
  await audit(page, 'Check your answers');
  const table = page.getByRole('group', { name: 'Correction: before and after' });
  expect(await table.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  await follow(page, 'Continue');
  await expect(page.getByRole('heading', { name: 'Deadline: 2 February 2026', exact: true })).toBeVisible();
  const [{ text }] = await pagesOf(await download(page, 'Download PDF'));
  expect(text).toMatch(/a correction of form 07\.073, 2025.*103 Tax base 13,000\.00 14,000\.00 1,000\.00/);
});

test("a correction is compared with the earlier CSV, and not with another year's", async ({ page }) => {
  const lines = [
    '101;;15000',
    '102;;2000',
    '103;;13000',
    ...[281, 285, 286, 287, 178, 289].map((field) => `${field};;0`),
  ];
  const choose = (year) =>
    importFile(page, ['Felt;Tekst;Beløb', ...lines].join('\n'), `PAL-07073_${year}_12345674_20260110-100000.csv`);

  await start(page, 'The totals', 'Yes');
  await typeTotals(page, '14000');
  await onScreen(page, 'Earlier files');
  await choose(2024);
  await expect(page.getByRole('button', { name: /^Remove/ })).toBeVisible();
  await follow(page, 'Errors and warnings');
  await expect(page.getByText('The file is for 2024, but this report is for 2025.')).toBeVisible();
  await follow(page, 'Earlier files');
  await page.getByRole('button', { name: /^Remove/ }).click();
  await expect(page.getByRole('button', { name: /^Remove/ })).toBeHidden();
  await choose(2025);
  await expect(page.getByRole('button', { name: /^Remove/ })).toBeVisible();
  await follow(page, 'Check your answers');
  await expect(comparedBase(page)).toHaveText(['13,000.00', '12,000.00', '-1,000.00']);
});
