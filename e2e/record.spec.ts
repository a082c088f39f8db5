import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { pagesOf } from '../test/pdf';
import { importSellers, startWorkedCase } from './dac7-steps';
import { audit, download, field, follow, importFile, mark, press, test } from './support';

test('a filing is reviewed, handed in with its receipt, and given to an auditor', async ({ page }) => {
  await startWorkedCase(page);
  await importSellers(page);
  await follow(page, 'Tjek dine svar');
  await field(page, 'Udarbejdet af').fill('Ida Holm');
  await press(page, 'Markér som udarbejdet');
  await expect(page.getByRole('button', { name: /^Fjern navnet/ })).toBeFocused();
  await field(page, 'Gennemgået af').fill('Bo Ek');
  await page.getByRole('heading', { level: 1 }).click();
  await expect(page.getByText('Gennemgået af Bo Ek')).toBeVisible();
  await page.reload();
  await expect(page.getByText('Gennemgået af Bo Ek')).toBeVisible();

  await follow(page, 'Hent og indberet');
  const filed = await download(page);
  await press(page, 'Jeg har afleveret');
  await field(page, 'Dato for aflevering').fill('31-02-2026');
  await page.keyboard.press('Tab');
  await expect(page.getByText('Datoen er ikke gemt')).toBeVisible();
  await field(page, 'Dato for aflevering').fill('12-01-2026');
  await mark(page, 'Godkendt');
  await importFile(page, 'Modtaget', 'kvittering.txt');
  await expect(page.getByRole('button', { name: 'Hent kvitteringen kvittering.txt' })).toBeVisible();
  await expect(page.getByRole('group', { name: 'Historik' })).toContainText(/12\. januar 2026Afleveret.*Godkendt/);
  await audit(page, 'Hent og indberet');

  const pack = unzipSync((await download(page, 'Hent revisionsgrundlag')).bytes);
  expect(Buffer.from(pack[`indberetning/${filed.name}`])).toEqual(filed.bytes);
  expect(strFromU8(pack['kvittering/kvittering.txt'])).toBe('Modtaget');
  const [{ text }] = await pagesOf({ bytes: pack['revisionsgrundlag.pdf'] });
  expect(text).toContain('Udarbejdet af Ida Holm Gennemgået af Bo Ek');
});
