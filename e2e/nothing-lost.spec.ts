import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { payouts } from '../bench/data.mjs';
import { caseAnswers, linesOf } from '../test/dac7';
import { downloadWorkedCase, importSellers, startWorkedCase } from './dac7-steps';
import {
  audit,
  caseFile,
  download,
  field,
  fill,
  fillStore,
  follow,
  importFile,
  importList,
  mark,
  onScreen,
  press,
  storedIn,
  test,
} from './support';

const draftWorker = (page) => page.workers().at(-1);

test('after a backup, a wipe and a restore, the archive is the same byte for byte', async ({ page }) => {
  const filed = await downloadWorkedCase(page);
  await mark(page, 'Godkendt');
  await follow(page, 'Tag en sikkerhedskopi');
  await fill(page, { Adgangskode: 'blåbærgrød med fløde', 'Gentag adgangskoden': 'blåbærgrød' });
  await press(page, 'Hent sikkerhedskopi');
  await expect(page.getByText('De to er ikke ens')).toBeVisible();
  await expect(field(page, 'Gentag adgangskoden')).toBeFocused();
  await field(page, 'Gentag adgangskoden').fill('blåbærgrød med fløde');
  const backup = await download(page, 'Hent sikkerhedskopi');
  const { downloads, files, findings, chunks, imports } = await storedIn(page);

  await press(page, 'Slet alt');
  await press(page, 'Ja, slet for altid');
  await expect(page.getByText('Alt er slettet')).toBeVisible();
  expect(Object.values(await storedIn(page)).flat()).toEqual([{ isShared: false }]);

  await importFile(page, backup.bytes.subarray(0, -10), backup.name);
  await expect(page.getByText('beskadiget eller ufuldstændig')).toBeVisible();
  await importFile(page, backup.bytes, backup.name);
  await page.getByLabel('Adgangskode til').fill('forkert');
  await press(page, 'Åbn');
  await expect(page.getByText('Adgangskoden er forkert')).toBeVisible();
  await page.getByLabel('Adgangskode til').fill('blåbærgrød med fløde');
  await press(page, 'Åbn');
  await expect(page.getByText('Kunder: Kystly Udlejning ApS')).toBeVisible();
  await audit(page, 'Dine data');
  await press(page, 'Gendan');
  await follow(page, 'Se kunderne');
  await page.getByRole('rowheader').getByRole('link').first().click();

  expect(await download(page, /^Hent igen/)).toEqual(filed);
  expect(await storedIn(page)).toMatchObject({ downloads, files, findings, chunks, imports });
  await expect(page.getByText('ikke sikkerhedskopieret')).toHaveCount(0);
});

test('the backup of format 1 opens', async ({ page }) => {
  await page.goto('en/storage/');
  await page.getByRole('button', { name: 'Choose a backup' }).waitFor();
  await importFile(page, readFileSync('test/stored/format-1.backup'));
  await page.getByLabel('Passphrase for').fill('format one fixture');
  await press(page, 'Open');
  await press(page, 'Restore');
  await follow(page, 'See the clients');
  await page.getByRole('rowheader').getByRole('link').first().click();
  const [{ bytes }] = JSON.parse(readFileSync('test/stored/format-1.json', 'utf8')).files;
  expect((await download(page, /^Download again/)).bytes.toString()).toBe(bytes);
  await follow(page, 'DAC7 · 2025');
  await expect(field(page, 'Income year')).toHaveValue('2025');
});

test('a stale tab overwrites nothing, and can keep its own version beside the newer one', async ({ page, context }) => {
  await startWorkedCase(page);
  await follow(page, 'Din virksomhed');
  const second = await context.newPage();
  await second.goto(page.url());
  await field(second, 'By').fill('Nyere');
  await expect(second.getByText('Kladden er gemt')).toBeVisible();
  await expect.poll(async () => (await storedIn(page)).drafts[0].details.city).toBe('Nyere');

  await field(page, 'By').fill('Ældre');
  await expect(page.getByText('ændret eller slettet i en anden fane')).toBeVisible();
  const asked = page.waitForEvent('dialog').then(async (dialog) => {
    await dialog.dismiss();
    return dialog.message();
  });
  await page.evaluate(() => void (location.hash = ''));
  expect(await asked).toContain('Kladden er ikke gemt');
  await press(page, 'Gem denne fanes udgave som en ny kladde');
  await expect(page.getByText('Kladden er gemt')).toBeVisible();
  await second.reload();
  await expect(field(second, 'By')).toHaveValue('Nyere');
  await expect(field(page, 'By')).toHaveValue('Ældre');
});

test('a store that throws on write is shown at once, and the work can be finished', async ({ page }) => {
  await startWorkedCase(page);
  await fillStore(page);
  await importSellers(page);
  await expect(page.getByText('Browserens lager er fuldt eller spærret')).toBeVisible();
  await follow(page, 'Hent og indberet');
  expect(linesOf((await download(page)).bytes)).toMatchObject(caseAnswers);
  await expect(page.getByText('kunne ikke gemmes i arkivet')).toBeVisible();
});

test('a page closed in the middle of an import leaves the draft as it was, and the import unfinished', async ({
  page,
  context,
}) => {
  await startWorkedCase(page, 'udbetalinger');
  await follow(page, 'Udbetalinger');
  await onScreen(page, 'Udbetalinger');
  await importList(page, caseFile('dac7-payouts', 'payouts.csv'));
  const [address, before] = [page.url(), await storedIn(page)];
  await importFile(page, payouts(10_000, 100));
  await page.getByRole('radio', { name: 'Erstat listen' }).check();
  // The save is held up after the old rows have been deleted and some of the new ones written.
  await draftWorker(page).evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (record) {
      if (record.index !== 2) return put.call(this, record);
      console.log('halfway');
      for (;;);
    };
  });
  await Promise.all([page.waitForEvent('console', (message) => message.text() === 'halfway'), press(page, 'Fortsæt')]);
  await page.close();

  const again = await context.newPage();
  await again.goto(address);
  await expect(again.getByRole('radio', { name: 'Erstat listen' })).toBeChecked();
  await press(again, 'Annullér');
  await onScreen(again, 'Udbetalinger');
  await expect.poll(() => storedIn(again)).toEqual(before);
});

test('a worker that dies is started again with the draft intact', async ({ page }) => {
  await startWorkedCase(page);
  await importSellers(page);
  await draftWorker(page).evaluate(() => void setTimeout(() => self.close()));
  await expect(page.getByText('er startet igen med kladden')).toBeVisible();
  await follow(page, 'Hent og indberet');
  expect(linesOf((await download(page)).bytes)).toMatchObject(caseAnswers);
});

test('on a shared computer a whole filing leaves nothing behind', async ({ page }) => {
  await page.goto('da/storage/');
  await press(page, 'Gem intet på denne computer');
  await expect(page.getByText('så Klarfil gemmer intet')).toBeVisible();
  expect(linesOf((await downloadWorkedCase(page)).bytes)).toMatchObject(caseAnswers);
  await expect(page.getByText('gemmes ikke i arkivet')).toBeVisible();
  page.on('dialog', (dialog) => dialog.dismiss());
  await page.evaluate(() => void (location.hash = ''));
  await follow(page, 'Sælgere');
  await expect(page.getByRole('gridcell', { name: 'Bo Testesen' })).toBeVisible();
  expect(Object.values(await storedIn(page)).flat()).toEqual([{ isShared: true }]);
  expect(await page.evaluate(() => sessionStorage.length + localStorage.length + document.cookie.length)).toBe(0);
});
