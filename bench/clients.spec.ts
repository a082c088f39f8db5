import { expect } from '@playwright/test';
import { downloadWorkedCase } from '../e2e/dac7-steps';
import { download, fill, press, test } from '../e2e/support';
import { readCvr } from '../lib/values/cvr';

/** Each client's five filings, with the details that name their periods. */
const filings = [
  ['dac7', { year: '2024' }],
  ['dac7', { year: '2025' }],
  ['da-barsel', { year: '2025', quarter: '4' }],
  ['pal-07073', { year: '2025' }],
  ['kupon-2204', { year: '2025' }],
];

const numbers = Array.from({ length: 4000 }, (_, index) => String(30_000_000 + index))
  .filter((number) => !readCvr(number).problem)
  .slice(0, 200);

/** Copies each filing's example and one real download, so that every filing has a draft and an archived file. */
async function storeClients(page) {
  await downloadWorkedCase(page);
  for (const id of new Set(filings.map(([filing]) => filing))) {
    await page.goto(`da/${id}/#draft=${id}&start=example`);
    await expect(page.getByText('Kladden er gemt')).toBeVisible();
  }
  await page.goto('da/check/');
  const copyAll = async (given) => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('klarfil'));
    const names = ['drafts', 'chunks', 'downloads', 'files', 'findings', 'reporters'];
    const transaction = database.transaction(names, 'readwrite');
    const [drafts, chunks, [download], [file], [findings]] = await Promise.all(
      names.map((name) => result(transaction.objectStore(name).getAll())),
    );
    const put = (name, record) => transaction.objectStore(name).put(record);
    for (const name of names) transaction.objectStore(name).clear();
    for (const [client, number] of given.numbers.entries()) {
      const owed = { isOwed: true, since: '2026-01-01', changedAt: download.builtAt };
      const owes = Object.fromEntries(given.filings.map(([filing]) => [filing, owed]));
      put('reporters', { format: 2, number, id: `c${client}`, facts: { name: `Kunde ${client} ApS` }, filings: owes });
      for (const [index, [filing, period]] of given.filings.entries()) {
        const [id, example] = [`${client}-${index}`, drafts.find((draft) => draft.id === filing)];
        const subject = { id, filing, isExample: false, details: { ...example.details, ...period, seNumber: number } };
        const status = ['rejected', 'uploaded'][(5 * client + index) % 37] ?? 'accepted';
        put('drafts', { ...example, ...subject, savedAt: download.builtAt });
        for (const chunk of chunks) if (chunk.draft === filing) put('chunks', { ...chunk, draft: id });
        put('downloads', { ...download, ...subject, draft: id, files: [{ ...download.files[0], status }] });
        put('files', { ...file, download: id });
        put('findings', { ...findings, download: id });
      }
    }
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    database.close();
  };
  await page.evaluate(copyAll, { filings, numbers });
}

/** From the start of the navigation until the table has been drawn, as the median of five loads. */
async function timeTable(page, isReady = undefined) {
  await page.addInitScript(() => {
    window.untilTable = new Promise((resolve) => {
      const drawn = () => requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      const look = () => document.querySelector('.work-table tbody tr') && drawn();
      new MutationObserver(look).observe(document, { childList: true, subtree: true });
    });
  });
  const times = [];
  for (let load = 0; load < 5; load++) {
    await page.goto('da/check/');
    await isReady?.();
    await page.goto('da/workspace/');
    times.push(Math.round(await page.evaluate(() => window.untilTable)));
    await expect(page.getByText('200 kunder')).toBeVisible();
  }
  return times.toSorted((a, b) => a - b)[2];
}

test('200 clients and 1,000 filings', async ({ page }) => {
  await storeClients(page);
  console.log(`Until the table of clients shows: ${await timeTable(page)} ms`);
});

test.describe('with the lock on', () => {
  // The key gets from page to page through the service worker.
  test.use({ serviceWorkers: 'allow' });

  test('200 clients and 1,000 filings', async ({ page }) => {
    const passphrase = 'blåbærgrød med fløde';
    await storeClients(page);
    await page.goto('da/storage/');
    await expect(page.getByText('virker også uden internet')).toBeVisible({ timeout: 60_000 });
    await download(page, 'Hent sikkerhedskopi');
    await press(page, 'Slå låsen til');
    await fill(page, { 'Ny adgangskode til låsen': passphrase, 'Gentag adgangskoden': passphrase });
    const started = Date.now();
    await press(page, 'Kryptér mine data');
    await expect(page.getByText('Låsen er slået til')).toBeVisible({ timeout: 300_000 });
    console.log(`Turning the lock on: ${Date.now() - started} ms`);
    const hasKey = () => expect(page.getByRole('button', { name: 'Lås nu' })).toBeVisible();
    console.log(`Until the table of clients shows, with the lock on: ${await timeTable(page, hasKey)} ms`);
  });
});
