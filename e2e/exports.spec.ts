import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { expectedOf, exportFile, exportPath, figuresIn, recognised } from '../test/exports';
import { company } from './dac7-steps';
import {
  answer,
  audit,
  download,
  dropFiles,
  fill,
  fillStore,
  follow,
  klarfilJson,
  onScreen,
  press,
  test,
} from './support';

/** The screen moves when the previous answer has been read, and a click meanwhile would miss. */
async function choose(page, name) {
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  await page.getByRole('radio', { name }).check();
}

const select = (page, name, label) => page.getByRole('combobox', { name, exact: true }).selectOption({ label });
const totals = (page) => page.getByRole('complementary', { name: 'Det giver filerne' });
const expectQuarters = (page, ...amounts) => expect(totals(page).locator('.chart td')).toHaveText(amounts);

async function start(page, name) {
  await page.goto('da/');
  await page.getByRole('link', { name: 'DAC7', exact: true }).first().click();
  await press(page, 'Start en ny indberetning');
  await onScreen(page, 'Dine filer');
  await dropFiles(page, { 'udtræk.csv': exportFile(name), 'liste.csv': exportFile(name, 'sellers.csv') });
  await onScreen(page, 'Sådan læses filerne');
}

/** From the import screen to the review. */
async function goOn(page, asksForCount) {
  await press(page, 'Fortsæt');
  await onScreen(page, 'År og indberetning');
  await expect(page.getByLabel('Indkomstår')).toHaveValue('2025');
  await expect(page.getByText('før gebyr og skat?')).toHaveCount(0);
  await answer(page, 'Har du allerede indberettet', 'Nej');
  if (asksForCount) await answer(page, 'Er hver udbetaling ét salg', 'Ja');
  await press(page, 'Fortsæt');
  await fill(page, company);
  await press(page, 'Fortsæt');
  await onScreen(page, 'Tjek dine svar');
}

async function figuresOf(page) {
  await follow(page, 'Fortsæt');
  return figuresIn((await download(page)).bytes);
}

for (const name of recognised) {
  test(`${name} goes from the front page to its file in at most 12 clicks and drops`, async ({ page }) => {
    let actions = 0;
    await page.exposeFunction('countAction', () => actions++);
    await page.addInitScript(() => {
      addEventListener('drop', () => window.countAction(), true);
      addEventListener('pointerdown', () => window.countAction(), true);
    });
    await start(page, name);
    await expect(page.getByText('Genkendt som').first()).toBeVisible();
    await choose(page, 'Personlige tjenester');
    if (name === 'dokan') await choose(page, /^DKK/);
    await goOn(page, name === 'paypal' || name === 'stripe-platform');
    expect(await figuresOf(page)).toEqual(expectedOf(name));
    expect(actions).toBeGreaterThan(8);
    expect(actions).toBeLessThanOrEqual(12);
  });
}

const questions = {
  async 'own-database'(page) {
    await choose(page, 'Det gør vi: det er vores gebyr');
    await select(page, 'state: Fejlet', 'Ikke med');
  },
  async ledger(page) {
    await expectQuarters(page, '0', '0', '0', '0');
    await select(page, 'Konto: 55000', 'Ikke med');
  },
};

for (const [name, answerQuestions] of Object.entries(questions)) {
  test(`${name} gets there by the screen's questions, and its saved answers build the same on the command line`, async ({
    page,
  }) => {
    if (name === 'ledger') await page.setViewportSize({ width: 390, height: 844 });
    await start(page, name);
    await press(page, 'Fortsæt');
    await expect(page.getByRole('radio', { name: 'Udlejning af fast ejendom' })).toBeFocused();
    await audit(page, 'Sådan læses filerne');
    await choose(page, 'Personlige tjenester');
    await choose(page, /^DKK/);
    await answerQuestions(page);
    await choose(page, 'Ja, de er rigtige');
    await page.getByText('Bruger du Klarfil fra kommandolinjen?').click();
    const saved = await download(page, 'Gem svarene til kommandolinjen');
    await goOn(page, true);
    await expect(page.getByRole('rowheader', { name: /^Ikke med – (state: Fejlet|Konto: 55000)/ })).toBeVisible();
    expect(await figuresOf(page)).toEqual(expectedOf(name));

    const path = (file) => test.info().outputPath(file);
    writeFileSync(path('mapping.json'), saved.bytes);
    const tables = ['sellers', 'payouts'].flatMap((table) => [
      '--table',
      `${table}=${exportPath(name, `${table}.csv`)}`,
    ]);
    const inputs = ['--details', 'test/cases/exports/details.json', ...tables, '--mapping', path('mapping.json')];
    const { files } = klarfilJson('build', 'dac7', ...inputs, '--out', path('out'));
    expect(figuresIn(readFileSync(path(`out/${files[0]}`)))).toEqual(expectedOf(name));
  });
}

