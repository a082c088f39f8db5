import { expect } from '@playwright/test';
import { pagesOf } from '../test/pdf';
import {
  answer,
  audit,
  caseFile,
  download,
  field,
  fill,
  follow,
  importFile,
  importList,
  mark,
  onScreen,
  openPage,
  press,
  test,
} from './support';

async function start(page) {
  await page.goto('da/kupon-2204/');
  await press(page, 'Start en ny indberetning');
  await fill(page, {
    Kalenderår: '2024',
    'Den oplysningspligtiges navn': 'Prøve Sparekasse',
    'CVR- eller SE-nummer': '12345674',
    Registreringsnummer: '9999',
  });
}

/** The rettekode, owner, depot and coupon of each row of the register. */
async function register(page) {
  const lines = (await download(page, 'Hent CSV')).bytes.toString().trimEnd().split('\r\n').slice(1);
  return lines
    .map((line) => line.split(';'))
    .map((cells) => [cells[2], cells[0] || cells[16], cells[3], cells[13]].join(' '));
}

test('two holdings are typed with no code and nothing twice, filed, and one is edited to its correction', async ({
  page,
}) => {
  await start(page);
  await press(page, 'Fortsæt');

  await follow(page, 'Tilføj beholdning');
  await answer(page, 'Hvordan er ejeren registreret', 'Som hjemmehørende i Danmark');
  await answer(page, 'Hvor mange ejere har depotet?', 'Én ejer');
  await expect(field(page, 'Fornavn')).toHaveCount(0);
  await fill(page, { 'CPR- eller CVR-nummer': '010385-9891' });
  await press(page, 'Fortsæt');
  await fill(page, { Papirnavn: 'Prøvekredit 4 % 2053', 'ISIN-kode': 'DK0009990012' });
  await expect(field(page, 'Udstederens hjemland')).toHaveValue('');
  await field(page, 'Udstederens hjemland').selectOption('Danmark');
  await page.getByRole('radio', { name: 'Optaget til handel', exact: true }).check();
  await answer(page, 'Hvilken slags obligation', 'Almindelig obligation');
  await answer(page, 'Hvilken valuta', 'Danske kroner');
  await press(page, 'Fortsæt');
  await fill(page, {
    'Depotnr.': '00417',
    'Antal eller nominel værdi': '250.000',
    Kuponrente: '10.000',
    Kursværdi: '246.125,50',
  });
  await press(page, 'Gem, og tilføj en ejer af samme papir');

  await expect(field(page, 'Depotnr.')).toHaveValue('');
  await expect(field(page, 'ISIN-kode')).toHaveValue('DK0009990012');
  await answer(page, 'Hvordan er ejeren registreret', 'Som hjemmehørende i udlandet');
  await answer(page, 'Hvor mange ejere har depotet?', 'Én ejer eller en administrator');
  await fill(page, { Fornavn: 'Łucja', Efternavn: 'Próbna', Vej: 'Długa', By: 'Łódź' });
  // The skipped page's error leads back to it.
  await openPage(page, 'Depot og beløb');
  await fill(page, { 'Depotnr.': 'A-882', 'Antal eller nominel værdi': '1,123456', Kuponrente: '5', Kursværdi: '1' });
  await press(page, 'Gem');
  await page.getByRole('link', { name: 'Vælg landet for en ejer' }).click();
  await field(page, 'Land').selectOption('Polen');
  await press(page, 'Fortsæt');
  await expect(field(page, 'ISIN-kode')).toBeVisible();
  await press(page, 'Fortsæt');
  await press(page, 'Gem');

  await onScreen(page, 'Beholdninger');
  await follow(page, 'Hent og indberet');
  await expect(page.getByText('AS-Ident er tom og bliver til 88888').first()).toBeVisible();
  const [resident, foreign] = await pagesOf(await download(page, 'Hent PDF'));
  expect(resident.text).toMatch(/Ejerstatuskode 0.*Depotnr\. 00417.*\(Udstedelseskode\) 88888/);
  expect(foreign.text).toMatch(/Ejerstatuskode 1.*\+1,123456.*Łucja.*Łódź.*Landekode PL/);

  await mark(page, 'Godkendt');

  await follow(page, 'Beholdninger');
  await follow(page, 'Ret række 1');
  await openPage(page, 'Depot og beløb');
  await fill(page, { Kuponrente: '9.000' });
  await press(page, 'Gem');
  await follow(page, 'Tjek dine svar');
  await expect(page.getByRole('group', { name: 'Ændringer' })).toContainText(/00417.*Kuponrente10\.000,009\.000,00/);
  await audit(page, 'Tjek dine svar');
  await follow(page, 'Fortsæt');
  await page.getByLabel('Der er ikke afleveret andet for året').check();
  expect(await register(page)).toEqual(['1 0103859891 00417 -10000,00', '1 0103859891 00417 9000,00']);
});

