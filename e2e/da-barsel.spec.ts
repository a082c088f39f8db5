import { expect } from '@playwright/test';
import { leavesOf, textsOf } from '../test/xml';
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
  mark,
  onScreen,
  press,
  replaceList,
  storedIn,
  test,
} from './support';

async function start(page, year, source) {
  await page.goto('da/da-barsel/');
  await press(page, 'Start en ny indberetning');
  await press(page, 'Tast bidrag eller timer selv');
  await fill(page, { År: year });
  await answer(page, 'Kvartal', '1. kvartal');
  await answer(page, 'Hvilke tal har du?', source);
  await press(page, 'Fortsæt');
  await fill(page, {
    'Arbejdsgiverens navn': 'Prøve ApS',
    'Arbejdsgiverens SE-nummer': '12345674',
    'CVR-nummer på den, der leverer filen': '87654338',
    'Antal aktive medarbejdere': '4',
  });
  await press(page, 'Fortsæt');
}

test('hours become contributions, and the next quarter keeps the rates and the employees', async ({ page }) => {
  await start(page, '2025', 'Timer for hver lønperiode');
  await onScreen(page, 'Lønsedler');
  await importFile(page, caseFile('da-barsel-hours', 'payslips.csv'));
  await expect(page.getByText('25 rækker', { exact: true })).toBeVisible();
  await press(page, 'Fortsæt');

  await onScreen(page, 'Barselssatser');
  await press(page, 'Fortsæt');
  await expect(page.getByRole('link', { name: 'Satsen skal bruges til' })).toHaveCount(6);
  const rate = (period, share) => page.getByRole('group', { name: period }).getByLabel(share);
  for (const [period, full, twoThirds] of [
    ['måned', '100', '67'],
    ['14 dage', '53', '35'],
  ]) {
    await rate(period, 'Fuldt').fill(full);
    await rate(period, '2/3').fill(twoThirds);
  }
  await rate('uge', 'Fuldt').fill('27');
  await rate('uge', '1/3').fill('9');
  await press(page, 'Fortsæt');

  await onScreen(page, 'ATP-satser');
  await expect(rate('måned', 'Fuldt')).toHaveValue('297,00');
  await answer(page, 'Har du tjekket ATP-satserne', 'Ja');
  await press(page, 'Fortsæt');
  await onScreen(page, 'Reguleringer');
  await follow(page, 'Tjek dine svar');
  await expect(page.getByRole('row', { name: 'Åse Prøvesen Måned 2/3 bidrag 80,00 67,00 198,00' })).toBeVisible();
  await follow(page, 'Fortsæt');
  await expect(page.getByText('Frist: 14. april 2025')).toBeVisible();
  const leaves = leavesOf((await download(page)).bytes, 'latin1');
  expect(textsOf(leaves, 'barBlb').map(Number)).toEqual([26700, 28200, 27900, 0]);
  expect(textsOf(leaves, 'atpBlb').map(Number)).toEqual([79200, 83520, 80910, 0]);

  await press(page, 'Start næste kvartal');
  await onScreen(page, 'Lønudtræk');
  await follow(page, 'Kvartal');
  await expect(page.getByRole('radio', { name: '2. kvartal' })).toBeChecked();
  await follow(page, 'Barselssatser');
  await expect(rate('måned', 'Fuldt')).toHaveValue('100');
  await follow(page, 'Lønsedler');
  await expect(page.getByText('25 rækker', { exact: true })).toBeVisible();
  await follow(page, 'Ret række 1');
  await expect(field(page, 'Timer')).toHaveValue('');
});

test("the rates and the supplier's number are typed once for all clients", async ({ page }) => {
  const monthFull = page.getByRole('group', { name: 'måned' }).getByLabel('Fuldt');
  await start(page, '2024', 'Timer for hver lønperiode');
  await follow(page, 'Barselssatser');
  await expect(field(page, 'Satserne gælder fra')).toHaveValue('01-01-2024');
  await monthFull.fill('100');
  await press(page, 'Fortsæt');
  await onScreen(page, 'ATP-satser');
  // The rates are stored as their step is left.
  await expect.poll(async () => (await storedIn(page)).shared.map(({ from }) => from)).toContain('2024-01-01');

  await page.goto('da/da-barsel/');
  await press(page, 'Start en ny indberetning');
  await follow(page, 'Arbejdsgiver');
  await expect(field(page, 'CVR-nummer på den, der leverer filen')).toHaveValue('87654338');
  await follow(page, 'Barselssatser');
  await expect(monthFull).toHaveValue('100');
  await expect(page.getByText('Klarfil har udfyldt det, du har tastet før')).toBeVisible();

  await follow(page, 'Kunder');
  await page.getByText('DA Barsel, fra 1. januar 2024').first().click();
  await expect(page.getByText('Barselsbidrag, måned, fuldt bidrag')).toContainText('100,00');
  await audit(page, 'Kunder');
});

