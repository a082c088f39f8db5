import { writeFileSync } from 'node:fs';
import { expect as soon } from '@playwright/test';
import { startWorkedCase } from '../e2e/dac7-steps';
import { download, fill, follow, onScreen, press, replaceList, test } from '../e2e/support';
import { payouts, sellers, sellersWithFigures, visits } from './data.mjs';

const expect = soon.configure({ timeout: 120_000 });

/** From disk, since handing the bytes to the page would itself block it. */
async function choose(page, contents) {
  const path = test.info().outputPath(`${contents.length}.csv`);
  writeFileSync(path, contents);
  await page.locator('input[type=file]').setInputFiles(path);
}

const hasRows = (page, count) => expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', String(count + 1));

async function timed(name, work) {
  const start = performance.now();
  await work();
  console.log(`${name}: ${Math.round(performance.now() - start)} ms`);
}

test('20,000 sellers', async ({ page }) => {
  await startWorkedCase(page);
  await page.evaluate(() => {
    window.blocks = [0];
    new PerformanceObserver((list) => window.blocks.push(...list.getEntries().map(({ duration }) => duration))).observe(
      { type: 'longtask' },
    );
  });
  await choose(page, sellersWithFigures(20_000));
  await hasRows(page, 20_000);
  console.log(`Longest block during import: ${await page.evaluate(() => Math.max(...window.blocks))} ms`);

  await page
    .getByRole('gridcell', { name: /^\d{10}$/ })
    .first()
    .click();
  const times = [];
  for (let edits = 1; edits <= 7; edits++) {
    await page.keyboard.type('123');
    times.push(
      await page.evaluate(async (errors) => {
        const start = performance.now();
        document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
        while (document.querySelectorAll('.has-error').length < errors) await new Promise(requestAnimationFrame);
        return Math.round(performance.now() - start);
      }, edits),
    );
  }
  console.log(`An edit until its finding shows, median: ${times.toSorted((a, b) => a - b)[3]} ms`);
});

test('1,000,000 payouts', async ({ page }) => {
  await startWorkedCase(page, 'udbetalinger');
  await choose(page, sellers(20_000));
  await hasRows(page, 20_000);
  await press(page, 'Fortsæt');
  await onScreen(page, 'Udbetalinger');
  const sheet = payouts(1_000_000, 20_000);
  await choose(page, sheet);
  await page.getByRole('button', { name: 'Annullér' }).click();
  await expect(page.getByText('Listen er tom')).toBeVisible();

  await timed('Import', () => choose(page, sheet).then(() => hasRows(page, 1_000_000)));
  await timed('Reload', () => page.reload().then(() => hasRows(page, 1_000_000)));
  await follow(page, 'Hent og indberet');
  expect((await download(page)).bytes.toString().match(/ACT_Personal_Services/g)).toHaveLength(20_000);
});

test('300,000 visits', async ({ page }) => {
  await page.goto('da/dst-l1-3/#draft=visits&start=example&step=delivery');
  await fill(page, { Måned: '03-2025' });
  await follow(page, 'Besøg');
  await onScreen(page, 'Besøg');
  const sheet = visits(300_000);
  await timed('Import', async () => {
    await choose(page, sheet);
    await expect(page.getByRole('radio', { name: 'Erstat listen' })).toBeVisible();
    await replaceList(page);
    await hasRows(page, 300_000);
  });
  await follow(page, 'Hent og indberet');
  await timed('Write, archive and download', async () => {
    const [{ bytes }] = await Promise.all([download(page), expect(page.getByRole('progressbar')).toBeVisible()]);
    expect(bytes.toString().match(/<HjemmehjaelpLeveretStruktur>/g)).toHaveLength(300_000);
  });
});
