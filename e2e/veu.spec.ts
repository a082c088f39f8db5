import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { leavesOf, textsOf } from '../test/xml';
import { answer, audit, download, fill, follow, importList, mark, onScreen, openPage, press, test } from './support';

const [A, B, C] = ['A', 'B', 'C'].map((letter) => letter.repeat(32));
const inClass = '05-01-2026;06-01-2026;Medarbejder;nej;Lager;K1;P;nej';
const sheets = {
  Tilmeldinger: `HoplGUID;Startdato;Slutdato;Tilmeldingstype;GVU;Hold;Kviknummer;Indberetningsprincip;Aflyst;CPR;Søger om;Arbejder som;Afsluttet uddannelse
${A};${inClass};230690-9900;Kun VEU;Selvstændig;Faglært
${B};${inClass};290292-9900;Søger ikke;;
${C};${inClass};;;;`,
  Fag: `HoplGUID;Fagkode;Niveau;Fag;Startdato;Slutdato;Forventede tilstededage;IndenforFKB;Fjernundervisning;Undervisning på virksomheden;Kontraktuddannelse;Multiplan;Certifikatkursus
${A};99001;A;Gods;05-01-2026;06-01-2026;2;J;N;N;N;N;N`,
};

const asZip = 'Hent dem alle som én zip-fil';
const filesIn = ({ bytes }) => Object.values(unzipSync(bytes)).map((file) => leavesOf(file));
const queueOf = (files) => files.map(([, , [, id], [, status]]) => `${id[0]} ${status}`);

test('enrolments become a list and notifications, and the next round builds on the archive', async ({ page }) => {
  await page.goto('da/veu/');
  await expect(page.getByText(/behandlingsstatus fra AUB.*Kontrollér en fil/)).toBeVisible();
  await press(page, 'Start en ny indberetning');
  await fill(page, {
    'Skolens CVR-nummer': '12345674',
    'Skolens navn': 'Prøveby Kursuscenter',
    Institutionsnummer: '999001',
    'AUB’s system-id': 'PRØVE',
  });
  await answer(page, 'Har AUB fået tilmeldinger', 'Nej');
  await audit(page, 'Skole');
  for (const [heading, sheet] of Object.entries(sheets)) {
    await press(page, 'Fortsæt');
    await onScreen(page, heading);
    await importList(page, sheet);
  }
  await follow(page, 'Tjek dine svar');
  await expect(page.getByRole('row', { name: `${A} Ukomplet Skattekort Lager` })).toBeVisible();
  await audit(page, 'Tjek dine svar');
  await follow(page, 'Fortsæt');

  const first = await download(page, asZip);
  const [list, ...notifications] = filesIn(first);
  expect(textsOf(list, 'CPRNummer')).toEqual(['2306909900', '2902929900']);
  expect(queueOf(notifications)).toEqual(['A UKOMPLET', 'B SOEGER_IKKE', 'C UKOMPLET']);
  await mark(page, 'accepted', page.getByLabel('Status for alle filerne'));

  await press(page, 'Start næste runde');
  await onScreen(page, 'Skole');
  await follow(page, 'Tilmeldinger');
  await press(page, 'Fjern række 3');
  await follow(page, 'Ret række 1');
  await openPage(page, 'Kursist og ansøgning');
  await page.getByLabel('Skattekort').selectOption({ label: 'Hovedkort' });
  await press(page, 'Gem');
  await follow(page, 'Hent og indberet');
  await page.getByRole('checkbox', { name: 'Jeg vil melde 1 tilmelding slettet' }).check();
  const second = await download(page, asZip);
  const [newList, ...changes] = filesIn(second);
  expect(textsOf(newList, 'Skattekort')).toEqual(['HOVEDKORT']);
  expect(queueOf(changes)).toEqual(['A KOMPLET', 'C SLETTET']);

  await page.goto('en/check/');
  const status = `<Status><TransaktionId>1</TransaktionId><Timestamp>2026-01-09T09:00:00Z</Timestamp><HoplGuid>${A}</HoplGuid><Behandlingsstatus>Modtaget</Behandlingsstatus></Status>`;
  const given = [first, second, { name: 'status.xml', bytes: Buffer.from(status) }];
  await page
    .locator('input[type=file]:enabled')
    .first()
    .setInputFiles(given.map(({ name, bytes }, at) => ({ name: `${at}-${name}`, mimeType: '', buffer: bytes })));
  await expect(page.getByRole('row', { name: `${A} 09-01-2026 10:00 Modtaget` })).toBeVisible();
  await expect(page.getByRole('heading', { name: '1 warning and 1 note' })).toBeVisible();
  await audit(page, 'Check a file');
});
