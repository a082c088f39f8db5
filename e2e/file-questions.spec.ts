import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { workbookHiding } from '../test/workbook';
import { startWorkedCase } from './dac7-steps';
import { answer, audit, caseFile, download, dropFiles, follow, importFile, onScreen, press, test } from './support';

const question = 'Skal de skjulte rækker';

test('hidden payouts are asked about, with their sum, and the totals follow the answer', async ({ page }) => {
  await page.goto('da/dac7/');
  await press(page, 'Start en ny indberetning');
  await onScreen(page, 'Dine filer');
  await dropFiles(page, {
    'udtræk.xlsx': readFileSync('test/cases/reading/hidden-row.xlsx'),
    'liste.csv': caseFile('dac7-payouts', 'sellers.csv'),
  });
  await audit(page, 'Sådan læses filerne');
  await expect(page.getByRole('group', { name: question })).toContainText('række 3. I alt 1 række, 9.000,00 DKK');
  await press(page, 'Fortsæt');
  await onScreen(page, 'Sådan læses filerne');

  const firstQuarter = page.locator('.chart td').first();
  await answer(page, question, 'Ja');
  await expect(firstQuarter).toHaveText('10.500');
  await answer(page, question, 'Nej');
  await expect(firstQuarter).toHaveText('1.500');
  await expect(page.getByRole('complementary', { name: 'Det giver filerne' })).toContainText('Skjulte rækker');
  await press(page, 'Fortsæt');
  await onScreen(page, 'År og indberetning');
});

test('a list that needs no other answer still asks about its hidden rows', async ({ page }) => {
  const rows = caseFile('dac7', 'sellers.csv')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(';'));
  await startWorkedCase(page);
  await importFile(page, workbookHiding(rows, 5), 'liste.xlsx');
  await answer(page, question, 'Nej');
  await press(page, 'Fortsæt');
  await expect(page.getByText('Filen er indlæst')).toBeVisible();
  await follow(page, 'Hent og indberet');
  const filed = (await download(page)).bytes.toString();
  const tinIn = (number) => rows[number - 1][rows[0].indexOf('TIN')].replace(/\D/g, '');
  expect([filed.includes(tinIn(2)), filed.includes(tinIn(5))]).toEqual([true, false]);
});

test('a foreign character set is shown with its words, and another can be chosen', async ({ page }) => {
  // Icelandic could spell this name too, so the language models are loaded.
  const turkish = caseFile('reading', 'cp1250.csv')
    .replace(/Pawe.*owski/, 'Mehmet;Y\xfdlmaz')
    .replace(/90001;[^;]*/, '90001;Ayd\xfdn');
  await startWorkedCase(page);
  await importFile(page, Buffer.from(turkish, 'latin1'));
  await audit(page, 'Sådan læses filen');
  const choice = page.getByLabel('Tegnsæt i ark.csv');
  await expect(choice).toHaveAccessibleDescription(/Yılmaz, Aydın/);
  await choice.selectOption('windows-1257');
  await expect(choice).toHaveAccessibleDescription(/Yżlmaz, Aydżn/);
  await press(page, 'Fortsæt');
  await follow(page, 'Hent og indberet');
  expect((await download(page)).bytes.toString()).toContain('Yżlmaz');
});
