import { readFileSync } from 'node:fs';
import { expect, test as base } from '@playwright/test';
import { exportFile } from '../test/exports';
import { audit, dropFiles, onScreen, press } from './support';

// These tests cause errors in the page, so only the policy is watched.
const test = base.extend({
  page: async ({ page }, use) => {
    const stopped = [];
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && stopped.push(message.text()));
    await use(page);
    expect(stopped).toEqual([]);
  },
});

const heading = (page, name) => page.getByRole('heading', { name });

/** Fails every script that has that text in it. */
const failScriptsWith = (page, text) =>
  page.route('**/*.js', (route) =>
    readFileSync(`out${new URL(route.request().url()).pathname}`, 'utf8').includes(text)
      ? route.abort()
      : route.continue(),
  );

test('a script of the first load that fails is named at once, in the language of the page', async ({ page }) => {
  await failScriptsWith(page, 'hydrateRoot');
  await page.goto('da/dac7/');
  await expect(heading(page, 'Klarfil er ikke startet')).toBeVisible({ timeout: 3000 });
  await page.goto('en/');
  await expect(page.getByText('Check the connection and reload the page')).toBeVisible({ timeout: 3000 });
  await audit(page, /The right file/);
});

test("a page's own script that fails is named too", async ({ page }) => {
  await failScriptsWith(page, 'Try with an example');
  await page.goto('en/dac7/');
  await expect(page.getByText('Check the connection and reload the page').first()).toBeVisible();
});

test('a script that is loaded on demand and fails is named, and a reload mends it', async ({ page }) => {
  await page.goto('da/dac7/');
  await failScriptsWith(page, 'Sådan læses filerne');
  await press(page, 'Start en ny indberetning');
  await audit(page, 'Siden kunne ikke hentes');
  await expect(page.getByText('Tjek forbindelsen, og genindlæs siden')).toBeVisible();
  await page.unrouteAll();
  await press(page, 'Genindlæs siden');
  await onScreen(page, 'Dine filer');
});

test("a worker's script that fails is named", async ({ page, context }) => {
  await page.goto('en/dac7/');
  await failScriptsWith(context, 'klarfil.worker.');
  await press(page, 'Start a new report');
  await expect(page.getByText('A part of the program could not be fetched')).toBeVisible();
});

test('a chart whose script fails gives way to its table, and the page goes on', async ({ page }) => {
  await page.goto('en/dac7/');
  await failScriptsWith(page, 'chart-label');
  await press(page, 'Start a new report');
  await onScreen(page, 'Your files');
  await dropFiles(page, { 'a.csv': exportFile('dokan'), 'b.csv': exportFile('dokan', 'sellers.csv') });
  await expect(page.getByText('The chart could not be loaded')).toBeVisible();
  await expect(page.locator('.chart td').first()).toHaveText('13,550');
  await audit(page, 'How the files are read');
});

test('a browser that is too old is told so, and a recent one is not', async ({ page }) => {
  await page.goto('en/');
  await expect(page.getByRole('searchbox')).toBeEnabled();
  await expect(page.locator('.alert:visible')).toHaveCount(0);
  await page.addInitScript(() => delete Array.prototype.toSorted);
  await page.reload();
  await expect(heading(page, 'Your browser is too old')).toBeVisible();
  await page.goto('da/dac7/');
  await expect(heading(page, 'Din browser er for gammel')).toBeVisible();
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('each language says how to allow it', async ({ page }) => {
    await page.goto('da/');
    await expect(page.locator('.alert:visible')).toHaveText(/Tillad JavaScript/);
    await page.goto('en/dac7/');
    await expect(page.locator('.alert:visible')).toHaveText(/Allow JavaScript/);
  });
});
