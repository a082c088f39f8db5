import { t, type Wording } from '@/lib/values/wording';

export const say = {
  notEnded: t(
    'Perioden er ikke slut endnu. Vælg den senest afsluttede periode, eller vent med at sende.',
    'The period has not ended yet. Choose the last one that has, or wait before sending.',
  ),
  halfASystem: t(
    'Skriv både systemets navn og dets version, eller lad begge stå tomme.',
    "Give both the system's name and its version, or leave both empty.",
  ),
  otherSurvey: (usual: string) =>
    t(
      `Danmarks Statistiks specifikation nævner ikke det id. Brug ${usual}, medmindre de har givet dig et andet.`,
      `Statistics Denmark's specification does not have that id. Use ${usual}, unless they have given you another.`,
    ),
  versionSent: (version: number) =>
    t(
      `Ifølge arkivet er perioden allerede sendt som version ${version}. Skal du sende den igen, så brug version ${version + 1}.`,
      `The archive shows that the period has been sent as version ${version}. If you are sending it again, use version ${version + 1}.`,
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
    'Besøget slutter, før det starter. Ret tidspunkterne. Varer det til efter midnat, skal slutdatoen være dagen efter.',
    'The visit ends before it starts. Correct the times. If it crosses midnight, the end date must be the next day.',
  ),
  noLength: t(
    'Besøget starter og slutter på samme tidspunkt, så det varer 0 minutter. Tjek tidspunkterne.',
    'The visit starts and ends at the same time, so it lasts 0 minutes. Check the times.',
  ),
  overADay: t('Besøget varer over et døgn. Tjek datoerne.', 'The visit lasts more than 24 hours. Check the dates.'),
  noSupplier: t(
    'Skriv leverandørens CVR-nummer. Det må kun mangle, når hjælpen gives enten med fritvalgsbevis eller af en selvvalgt hjælper.',
    "Enter the supplier's CVR number. It may be missing only where the row has either a voucher or a helper of the citizen's choice.",
  ),
  unknownSupplier: (number: string) =>
    t(`Leverandøren er ukendt og indberettes som ${number}.`, `The supplier is unknown, and is reported as ${number}.`),
  numberWithoutMark: (number: string) =>
    t(
      `${number} må kun bruges, når du svarer ja her. Ret svaret, eller skriv leverandørens CVR-nummer.`,
      `${number} can be used only if you answer yes here. Correct the answer, or enter the supplier's CVR number.`,
    ),
  nothingGranted: t(
    'Rækken har hverken minutter eller madservice. Skriv 1 minut ved en ydelse, der er visiteret uden tid, eller fjern rækken.',
    'The row has neither minutes nor meal service. Enter 1 minute for a service that is granted with no set time, or remove the row.',
  ),
  overAWeek: t(
    'Det er flere minutter, end der er i en uge. Skriv gennemsnittet pr. uge.',
    'That is more minutes than there are in a week. Enter the weekly average.',
  ),
  grantedLater: t(
    'Datoen ligger efter den måned, du indberetter for. Ret den, eller fjern rækken.',
    'The date is after the month that you are reporting for. Correct it, or remove the row.',
  ),
  otherFirstGrant: (row: number) =>
    t(
      `Borgeren har en anden dato i række ${row}. Brug den første visitation i alle borgerens rækker.`,
      `The citizen has a different date in row ${row}. Use the date that help was first granted in all of the citizen's rows.`,
    ),
  sameSupplier: (row: number) =>
    t(
      `Borgeren har samme leverandør i række ${row}. Saml dem i én række.`,
      `The citizen has the same supplier in row ${row}. Combine the two rows.`,
    ),
  notUtf8: (encoding: string) =>
    t(
      `Filen er gemt med tegnsættet ${encoding}. Gem den igen som UTF-8.`,
      `The file is encoded as ${encoding}. Save it again as UTF-8.`,
    ),
  noPrefix: t(
    'Alle elementer i Envelope skal have præfikset "dst:". Danmarks Statistik genkender ikke andre.',
    'Every element in Envelope must have the prefix "dst:". Statistics Denmark recognises no other.',
  ),
  noContact: (type: string) =>
    t(`Filen mangler kontakten "${type}". Tilføj den.`, `The file is missing the contact "${type}". Add it.`),
  nameNotStandard: t(
    'Når filen sendes, skal dens navn følge standarden, fx P_998_L1.3_P2025M03_V01_D20250402T111500.XML.',
    'When the file is sent, its name must follow the standard, like P_998_L1.3_P2025M03_V01_D20250402T111500.XML.',
  ),
  nameDisagrees: t(
    'Filens navn passer ikke med indholdet: leverance, kommune, periode eller markeringen som test er forskellig. Ret navnet eller indholdet.',
    "The file's name does not match its contents: the delivery, municipality, period or test mark differs. Correct the name or the contents.",
  ),
  noMark: (element: string) =>
    t(
      `${element} skal stå i alle rækker fra oktober 2023. Hvor det mangler, læser Klarfil det som nej.`,
      `${element} belongs in every record from October 2023. Where it is missing, Klarfil reads it as no.`,
    ),
  figuresTwice: t(
    'Filen har mere end ét sæt tal for året. Kun det første kommer med i kladden.',
    'The file has more than one set of figures for the year. Only the first goes into the draft.',
  ),
  sameVersion: (name: string, version: number) =>
    t(
      `Perioden er allerede sendt som version ${version} i ${name}. Send den igen som version ${version + 1}.`,
      `The period was already sent as version ${version} in ${name}. Send it again as version ${version + 1}.`,
    ),
  oneFile: t('En kladde dækker én periode. Vælg kun én fil.', 'A draft covers one period. Choose only one file.'),
};
