import { t } from '@/lib/values/wording';

export const say = {
  accepted: (name = '') =>
    t(
      `Danmarks Statistik har indlæst ${name || 'filen'}. Gem mailen, og markér filen som godkendt i arkivet.`,
      `Statistics Denmark has accepted ${name || 'the file'}. Keep the email, and mark the file as accepted in the archive.`,
    ),
  rejected: (name = '') =>
    t(
      `Danmarks Statistik har afvist ${name || 'filen'}. Ret fejlene, og send hele perioden igen som en ny version.`,
      `Statistics Denmark has rejected ${name || 'the file'}. Correct the errors, and send the whole period again as a new version.`,
    ),
  otherFile: (name: string) =>
    t(`Mailen handler om en anden fil: ${name}.`, `The email is about another file: ${name}.`),
  findItsDraft: t(
    'Filnavnet viser en anden leverance, kommune eller periode end kladden, eller kun den ene er en test. Åbn den kladde, filen er lavet ud fra.',
    'The file name shows a different delivery, municipality or period from this draft, or only one of them is a test. Open the draft that the file was made from.',
  ),
  quoted: (text: string) => t(`Danmarks Statistik skriver: "${text}"`, `Statistics Denmark writes: "${text}"`),
  atLine: (line: number) => t(`Fejl i linje ${line} i filen.`, `There is an error in line ${line} of the file.`),
  noDetails: t(
    'Mailen nævner ikke, hvilken linje fejlen står i. Send den videre til aeldredok@dst.dk.',
    'The email does not say which line is wrong. Forward it to aeldredok@dst.dk.',
  ),
  changed: t(
    'Feltet er ændret, siden filen blev lavet. Tjek, at det er rigtigt nu.',
    'The field has changed since the file was made. Check that it is right now.',
  ),
  gone: t(
    'Rækken er ændret eller fjernet, siden filen blev lavet.',
    'The row has been changed or removed since the file was made.',
  ),
  byValue: t(
    'Klarfil har ikke den sendte fil, så rækken er fundet ud fra værdien.',
    'Klarfil does not have the file that was sent, so the row was found by its value.',
  ),
  byLine: t(
    'Klarfil har ikke den sendte fil. Det er kun den rigtige række, hvis kladden ikke er ændret, siden filen blev lavet.',
    'Klarfil does not have the file that was sent. This is the right row only if the draft has not changed since the file was made.',
  ),
  nowhere: t('Klarfil kan ikke finde stedet i kladden.', 'Klarfil cannot find the place in the draft.'),
  resend: (version: number) => t(`Skift til version ${version}`, `Change to version ${version}`),
};