test('an answer is changed after a reload, and it is said first that an edit would be undone', async ({ page }) => {
  await start(page, 'dokan');
  await choose(page, 'Personlige tjenester');
  await choose(page, /^DKK/);
  await follow(page, 'Din virksomhed');
  await follow(page, 'Dine filer');
  await expect(page.getByRole('radio', { name: /^DKK/ })).toBeChecked();
  await goOn(page, false);
  await follow(page, 'Udbetalinger');
  await page.getByRole('gridcell', { name: '900,00', exact: true }).first().click();
  await page.keyboard.type('950,00\n');
  await expect(page.getByText('Gemt', { exact: false }).first()).toBeVisible();

  await follow(page, 'Dine filer');
  await expectQuarters(page, '13.600', '4.950', '10.800', '6.480');
  await page.reload();
  await select(page, 'Status: Pending payment', 'Salg');
  await expectQuarters(page, '13.600', '11.250', '10.800', '10.980');
  await select(page, 'Sådan læses Vendor Earning', 'I øre');
  await expect(totals(page).getByRole('alert')).toContainText('mister du 1 rettelse');
  await expect(totals(page)).toContainText('over halvdelen af beløbet før gebyr');
  await audit(page, 'Sådan læses filerne');
  await select(page, 'Sådan læses Vendor Earning', 'Som det står');
  await press(page, 'Fortsæt');
  await onScreen(page, 'År og indberetning');
  await follow(page, 'Tjek dine svar');
  expect(await figuresOf(page)).toEqual(expect.arrayContaining(['1403859881;1;2;2350;300', '0207799890;2;2;8550;950']));
});

test('a seller who is not on the list leads back from the finding, and is matched there', async ({ page }) => {
  await page.goto('en/dac7/');
  await press(page, 'Start a new report');
  await onScreen(page, 'Your files');
  await dropFiles(page, {
    'p.csv': 'Seller id;Date;Consideration\n1;10-01-2025;100\nPayout Bo Testesen;11-01-2025;20',
  });
  await expect(page.getByText('Sellers are still missing')).toBeVisible();
  await dropFiles(page, { 's.csv': exportFile('own-database', 'sellers.csv') });
  await choose(page, 'Personal services');
  await choose(page, /^DKK/);
  await press(page, 'Continue');
  await onScreen(page, 'Year and report');
  await follow(page, 'Errors and warnings');
  await follow(page, 'See how the file is read in row 3');
  await press(page, 'Use the suggestions (1)');
  await expect(page.getByRole('combobox', { name: 'Seller id: Payout Bo Testesen' })).toHaveValue('id 2');
  await audit(page, 'How the files are read');
  await press(page, 'Continue');
  await onScreen(page, 'Errors and warnings');
  await expect(page.getByText('No seller has this id')).toHaveCount(0);
});

test('a half-answered import outlasts a reload, Back and a change of language', async ({ page }) => {
  await start(page, 'own-database');
  await choose(page, 'Personlige tjenester');
  await choose(page, 'Ja, de er rigtige');
  await select(page, 'state: Fejlet', 'Ikke med');
  await expect(totals(page)).toContainText('Filerne og dine svar er gemt');

  await page.reload();
  await expect(page.getByRole('radio', { name: 'Ja, de er rigtige' })).toBeChecked();
  await page.goBack();
  await onScreen(page, 'DAC7');
  await page.goForward();
  await onScreen(page, 'Sådan læses filerne');
  await follow(page, 'English');
  await expect(page.getByRole('radio', { name: 'Personal services' })).toBeChecked();
  await expect(page.getByRole('combobox', { name: 'state: Fejlet' })).toHaveValue('skip');

  await fillStore(page);
  await choose(page, /^DKK/);
  await expect(page.getByText('The files and your answers are not saved')).toBeVisible();
});

test('a long list of choices is searched by keyboard, and a list that needs nothing is folded', async ({ page }) => {
  await start(page, 'dokan');
  const currency = page.getByRole('group', { name: 'ingen kolonne med valuta' });
  await currency.getByRole('button', { name: 'Søg i listen' }).press('Enter');
  await page.keyboard.type('sek');
  await audit(page, 'Sådan læses filerne');
  await page.keyboard.press('Enter');
  await expect(currency.getByRole('combobox')).toBeFocused();
  await expect(currency.getByRole('combobox')).toHaveValue('SEK');

  const sellers = page.getByRole('region', { name: 'Sælgere: liste.csv' });
  await expect(sellers.getByLabel(/^Sælger-id/)).toHaveCount(0);
  await press(page, 'Vis kolonnerne');
  await expect(sellers.getByLabel(/^Sælger-id/)).toBeVisible();
});
