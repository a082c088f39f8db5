import { createHash } from 'node:crypto';
import { expect } from '@playwright/test';
import { linesOf } from '../test/dac7';
import { downloadWorkedCase, importSellers, startWorkedCase } from './dac7-steps';
import { audit, caseFile, download, field, follow, mark, onScreen, openClient, press, test } from './support';

const sellersIn = ({ bytes }) => linesOf(bytes).filter(({ ROW_TYPE }) => ROW_TYPE.endsWith('_Seller'));

test('an unmarked download is asked about, and a correction is then built from the archive alone', async ({ page }) => {
  const first = await downloadWorkedCase(page);
  await startWorkedCase(page);
  await importSellers(page, caseFile('dac7', 'sellers.csv').replace('28.000,00', '29.000,00'));
  await follow(page, 'Hent og indberet');
  await press(page, 'Fortsæt');
  await expect(page.getByText('Hver fil skal have en status')).toBeFocused();
  await expect(page.getByRole('button', { name: /^Hent CSV/ })).toHaveCount(0);
  await audit(page, 'Hent og indberet');

  await mark(page, 'Godkendt');
  await expect(page.getByText('Hver fil skal have en status')).toHaveCount(0);
  await field(page, 'Kvitteringsnummer').fill('K-17');
  await press(page, 'Fortsæt');
  await page.getByLabel('Det er alle de filer').check();
  expect(sellersIn(await download(page))).toMatchObject([
    { DOC_TYPE_INDIC: 'OECD2', CORR_DOC_REF_ID: sellersIn(first)[1].RS_DOC_REF_ID },
  ]);

  await openClient(page, 'Kystly Udlejning ApS');
  const archived = page.getByRole('group', { name: first.name });
  await expect(field(archived, 'Kvitteringsnummer')).toHaveValue('K-17');
  await expect(page.locator('.download', { has: archived })).toContainText(
    createHash('sha256').update(first.bytes).digest('hex'),
  );
  expect(await download(page, `Hent igen ${first.name}`)).toEqual(first);
  await audit(page, 'Kystly Udlejning ApS');
});

test('after a rejected file, its sellers go as new again', async ({ page }) => {
  await downloadWorkedCase(page);
  await page.reload();
  await mark(page, 'Afvist');
  await press(page, 'Fortsæt');
  expect(sellersIn(await download(page)).map(({ DOC_TYPE_INDIC }) => DOC_TYPE_INDIC)).toEqual([
    'OECD1',
    'OECD1',
    'OECD1',
    'OECD1',
  ]);
});

test('a second report for a period must be confirmed, and the next period is started only once', async ({ page }) => {
  await page.goto('en/da-barsel/');
  await press(page, 'Try with an example');
  await follow(page, 'Continue');
  await download(page);
  await page.reload();
  await mark(page, 'Accepted');
  await press(page, 'Continue');
  const confirmation = page.getByLabel('has been handed in for the period already');
  await confirmation.waitFor();
  await expect(page.getByRole('button', { name: /^Download XML/ })).toHaveCount(0);
  await confirmation.check();
  expect((await download(page)).name).toMatch(/\.xml$/);

  const startNext = async () => {
    await press(page, 'Start next quarter');
    await expect(page).not.toHaveURL(/step=/);
    await onScreen(page, /^(Payroll export|Quarter)$/);
    return page.url();
  };
  const started = await startNext();
  await page.goBack();
  await mark(page, 'Not uploaded');
  await press(page, 'Continue');
  await confirmation.check();
  expect(started).toContain(await startNext());
});

test('a company is typed once, offered in another filing, and its deadlines go to a calendar', async ({ page }) => {
  await startWorkedCase(page);
  await page.goto('da/kupon-2204/');
  await press(page, 'Start en ny indberetning');
  await field(page, 'Udfyld med en af dine virksomheder').selectOption('Kystly Udlejning ApS · 12345674');
  await expect(field(page, 'Den oplysningspligtiges navn')).toHaveValue('Kystly Udlejning ApS');
  await expect(page.getByText('Kladden er gemt')).toBeVisible();

  await follow(page, 'Klarfil');
  await expect(page.getByRole('listitem').filter({ hasText: '31. januar 2026' })).toContainText('DAC7 · 2025');
  await audit(page, /Den rigtige fil/);
  expect((await download(page, /kalender/)).bytes.toString()).toMatch(
    /SUMMARY:Frist: DAC7 \d{4} \(Kystly Udlejning ApS\)/,
  );
  await page.getByRole('button', { name: 'Start næste år efter DAC7' }).click();
  await onScreen(page, 'Dine filer');
  await follow(page, 'År og indberetning');
  await expect(field(page, 'Indkomstår')).toHaveValue('2026');

  await openClient(page, 'Kystly Udlejning ApS');
  await page.getByRole('link', { name: 'Ret oplysningerne' }).click();
  await field(page, 'Navn').fill('');
  await press(page, 'Gem');
  await audit(page, 'Kunde 12345674');
  await field(page, 'Navn').fill('Kystly A/S');
  await press(page, 'Gem');
  await page.getByRole('button', { name: 'Slet kunden' }).click();
  await expect(page.getByText('Slet Kystly A/S med 3 kladder')).toBeVisible();
  await press(page, 'Ja, slet for altid');
  await expect(page.getByText('Her er ikke noget endnu')).toBeVisible();
});
