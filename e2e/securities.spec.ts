import { expect } from '@playwright/test';
import { pagesOf } from '../test/pdf';
import { workbookOf } from '../test/workbook';
import { audit, download, field, fill, follow, importFile, onScreen, openPage, press, test } from './support';

const holdings = [
  ['CPR', 'Ejerstatus', 'Papirnavn', 'ISINKOD', 'PAPIRLANDKOD', 'AS-Ident', 'OPTTHANDELKODE', 'Depotnr.', 'Kursværdi'],
  ['010385-9891', 0, 'Prøve Industri B', 'DK0009990012', 'DK', 0, 1, '00417', 1234.5],
  ['', 'U', 'Sample Inc', 'US0378331005', 'US', '', 1, 'A-882', 99],
];

test('a workbook with faults and columns of its own becomes a register and a report', async ({ page }) => {
  await page.goto('da/bhol-2277/');
  await expect(page.getByText('Reglerne er fra SKATs brev af 25. oktober 2010')).toBeVisible();
  await press(page, 'Start en ny indberetning');
  await fill(page, {
    Kalenderår: '2025',
    'Den oplysningspligtiges navn': 'Prøve Sparekasse',
    'CVR- eller SE-nummer': '12345674',
  });
  await press(page, 'Fortsæt');

  await importFile(page, workbookOf({ Ark: holdings }), 'depot.xlsx');
  await expect(page.getByLabel('Kursværdi').locator('option:checked')).toHaveText('Følger med uden kontrol');
  await expect(page.getByText('Kolonner, der følger med uden kontrol (2)')).toBeVisible();
  await audit(page, 'Sådan læses filen');
  await press(page, 'Fortsæt');
  await expect(page.getByText('Filen er indlæst')).toBeVisible();

  await follow(page, 'Hent og indberet');
  await onScreen(page, 'Hent og indberet');
  await expect(page.getByRole('button', { name: 'Hent CSV' })).toHaveCount(0);
  await follow(page, 'Se og ret fejlene');
  await page.getByRole('button', { name: /88888/ }).click();
  await expect(page.getByRole('button', { name: /88888/ })).toHaveCount(0);
  await page
    .getByRole('link', { name: /^Ret.*række 3/ })
    .first()
    .click();
  await fill(page, { Fornavn: 'Jörg', Efternavn: 'Beispiel', Vej: 'UKENDT', By: 'Kiel' });
  await field(page, 'Land').selectOption('Tyskland');
  await audit(page, 'Ret beholdning i række 3');
  await press(page, 'Gem');
  await onScreen(page, 'Fejl og advarsler');

  await page.reload();
  await follow(page, 'Hent og indberet');
  const lines = (await download(page, 'Hent CSV')).bytes.toString().trimEnd().split('\r\n');
  expect(lines.slice(1)).toEqual([
    expect.stringMatching(/^0103859891;0;Prøve Industri B;1;DK0009990012;DK;88888;+00417;1234,5$/),
    expect.stringMatching(/^;U;Sample Inc;1;US0378331005;US;00000;;Jörg;Beispiel;UKENDT;;;Kiel;DE;+A-882;99$/),
  ]);
  const [report] = await pagesOf(await download(page, 'Hent PDF'));
  expect(report.text).toMatch(/Fejl 0.*import\.not-checked.*Depotnr\., Kursværdi.*AS-Ident er sat til 00000/);
});

test("a new row has no issuer's country, and asks for one", async ({ page }) => {
  await page.goto('da/bhol-2277/');
  await press(page, 'Start en ny indberetning');
  await follow(page, 'Beholdninger');
  await follow(page, 'Tilføj beholdning');
  await openPage(page, 'Papir');
  await expect(field(page, 'Udstederens hjemland')).toHaveValue('');
  await press(page, 'Gem');
  await expect(page.getByRole('link', { name: 'Udstederens hjemland: Vælg et svar' })).toBeVisible();
});
