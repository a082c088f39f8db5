import { expect } from '@playwright/test';
import { unzipSync } from 'fflate';
import { answer, audit, download, field, fill, follow, importFile, mark, onScreen, press, test } from './support';

const sheet = `Modpartstype;CVR;Land;Sektorkode;ISIN;Nominel værdi;Markedsværdi;Forretningstype
Udenlandsk;;Sverige;S1;DK0009990012;1.000,00;990,00;R
Dansk virksomhed;87654338;;;DK0009990012;2.000,00;1.980,00;R
Dansk virksomhed;87654338;;;US0378331005;3.000,00;2.970,50;R`;

const result = (statistic) => `<resultat>
  <statistik navn="${statistic}" version="1" language="danish"/>
  <masterdata loebenr="1" refperio="202503" idno="12345674"/>
  <fejl type="Objektiv kontrol" fejlbeskrivelse="Kursen er urimelig" position="1.2.1.2" felt="markedsvaerdi" gruppe="medisinkode" ark="dkcvr" værdi="2970.5"/>
  <fejl type="Objektiv kontrol" fejlbeskrivelse="Ukendt sektor" position="1.3.1.1" felt="sektorkode" gruppe="medisinkode" ark="valutaudl" værdi="S1"/>
  <fejlsammendrag antalfejl="2" samletfejlbeskrivelse="Der var 2 fejl i dokumentet"/>
</resultat>`;

test('a sheet becomes a report, and its answer leads to the rows and to the next serial number', async ({ page }) => {
  await page.goto('da/repo/');
  await press(page, 'Start en ny indberetning');
  await fill(page, { År: '2025' });
  await field(page, 'Måned').selectOption('3');
  await press(page, 'Fortsæt');
  await fill(page, {
    'CVR-nummer': '12345674',
    'Virksomhedens navn': 'Prøvebanken A/S',
    Vej: 'Åvej',
    Postnummer: '8000',
    By: 'Aarhus C',
    'Hovednummer (telefon)': '12 34 56 78',
  });
  await press(page, 'Fortsæt');
  await onScreen(page, 'Kontaktpersoner');
  await importFile(page, 'Navn;E-mail;Telefon\nIda Prøvesen;ida@example.com;12345679');
  await expect(page.getByText('ida@example.com').first()).toBeVisible();
  await press(page, 'Fortsæt');
  await onScreen(page, 'Papirer');
  await importFile(page, sheet);
  await expect(page.getByText('3 rækker', { exact: true })).toBeVisible();
  await follow(page, 'Hent og indberet');
  const [first] = Object.values(unzipSync((await download(page, /^Hent ZIP/)).bytes));
  expect(Buffer.from(first).toString()).toContain('loebenr="1" refperio="202503"');
  await mark(page, 'rejected');

  // Row 4 was the second paper of its group in the file, and is now the first.
  await follow(page, 'Papirer');
  await follow(page, 'Ret række 3');
  await answer(page, 'Hvem er modparten?', 'Dansk uden CVR-nummer');
  await fill(page, { 'Modpartens sektorkode': 'S2' });
  await press(page, 'Gem');

  await follow(page, 'Myndighedens svar');
  await onScreen(page, 'Myndighedens svar');
  await importFile(page, '<Invoice/>', 'result.xml');
  await expect(page.getByText('XML med roden Invoice')).toBeVisible();
  await importFile(page, result('KDE2'), 'result.xml');
  await expect(page.getByText('en anden indberetning (KDE2')).toBeVisible();
  await expect(page.getByRole('link', { name: /^Ret/ })).toHaveCount(0);

  await importFile(page, result('REPO'), 'result.xml');
  await expect(page.getByRole('link', { name: /^Ret/ })).toHaveText(['Ret i række 4', 'Ret i række 2']);
  await follow(page, 'Ret i række 4');
  await expect(field(page, 'Markedsværdi')).toHaveValue('2.970,50');
  await fill(page, { Markedsværdi: '2.999,50' });
  await press(page, 'Gem');
  await expect(page.getByText('Kladden er ændret her')).toHaveCount(1);

  await answer(page, 'Var afleveringen en test?', 'Ja');
  await expect(page.getByText('Brug løbenummer 1: det står i kladden nu')).toBeVisible();
  await answer(page, 'Var afleveringen en test?', 'Nej');
  await press(page, 'Brug løbenummer 2');
  await audit(page, 'Myndighedens svar');
  await follow(page, 'Gå til den nye fil');
  const { bytes } = await download(page, /^Hent XML/);
  expect(bytes.toString()).toMatch(/loebenr="2"[^]*<dkcvr>[^]*markedsvaerdi="2999.5"[^]*<dksektor>[^]*<valutaudl>/);

  await page.goto('en/check/');
  await importFile(page, bytes, 'repo.xml');
  await expect(page.getByText('No errors')).toBeVisible();
  await page.reload();
  await importFile(page, result('REPO'), 'result.xml');
  await expect(page.getByText('STINA says: Ukendt sektor')).toBeVisible();
});
