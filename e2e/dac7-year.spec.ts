import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { linesOf, payoutAnswers } from '../test/dac7';
import { pagesOf } from '../test/pdf';
import { leavesOf, textsOf } from '../test/xml';
import { builtByCommand, importSellers, startWorkedCase } from './dac7-steps';
import {
  answer,
  audit,
  caseFile,
  download,
  field,
  follow,
  importFile,
  importList,
  onScreen,
  openPage,
  press,
  test,
} from './support';

async function importPayouts(page) {
  await startWorkedCase(page, 'En liste over udbetalinger');
  await importList(page, caseFile('dac7-payouts', 'sellers.csv'));
  await press(page, 'Fortsæt');
  await onScreen(page, 'Udbetalinger');
  await importList(page, caseFile('dac7-payouts', 'payouts.csv'));
}

for (const timezoneId of ['Europe/Copenhagen', 'America/Los_Angeles', 'Pacific/Kiritimati']) {
  test.describe(() => {
    test.use({ timezoneId });
    test(`the payouts case gives the listed answers in ${timezoneId}`, async ({ page }) => {
      await importPayouts(page);
      await follow(page, 'Hent og indberet');
      expect(linesOf((await download(page)).bytes)).toMatchObject(payoutAnswers);
    });
  });
}

test("the review reconciles, opens a seller's lines and includes the small, and each seller gets a statement", async ({
  page,
}) => {
  await importPayouts(page);
  await follow(page, 'Tjek dine svar');
  await page.locator('summary', { hasText: 'Afstemning, DKK' }).click();
  await page.locator('summary', { hasText: 'Hver sælgers tal' }).click();
  const considerations = page.getByRole('group', { name: 'Afstemning, DKK' }).locator('td:first-of-type');
  await expect(considerations).toHaveText([
    '15.501,00',
    '120,00',
    '-120,00',
    '900,00',
    '14.920,00',
    '-0,39',
    '31.320,61',
  ]);
  await press(page, 'S2 · Skov & Sø ApS');
  await expect(page.getByRole('row', { name: '4 01-04-2025 1 500,00 50,00 0,00 DKK', exact: true })).toBeVisible();
  await audit(page, 'Tjek dine svar');
  await press(page, 'Tag dem med alligevel');
  await expect(considerations.first()).toHaveText('30.421,00');

  await follow(page, 'Fortsæt');
  await field(page, 'Sprog').selectOption('Engelsk');
  const [{ text }] = await pagesOf(await download(page, 'Hent : S5'));
  expect(text).toMatch(/Eva Fiktiv.*14,920 DKK/);
  const zip = unzipSync((await download(page, 'Hent alle 3 som zip')).bytes);
  expect(Object.keys(zip)).toEqual(['DAC7_2025_1_S2.pdf', 'DAC7_2025_2_S4.pdf', 'DAC7_2025_3_S5.pdf']);
});

test('a report filed elsewhere has a seller changed and one removed, and the correction is downloaded', async ({
  page,
}) => {
  const first = builtByCommand(test.info().outputPath());
  const filed = linesOf(first.bytes);
  await startWorkedCase(page);
  await importSellers(page);

  await follow(page, 'År og indberetning');
  await answer(page, 'Har du allerede indberettet', 'Ja');
  await follow(page, 'Tidligere filer');
  await onScreen(page, 'Tidligere filer');
  await importFile(page, first.bytes, first.name);
  await expect(page.getByText(first.name, { exact: true }).first()).toBeVisible();
  await audit(page, 'Tidligere filer');
  await page.reload();

  await follow(page, 'Sælgere');
  await press(page, 'Fjern række 6');
  await follow(page, 'Ret række 4');
  await openPage(page, 'Aktivitet og beløb');
  await page.getByRole('group', { name: '1. kvartal' }).getByLabel('Vederlag').fill('29.000');
  await press(page, 'Gem');
  await follow(page, 'Tjek dine svar');
  await expect(page.getByRole('row', { name: 'Personlige tjenester: Vederlag K1 28.000 29.000' })).toBeVisible();
  await follow(page, 'Fortsæt');

  await page.getByLabel('Det er alle de filer').check();
  await expect(page.getByRole('button', { name: 'Hent CSV' })).toHaveCount(0);
  await page.getByLabel('1 sælger skal slettes').check();
  await audit(page, 'Hent og indberet');
  const [deletions, corrections] = Object.values(unzipSync((await download(page, 'Hent dem alle')).bytes)).map(linesOf);
  expect(deletions[2]).toMatchObject({ DOC_TYPE_INDIC: 'OECD3', CORR_DOC_REF_ID: filed[9].RS_DOC_REF_ID });
  expect(corrections.slice(1)).toMatchObject([
    { DOC_TYPE_INDIC: 'OECD0', PO_DOC_REF_ID: filed[1].PO_DOC_REF_ID },
    { DOC_TYPE_INDIC: 'OECD2', CORR_DOC_REF_ID: filed[5].RS_DOC_REF_ID },
    { RS_ACT_CONS_Q1: '29000' },
  ]);
});

test('a CSV opens as a draft and downloads as XML, and missing details can be chased', async ({ page }) => {
  await page.goto('en/dac7/');
  await press(page, 'Try with an example');
  await follow(page, 'Continue');
  const { name, bytes } = await download(page);

  await page.goto('en/dac7/');
  await press(page, 'Open an earlier file');
  await onScreen(page, 'Open an earlier file');
  await importFile(page, bytes, name);
  await press(page, 'No, go to the draft');
  await page.getByText('File format and message').click();
  await answer(page, 'File format', 'XML');
  await follow(page, 'Download and file');
  await expect(page.getByText('no place for the Danish voluntary fields')).toBeVisible();
  expect(textsOf(leavesOf((await download(page)).bytes), 'ConsQ3')).toEqual(['47851', '36900', '1875']);

  await follow(page, 'Sellers');
  await follow(page, 'Change row 3');
  await field(page, 'Birth date').fill('');
  await follow(page, 'Errors and warnings');
  await follow(page, 'Ask the sellers');
  expect((await download(page, 'Download the list')).bytes.toString()).toContain('S3;Grete Muster;3;Birth date;');
});

test('an earlier file that has been filed opens as a correction, and is not reported twice', async ({ page }, info) => {
  const { name, bytes } = builtByCommand(info.outputPath('filed'));
  await page.goto('en/dac7/');
  await press(page, 'Open an earlier file');
  await onScreen(page, 'Open an earlier file');
  await importFile(page, bytes, name);
  await press(page, 'Yes, make a correction');
  await follow(page, 'Earlier files');
  await expect(page.getByText(name).first()).toBeVisible();
  await follow(page, 'Check your answers');
  await expect(page.getByText(/nothing has changed/i).first()).toBeVisible();
});
