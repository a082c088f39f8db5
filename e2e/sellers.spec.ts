import { expect } from '@playwright/test';
import PostalMime from 'postal-mime';
import { caseAnswers, linesOf } from '../test/dac7';
import { importSellers, startWorkedCase } from './dac7-steps';
import { audit, caseFile, download, downloaded, dropFiles, field, follow, onScreen, press, test } from './support';

const sellers = caseFile('dac7', 'sellers.csv')
  .replace('1507729890', '')
  .trimEnd()
  .split(/\r?\n/)
  .map((line, row) => `${line};${row ? `${line.slice(0, 2).toLowerCase()}@example.com` : 'E-mail'}`)
  .join('\n');

/** All that a profile's requests carry. */
function trafficOf(context) {
  const sent = [];
  context.on('request', (request) =>
    sent.push(`${request.method()} ${request.url()} ${request.postData() ?? ''} ${request.headers().referer ?? ''}`),
  );
  return sent;
}

test('the operator asks, the seller answers on a phone, and the file has the number', async ({
  page,
  browser,
  baseURL,
}) => {
  const phone = await browser.newContext({ viewport: { width: 390, height: 800 }, serviceWorkers: 'allow' });
  const traffic = [page.context(), phone].map(trafficOf);
  await startWorkedCase(page);
  await importSellers(page, sellers);
  await follow(page, 'Fejl og advarsler');
  await follow(page, 'Spørg sælgerne');
  const row = page.getByRole('row', { name: /Bo Testesen S4/ });
  await expect(row).toContainText(/9\.000 DKK.*Mangler noget.*CPR-nummer.*Send en anmodning/);
  await field(page, 'Klarfils offentlige adresse').fill(baseURL);
  await press(page, 'Gem adressen');
  await expect(page.getByText('virker kun på denne computer')).toBeVisible();
  await expect(row.getByRole('link', { name: 'Åbn mailen' })).toHaveAttribute(
    'href',
    /^mailto:s4@example\.com\?.*seller/,
  );
  const mail = await PostalMime.parse((await download(page, /^Hent mailen/)).bytes);
  await page.getByRole('button', { name: 'Markér som sendt i dag' }).click();
  await expect(row).toContainText('Send første rykker');
  await audit(page, 'Sælgernes oplysninger');

  const seller = await phone.newPage();
  const link = /^http\S+/m.exec(mail.text)[0];
  await seller.goto(link);
  await expect(seller.getByText('kan ikke stå inde for, hvem der har sendt linket')).toBeVisible();
  await expect(seller.getByRole('textbox')).toHaveCount(1);
  const type = async (number) => {
    await field(seller, 'CPR-nummer').fill(number);
    await press(seller, 'Forsegl mit svar');
  };
  await type('150772-989');
  await expect(seller.getByRole('link', { name: /har 9 cifre/ })).toBeVisible();
  await audit(seller, 'Dine oplysninger som sælger');
  await type('150772-9980');
  await expect(seller.getByText('kontrolciffer passer ikke')).toBeVisible();
  await type('150772 9890');
  const sealed = await field(seller, 'Det forseglede svar').inputValue();
  await audit(seller, 'Dine oplysninger som sælger');
  expect((await downloaded(seller, () => press(seller, 'Hent som fil'))).bytes.toString()).toBe(sealed);
  const stored = await seller.evaluate(async () => [
    ...(await indexedDB.databases()),
    ...(await caches.keys()),
    ...Object.keys({ ...localStorage, ...sessionStorage }),
    ...document.cookie,
  ]);
  expect(stored).toEqual([]);

  await dropFiles(page, {
    'svar.eml': `From: s4@example.com\r\nContent-Type: text/plain\r\n\r\nHer er det\r\n${sealed}`,
    'afkortet.txt': sealed.slice(0, 200),
  });
  await expect(page.getByText(/afkortet\.txt: Svaret er beskadiget/)).toBeVisible();
  await expect(page.locator('.incoming tbody tr')).toHaveText([/Bo Testesen \(S4\).*Tom1507729890/]);
  await audit(page, 'Sælgernes oplysninger');
  await press(page, 'Tag 1 ændring ind');
  await expect(row).toContainText('Klar');
  await follow(page, 'Hent og indberet');
  expect(linesOf((await download(page)).bytes)).toMatchObject(caseAnswers);

  const { ref, key } = Object.fromEntries(new URLSearchParams(link.split('#')[1]));
  const secrets = ['150772', 'Testesen', 'Kystly', ref, key, sealed.split('\n')[1]];
  const isHarmless = (sent) =>
    /^GET (?:blob:)?http:\/\/127\.0\.0\.1:/.test(sent) && !secrets.some((one) => sent.includes(one));
  expect(traffic.map((sent) => [sent.length > 0, sent.filter((one) => !isHarmless(one))])).toEqual([
    [true, []],
    [true, []],
  ]);
  await phone.close();
});

test('pasted cells are shown before and after, taken in and undone', async ({ page }) => {
  await startWorkedCase(page);
  await importSellers(page, sellers);
  await follow(page, 'Se, hvem der mangler oplysninger');
  await page.setViewportSize({ width: 390, height: 800 });
  await press(page, 'Indsæt tekst');
  await page.keyboard.insertText('Sælger-id\tCPR\tBy\nS4\t150772-9890\t\nS9\t\tRy');
  await expect(page.getByText(/række 3, Sælger-id, "S9"/)).toBeVisible();
  await audit(page, 'Sælgernes oplysninger');
  await press(page, 'Tag 1 ændring ind');
  await expect(page.getByText('Der er ingen at spørge')).toBeVisible();
  await press(page, 'Fortryd ændringen');
  await follow(page, 'Bo Testesen');
  await expect(field(page, 'CPR-, CVR- eller skattenummer')).toHaveValue('');
  await follow(page, 'Tilbage');
  await onScreen(page, 'Sælgernes oplysninger');
});

test("the seller's page names a link that is missing or cut short", async ({ page }) => {
  await page.goto('en/seller/');
  await expect(page.getByText('Open the link in that email')).toBeVisible();
  await page.goto('en/seller/#from=Kystly&ask=cpr&ref=abc');
  await expect(page.getByText('The link is damaged')).toBeVisible();
});
