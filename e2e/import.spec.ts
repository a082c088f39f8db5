import { readFileSync, writeFileSync } from 'node:fs';
import { read, utils, write } from '@e965/xlsx';
import { expect } from '@playwright/test';
import Papa from 'papaparse';
import { caseAnswers, linesOf } from '../test/dac7';
import { workbookOf } from '../test/workbook';
import { startWorkedCase } from './dac7-steps';
import {
  audit,
  caseFile,
  download,
  dropFiles,
  field,
  follow,
  importFile,
  klarfilJson,
  onScreen,
  press,
  replaceList,
  test,
} from './support';

const sellers = caseFile('dac7', 'sellers.csv');
const cell = (page, name) => page.getByRole('gridcell', { name, exact: true });

async function importAsItIs(page) {
  await onScreen(page, 'Sådan læses filen');
  await press(page, 'Fortsæt');
}

async function expectCaseAnswers(page) {
  await follow(page, 'Hent og indberet');
  expect(linesOf((await download(page)).bytes)).toMatchObject(caseAnswers);
}

test('a workbook with a title, English headers in another order and three faults gives the clean download', async ({
  page,
}) => {
  const faulty = sellers
    .replace('Dresden;DE', 'Dresden;Tysland')
    .replace('1507729890', '15077298')
    .replace('28.000,00', 'otte');
  const [header, ...rows] = Papa.parse(faulty, { skipEmptyLines: true }).data;
  const inEnglish = {
    'Sælger-id': 'Seller id',
    Fornavn: 'First name',
    Efternavn: 'Last name',
    Land: 'Country',
    Aktivitet: 'Activity',
    Valuta: 'Currency',
  };
  const english = header.map((name) => inEnglish[name] ?? name.replace('Vederlag K', 'Consideration Q'));
  await startWorkedCase(page);
  await importFile(
    page,
    workbookOf({ Export: [['Sellers 2025'], ...[english, ...rows].map((cells) => cells.toReversed())] }),
    'export.xlsx',
  );

  await page.getByLabel('Land: Tysland').selectOption('Tyskland');
  await audit(page, 'Sådan læses filen');
  await press(page, 'Fortsæt');
  await expect(page.getByRole('rowheader', { name: 'Fejl' })).toHaveCount(2);
  await expect(page.getByText('2 fejl', { exact: true })).toBeVisible();
  await audit(page, 'Sælgere');

  for (const [wrong, right] of [
    ['otte', '28.000,00'],
    ['15077298', '1507729890'],
  ]) {
    await cell(page, wrong).click();
    await page.keyboard.type(`${right}\n`);
  }
  await expect(page.getByRole('rowheader', { name: 'Fejl' })).toHaveCount(0);
  await expectCaseAnswers(page);
});

test('an HTML table that is named xls is read, and a page with no table is refused', async ({ page }) => {
  const rows = Papa.parse(sellers, { skipEmptyLines: true }).data;
  const html = `<table>${rows.map((cells) => `<tr><td>${cells.join('<td>').replaceAll('&', '&amp;')}`).join('')}</table>`;
  await startWorkedCase(page);
  await importFile(page, '<html><body>Log ind</body></html>', 'export.xls');
  await expect(page.getByText('XML eller HTML uden en tabel')).toBeVisible();
  await importFile(page, html, 'export.xls');
  await expect(cell(page, 'Dresden')).toBeVisible();
  await expectCaseAnswers(page);
});

