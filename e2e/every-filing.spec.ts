import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { audit, download, klarfilJson, onScreen, press, test } from './support';

const views = [
  { language: 'da', width: 1280, example: 'Prøv med et eksempel', review: 'Tjek dine svar' },
  { language: 'en', width: 390, example: 'Try with an example', review: 'Check your answers' },
];

const filingsIn = (language) => klarfilJson('list', '--lang', language);

for (const { language, width, example, review } of views) {
  for (const { id, title } of filingsIn(language).slice(0, 4)) {
    test(`${id}: axe finds nothing on the example's way to its download, in ${language} at ${width} px`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height: 800 });
      await page.goto(`${language}/${id}/`);
      await audit(page, title);
      await press(page, example);
      await onScreen(page, review);

      for (const step of await page.getByRole('navigation').getByRole('link').all()) {
        await step.click();
        await audit(page, await step.locator('.steps-title').textContent());
        const firstRow = page.getByRole('link', { name: /^(Ret række|Change row)/ }).first();
        if (await firstRow.isVisible()) {
          await firstRow.click();
          await audit(page, /række|row/);
        }
      }
      expect((await download(page, /^(Hent|Download) (CSV|XML)/)).bytes.length).toBeGreaterThan(100);
    });
  }

  test(`axe finds nothing on the front page or the page that checks a file, in ${language} at ${width} px`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height: 800 });
    await page.goto(`${language}/`);
    await audit(page, /./);
    await page.goto(`${language}/check/`);
    await audit(page, /fil/);
    await expect(page.locator('html')).toHaveAttribute('lang', language);
  });
}

test('the front page leads with the four main filings, and a search finds the others', async ({ page }) => {
  await page.goto('da/');
  await expect(page.locator('.filing-cards a')).toHaveText(['DAC7', 'DA Barsel', 'PAL 07.073', 'Kuponrenter 2204']);
  const found = page.locator('.catalogue a');
  await expect(found).toHaveCount(filingsIn('da').length - 4);
  for (const [search, title] of [
    ['2276', /2276/],
    ['ungedata', /Ungedatabasen/],
    ['l1.3', /L1\.3/],
    ['07073', /PAL/],
  ]) {
    // What is typed before the page's script has run is lost.
    await expect(async () => {
      await page.getByRole('searchbox').fill('');
      await page.getByRole('searchbox').fill(search);
      await expect(found).toHaveText([title], { timeout: 1000 });
    }).toPass();
  }
});

for (const [path, budget] of [
  ['da/', 170_000],
  ['da/dac7/', 260_000],
]) {
  test(`a first visit to ${path} loads under ${budget} bytes of script`, async ({ page }) => {
    const scripts = [];
    page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response));
    await page.goto(path, { waitUntil: 'networkidle' });
    const sizes = scripts.map(async (script) => gzipSync(await script.body()).length);
    expect((await Promise.all(sizes)).reduce((total, size) => total + size)).toBeLessThan(budget);
  });
}

for (const [locale, language] of Object.entries({ 'da-DK': 'da', 'en-GB': 'en', 'de-DE': 'da' })) {
  test.describe(() => {
    test.use({ locale });
    test(`the root leads a browser in ${locale} to /${language}/`, async ({ page, baseURL }) => {
      await page.goto('./', { waitUntil: 'commit' });
      await expect(page).toHaveURL(`${baseURL}${language}/`);
    });
  });
}

test('a wrong address says so', async ({ page }) => {
  expect((await page.goto('da/nothing/')).status()).toBe(404);
  await audit(page, 'Siden findes ikke');
});
