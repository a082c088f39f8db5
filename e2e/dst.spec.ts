import { expect } from '@playwright/test';
import { leavesOf, textsOf } from '../test/xml';
import {
  answer,
  audit,
  caseFile,
  download,
  field,
  fill,
  follow,
  importFile,
  mark,
  onScreen,
  press,
  test,
} from './support';

const visits = caseFile('dst-l1-3', 'records.csv');

async function startWorkedCase(page) {
  await page.goto('da/dst-l1-3/');
  await press(page, 'Start en ny indberetning');
  await fill(page, { Måned: 'marts 2025' });
  await press(page, 'Fortsæt');
  await field(page, 'Kommune').selectOption('Ringkøbing-Skjern');
  await fill(page, { 'Kommunens CVR-nummer': '12345674', 'Kommunens P-nummer': '1099999906' });
  await press(page, 'Fortsæt');
  await follow(page, 'Navn på listen over kunder: Skriv et navn.');
  await expect(field(page, 'Navn på listen over kunder')).toBeFocused();
  await page.keyboard.type('Hjemmeplejen');
  await press(page, 'Fortsæt');
  for (const role of ['Fagligt ansvarlig', 'Teknisk ansvarlig', 'Modtager af kvitteringen']) {
    await page.getByRole('group', { name: role }).getByLabel('Navn').fill('Åse Prøvesen');
    await page.getByRole('group', { name: role }).getByLabel('Mail').fill('aase@example.dk');
  }
  await audit(page, 'Kontaktpersoner');
  await press(page, 'Fortsæt');
  await onScreen(page, 'Besøg');
  await importFile(page, visits);
  await expect(page.getByRole('row', { name: '31-03-2025 23:50' })).toBeVisible();
  await follow(page, 'Hent og indberet');
}

test('visits are delivered, a rejection leads to its row, and the resend is version 2', async ({ page }) => {
  await startWorkedCase(page);
  await expect(page.getByText('Frist: 10. april 2025')).toBeVisible();
  const { name, bytes } = await download(page);
  expect(name).toMatch(/^P_760_L1\.3_P2025M03_V01_D\d{8}T\d{6}\.XML$/);
  expect(textsOf(leavesOf(bytes), 'HjemmehjaelpTypeKategori')).toEqual([
    'praktisk',
    'personlig',
    'personlig',
    'madservice',
  ]);
  await mark(page, 'rejected');

  await follow(page, 'Myndighedens svar');
  const line =
    bytes
      .toString()
      .split('\n')
      .findIndex((text) => text.includes('23:50')) + 1;
  await fill(page, {
    'Hele mailens tekst': `Danmarks Statistik har AFVIST følgende indberetningsfil: ${name}
      Forsendelsesversion (FormVersion): 1.0
      - Line: ${line}
      - Position: 66
      - Elementet 'http://rep.oio.dk/dst.dk/xml/schemas/2010/04/16/:BrugerCPRidentifikator' er ugyldigt`,
  });
  await press(page, 'Læs svaret');
  await press(page, 'Skift til version 2');
  await audit(page, 'Myndighedens svar');
  await page.getByRole('link', { name: /række 4/i }).click();
  await expect(field(page, 'Start')).toHaveValue('31-03-2025 23:50');
  await fill(page, { 'Borgerens CPR-nummer': '040945-9900' });

  await follow(page, 'Hent og indberet');
  const resent = leavesOf((await download(page)).bytes);
  expect(textsOf(resent, 'FormVersion')).toEqual(['2']);
  expect(textsOf(resent, 'BrugerCPRidentifikator')[2]).toBe('0409459900');
});

test('the next month is held against a real delivery, and a test is not', async ({ page }) => {
  await startWorkedCase(page);
  await download(page);
  await mark(page, 'accepted');
  await press(page, 'Start næste måned');
  await expect(field(page, 'Måned')).toHaveValue('04-2025');
  await follow(page, 'Besøg');
  await onScreen(page, 'Besøg');
  await importFile(page, visits.split('\n').slice(0, 3).join('\n').replaceAll('-03-', '-04-'));
  await expect(page.getByText('2 rækker', { exact: true })).toBeVisible();
  await follow(page, 'Tjek dine svar');
  await expect(page.getByRole('row', { name: 'Timer 1,50 1,85 -18,9' })).toBeVisible();
  await audit(page, 'Tjek dine svar');

  await follow(page, 'Periode');
  await answer(page, 'Er det en testleverance?', 'Ja');
  await follow(page, 'Tjek dine svar');
  await expect(page.getByRole('row', { name: 'Timer 1,50', exact: true })).toBeVisible();
  await follow(page, 'Hent og indberet');
  const { name, bytes } = await download(page);
  expect([name.slice(0, 19), ...textsOf(leavesOf(bytes), 'dst:FormID')]).toEqual(['T_760_L1.3_P2025M04', 'T1.3']);
});
