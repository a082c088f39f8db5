import { expect } from '@playwright/test';
import { unzipSync, zipSync } from 'fflate';
import { answerXml, cprPath } from '../test/interest-answers';
import { leavesOf, textsOf } from '../test/xml';
import {
  answer,
  audit,
  download,
  field,
  fill,
  follow,
  importFile,
  importList,
  mark,
  onScreen,
  press,
  test,
} from './support';

const filesIn = ({ bytes }) =>
  Object.fromEntries(Object.entries(unzipSync(bytes)).map(([name, contents]) => [name, leavesOf(contents)]));

async function start(page, year, hasFiledBefore) {
  await page.goto('da/urte-2213/');
  await press(page, 'Start en ny indberetning');
  await fill(page, {
    Kalenderår: year,
    'Den oplysningspligtiges navn': 'Prøve Finans',
    'CVR- eller SE-nummer': '12345674',
  });
  await answer(page, 'Har du allerede indberettet', hasFiledBefore);
  await press(page, 'Fortsæt');
}

const sheet = (...rows) =>
  ['KontoID;Lånenr.;Kontotype;Oprettet;Valuta;Renter;Restgæld;CPR;Rettelse', ...rows].join('\n');

test('a loan is typed with a mistake and filed, and its zip gives a correction its reference', async ({
  page,
  browser,
  baseURL,
}) => {
  await start(page, '2024', 'Nej');
  await follow(page, 'Tilføj kunde');
  await fill(page, {
    'Konto-id': '24/7',
    'Konto- eller lånenummer': '247',
    Kontotype: '00',
    Oprettelsesdato: '1/2-2020',
    'Rente, kr.': '1.250,5',
    'Restgæld 31. december, kr.': '40.000',
  });
  await press(page, 'Fortsæt');
  await page.getByRole('link', { name: 'må ikke indeholde /' }).click();
  await fill(page, { 'Konto-id': '24-7' });
  await press(page, 'Fortsæt');
  await fill(page, { 'CPR- eller CVR-nummer': '010385-9891' });
  await press(page, 'Gem, og tilføj en kunde på samme konto');

  await expect(field(page, 'CPR- eller CVR-nummer')).toHaveValue('');
  await answer(page, 'Hvem er kunden?', 'Person i udlandet');
  await fill(page, { Fornavn: 'Łucja', Efternavn: 'Próbna', Vej: 'Długa', By: 'Łódź' });
  await field(page, 'Land').selectOption('Polen');
  await audit(page, /kunde/);
  await press(page, 'Gem');
  await onScreen(page, 'Lån');
  await follow(page, 'Hent og indberet');
  const zip = await download(page, 'Hent ZIP');
  const { '24-7': filed, ...others } = filesIn(zip);
  expect(others).toEqual({});
  expect(textsOf(filed, 'RenteBeløb')).toEqual(['1250,50', '1250,50']);
  expect([...textsOf(filed, 'PersonCPRNummer'), ...textsOf(filed, 'PersonNavnForNavn')]).toEqual([
    '0103859891',
    'Łucja',
  ]);

  const colleague = await browser.newPage({ baseURL });
  await start(colleague, '2024', 'Ja');
  await onScreen(colleague, 'Tidligere filer');
  await importFile(colleague, zip.bytes, zip.name);
  await expect(colleague.getByText('24-7').first()).toBeVisible();
  await press(colleague, 'Fortsæt');
  await onScreen(colleague, 'Lån');
  await importList(colleague, sheet('24-7;247;00;01-02-2020;DKK;1.300,00;40.000,00;010385-9891;ja'));
  await follow(colleague, 'Hent og indberet');
  const [id, corrects] = textsOf(filesIn(await download(colleague, 'Hent ZIP'))['24-7'], 'IndberetningID');
  expect([corrects]).toEqual(textsOf(filed, 'IndberetningID'));
  expect(id).not.toBe(corrects);
  await colleague.close();
});

test('a year with no schema gets the register, and is told why', async ({ page }) => {
  await start(page, '2025', 'Nej');
  await onScreen(page, 'Lån');
  await importList(page, sheet('A1;1;00;1/2-2020;dkk;12,5;100;010385-9891;'));
  await follow(page, 'Hent og indberet');
  await expect(page.getByText('Registret kan ikke uploades')).toBeVisible();
  expect((await download(page, 'Hent CSV')).bytes.toString()).toContain('A1;1;00;01-02-2020;;DKK;12,50;100;');
});

test("Skattestyrelsen's answer leads to a row, outlasts a reload, and decides what is a correction", async ({
  page,
}) => {
  await start(page, '2022', 'Nej');
  await onScreen(page, 'Lån');
  await importList(page, sheet(...['A1', 'A2'].map((id) => `${id};1;00;01-02-2020;DKK;12,50;100,00;010385-9891;`)));
  await follow(page, 'Hent og indberet');
  const sent = filesIn(await download(page, 'Hent ZIP'));
  await mark(page, 'uploaded');
  const idOf = (account) => textsOf(sent[account], 'IndberetningID')[0];
  const answerTo = (account, status, error) =>
    Buffer.from(answerXml(account, status, { year: 2022, id: idOf(account), errors: [error] }));
  const answers = zipSync({
    A1: answerTo('A1', 'FejlKontohaver', [81, 'CPR-nummeret findes ikke', [cprPath(1), '0103859891']]),
    A2: answerTo('A2', 'FejlIndberetning', [2, 'Ugyldig kontotype']),
  });

  await follow(page, 'Myndighedens svar');
  await onScreen(page, 'Myndighedens svar');
  await importFile(page, Buffer.from(answers), 'svar.zip');
  await answer(page, 'Er det svaret på en prøve', 'Nej');
  const verdict = page.getByText('Næste gang sendes 1 som rettelse og 1 som ny');
  await expect(verdict).toBeVisible();
  await page.reload();
  await expect(verdict).toBeVisible();
  await audit(page, 'Myndighedens svar');
  await follow(page, 'Ret i række 2');
  await fill(page, { 'CPR- eller CVR-nummer': '150772-9890' });
  await press(page, 'Gem');
  await onScreen(page, 'Myndighedens svar');

  await follow(page, 'Hent og indberet');
  const next = filesIn(await download(page, 'Hent ZIP'));
  expect(['A1', 'A2'].map((id) => textsOf(next[id], 'IndberetningID')[1])).toEqual([idOf('A1'), undefined]);
  expect(textsOf(next.A1, 'PersonCPRNummer')).toEqual(['1507729890']);
});
