import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { answer, caseFile, download, fill, follow, importList, klarfilJson, onScreen, press } from './support';

export const company = {
  'Virksomhedens juridiske navn': 'Kystly Udlejning ApS',
  'SE- eller CVR-nummer': '12345674',
  'Platformens navn': 'Kystly',
  Vej: 'Strandgade',
  'Husnr.': '3',
  'Postnr.': '6950',
  By: 'Ringkøbing',
};

/** Starts a draft and answers as the worked case's details do, ending on the sellers. */
export async function startWorkedCase(page, source = 'Summer for hvert kvartal') {
  await page.goto('da/dac7/');
  await press(page, 'Start en ny indberetning');
  await press(page, 'Tast sælgere og kvartalssummer selv');
  await fill(page, { Indkomstår: '2025' });
  await answer(page, 'Har du allerede indberettet', 'Nej');
  await answer(page, 'Hvilke tal har du?', source);
  if (source.includes('udbetalinger')) await answer(page, 'Er hver udbetaling ét salg', 'Ja');
  await answer(page, 'Er dine beløb opgjort før gebyr og skat?', 'Nej');
  await press(page, 'Fortsæt');
  await fill(page, company);
  await press(page, 'Fortsæt');
  await onScreen(page, 'Sælgere');
}

export const importSellers = (page, sellers = caseFile('dac7', 'sellers.csv')) => importList(page, sellers);

/** Takes the worked case from the first step to its download. */
export async function downloadWorkedCase(page) {
  await startWorkedCase(page);
  await importSellers(page);
  await follow(page, 'Hent og indberet');
  return download(page);
}

export function builtByCommand(out, ...flags) {
  const inputs = ['--details', 'test/cases/dac7/details.json', '--table', 'sellers=test/cases/dac7/sellers.csv'];
  const [name] = klarfilJson('build', 'dac7', ...inputs, '--out', out, ...flags).files;
  return { name, bytes: readFileSync(join(out, name)) };
}
