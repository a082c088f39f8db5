import { t, type Wording } from '@/lib/values/wording';

export const say = {
  notEnded: t(
    'Perioden er ikke slut endnu. Vælg den senest afsluttede, eller vent med at sende.',
    'The period has not ended yet. Choose the last one that has, or wait before sending.',
  ),
  halfASystem: t(
    'Skriv både systemets navn og dets version, eller lad begge stå tomme.',
    "Give both the system's name and its version, or leave both empty.",
  ),
  noRecords: t(
    'Tilføj mindst én række. En tom leverance kan ikke sendes, så skriv til aeldredok@dst.dk, hvis der intet er at indberette.',
    'Add at least one row. An empty delivery cannot be sent, so write to aeldredok@dst.dk if there is nothing to report.',
  ),
  outsidePeriod: ({ da, en }: Wording) =>
    t(
      `Besøget ligger ikke i ${da}. Ret datoen eller perioden, eller fjern rækken.`,
      `The visit is not in ${en}. Correct the date or the period, or remove the row.`,
    ),
  sameAs: (row: number) =>
    t(
      `Rækken er magen til række ${row}. Fjern den, hvis den er kommet med to gange.`,
      `The row is the same as row ${row}. Remove it if it has been included twice.`,
    ),
  endBeforeStart: t(
    'Besøget slutter, før det starter. Ret tiderne. Går det over midnat, slutter det på næste dato.',
    'The visit ends before it starts. Correct the times. If it crosses midnight, it ends on the next date.',
  ),
  noLength: t(
    'Besøget slutter, når det starter, så det tæller ingen tid. Se tiderne efter.',
    'The visit ends as it starts, so it counts no time. Check the times.',
  ),
  overADay: t('Besøget varer over et døgn. Se datoerne efter.', 'The visit lasts more than 24 hours. Check the dates.'),
  noSupplier: t(
    'Skriv leverandørens CVR-nummer. Det må kun mangle, når rækken har enten fritvalgsbevis eller selvvalgt hjælper.',
    "Give the supplier's CVR number. It may be missing only where the row has either a voucher or a helper of the citizen's choice.",
  ),
  unknownSupplier: (number: string) =>
    t(`Leverandøren er ukendt og skrives som ${number}.`, `The supplier is unknown, and is written as ${number}.`),
  numberWithoutMark: (number: string) =>
    t(
      `${number} bruges kun sammen med ja i dette felt. Ret svaret, eller skriv leverandørens CVR-nummer.`,
      `${number} is used only with yes in this field. Correct the answer, or give the supplier's CVR number.`,
    ),
  nothingGranted: t(
    'Rækken har hverken minutter eller madservice. Skriv ja ved en ydelse, der er visiteret uden tid, eller fjern rækken.',
    'The row has neither minutes nor meal service. Write yes for a service that is granted with no time, or remove the row.',
  ),
  overAWeek: t(
    'Det er flere minutter, end der er i en uge. Skriv gennemsnittet pr. uge.',
    'That is more minutes than a week has. Give the average for a week.',
  ),
  grantedLater: t(
    'Datoen ligger efter måneden. Ret den, eller fjern rækken.',
    'The date is after the month. Correct it, or remove the row.',
  ),
  otherFirstGrant: (row: number) =>
    t(
      `Borgeren har en anden dato i række ${row}. Brug den første visitation i alle borgerens rækker.`,
      `The citizen has another date in row ${row}. Use the first grant in all of the citizen's rows.`,
    ),
  sameSupplier: (row: number) =>
    t(
      `Borgeren har samme leverandør i række ${row}. Saml dem i én række.`,
      `The citizen has the same supplier in row ${row}. Make them one row.`,
    ),
  notUtf8: (encoding: string) =>
    t(`Filen er i ${encoding}. Lav den igen i UTF-8.`, `The file is in ${encoding}. Make it again in UTF-8.`),
  noPrefix: t(
    'Alle elementer i Envelope skal have præfikset "dst:". Modtageren leder efter netop det.',
    'Every element in Envelope must have the prefix "dst:". The receiver looks for exactly that.',
  ),
  noContact: (type: string) =>
    t(`Filen mangler kontakten "${type}". Tilføj den.`, `The file lacks the contact "${type}". Add it.`),
  nameNotStandard: t(
    'Når filen sendes, skal dens navn følge standarden, fx P_998_L1.3_P2025M03_V01_D20250402T111500.XML.',
    'When the file is sent, its name must follow the standard, like P_998_L1.3_P2025M03_V01_D20250402T111500.XML.',
  ),
  nameDisagrees: t(
    'Filens navn og indhold er uenige om leverance, kommune, periode eller om, hvorvidt det er en test. Ret det ene.',
    "The file's name and contents disagree on the delivery, the municipality, the period or whether it is a test. Correct one of them.",
  ),
  noMark: (element: string) =>
    t(
      `${element} skal stå i alle rækker fra oktober 2023. Klarfil læser et manglende som nej.`,
      `${element} belongs in every record from October 2023. Klarfil reads a missing one as no.`,
    ),
  figuresTwice: t(
    'Filen har mere end ét sæt tal for året. En kladde får kun det første.',
    'The file has more than one set of figures for the year. A draft gets only the first.',
  ),
  sameVersion: (name: string, version: number) =>
    t(
      `Perioden er allerede sendt som version ${version} i ${name}. Giv genfremsendelsen version ${version + 1}.`,
      `The period was already sent as version ${version} in ${name}. Make the resend version ${version + 1}.`,
    ),
  oneFile: t('En kladde er én periode. Vælg kun én fil.', 'A draft is one period. Choose only one file.'),
};
