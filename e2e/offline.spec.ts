import { appendFileSync, cpSync } from 'node:fs';
import { read } from '@e965/xlsx';
import { expect } from '@playwright/test';
import Papa from 'papaparse';
import { caseAnswers, linesOf } from '../test/dac7';
import { pagesOf } from '../test/pdf';
import { workbookOf } from '../test/workbook';
import { importSellers, startWorkedCase } from './dac7-steps';
import { hostFolder, readyOffline } from './server';
import {
  caseFile,
  download,
  downloaded,
  dropFiles,
  follow,
  klarfilJson,
  onScreen,
  press,
  test as base,
} from './support';

const test = base.extend({
  serviceWorkers: 'allow',
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  site: async ({}, use, { outputDir }) => {
    cpSync('out', `${outputDir}/site`, { recursive: true });
    const host = await hostFolder(`${outputDir}/site`);
    await use({ ...host, folder: `${outputDir}/site` });
    host.stop();
  },
  baseURL: ({ site }, use) => use(`${site.origin}/`),
});

test('after one visit to the front page, a filing goes from start to download with the server stopped', async ({
  page,
  site,
}) => {
  await page.goto('da/');
  await readyOffline(page);
  site.stop();

  await startWorkedCase(page);
  expect(read((await download(page, 'Skabelon til Excel')).bytes).SheetNames).toContain('Sælgere');
  await importSellers(page, workbookOf({ Ark: Papa.parse(caseFile('dac7', 'sellers.csv'), { delimiter: ';' }).data }));
  await follow(page, 'Hent og indberet');
  expect(linesOf((await download(page)).bytes)).toMatchObject(caseAnswers);
  expect((await pagesOf(await download(page, 'Hent : S1')))[0].text).toContain('Åse');
});

test('a file dropped on the front page reaches its filing with the server stopped', async ({ page, site }) => {
  await page.goto('da/');
  await readyOffline(page);
  site.stop();
  await dropFiles(page, { 'liste.csv': caseFile('dac7', 'sellers.csv') });
  await onScreen(page, 'Sådan læses filen');
});

test('every example goes to its download with the server stopped', async ({ page, site }) => {
  test.setTimeout(400_000);
  page.setDefaultTimeout(30_000);
  await page.goto('da/');
  await readyOffline(page);
  site.stop();

  for (const { id } of klarfilJson('list')) {
    await test.step(id, async () => {
      const answer = await page.goto(`en/${id}/`);
      expect(answer.headers()['content-security-policy']).toContain("default-src 'none'");
      await press(page, 'Try with an example');
      await follow(page, 'Continue');
      const first = page.getByRole('button', { name: /^Download/ }).first();
      await first.or(page.getByRole('checkbox')).first().waitFor();
      for (const confirmation of await page.getByRole('checkbox').all()) await confirmation.check();
      expect((await downloaded(page, () => first.click())).bytes.length).toBeGreaterThan(100);
    });
  }
});

test('a new version is offered outside a draft, and waits for the other tabs', async ({ page, context, site }) => {
  await startWorkedCase(page);
  await readyOffline(page);
  appendFileSync(`${site.folder}/service-worker.js`, '\n// Another version');
  const front = await context.newPage();
  await front.goto('da/');
  await front.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await press(front, 'Opdatér nu');
  await expect(front.getByText('Luk først de andre faner')).toBeVisible();
  await onScreen(page, 'Sælgere');
  await expect(page.getByText('ny udgave')).toHaveCount(0);

  await page.close();
  // The service worker learns of the closed tab a little later, so the first press may still be turned down.
  let hasReloaded = false;
  front.once('load', () => (hasReloaded = true));
  await expect(async () => {
    if (!hasReloaded) await front.getByRole('button', { name: 'Opdatér nu' }).click({ timeout: 1000 });
    expect(hasReloaded).toBe(true);
  }).toPass();
  await expect(front.getByRole('link', { name: 'DAC7 · 2025', exact: true })).toBeVisible();
  await expect(front.getByRole('button', { name: 'Opdatér nu' })).toHaveCount(0);
});