test('the grid searches, takes a pasted block, undoes, and repeats a fix', async ({ page }) => {
  await startWorkedCase(page);
  await importFile(page, sellers.replaceAll('010385-9891', '0103'));
  await page.getByRole('searchbox').fill('dresden');
  await expect(page.getByRole('rowheader')).toHaveText([/^5/]);
  await expect(page.getByText('1 række passer til søgningen')).toBeVisible();
  await page.getByRole('searchbox').fill('');

  await cell(page, 'Bo').click();
  await page.getByRole('grid').evaluate((grid) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Ib\tEksempel\r\n');
    grid.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(cell(page, 'Eksempel')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(cell(page, 'Testesen')).toBeVisible();

  await cell(page, '0103').first().click();
  await page.keyboard.type('010385-9891\n');
  await page.getByRole('button', { name: /^Skriv også/ }).click();
  await expect(cell(page, '010385-9891')).toHaveCount(2);
  await expect(page.getByRole('grid')).toBeFocused();
  await expectCaseAnswers(page);
});

test('the grid sorts up, down and back, keeps its order across a form, and shows empty columns', async ({ page }) => {
  await startWorkedCase(page);
  await importFile(page, 'Sælger-id;By\nS1;Ry\nS2;Aarhus\nS3;Hals');
  await importAsItIs(page);
  const city = page.getByRole('columnheader', { name: 'By', exact: true });
  const expectOrder = (...rows) =>
    expect(page.getByRole('rowheader')).toHaveText(rows.map((row) => new RegExp(`^${row}`)));

  await press(page, 'By');
  await expect(city).toHaveAttribute('aria-sort', 'ascending');
  await expectOrder(4, 2, 3);
  await press(page, 'By');
  await expectOrder(3, 2, 4);
  await follow(page, 'Ret række 2');
  await follow(page, 'Tilbage');
  await expect(city).toHaveAttribute('aria-sort', 'descending');
  await press(page, 'By');
  await expect(city).not.toHaveAttribute('aria-sort');
  await expectOrder(2, 3, 4);

  const firstName = page.getByRole('columnheader', { name: 'Fornavn', exact: true });
  await expect(firstName).toHaveCount(0);
  await press(page, 'Vis alle kolonner');
  await expect(firstName).toHaveCount(1);
  await press(page, 'Skjul tomme kolonner');
  await expect(firstName).toHaveCount(0);
});

test('a needed column that the file lacks is filled in from the list', async ({ page }) => {
  await startWorkedCase(page);
  await importFile(page, '%PDF-1.7');
  await expect(page.getByRole('alert').filter({ hasText: 'kunne ikke indlæses' })).toBeFocused();
  await importFile(page, 'Sælger-id;By\nS1;Ry\nS2;Hals');
  await importAsItIs(page);
  await field(page, 'Type').selectOption('person');
  await audit(page, 'Sælgere');
  await page.getByRole('button', { name: 'Brug i alle rækker' }).click();
  await expect(cell(page, 'Person')).toHaveCount(2);
  await expect(page.getByText('Filen har ingen kolonne med Type')).toHaveCount(0);
});

test('a column that is passed through unchecked is seen and changed in the grid', async ({ page }) => {
  await page.goto('da/bhol-2277/');
  await press(page, 'Start en ny indberetning');
  await follow(page, 'Beholdninger');
  await onScreen(page, 'Beholdninger');
  await importFile(page, 'CPR;Papirnavn;ISINKOD;Depotnr.\n010385-9891;Prøve B;DK0009990012;00417');
  await importAsItIs(page);
  await expect(page.getByRole('columnheader').last()).toHaveText('Depotnr. (ikke kontrolleret)');
  await cell(page, '00417').click();
  await page.keyboard.type('00418\n');
  await expect(cell(page, '00418')).toBeVisible();
  const { Sheets } = read((await download(page, /med fejlene markeret/)).bytes);
  expect(utils.sheet_to_json(Object.values(Sheets)[0])).toMatchObject([{ 'Depotnr.': '00418' }]);
});

test('the marked workbook explains a fault, and imports again once it is fixed', async ({ page }) => {
  await startWorkedCase(page);
  await importFile(page, sellers.replace('1507729890', '15077298'));
  const book = read((await download(page, /med fejlene markeret/)).bytes);
  const sheet = book.Sheets[book.SheetNames[0]];
  expect(utils.sheet_to_csv(sheet)).toContain('CPR-nummeret har 8 cifre');
  Object.values(sheet).find((one) => one?.v === '15077298').v = '1507729890';
  await importFile(page, write(book, { type: 'buffer' }), 'rettet.xlsx');
  await replaceList(page);
  await expect(cell(page, '1507729890')).toBeVisible();
  await expectCaseAnswers(page);
});

test('a dropped workbook is asked about once, and its saved answers build the same on the command line', async ({
  page,
}) => {
  const book = workbookOf({
    Noter: [['Husk'], ['at ringe']],
    Udtræk: [
      ['Kundeliste', '2025'],
      ['Kunde', 'Hvem', 'Nummer', 'Bopæl', 'Stk', 'Udbetalt'],
      ['K1', 'Anna Marie Prøvesen', '010385-9891', 'Klitvej 12, 6960 Hvide Sande', 3, 4500.5],
    ],
  });
  const drop = () => dropFiles(page, { 'kunder.xlsx': book });
  await startWorkedCase(page);
  await drop();
  await page.getByRole('radio', { name: 'Udtræk' }).check();
  await page.getByRole('radio', { name: /^Række 2: Kunde/ }).check();

  await expect(page.getByLabel('CPR-, CVR- eller skattenummer')).toHaveValue('Nummer');
  await page.getByLabel(/^Sælger-id/).selectOption('Kunde');
  await page.getByLabel(/^Navn/).selectOption('Hvem');
  await page
    .getByLabel(/^Adresse/)
    .first()
    .selectOption('Bopæl');
  await field(page, 'Stk').selectOption('count1');
  await field(page, 'Udbetalt').selectOption('consideration1');
  await page.getByRole('radio', { name: 'Ja, de er rigtige' }).check();
  await field(page, 'Aktivitet').selectOption('services');
  await field(page, 'Valuta').selectOption('DKK');
  await field(page, 'En anden kolonne').selectOption('floor');
  await press(page, 'Giv den en værdi');
  await expect(field(page, 'Etage')).toBeFocused();
  await page.getByText('De første rækker i kunder.xlsx').click();
  await expect(page.getByRole('cell', { name: 'Anna Marie', exact: true })).toBeVisible();
  await audit(page, 'Sådan læses filen');
  await page.getByText('Bruger du Klarfil fra kommandolinjen?').click();
  const saved = await download(page, 'Gem svarene til kommandolinjen');
  await press(page, 'Fortsæt');
  await expect(page.getByText('Filen er indlæst')).toBeVisible();
  await drop();
  await page.getByRole('radio', { name: 'Udtræk' }).check();
  await expect(page.getByText('samme overskrifter som en tidligere')).toBeVisible();
  await replaceList(page);
  await expect(page.getByText('Filen er indlæst')).toBeVisible();
  await follow(page, 'Hent og indberet');

  const expected = [
    { RS_NM_FIRST_NAME: 'Anna Marie', RS_NM_LAST_NAME: 'Prøvesen', ADDR_STREET: 'Klitvej', ADDR_CITY: 'Hvide Sande' },
    { RS_ACT_CONS_Q1: '4501' },
  ];
  expect(linesOf((await download(page)).bytes).slice(2)).toMatchObject(expected);

  const path = (name) => test.info().outputPath(name);
  writeFileSync(path('kunder.xlsx'), book);
  writeFileSync(path('mapping.json'), saved.bytes);
  const inputs = ['--details', 'test/cases/dac7/details.json', '--table', `sellers=${path('kunder.xlsx')}`];
  const { files } = klarfilJson('build', 'dac7', ...inputs, '--mapping', path('mapping.json'), '--out', path('out'));
  expect(linesOf(readFileSync(path(`out/${files[0]}`))).slice(2)).toMatchObject(expected);
});

test('on a phone the filter and the search outlast a row that is mended, but hide no new row', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await startWorkedCase(page);
  await importFile(page, sellers.replace('1507729890', '15077298').replace('28.000,00', 'otte'));
  const [cards, filter, search] = [
    page.locator('.row-cards li'),
    page.getByLabel('Kun rækker'),
    page.getByRole('searchbox'),
  ];
  await filter.check();
  await search.fill('15077298');
  await expect(cards).toHaveCount(1);
  await cards.getByRole('link').click();
  await page.locator('input[name=tin]').fill('1507729890');
  await press(page, 'Gem');

  await expect(search).toHaveValue('15077298');
  await expect(filter).toBeChecked();
  await expect(cards).toHaveCount(0);
  expect(page.url()).not.toContain('15077298');

  await follow(page, 'Tilføj sælger');
  await page.locator('input[name=tin]').waitFor();
  await page.goBack();
  await expect(cards).toHaveCount(5);
});
