import { expect } from '@playwright/test';
import { answer, audit, download, field, fill, follow, importFile, onScreen, press, test } from './support';

const sheet = (reason) =>
  [
    'CPR;Navn;Status;Dato;Kodesæt;Kode;Årsag',
    '140308-4006;Alma Prøvesen;Gennemført;19-12-2025;Klassetrin;10;',
    `020907-4001;Bilal Testesen;Afbrudt;13-01-2026;CØSA-formål;3017;${reason}`,
  ].join('\n');

test('a faulty event holds the files back, and the mended list gives an entry sheet and a register', async ({
  page,
}) => {
  await page.goto('da/ungedatabasen/');
  await press(page, 'Start en ny indberetning');
  await answer(page, 'Hvem indberetter?', 'En uddannelsesinstitution');
  await fill(page, {
    'Institutionens eller kommunens navn': 'Prøveskolen',
    'CVR-nummer': '12345674',
    Institutionsnummer: '999001',
    'Dato for indberetningen': '15-01-2026',
  });
  await press(page, 'Fortsæt');
  await onScreen(page, 'Hændelser');
  await importFile(page, sheet(''));
  await expect(page.getByText('2 rækker', { exact: true })).toBeVisible();
  await follow(page, 'Hent og indberet');
  await onScreen(page, 'Hent og indberet');
  await expect(page.getByRole('button', { name: /^Hent (PDF|CSV)/ })).toHaveCount(0);

  await follow(page, 'Hændelser');
  await follow(page, 'Ret række 3');
  await expect(page.getByText('Et afbrud skal have en årsag').first()).toBeVisible();
  await field(page, 'Afbrudsårsag').fill('ukendt');
  await follow(page, 'Hent og indberet');
  await expect(page.getByRole('row', { name: 'Bilal Testesen' })).toContainText('Årsag: 9 (Ukendt/ikke oplyst)');
  await audit(page, 'Hent og indberet');

  expect((await download(page, /tasteark/)).bytes.toString('latin1')).toMatch(/^%PDF/);
  expect((await download(page, /haendelser/)).bytes.toString()).toContain(
    '0209074001;Bilal Testesen;Afbrudt;13-01-2026;CØSA-formål;3017;;;9;',
  );
});

const event = (date, status) =>
  `<HaendelseUddannelsesForloeb><HaendelseDato>${date}</HaendelseDato><Status>${status}</Status></HaendelseUddannelsesForloeb>`;
const person = (_, index) =>
  `<HaendelserUng><CPRNr>010108${4000 + index}</CPRNr>${event('2025-12-01', 2)}${event('2025-08-11', 1)}</HaendelserUng>`;
const fetched = `<Svar>${Array.from({ length: 3000 }, person).join('')}</Svar>`;

test('the first step leads to the timelines, and one of 3,000 people is found', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto('en/ungedatabasen/');
  await follow(page, 'Check and show a file');
  await importFile(page, `<!DOCTYPE Svar>${fetched}`, 'svar.xml');
  await expect(page.getByText('The file has a DOCTYPE')).toBeVisible();

  await importFile(page, fetched, 'svar.xml');
  await expect(page.getByRole('table')).toHaveCount(20);
  await page.getByRole('searchbox').fill('010108-6999');
  await expect(page.getByRole('heading', { name: 'Timeline' })).toHaveText(['Timeline of 010108-6999']);
  await expect(page.getByRole('row')).toHaveText([/Date/, /11-08-2025Admitted/, /01-12-2025Dropped out/]);
  await audit(page, 'Check a file');
});
