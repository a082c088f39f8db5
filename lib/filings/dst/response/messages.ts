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
      `Statistics Denmark has rejected ${name || 'the file'}. Correct the faults, and send the whole period again as a new version.`,
    ),
  otherFile: (name: string) =>
    t(`Mailen handler om en anden fil: ${name}.`, `The email is about another file: ${name}.`),
  findItsDraft: t(
    'Filnavnet passer ikke med kladdens leverance, kommune, periode eller svar om test. Åbn den kladde, filen er lavet af.',
    "The file's name does not fit this draft's delivery, municipality, period or answer about testing. Open the draft that the file was made from.",
  ),
  quoted: (text: string) => t(`Danmarks Statistik skriver: "${text}"`, `Statistics Denmark writes: "${text}"`),
  atLine: (line: number) => t(`Fejl i filens linje ${line}.`, `A fault in line ${line} of the file.`),
  noDetails: t(
    'Mailen peger ikke på en linje. Send den videre til aeldredok@dst.dk.',
    'The email points to no line. Forward it to aeldredok@dst.dk.',
  ),
  changed: t(
    'Feltet er ændret, siden filen blev lavet. Se efter, at det er rigtigt nu.',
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
    'Klarfil har ikke den sendte fil. Rækken er kun den rette, hvis filen er lavet af kladden, som den er nu.',
    'Klarfil does not have the file that was sent. This is the right row only if the file was made from the draft as it is now.',
  ),
  nowhere: t('Klarfil kan ikke finde stedet i kladden.', 'Klarfil cannot find the place in the draft.'),
  resend: (version: number) => t(`Gør kladden til version ${version}`, `Make the draft version ${version}`),
};