test('a pay-run report gives its quarter and the XML, and is caught in the next quarter', async ({ page }) => {
  // A worker's clock cannot be set, so the report is moved to a year that has ended.
  const payRuns = caseFile('da-barsel-payroll', 'pay-run-report.csv').replaceAll('2026', '2025');
  await page.goto('da/da-barsel/');
  await press(page, 'Start en ny indberetning');
  await onScreen(page, 'Lønudtræk');
  await importFile(page, payRuns);
  await expect(page.getByRole('group', { name: 'for 4 medarbejdere i 4. kvartal 2025' })).toContainText('810,00');
  await audit(page, 'Sådan læses filen');
  await press(page, 'Fortsæt');
  await expect(page.getByRole('radio', { name: '4. kvartal' })).toBeChecked();
  await press(page, 'Fortsæt');
  await expect(field(page, 'Antal aktive medarbejdere')).toHaveValue('4');
  await fill(page, {
    'Arbejdsgiverens navn': 'Anden ApS',
    'Arbejdsgiverens SE-nummer': '34000018',
    'CVR-nummer på den, der leverer filen': '87654338',
  });
  await press(page, 'Fortsæt');
  await onScreen(page, 'Tjek dine svar');
  await follow(page, 'Fortsæt');
  const leaves = leavesOf((await download(page)).bytes, 'latin1');
  expect(textsOf(leaves, 'barBlb').map(Number)).toEqual([29100, 16200, 0, 35700]);
  expect(textsOf(leaves, 'atpBlb').map(Number)).toEqual([89100, 49500, 0, 109620]);
  const [{ text }] = await pagesOf(await download(page, /Arbejdspapir/));
  expect(text).toContain('Mads Bæk 4. kvartal 2025 357,00 1.096,20');
  await mark(page, 'Godkendt');

  await press(page, 'Start næste kvartal');
  await onScreen(page, 'Lønudtræk');
  await importFile(page, payRuns);
  await replaceList(page);
  await onScreen(page, 'Kvartal');
  await follow(page, 'Fejl og advarsler');
  await expect(page.getByText('gælder 1. kvartal 2026, men har')).toBeVisible();
  await press(page, 'Indberet for 4. kvartal 2025');
  await expect(page.getByText('men har')).toHaveCount(0);
});

test('a downloaded file is checked, and opens as a draft', async ({ page }) => {
  await start(page, '2024', 'Færdige bidrag');
  await onScreen(page, 'Medarbejdere');
  await importFile(page, caseFile('da-barsel', 'employees.csv'));
  await expect(page.getByRole('rowheader')).toHaveCount(4);
  await follow(page, 'Hent og indberet');
  const { bytes } = await download(page);
  expect(textsOf(leavesOf(bytes, 'latin1'), 'barBlb')).toEqual(['000030000', '000019650', '000000000', '-00006555']);

  await follow(page, 'Klarfil');
  await follow(page, 'Kontrollér en fil');
  await importFile(page, Buffer.from(bytes.toString('latin1').replace('000030000', '000030001'), 'latin1'), 'k1.xml');
  await expect(page.getByText('Den skal være 43096')).toHaveCount(2);
  await audit(page, 'Kontrollér en fil');
  await importFile(page, bytes, 'k1.xml');
  await expect(page.getByText('Kontrolleret som DA Barsel')).toBeVisible();
  await expect(page.getByText('Ingen fejl')).toBeVisible();

  await page.goto('en/da-barsel/');
  await press(page, 'Open an earlier file');
  await onScreen(page, 'Open an earlier file');
  await importFile(page, '<Invoice/>', 'k1.xml');
  await expect(page.getByText('XML with the root Invoice')).toBeVisible();
  await importFile(page, bytes, 'k1.xml');
  await follow(page, 'Go to the draft');
  await follow(page, 'Employees');
  await expect(page.getByRole('row', { name: 'Łukasz Testesen' })).toContainText('196.50');
});
