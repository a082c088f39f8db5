import { answer, fill, onScreen, press } from './support';

/** Starts a draft and answers as the worked case's details do, ending on the sellers. */
export async function startWorkedCase(page, source = 'Summer for hvert kvartal') {
  await page.goto('da/dac7/');
  await press(page, 'Start en ny indberetning');
  await fill(page, { Indkomstår: '2025' });
  await answer(page, 'Har I allerede indberettet', 'Nej');
  await answer(page, 'Hvilke tal har I?', source);
  if (source.includes('udbetalinger')) await answer(page, 'Er hver udbetaling ét salg', 'Ja');
  await answer(page, 'Er jeres beløb opgjort før gebyr og skat?', 'Nej');
  await press(page, 'Fortsæt');
  await fill(page, {
    'Virksomhedens juridiske navn': 'Kystly Udlejning ApS',
    'SE- eller CVR-nummer': '12345674',
    'Platformens navn': 'Kystly',
    Vej: 'Strandgade',
    'Husnr.': '3',
    'Postnr.': '6950',
    By: 'Ringkøbing',
  });
  await press(page, 'Fortsæt');
  await onScreen(page, 'Sælgere');
}
