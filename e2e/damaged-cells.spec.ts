import { expect } from '@playwright/test';
import { startWorkedCase } from './dac7-steps';
import { caseFile, importFile, press, test } from './support';

test('a damaged sheet says what was emptied, and what must be looked at', async ({ page }) => {
  const sheet = caseFile('damaged-cells', 'null-texts.csv').replace('Jörg', 'Pawe?').replace('01067', '1067');
  await startWorkedCase(page);
  await importFile(page, sheet.replace('Dresden', '#I/T'));
  await expect(page.getByRole('grid')).toContainText('Pawe?');
  await expect(page.getByRole('grid')).not.toContainText('NULL');
  await press(page, 'Fortsæt');
  for (const message of [/fejlmeddelelse fra regnearket/, /bogstav, der gik tabt/, /skal være 01067/])
    await expect(page.getByText(message).first()).toBeVisible();
});
