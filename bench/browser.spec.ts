import { writeFileSync } from 'node:fs';
import { expect as soon } from '@playwright/test';
import { startWorkedCase } from '../e2e/dac7-steps';
import { download, fill, follow, onScreen, press, replaceList, test } from '../e2e/support';
import { payouts, sellers, sellersWithFigures, stripeLines, visits } from './data.mjs';

const expect = soon.configure({ timeout: 120_000 });

function saved(contents) {
  const path = test.info().outputPath(`${contents.length}.csv`);
  writeFileSync(path, contents);
  return path;
}

/** From disk, since handing the bytes to the page would itself block it. */
const choose = (page, ...paths) => page.locator('input[type=file]').first().setInputFiles(paths);

async function hasRows(page, count) {
  await expect(page.locator('.grid-status strong')).toHaveText(`${count.toLocaleString('da')} rækker`);
  await expect(page.getByRole('rowheader').first()).toBeVisible();
}

async function timed(name, work) {
  const start = performance.now();
  await work();
  console.log(`${name}: ${Math.round(performance.now() - start)} ms`);
}

/** Types a faulty text into the chosen cell and the six below it. */
async function timeEdits(page, text) {
  const times = [];
  for (let edits = 1; edits <= 7; edits++) {
    await page.keyboard.type(text);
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
}

async function startWithFiles(page) {
  await page.goto('da/dac7/');
  await press(page, 'Start en ny indberetning');
  await onScreen(page, 'Dine filer');
}

const hasTotals = (page) => page.locator('.chart td').first().waitFor({ timeout: 120_000 });

test('20,000 sellers', async ({ page }) => {
  await startWorkedCase(page);
  await page.evaluate(() => {
    window.blocks = [0];
    new PerformanceObserver((list) => window.blocks.push(...list.getEntries().map(({ duration }) => duration))).observe(
      { type: 'longtask' },
    );
  });
  await choose(page, saved(sellersWithFigures(20_000)));
  await hasRows(page, 20_000);
  console.log(`Longest block during import: ${await page.evaluate(() => Math.max(...window.blocks))} ms`);

  await page
    .getByRole('gridcell', { name: /^\d{10}$/ })
    .first()
    .click();
  await timeEdits(page, '123');
});

test('500 sellers and 20,000 payouts', async ({ page }) => {
  const paths = [sellers(500), payouts(20_000, 500)].map(saved);
  await startWithFiles(page);
  await page.evaluate(() => {
    addEventListener('change', () => (window.droppedAt = performance.now()), true);
    window.untilTotals = new Promise((resolve) => {
      const look = () => document.querySelector('.chart td') && resolve(performance.now() - window.droppedAt);
      new MutationObserver(look).observe(document.body, { childList: true, subtree: true });
    });
  });
  await choose(page, ...paths);
  console.log(`From the drop to the totals: ${Math.round(await page.evaluate(() => window.untilTotals))} ms`);
});

test('1,000,000 lines from Stripe', async ({ page }) => {
  const paths = [sellers(20_000), stripeLines(1_000_000, 20_000)].map(saved);
  await startWithFiles(page);
  await choose(page, ...paths);
  await expect(page.getByRole('progressbar')).toBeVisible();
  await timed('Cancel', () => press(page, 'Annullér').then(() => expect(page.getByRole('progressbar')).toBeHidden()));
  await timed('From the drop to the totals', () => choose(page, ...paths).then(() => hasTotals(page)));
  await timed('An answer until the totals follow', async () => {
    const quarter = page.locator('.chart td').first();
    const before = await quarter.textContent();
    await page.getByRole('combobox', { name: 'reporting_category: refund' }).selectOption({ label: 'Ikke med' });
    await expect(quarter).not.toHaveText(before);
  });
});

test('1,000,000 payouts', async ({ page }) => {
  await startWorkedCase(page, 'udbetalinger');
  await choose(page, saved(sellers(20_000)));
  await hasRows(page, 20_000);
  await press(page, 'Fortsæt');
  await onScreen(page, 'Udbetalinger');
  const path = saved(payouts(1_000_000, 20_000));
  await timed('Import, save and check', () => choose(page, path).then(() => hasRows(page, 1_000_000)));
  await timed('Reload', () => page.reload().then(() => hasRows(page, 1_000_000)));
  await follow(page, 'Hent og indberet');
  expect((await download(page)).bytes.toString().match(/ACT_Personal_Services/g)).toHaveLength(20_000);

  await follow(page, 'Udbetalinger');
  await page
    .getByRole('gridcell', { name: /^[\d.]+,\d\d$/ })
    .first()
    .click();
  await timeEdits(page, 'x');
});

test('300,000 visits', async ({ page }) => {
  await page.goto('da/dst-l1-3/#draft=visits&start=example&step=delivery');
  await fill(page, { Måned: '03-2025' });
  await follow(page, 'Besøg');
  await onScreen(page, 'Besøg');
  const path = saved(visits(300_000));
  await timed('Import', async () => {
    await choose(page, path);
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
