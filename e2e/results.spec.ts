import { expect } from '@playwright/test';
import { answer, audit, fill, follow, onScreen, press, test } from './support';

const headline = (page) => page.locator('.result .key-figure-amount').first();

for (const id of ['dac7', 'da-barsel', 'pal-07073', 'kupon-2204']) {
  test(`${id} shows its headline figure without scrolling, on the review and the download page`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 800 });
    await page.goto(`da/${id}/`);
    await press(page, 'Prøv med et eksempel');
    await onScreen(page, 'Tjek dine svar');
    await expect(headline(page)).toBeInViewport({ ratio: 1 });
    const figure = await headline(page).textContent();
    expect(figure).toMatch(/^[1-9][\d.,]* kr\.$/);
    await follow(page, 'Fortsæt');
    await onScreen(page, 'Hent og indberet');
    await expect(headline(page)).toBeInViewport({ ratio: 1 });
    await expect(headline(page)).toHaveText(figure);
  });
}

test('the chart has a table of its figures, and prints', async ({ page }) => {
  await page.goto('en/dac7/');
  await press(page, 'Try with an example');
  await expect(page.getByRole('table', { name: 'Paid by quarter, kr.' }).getByRole('row')).toHaveCount(4);
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.chart rect').first()).toBeVisible();
});

test('PAL from totals is handed in four screens after the front page, with nothing downloaded', async ({ page }) => {
  await page.goto('en/');
  await page.getByRole('link', { name: /^PAL 07/ }).click();
  await onScreen(page, 'PAL 07.073');
  await press(page, 'Start a new report');

  await onScreen(page, 'Institution and figures');
  // The year is left as last year. A fixed one would in time be warned about, on a screen of its own.
  await fill(page, { 'Name of the institution': 'Prøve Sparekasse', 'SE or CVR number': '12345674' });
  await answer(page, 'Which figures do you have?', 'The totals');
  await page.getByLabel(/^101/).fill('15000');
  await page.getByLabel(/^102/).fill('2000');
  await press(page, 'Continue');

  await onScreen(page, 'Check your answers');
  await expect(headline(page)).toHaveText('13,000.00 kr.');
  await follow(page, 'Continue');

  await expect(page.getByRole('button', { name: 'Copy 101' })).toBeVisible();
  const asksBeforeLeaving = await page.getByRole('button', { name: 'I have handed it in' }).evaluate(async (button) => {
    button.dispatchEvent(new MouseEvent('click', { bubbles: true }));
    // React renders in a microtask, which is before the worker can answer.
    await Promise.resolve();
    return !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  });
  expect(asksBeforeLeaving).toBe(true);
  await expect(page.getByText('You have marked the report as handed in')).toBeFocused({ timeout: 20_000 });
  await audit(page, 'Download and file');
  expect(await page.evaluate(() => window.dispatchEvent(new Event('beforeunload', { cancelable: true })))).toBe(true);

  await follow(page, 'Check your answers');
  await expect(page.getByText('Yes, according to the archive')).toBeVisible();
  for (const step of ['totals', 'settlements']) {
    await page.goto(page.url().replace(/step=\w+/, `step=${step}`));
    await expect(page.getByLabel(/^101/)).toHaveValue('15000');
  }
  await page.goto('en/workspace/');
  await page.getByRole('rowheader').getByRole('link').first().click();
  await expect(page.locator('.download')).toContainText('13,000.00 kr.');
});

test('a review with errors leads to each of them', async ({ page }) => {
  await page.goto('en/pal-07073/');
  await press(page, 'Start a new report');
  await follow(page, 'Check your answers');
  await audit(page, 'Check your answers');
  await page.getByRole('link', { name: /^SE or CVR number:/ }).click();
  await expect(page.getByLabel('SE or CVR number')).toBeFocused();
});
