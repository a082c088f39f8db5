import { expect } from '@playwright/test';
import { caseAnswers, linesOf } from '../test/dac7';
import { builtByCommand, startWorkedCase } from './dac7-steps';
import {
  answer,
  audit,
  caseFile,
  download,
  downloaded,
  field,
  fill,
  follow,
  importFile,
  onScreen,
  openPage,
  press,
  replaceList,
  tabTo,
  test,
} from './support';

const sellers = caseFile('dac7', 'sellers.csv');
const tinLabel = 'CPR-, CVR- eller skattenummer';

test('the worked case gives the listed answers, and the same bytes as the command', async ({ page }, testInfo) => {
  await startWorkedCase(page);
  await importFile(page, sellers);
  await expect(page.getByRole('rowheader')).toHaveCount(5);
  await press(page, 'Fortsæt');
  await onScreen(page, 'Tjek dine svar');
  await page.locator('summary', { hasText: 'Udlejning af fast ejendom, DKK' }).click();
  const totals = page.getByRole('group', { name: 'Udlejning af fast ejendom, DKK' });
  await expect(totals.getByRole('row').last().getByRole('cell')).toHaveText(['14', '62.901', '6.290', '0']);
  await follow(page, 'Fortsæt');
  await expect(page.getByText('Frist: 31. januar 2026')).toBeVisible();
  const { bytes } = await download(page);
  expect(linesOf(bytes)).toMatchObject(caseAnswers);

  // The ids hold the worker's clock, which the command is then given.
  const now = new Date(parseInt(/12345674T(\w{8})/.exec(bytes.toString())[1], 36)).toISOString();
  expect(bytes).toEqual(builtByCommand(testInfo.outputPath(), '--now', now).bytes);
});

test('one seller is typed by keyboard alone, with a mistake and a reload', async ({ page }) => {
  const { keyboard } = page;
  const activate = async (role, name) => {
    await tabTo(page, page.getByRole(role, { name }).first());
    await keyboard.press(role === 'radio' ? 'Space' : 'Enter');
  };
  const type = async (input, text) => {
    await tabTo(page, input);
    await keyboard.type(text);
  };
  const quarter = page.getByRole('group', { name: '2. kvartal' });

  await page.goto('da/');
  await activate('link', 'DAC7');
  await activate('button', 'Start en ny indberetning');
  await activate('button', 'Tast sælgere og kvartalssummer selv');
  await type(field(page, 'Indkomstår'), '2025');
  for (const question of ['Har du allerede indberettet', 'Er dine beløb']) {
    await tabTo(page, page.getByRole('group', { name: question }).getByRole('radio').first());
    await keyboard.press('ArrowDown');
  }
  await activate('button', 'Fortsæt');
  await type(field(page, 'Virksomhedens juridiske navn'), 'Tast ApS');
  await type(field(page, 'SE- eller CVR-nummer'), '12 34 56 74');
  await type(field(page, 'By'), 'Ry');
  await keyboard.press('Enter');

  await activate('link', 'Tilføj sælger');
  await activate('radio', 'Person');
  await expect(field(page, 'Virksomhedsnavn')).toHaveCount(0);
  await type(field(page, 'Fornavn'), 'Åse');
  await type(field(page, 'Efternavn'), 'Prøvesen');
  await type(field(page, tinLabel), '010385-98');
  await keyboard.press('Enter');

  const summary = page.getByRole('alert').filter({ hasText: 'CPR-nummeret har 8 cifre' });
  await expect(summary).toBeFocused();
  await audit(page, 'Tilføj sælger');
  await activate('link', 'CPR-nummeret har 8 cifre');
  await expect(field(page, tinLabel)).toBeFocused();
  await keyboard.press('End');
  await keyboard.type('91');
  await keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Adresse og konto' })).toBeFocused();
  await type(field(page, 'By'), 'Skagen');
  await activate('button', 'Fortsæt');
  await activate('radio', 'Udlejning af fast ejendom');
  await keyboard.press('ArrowDown');
  await type(quarter.getByLabel('Antal'), '3');
  await type(quarter.getByLabel('Vederlag'), '1.200,50');

  await page.reload();
  await expect(field(page, tinLabel)).toHaveValue('010385-9891');
  await activate('button', /^Gem$/);
  await onScreen(page, 'Sælgere');
  await activate('button', 'Fortsæt');
  await onScreen(page, 'Tjek dine svar');
  await activate('link', 'Fortsæt');
  const { bytes } = await downloaded(page, () => activate('button', 'Hent CSV'));
  expect(linesOf(bytes)).toMatchObject([
    { MSG_SENDING_ENTITY_IN: '12345674' },
    { ORGANISATION_NAME: 'Tast ApS' },
    { TIN: '0103859891', RS_NM_FIRST_NAME: 'Åse', ADDR_CITY: 'Skagen' },
    { ROW_TYPE: 'ACT_Personal_Services', RS_ACT_NUM_Q2: '3', RS_ACT_CONS_Q2: '1201' },
  ]);
});

