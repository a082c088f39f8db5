import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { inventedSchemas, namespaceOf, withRenamedElement, writeTree, zipOf } from '../test/invented-schemas';
import { hostFolder, readyOffline } from './server';
import {
  answer,
  audit,
  download,
  dropFiles,
  field,
  fill,
  follow,
  importFile,
  importList,
  onScreen,
  press,
  test,
} from './support';

test.use({ serviceWorkers: 'allow' });

async function draftFor2025(page, origin, seNumber) {
  await page.goto(`${origin}/da/urte-2213/`);
  await press(page, 'Start en ny indberetning');
  await fill(page, { Kalenderår: '2025', 'Den oplysningspligtiges navn': 'Prøve', 'CVR- eller SE-nummer': seNumber });
  await answer(page, 'Har du allerede indberettet', 'Nej');
  await press(page, 'Fortsæt');
  await onScreen(page, 'Lån');
  await importList(
    page,
    'KontoID;Lånenr.;Kontotype;Oprettet;Valuta;Renter;Restgæld;CPR\nA1;1;00;1/2-2020;DKK;12,5;100;010385-9891',
  );
  await follow(page, 'Hent og indberet');
}

test("with the server stopped, a year's own schemas give validated XML, or an error that leads to the row", async ({
  page,
}, { outputDir }) => {
  test.slow();
  const { origin, stop } = await hostFolder('out');
  await page.goto(`${origin}/da/`);
  await readyOffline(page);
  stop();

  await draftFor2025(page, origin, '12345674');
  await expect(page.getByText('Registret kan ikke uploades')).toBeVisible();
  await dropFiles(page, { 'rente.zip': zipOf(inventedSchemas(2026)) });
  await expect(page.getByText('er for 2026, men indberetningen er for 2025')).toBeVisible();
  await dropFiles(page, { 'rente.zip': zipOf(inventedSchemas(2025, withRenamedElement)) });
  await page.getByRole('link', { name: 'tillader ikke elementet KontoID her. Det forventer KontoNøgle' }).click();
  await expect(field(page, 'Konto-id')).toHaveValue('A1');

  await page.goBack();
  await page.locator('input[webkitdirectory]').setInputFiles(writeTree(`${outputDir}/skemaer`, inventedSchemas(2025)));
  await expect(page.locator('.evidence')).toContainText(`"skemaer" (${namespaceOf(2025)}, SHA-256`);
  await audit(page, 'Hent og indberet');

  await draftFor2025(page, origin, '87654338');
  const zip = await download(page, 'Hent ZIP');
  expect(Buffer.from(unzipSync(zip.bytes).A1).toString()).toContain(`xmlns="${namespaceOf(2025)}"`);

  await page.goto(`${origin}/da/check/`);
  await importFile(page, zip.bytes, zip.name);
  await expect(page.getByText('kender ikke årets format')).toBeVisible();
  await dropFiles(page, { 'ny.zip': zipOf(inventedSchemas(2025, withRenamedElement)) });
  await expect(page.getByText('Det forventer KontoNøgle')).toBeVisible();
  await audit(page, 'Kontrollér en fil');
});

test('a page may not run WebAssembly', () => {
  expect(readFileSync('out/da/index.html', 'utf8')).toContain(`script-src 'self'; `);
});
