import { expect } from '@playwright/test';
import { pagesOf } from '../test/pdf';
import { answer, caseFile, download, fill, follow, importFile, onScreen, press, test } from './support';

async function start(page, source) {
  await page.goto('en/pal-07073/');
  await press(page, 'Start a new report');
  await fill(page, {
    'Income year': '2025',
    'Name of the institution': 'Prøve Sparekasse',
    'SE or CVR number': '12345674',
  });
  await answer(page, 'Which figures do you have?', source);
  await press(page, 'Continue');
}

test('103 follows the typing, and the entry sheet copies what TastSelv wants', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await start(page, 'The totals');
  await page.getByLabel(/^101/).fill('15,000.50');
  await page.getByLabel(/^102/).fill('20000');
  await expect(page.locator('output')).toHaveText('-4,999.50');
  await press(page, 'Continue');
  await page.getByRole('link', { name: 'can be at most the base of 15,000.50' }).click();
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await expect(page.locator('output')).toHaveText('13,000.50');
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
  await onScreen(page, 'Schemes');
  await importFile(page, caseFile('pal-07073', 'schemes.csv'));
  await expect(page.getByRole('row')).toHaveCount(6);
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
