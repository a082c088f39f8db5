import { expect } from '@playwright/test';
import { answer, download, field, fill, follow, onScreen, press, test } from './support';

async function openExample(page, filing) {
  await page.goto(`en/${filing}/`);
  await press(page, 'Try with an example');
  await onScreen(page, 'Check your answers');
}

test('an error leads to the question that lacks its answer, and a choice shows in forced colours', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await openExample(page, 'kupon-2204');
  await follow(page, 'Holdings');
  await follow(page, 'Add holding');
  await answer(page, 'How is the owner registered', 'As a non-resident');
  await expect(page.getByRole('radio', { name: 'As a non-resident' })).toHaveCSS('opacity', '1');
  await press(page, 'Continue');

  await page.getByRole('link', { name: /^How many/ }).click();
  const followUp = page.getByRole('group', { name: /^How many/ });
  await expect(followUp.getByRole('radio').first()).toBeFocused();
  await expect(followUp).toHaveAccessibleDescription('Error: Choose an answer.');
  await expect(page.getByRole('group', { name: 'How is the owner registered' })).toHaveAccessibleDescription('');
});

test('a saved row and a download are announced, and a printed page says whose it is', async ({ page }) => {
  const status = (text) => page.getByRole('status').filter({ hasText: text });
  await openExample(page, 'kupon-2204');
  await follow(page, 'Change Name of the reporter');
  await fill(page, { 'Name of the reporter': 'Prøve Sparekasse' });
  await follow(page, 'Back');
  await onScreen(page, 'Check your answers');

  await follow(page, 'Holdings');
  await page
    .getByRole('link', { name: /^Change row/ })
    .first()
    .click();
  await press(page, 'Save and add a security for this owner');
  await expect(status(/^Row \d+ has been saved/)).toBeVisible();
  await expect(field(page, 'ISIN')).toHaveValue('');

  await follow(page, 'Download and file');
  await download(page, 'Download CSV');
  await expect(status('Downloaded')).toHaveCount(1);

  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('Prøve Sparekasse')).toBeVisible();
  await expect(page.getByRole('button')).toHaveCount(0);
});
