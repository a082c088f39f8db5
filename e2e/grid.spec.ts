import { expect } from '@playwright/test';
import { importSellers, startWorkedCase } from './dac7-steps';
import { audit, caseFile, follow, importFile, press, test } from './support';

const cell = (page, name) => page.locator('tbody').getByRole('gridcell', { name, exact: true });
const totals = (page) => page.locator('.grid tfoot tr');

async function openExample(page, filing, table) {
  await page.goto(`da/${filing}/#draft=example&start=example&table=${table}`);
  await expect(page.locator('.row-list')).toBeVisible();
}

for (const [filing, table] of [
  ['dac7', 'sellers'],
  ['da-barsel', 'payslips'],
  ['da-barsel', 'employees'],
  ['pal-07073', 'schemes'],
  ['kupon-2204', 'holdings'],
]) {
  test(`${filing}: the ${table} show a name and the money with no scrolling`, async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 800 });
    await openExample(page, filing, table);
    const row = page.locator('.grid tbody tr[aria-rowindex]').first();
    const money = /^-?[\d.]+,\d\d$/;
    await expect(row.locator('.grid-name')).toHaveText(/\S{3}/);
    for (const part of [row, totals(page).first()]) {
      const figure = part.locator('.figure').first();
      await expect(figure).toHaveText(money);
      await expect(figure).toBeInViewport({ ratio: 1 });
      await expect(figure).not.toHaveClass(/cut/);
    }
    const { y, width } = await page.locator('.grid-scroller').boundingBox();
    expect(y).toBeLessThan(340);
    expect(width).toBeGreaterThan(1260);
    const isCut = (cells) => cells.some((one) => one.scrollWidth > one.clientWidth);
    expect(await page.locator('.grid td.figure').evaluateAll(isCut)).toBe(false);

    const name = await row.locator('.grid-name').textContent();
    await page.setViewportSize({ width: 390, height: 800 });
    const card = page.locator('.row-cards li').first();
    await expect(card.locator('strong')).toHaveText(name);
    await expect(card.locator('.is-amount dd').first()).toHaveText(/\d,\d\d/);
  });
}

test('an open cell survives a reload, Back and a change of language, and is not called saved', async ({ page }) => {
  await startWorkedCase(page);
  await importSellers(page);
  const [editor, status] = [page.getByRole('grid').getByRole('textbox'), page.locator('.save-status')];
  await cell(page, '28.000,00').click();
  await page.keyboard.type('31.500');
  await expect(status).toHaveText('Tryk Enter for at gemme cellen');

  await page.reload();
  await expect(editor).toHaveValue('31.500');
  await expect(editor).toBeFocused();
  expect(page.url()).not.toContain('31.500');
  await page.keyboard.type(',25');
  await page.goBack();
  await expect(page.getByRole('grid')).toHaveCount(0);
  await page.goForward();
  await expect(status).toHaveText(/gemt/i);

  await cell(page, '31.500,25').click();
  await page.keyboard.type('32.000');
  await follow(page, 'English');
  await cell(page, '32,000.00').click();
  await page.keyboard.type('33,000\n');
  await cell(page, '33,000.00').click();
  await page.keyboard.type('1');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cell(page, '32,000.00')).toBeVisible();
});

test('selected rows get one value or are removed, and either is undone in one step', async ({ page }) => {
  await startWorkedCase(page);
  await importSellers(page);
  await page.getByLabel('Vælg række 2').check();
  await page.getByLabel('Vælg række 4').click({ modifiers: ['Shift'] });
  await expect(page.getByText('3 rækker valgt')).toBeVisible();
  await press(page, 'Giv samme værdi');
  await page.getByLabel('Kolonne', { exact: true }).selectOption('currency');
  await page.locator('#fill-value').selectOption('SEK');
  await audit(page, 'Sælgere');
  await press(page, 'Skriv i 3 rækker');
  await expect(cell(page, 'SEK')).toHaveCount(3);
  await expect(totals(page).last()).toContainText('I alt, SEK');
  await press(page, 'Fortryd ændringen');
  await expect(cell(page, 'SEK')).toHaveCount(0);

  await page.getByRole('searchbox').fill('prøvesen');
  await expect(page.getByRole('rowheader')).toHaveCount(2);
  await page.getByRole('grid').focus();
  await page.keyboard.press('ControlOrMeta+a');
  await expect(page.getByText('2 rækker valgt')).toBeVisible();
  await page.keyboard.press('Delete');
  await expect(page.getByText('2 rækker er fjernet')).toBeVisible();
  await page.getByRole('searchbox').fill('');
  await expect(page.getByRole('rowheader')).toHaveText([/^4/, /^5/, /^6/]);
  await press(page, 'Fortryd ændringen');
  await expect(page.getByRole('rowheader')).toHaveCount(5);
});

test('a missing CPR number is one finding, under the name of the seller', async ({ page }) => {
  await startWorkedCase(page);
  await importFile(page, caseFile('dac7', 'sellers.csv').replace('1507729890', ''));
  const headers = page.getByRole('columnheader');
  await expect(page.locator('.grid-status')).toContainText('1 fejl');
  await expect(page.locator('.grid .has-error')).toBeVisible();
  const before = await headers.allTextContents();
  await page.locator('.grid .has-error').click();
  await page.keyboard.type('1507729890\n');
  await expect(page.locator('.grid .has-error')).toHaveCount(0);
  await expect(headers).toHaveText(before);
  await press(page, 'Fortryd');

  await follow(page, 'Se, hvad der er galt');
  await expect(page.locator('.finding-error h2')).toHaveText([/^Bo Testesen/]);
  await page.getByText('Det berører også').click();
  await expect(page.getByRole('button', { name: 'Skriv 01-01-1900' })).toBeVisible();
  await audit(page, 'Fejl og advarsler');
  await press(page, 'Efter type');
  await expect(page.locator('.finding-error .finding-who').first()).toHaveText(/Bo Testesen\s+Række 6/);
});
