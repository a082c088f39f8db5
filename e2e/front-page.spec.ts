import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { exportFile } from '../test/exports';
import { downloadWorkedCase } from './dac7-steps';
import { audit, caseFile, dropFiles, dropOn, onScreen, press, storedIn, test } from './support';

const dokan = { 'udtræk.csv': exportFile('dokan'), 'liste.csv': exportFile('dokan', 'sellers.csv') };
const backup = { 'min.backup': readFileSync('test/stored/format-1.backup') };

test('a dropped export starts the filing that it fits, and Back leads to the front page', async ({ page }) => {
  await dropOn(page, 'da/', dokan);
  await onScreen(page, 'Sådan læses filerne');
  await expect(page).toHaveURL(/\/da\/dac7\/#draft=/);
  await expect(page.getByRole('link', { name: 'English' })).toHaveAttribute('href', /\/en\/dac7\/#draft=/);
  await press(page, 'Annullér');
  await expect.poll(async () => (await storedIn(page)).unfinishedFiles).toEqual([]);
  await page.goBack();
  await onScreen(page, 'DAC7');
  await page.goBack();
  await onScreen(page, /Den rigtige fil/);
});

test('a dropped finished file is checked, or opened on the page of its own filing', async ({ page }) => {
  const { name, bytes } = await downloadWorkedCase(page);
  await dropOn(page, 'en/', { [name]: bytes });
  await expect(page.getByText('Checked as DAC7')).toBeVisible();
  await audit(page, 'Check a file');
  await dropOn(page, 'en/dac7/', { [name]: bytes });
  await expect(page.getByText('The file has been opened as a draft')).toBeVisible();
});

test('a dropped backup is offered for restoring', async ({ page }) => {
  await dropOn(page, 'en/', backup);
  await page.getByLabel('Passphrase for min.backup').fill('format one fixture');
  await press(page, 'Open');
  await expect(page.getByText('This will be added')).toBeVisible();
  expect((await storedIn(page)).drafts).toEqual([]);
  await press(page, 'Restore');
  await expect(page.getByText('The backup has been restored')).toBeVisible();
});

test('any other file is named, and a sheet that could be several things is asked about', async ({ page }) => {
  await dropOn(page, 'en/', { 'letter.pdf': '%PDF-1.7' });
  await expect(page.getByRole('alert').filter({ hasText: 'letter.pdf cannot be used' })).toContainText('is a PDF');
  await dropFiles(page, { 'people.csv': 'Navn;CPR\nBo Testesen;1403859881' });
  const question = page.getByRole('group', { name: 'What is the spreadsheet for?' });
  await expect(question).toBeFocused();
  await audit(page, /The right file/);
  await question.getByText('Something else').click();
  await question.getByRole('button', { name: 'Coupon interest 2204' }).click();
  await onScreen(page, 'How the file is read');
  await expect(page).toHaveURL(/kupon-2204/);
});

test('on a shared computer a dropped export works, and nothing of it is stored', async ({ page }) => {
  await page.goto('da/storage/');
  await press(page, 'Gem intet på denne computer');
  await expect(page.getByText('så Klarfil gemmer intet')).toBeVisible();
  await dropOn(page, 'da/', backup);
  await expect(page.getByText('min.backup er en sikkerhedskopi')).toBeVisible();
  await dropOn(page, 'da/', dokan);
  await page.getByRole('radio', { name: 'Personlige tjenester' }).check();
  await expect(page.getByRole('complementary')).toContainText('Delt computer: Intet gemmes');
  expect(Object.values(await storedIn(page)).flat()).toEqual([{ isShared: true }]);
  expect(await page.evaluate(() => sessionStorage.length + localStorage.length)).toBe(0);
});

for (const id of ['dac7', 'da-barsel', 'pal-07073', 'kupon-2204']) {
  test(`${id} has Start and the drop area above the fold`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 800 });
    for (const language of ['da', 'en']) {
      await page.goto(`${language}/${id}/`);
      await expect(page.getByRole('button', { name: /^Start / })).toBeInViewport({ ratio: 1 });
      await expect(page.locator('.drop-zone')).toBeInViewport({ ratio: 1 });
    }
  });
}

for (const [id, list] of [
  ['kupon-2204', 'holdings.csv'],
  ['pal-07073', 'schemes.csv'],
]) {
  test(`a list dropped on the first page of ${id} is imported, and the first questions come next`, async ({ page }) => {
    await dropOn(page, `da/${id}/`, { [list]: caseFile(id, list) });
    await expect(page.getByText('Filen er indlæst')).toBeVisible();
    await page.locator('.button-primary').click();
    await expect(page.locator('.steps a').first()).toHaveAttribute('aria-current', 'step');
  });
}
