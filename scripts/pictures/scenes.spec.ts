// Walks through the guides in the built app, and takes their pictures on the way.
import { expect } from '@playwright/test';
import { caseFile, download, dropFiles, importFile, mark } from '../../e2e/support';
import { exportFile } from '../../test/exports';
import { settle, test } from './camera';

async function fillIn(page, details) {
  for (const [key, text] of Object.entries(details)) await page.locator(`#field-${key}`).fill(text);
}

const start = (app) => app.press('Start en ny indberetning', 'Start a new report');
const goOn = (app) => app.press('Fortsæt', 'Continue');
const review = (app) => app.follow('Tjek dine svar', 'Check your answers');
const result = (page) => [page.locator('.key-figures').first(), page.locator('.action-bar')];

async function openExample(app, filing) {
  await app.open(`${filing}/`);
  await app.press('Prøv med et eksempel', 'Try with an example');
  await app.heading('Tjek dine svar', 'Check your answers').waitFor();
}

test('DAC7 from an export, a seller who is asked, and a correction', async ({ page, app }) => {
  const { say, take, card } = app;
  const payouts = exportFile('stripe-connected');
  await app.open('dac7/');
  await expect(page.locator('.start .button-primary')).toBeEnabled();
  await take('start', page.locator('.start'));
  await start(app);
  await take('dac7-files', app.heading('Dine filer', 'Your files'), page.locator('.drop-zone:not([role=status])'));
  await dropFiles(page, {
    'stripe.csv': payouts,
    [say('sælgere.csv', 'sellers.csv')]: exportFile('stripe-connected', 'sellers.csv').replace('0207799890', ''),
  });
  await app.choose('Personlige tjenester', 'Personal services');
  await take('dac7-questions', card('Udbetalinger', 'Payouts'));
  await take('dac7-rows', card('Hvilke rækker tæller?', 'Which rows count?'));
  await take('dac7-totals', page.locator('.import-totals'));
  await goOn(app);
  await app.heading('År og indberetning', 'Year and report').waitFor();
  await app.choose(/^Nej/, /^No/);
  await goOn(app);
  await fillIn(page, { operatorName: 'Kystly ApS', seNumber: '12345674', platformName: 'Kystly' });
  await fillIn(page, { street: 'Strandgade', building: '3', postCode: '6950', city: 'Ringkøbing' });
  await goOn(app);
  await take('findings', app.heading('Fejl og advarsler', 'Errors and warnings'), page.locator('.finding-error'));

  await app.follow('Spørg sælgerne', 'Ask the sellers');
  await take('sellers-list', card('Sælgerne', 'The sellers'));
  await take('sellers-ask', card('Bed om oplysningerne', 'Ask for the details'));
  const address = page.getByLabel(say('Klarfils offentlige adresse', "Klarfil's public address"));
  await address.fill(new URL('/', page.url()).href);
  await app.press('Gem adressen', 'Save the address');
  const mail = page.locator('a[href^="mailto:"][href*="seller"]');
  const [form] = /seller\/#\S+/.exec(decodeURIComponent(await mail.getAttribute('href')));
  const draft = page.url();
  await app.open(form);
  await page.getByRole('textbox').fill('020779-9890');
  await take('sellers-form', page.getByRole('heading', { level: 1 }), page.locator('form'));
  await app.press('Forsegl mit svar', 'Seal my answer');
  const sealed = await page.getByLabel(say('Det forseglede svar', 'The sealed answer')).inputValue();
  await page.goto(draft);
  await card('Sælgerne', 'The sellers').waitFor();
  await importFile(page, sealed, 'svar.txt');
  await take('sellers-changes', page.locator('.incoming'));
  await app.press('Tag 1 ændring ind', 'Take in 1 change');
  await page.locator('.incoming').waitFor({ state: 'detached' });

  await review(app);
  await take('dac7-review', ...result(page));
  await app.follow('Fortsæt', 'Continue');
  await take('hand-in', page.locator('.submission'));
  await download(page);
  await app.press('Jeg har afleveret', 'I have handed it in');
  await page.locator('.submission .alert-success').waitFor();
  await mark(page, 'accepted');
  await app.follow('Kunder', 'Clients');
  await app.follow('Kystly ApS', 'Kystly ApS');
  await take('correction-archive', page.locator('.download'));

  await page.goto(draft);
  await app.follow('Dine filer', 'Your files');
  await page.locator('.import-totals').waitFor();
  await importFile(page, payouts.replace('1000.00,100.00,900.00', '1500.00,150.00,1350.00'), 'stripe-2.csv');
  await page.getByText('stripe-2.csv').first().waitFor();
  await app.press('Fjern stripe.csv', 'Remove stripe.csv');
  await expect(page.getByText('stripe.csv')).toHaveCount(0);
  await settle(page);
  await goOn(app);
  await page.locator('.import-totals').waitFor({ state: 'detached' });
  await review(app);
  await take('correction-changes', card('Ændringer', 'Changes'));
  await app.follow('Fortsæt', 'Continue');
  await take(
    'correction-confirm',
    page.locator('.finding-note'),
    page.locator('.surface', { has: page.getByRole('checkbox') }),
  );
});