test('findings lead to their fields, and hold the file back until they are mended', async ({ page }) => {
  await startWorkedCase(page);
  await importFile(page, sellers.replace('Dresden;DE', 'Dresden;Tysland').replace('Bo;Testesen', 'Bo;'));
  await expect(page.getByLabel('Land: Tysland')).toBeVisible();
  await press(page, 'Fortsæt');
  await expect(page.getByRole('rowheader', { name: 'Fejl' })).toHaveCount(2);
  await follow(page, 'Hent og indberet');
  await follow(page, 'Se og ret fejlene');
  await audit(page, 'Fejl og advarsler');

  await page.getByRole('button', { name: 'Skriv UKENDT' }).click();
  await expect(page.getByRole('heading', { name: '1 fejl' })).toBeVisible();
  await follow(page, 'Ret i række 5');
  await expect(field(page, 'Land')).toBeFocused();
  await expect(field(page, 'Land')).toHaveAccessibleDescription(/kender ikke landet/);
  await field(page, 'Land').selectOption('Tyskland');
  await press(page, 'Gem');
  await expect(page.getByText('Ingen fejl')).toBeVisible();

  await follow(page, 'Hent og indberet');
  const lines = linesOf((await download(page)).bytes);
  expect([lines[7].ADDR_COUNTRY, lines[9].RS_NM_LAST_NAME]).toEqual(['DE', 'UKENDT']);
});

test('rows are added from another, removed and brought back, and a bad file changes nothing', async ({ page }) => {
  await startWorkedCase(page);
  await importFile(page, sellers);
  await follow(page, 'Ret række 6');
  await press(page, 'Gem, og tilføj endnu en aktivitet');
  await onScreen(page, 'Tilføj sælger');
  await expect(field(page, 'Efternavn')).toHaveValue('Testesen');
  await answer(page, 'Hvad har sælgeren tjent penge på?', 'Personlige tjenester');
  await press(page, 'Gem');
  await expect(page.getByRole('rowheader')).toHaveCount(6);

  await press(page, 'Fjern række 4');
  await expect(page.getByText('Skov & Sø ApS')).toHaveCount(0);
  await press(page, 'Fortryd ændringen');
  await expect(page.getByRole('row').nth(3)).toContainText('Skov & Sø ApS');

  await importFile(page, '%PDF-1.7');
  await expect(page.getByText('Filen er en PDF')).toBeVisible();
  await expect(page.getByRole('rowheader')).toHaveCount(6);
});