test('a second owner is entered, corrected and removed with the holding', async ({ page }) => {
  const filed = caseFile('kupon-2204-filed', 'filed.csv');
  await start(page);
  await answer(page, 'Er årets beholdninger allerede indberettet?', 'Ja');
  await press(page, 'Fortsæt');
  await importList(page, filed);
  await press(page, 'Fortsæt');
  await onScreen(page, 'Tidligere filer');
  await importFile(page, filed, 'filed.csv');
  await expect(page.getByText('filed.csv').first()).toBeVisible();

  await follow(page, 'Beholdninger');
  await follow(page, 'Ret række 4');
  await audit(page, 'Ret beholdning i række 4 og 5');
  await expect(field(page, 'CPR- eller CVR-nummer, anden ejer')).toHaveValue('1302809999');
  await openPage(page, 'Depot og beløb');
  await fill(page, { Kuponrente: '1.100' });
  await press(page, 'Gem, og tilføj et papir til samme ejer');

  await onScreen(page, 'Tilføj beholdning');
  await expect(field(page, 'CPR- eller CVR-nummer, anden ejer')).toHaveValue('1302809999');
  await expect(field(page, 'Papirnavn')).toBeVisible();
  await openPage(page, 'Den anden ejer');
  await answer(page, 'Hvordan er den anden ejer registreret', 'Som hjemmehørende i udlandet');
  await fill(page, {
    'CPR- eller CVR-nummer, anden ejer': '',
    'Fornavn, anden ejer': 'Ute',
    'Efternavn, anden ejer': 'Beispiel',
    'Vej, anden ejer': 'Weg',
    'By, anden ejer': 'Kiel',
  });
  await press(page, 'Fortsæt');
  await page.getByRole('link', { name: /^Land, anden ejer/ }).click();
  await field(page, 'Land, anden ejer').selectOption('Tyskland');
  await press(page, 'Fortsæt');
  await fill(page, { Papirnavn: 'Eksempel Lån', 'AS-Ident': '00000' });
  await field(page, 'Udstederens hjemland').selectOption('Danmark');
  await answer(page, 'Er papiret optaget til handel', 'Ikke optaget');
  await answer(page, 'Hvilken slags obligation', 'Almindelig obligation');
  await answer(page, 'Hvilken valuta', 'Danske kroner');
  await press(page, 'Fortsæt');
  await fill(page, { 'Depotnr.': 'D-400', 'Antal eller nominel værdi': '500', Kuponrente: '20', Kursværdi: '490' });
  await press(page, 'Gem');

  await press(page, 'Fjern række 7');
  await expect(page.getByText('Række 6 og 7 hører sammen og er begge fjernet')).toBeVisible();
  await press(page, 'Fortryd ændringen');
  await follow(page, 'Ret række 6');
  await answer(page, 'Hvor mange ejere har depotet?', 'Én ejer');
  await expect(page.getByText('Den anden ejer er fjernet')).toBeVisible();
  await answer(page, 'Hvor mange ejere har depotet?', /^To ejere/);
  await press(page, 'Gem');

  await onScreen(page, 'Beholdninger');
  await follow(page, 'Hent og indberet');
  await page.getByLabel('Der er ikke afleveret andet for året').check();
  expect(await register(page)).toEqual([
    '1 2308749994 D-300 -1000,00',
    '1 2308749994 D-300 1100,00',
    '1 1302809999 D-300 -1000,00',
    '1 1302809999 D-300 1100,00',
    '0 2308749994 D-400 20,00',
    '0 Beispiel D-400 20,00',
  ]);
});
