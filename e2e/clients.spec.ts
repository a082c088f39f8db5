import { expect } from '@playwright/test';
import { downloadWorkedCase, importSellers, startWorkedCase } from './dac7-steps';
import {
  audit,
  downloaded,
  dropOn,
  field,
  fill,
  follow,
  importFile,
  onScreen,
  openClient,
  press,
  storedIn,
  test,
} from './support';

const list = `Klient;CVR-nr.;Adresse;Indberetninger
Kystly ApS;DK12345674;Strandgade 4, 6950 Ringkøbing;DAC7, PAL
Åse Prøvesen;87654311;;DA Barsel og moms
Fejl I/S;1234;;DAC7`;

test('a client list, dropped on the front page, leads to a due filing', async ({ page }) => {
  await dropOn(page, 'da/', { 'kunder.csv': list });
  await onScreen(page, 'Indlæs kundeliste');
  await expect(page.getByText('række 4, CVR- eller SE-nummer, "1234"')).toBeVisible();
  await audit(page, 'Indlæs kundeliste');
  await press(page, 'Gem 2 kunder');

  const rows = page.locator('.work-table tbody tr');
  await expect(rows).toHaveCount(3);
  await page.goBack();
  await onScreen(page, /Den rigtige fil/);
  await page.goForward();
  await expect(rows).toHaveCount(3);
  await page.setViewportSize({ width: 768, height: 800 });
  await audit(page, 'Kunder');
  await field(page, 'Søg på navn eller CVR').fill('åse');
  await expect(rows).toHaveText([/Åse Prøvesen.*DA Barsel.*Ikke startet/]);
  await follow(page, 'Åse Prøvesen');
  await audit(page, 'Åse Prøvesen');
  expect([await page.title(), new URL(page.url()).hash]).toEqual([
    'Kunder – Klarfil',
    expect.stringMatching(/^#client=[\da-f]{16}$/),
  ]);
  await press(page, 'Fjern DA Barsel');
  await expect(rows).toHaveCount(0);

  await follow(page, 'Alle kunder');
  await field(page, 'Søg på navn eller CVR').fill('12345674');
  const due = rows.filter({ hasText: 'PAL 07.073' });
  await expect(due).toContainText('Ikke startet');
  const year = await due.getByRole('cell').nth(1).textContent();
  await due.getByRole('button', { name: /^Start/ }).click();
  await onScreen(page, 'Institut og tal');
  await expect(page.locator('#field-year')).toHaveValue(year);
  await expect(page.locator('#field-seNumber')).toHaveValue('12345674');
  await expect(page.locator('#field-reporterName')).toHaveValue('Kystly ApS');
  await follow(page, 'Kunder');
  await expect(due).toContainText(/Kladde.*Fortsæt/);

  await follow(page, 'Indlæs kundeliste');
  await onScreen(page, 'Indlæs kundeliste');
  await importFile(page, list);
  await expect(page.getByRole('heading', { name: /1 kunde ændres/ })).toBeVisible();
});

test('a client is added by hand, and needs a name', async ({ page }) => {
  await page.goto('en/workspace/');
  await follow(page, 'Add a client');
  await fill(page, { 'CVR or SE number': '12345674' });
  await press(page, 'Save');
  await expect(field(page, 'Name')).toHaveAttribute('aria-invalid', 'true');
  await fill(page, { Name: 'Prøveskolen' });
  await press(page, 'Save');
  await field(page, 'Add or start a filing').selectOption('EGU plans');
  await press(page, 'Add');
  await page.getByRole('button', { name: /^Start.*Ongoing/ }).click();
  await expect(field(page, 'Name in the list of clients')).toHaveValue('Prøveskolen');
});

test('a rejection is the first thing on the front page, and is due again', async ({ page }) => {
  await downloadWorkedCase(page);
  await follow(page, 'Klarfil');
  const first = page.getByRole('main').getByRole('listitem').first();
  await first.getByRole('link', { name: /^Markér som afleveret/ }).click();
  await onScreen(page, 'Kystly Udlejning ApS');
  await expect(page.locator('.download')).toBeInViewport();
  const asksBeforeLeaving = await field(page, 'Status').evaluate((select) => {
    select.value = 'rejected';
    select.dispatchEvent(new Event('change', { bubbles: true }));
    return !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  });
  expect(asksBeforeLeaving).toBe(true);
  await expect(page.getByText('Markeringen er gemt')).toBeVisible();
  expect(await page.evaluate(() => window.dispatchEvent(new Event('beforeunload', { cancelable: true })))).toBe(true);

  await follow(page, 'Klarfil');
  await expect(page.getByRole('heading', { level: 2 }).first()).toHaveText('Det skal du gøre');
  await expect(first).toContainText(/DAC7 · 2025 Afvist.*Kystly Udlejning ApS.*Frist 31. januar 2026/);
  await first.getByRole('link', { name: /^Ret og send igen/ }).click();
  await expect(page).toHaveURL(/dac7\/#draft=/);
});

test('a client is handed to a colleague and comes back with their work', async ({ page, browser, baseURL }) => {
  const passphrase = 'fire ord i træk';
  const handOver = async (from, secret) => {
    await openClient(from, 'Kystly Udlejning ApS');
    await from.getByText('Lav filen').click();
    if (secret) await fill(from, { Adgangskode: secret, 'Gentag adgangskoden': secret });
    return downloaded(from, () => press(from, 'Hent kunden som fil'));
  };
  const takeIn = async (into, { name, bytes }, secret) => {
    await dropOn(into, 'da/', { [name]: bytes });
    if (secret) {
      await field(into, `Adgangskode til ${name}`).fill(secret);
      await press(into, 'Åbn');
    }
    await press(into, 'Tag kunden ind');
    await expect(into.getByText('Kunden er taget ind')).toBeVisible();
  };
  await startWorkedCase(page);
  await importSellers(page);
  const companyStep = page.url().replace(/step=.*/, 'step=operator');

  const colleague = await (await browser.newContext({ baseURL })).newPage();
  await takeIn(colleague, await handOver(page, passphrase), passphrase);
  await colleague.goto(companyStep);
  await fill(colleague, { 'Platformens navn': 'Kystly Nord' });
  await press(colleague, 'Fortsæt');
  await onScreen(colleague, 'Tjek dine svar');
  await expect(colleague.getByText('Kladden er gemt')).toBeVisible();

  await takeIn(page, await handOver(colleague));
  await page.goto(companyStep);
  await expect(field(page, 'Platformens navn')).toHaveValue('Kystly Nord');
  expect((await storedIn(page)).drafts).toHaveLength(1);
  await colleague.context().close();
});
