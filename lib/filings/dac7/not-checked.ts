import type { NotChecked } from '@/lib/core/definition/not-checked';
import { t } from '@/lib/values/wording';

export const notChecked: readonly NotChecked[] = [
  {
    section: '2.2',
    rule: t(
      'Virksomheden skal være registreret for DAC7 med pligtkode 242.',
      'The company must be registered for DAC7, with obligation code 242.',
    ),
    reason: t(
      'Det står kun på virksomhedens registreringsbevis i TastSelv Erhverv.',
      'Only your registration certificate in TastSelv Erhverv shows that.',
    ),
  },
  {
    section: '4.3.5, 4.3.6',
    rule: t('Skattenummeret skal være sælgerens eget.', "The tax number must be the seller's own."),
    reason: t(
      'Klarfil kontrollerer nummerets form, men slår ikke op i CPR, CVR eller udenlandske registre.',
      'Klarfil checks the form of the number, but does not look it up in the CPR, CVR or any foreign register.',
    ),
  },
  {
    section: '6.2',
    rule: t(
      'BFE-nummeret skal høre til den udlejede fritidsbolig, og boligen skal have samme bruttolejeindtægt i alle indberetninger.',
      'The BFE number must be that of the holiday home that was let, and the home must have the same gross rental income in every report.',
    ),
    reason: t(
      'Klarfil slår ikke op i ejendomsregistrene og ser kun dine egne tal.',
      'Klarfil does not look in the property registers, and sees only your own figures.',
    ),
  },
  {
    section: '7',
    rule: t(
      'En rettelse skal bygge på det, Skattestyrelsen senest har godkendt.',
      'A correction must build on what Skattestyrelsen last accepted.',
    ),
    reason: t(
      'Klarfil kender kun filerne i arkivet og dem, du selv vælger.',
      'Klarfil knows only the files in the archive and those that you choose.',
    ),
  },
];