test('an ambiguous amount is asked about, and the template imports with no question', async ({ page }) => {
  await startWorkedCase(page);
  const template = await download(page, 'Skabelon som CSV');
  const [header] = template.bytes.toString().split('\r\n');
  await importFile(page, 'Seller id,Consideration Q1\nS1,1.234');
  await answer(page, 'Hvad betyder 1.234?', 'Tegnet skiller tusinder');
  await page.getByText('De første rækker').click();
  await expect(page.getByRole('cell', { name: '1.234,00' })).toBeVisible();
  await press(page, 'Annullér');
  await onScreen(page, 'Sælgere');
  await importFile(page, sellers);
  await expect(page.getByRole('rowheader')).toHaveCount(5);

  await importFile(page, `${header}\r\n${sellers.split(/\r?\n/)[3]}`);
  await replaceList(page);
  await expect(page.getByRole('gridcell', { name: '9.999,50' }).first()).toBeVisible();
  await expect(page.getByRole('rowheader')).toHaveCount(1);
});

test('Back, reload and a change of language lose nothing, invalid input included', async ({ page }) => {
  await startWorkedCase(page);
  await follow(page, 'Tilføj sælger');
  await openPage(page, 'Aktivitet og beløb');
  await page.getByLabel('Vederlag').first().fill('1.234');
  await follow(page, 'English');
  await expect(page.getByLabel('Consideration').first()).toHaveValue('1.234');
  await follow(page, 'Back');
  await expect(page.getByRole('gridcell', { name: '1,234.00' }).first()).toBeVisible();

  await follow(page, 'Your company');
  await fill(page, { 'SE or CVR number': 'not a number' });
  await page.goBack();
  await onScreen(page, 'Sellers');
  await page.goForward();
  await page.reload();
  await expect(field(page, 'SE or CVR number')).toHaveValue('not a number');

  await follow(page, 'Klarfil');
  await follow(page, 'DAC7 · 2025');
  await expect(field(page, 'Income year')).toHaveValue('2025');
  expect(await page.evaluate(() => location.href + document.title)).not.toContain('Kystly');
});

test('a referred report asks who reports, and has no sellers', async ({ page }) => {
  await startWorkedCase(page);
  await follow(page, 'Tjek dine svar');
  await follow(page, 'Ret Hvad vil du indberette?');
  await answer(page, 'Hvad vil du indberette?', 'At en anden platform');
  await press(page, 'Fortsæt');
  await onScreen(page, 'Tjek dine svar');
  await follow(page, 'Hvem indberetter for din virksomhed?');
  await audit(page, 'Hvem indberetter for din virksomhed?');
  await fill(page, {
    'Juridisk navn': 'Anden ApS',
    'CVR-nummer eller udenlandsk skattenummer (TIN)': '76543216',
    By: 'Hals',
  });
  await press(page, 'Fortsæt');
  await onScreen(page, 'Tjek dine svar');
  await follow(page, 'Hent og indberet');
  expect(linesOf((await download(page)).bytes)).toMatchObject([
    { MSG_MESSAGE_TYPE_INDIC: 'DPI403' },
    { PO_ASSUMED_REPORTING: 'SANDT' },
    { ROW_TYPE: 'AG_Assuming_Platform_Operator', TIN: '76543216' },
  ]);
});

test('with no sellers the nil report is offered, here also for another operator', async ({ page }) => {
  await startWorkedCase(page);
  await press(page, 'Fortsæt');
  await page.getByRole('button', { name: 'At vi ingen sælgere har' }).click();
  await follow(page, 'År og indberetning');
  await page.getByText('Indberetter du også for andre platforme?').click();
  await follow(page, 'Operatører, du indberetter for');
  await follow(page, 'Tilføj operatør');
  await fill(page, {
    'Juridisk navn': 'Tredje ApS',
    'CVR-nummer eller udenlandsk skattenummer (TIN)': '76543216',
    By: 'Hals',
  });
  await press(page, 'Gem');
  await audit(page, 'Operatører, du indberetter for');
  await follow(page, 'Hent og indberet');
  expect(linesOf((await download(page)).bytes)).toMatchObject([
    { MSG_MESSAGE_TYPE_INDIC: 'DPI403' },
    { PO_ASSUMED_REPORTING: 'FALSK' },
    { ROW_TYPE: 'AD_Assumed_Platform_Operator', ORGANISATION_NAME: 'Tredje ApS' },
  ]);
});
