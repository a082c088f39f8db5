import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { leavesOf } from '../test/xml';
import {
  answer,
  audit,
  caseFile,
  download,
  fill,
  follow,
  importFile,
  importList,
  mark,
  onScreen,
  press,
  test,
} from './support';

const asZip = 'Hent dem alle som én zip-fil';
const requestsIn = ({ bytes }) => Object.values(unzipSync(bytes)).map((file) => Object.fromEntries(leavesOf(file)));

test('plans and placements become requests, and the next round builds on those that were accepted', async ({
  page,
}) => {
  await page.goto('da/egu/');
  await press(page, 'Start en ny indberetning');
  await fill(page, {
    'Navn på listen over kunder': 'Prøveskolen',
    'Institutionens SE-nummer': '12345674',
    'Kontaktpersonens navn': 'Åse Prøvesen',
    'Kontaktpersonens telefon': '70000000',
    'Kontaktpersonens e-mail': 'egu@example.dk',
  });
  await answer(page, 'Har institutionen sendt EGU-planer', 'Nej');
  await audit(page, 'Institution');
  for (const [heading, table] of [
    ['Planer', 'plans'],
    ['Praktikker', 'placements'],
  ]) {
    await press(page, 'Fortsæt');
    await onScreen(page, heading);
    await importList(page, caseFile('egu', `${table}.csv`));
  }
  await follow(page, 'Tjek dine svar');
  await expect(page.getByRole('group', { name: 'Bonusdage' }).locator('td:last-child')).toHaveText([
    '28',
    '26',
    '0',
    '54',
  ]);
  await audit(page, 'Tjek dine svar');
  await follow(page, 'Fortsæt');

  const zip = await download(page, asZip);
  const first = requestsIn(zip);
  expect(first.map((one) => `${one.IndberetningKode} ${one.PlanStatusKode ?? one.PlanElementStatusKode}`)).toEqual([
    'O P01',
    'O PE05',
    'O PE02',
    'O PE04',
  ]);
  await mark(page, 'accepted', page.getByLabel('Status for alle filerne'));
  await mark(page, 'rejected', page.getByRole('group', { name: /_003_praktik/ }).getByLabel('Status'));

  await press(page, 'Start næste indberetning af ændringer');
  await onScreen(page, 'Institution');
  await follow(page, 'Praktikker');
  await press(page, 'Fjern række 3');
  await follow(page, 'Planer');
  await follow(page, 'Ret række 1');
  await fill(page, { Slutdato: '31-01-2020' });
  await press(page, 'Gem');
  await follow(page, 'Hent og indberet');
  await expect(page.getByText('Praktikken E3 (01-03-2020 – 15-04-2020) er sendt før')).toBeVisible();
  await expect(page.getByRole('button', { name: asZip })).toHaveCount(0);
  await page.getByRole('checkbox', { name: 'Jeg vil annullere 1 ' }).check();
  expect(requestsIn(await download(page, asZip))).toEqual([
    first[2],
    { ...first[3], IndberetningKode: 'R', PlanElementStatusKode: 'PE03' },
    { ...first[0], IndberetningKode: 'R', PeriodeSlutDato: '2020-01-31' },
  ]);
  await audit(page, 'Hent og indberet');
  const sheet = await download(page, 'Hent : plans.csv');
  expect(sheet.bytes.toString()).toContain(`${first[0].PlanIdentifikator};230690-9900;P01;2019-08-01;2021-07-31;`);

  await page.goto('en/check/');
  await importFile(page, zip.bytes, zip.name);
  await expect(page.getByText('No errors')).toBeVisible();
  await expect(page.getByRole('row', { name: 'Total 54' })).toBeVisible();
});