test('DA Barsel from a payroll export, and from hours', async ({ page, app }) => {
  await app.open('da-barsel/');
  await start(app);
  await app.heading('Lønudtræk', 'Payroll export').waitFor();
  const payRuns = caseFile('da-barsel-payroll', 'pay-run-report.csv').replaceAll('2026', '2025');
  await importFile(page, payRuns, app.say('løn.csv', 'payroll.csv'));
  await app.take('barsel-columns', app.heading('Kolonnerne', 'The columns'), page.locator('.import-columns').first());
  await goOn(app);
  await app.heading('Kvartal', 'Quarter').waitFor();
  await goOn(app);
  await fillIn(page, { seNumber: '34000018', employerName: 'Café Søren ApS' });
  await page.getByLabel(app.say('der leverer filen', 'whoever submits')).fill('87654338');
  await goOn(app);
  await app.take('barsel-review', ...result(page));

  await app.follow('Kvartal', 'Quarter');
  await app.choose('Timer for hver lønperiode', 'Hours for each pay period');
  await app.follow('Barselssatser', 'Parental leave rates');
  const monthly = page.getByRole('group', { name: app.say('måned', 'month') }).first();
  await app.take('barsel-rates', page.locator('.record-form .form-group').first(), monthly);
});

test('PAL from schemes', async ({ page, app }) => {
  await openExample(app, 'pal-07073');
  await app.take('pal-review', ...result(page));
  await app.follow('Fortsæt', 'Continue');
  await app.take('pal-sheet', app.card('Blankettens felter', 'The fields of the form'));
  await app.follow('Institut og tal', 'Institution and figures');
  await app.take('pal-source', page.getByRole('group', { name: app.say('Hvilke tal', 'Which figures') }));
});

test('form 2204', async ({ page, app }) => {
  await openExample(app, 'kupon-2204');
  await app.take('kupon-review', ...result(page));
  await app.follow('Beholdninger', 'Holdings');
  await app.follow('Ret række 1', 'Change row 1');
  await app.take('kupon-owner', page.locator('.record-form'));
});

test('clients, backup and the lock', async ({ page, app }) => {
  const { take, card } = app;
  await app.open('workspace/');
  await app.follow('Indlæs kundeliste', 'Import a client list');
  await app.heading('Indlæs kundeliste', 'Import a client list').waitFor();
  await importFile(
    page,
    'Navn;CVR;Indberetninger\nKystly ApS;12345674;DAC7\nCafé Søren ApS;34000018;DA Barsel\nPrøve Sparekasse;87654338;PAL, 2204',
  );
  await app.press('Gem 3 kunder', 'Save 3 clients');
  await take('clients-table', page.locator('.work-table'));
  await app.follow('Kystly ApS', 'Kystly ApS');
  await take('clients-filings', card('Det skal kunden indberette', 'What the client must file'));

  await app.open('storage/');
  await take('backup', card('Tag en sikkerhedskopi', 'Make a backup'));
  await download(page, app.say('Hent sikkerhedskopi', 'Download a backup'));
  await app.press('Slå låsen til', 'Turn the lock on');
  await take('lock', card('Lås', 'Lock'));
});

test.describe(() => {
  test.use({ viewport: { width: 1280, height: 800 }, deviceScaleFactor: 1 });

  test("the README's result screen @english", async ({ page, app }) => {
    await openExample(app, 'dac7');
    await page.locator('.chart').first().waitFor();
    await page.getByText('The draft is saved').waitFor();
    await settle(page);
    await page.screenshot({ path: 'docs/screenshot.png' });
  });
});
