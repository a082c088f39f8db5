import type { NotChecked } from '@/lib/core/definition/not-checked';
import { t, type Wording } from '@/lib/values/wording';

export const beforeYouStart = {
  atHand: [
    t('Periodens oplysninger fra kommunens omsorgssystem.', "The period's data from the municipality's care system."),
    t(
      'Kommunens CVR- og P-nummer samt navn og mail på tre kontaktpersoner. Samme person må gerne stå tre gange.',
      "The municipality's CVR number and P-number, and the name and email of three contacts. One person may be all three.",
    ),
  ],
  goodToKnow: [
    t(
      'Der er ingen side, hvor filen kan uploades. Den sendes fra system til system gennem kommunens dataoperatør, der er mellemled mellem omsorgssystemet og Danmarks Statistik.',
      "There is no page to upload the file on. It goes from system to system, through the municipality's data operator, which links the care system to Statistics Denmark.",
    ),
    t(
      'Specifikationen er fra januar 2024, før ældreloven ændrede de paragraffer, den henviser til. Spørg aeldredok@dst.dk, om der er kommet en nyere.',
      'The specification dates from January 2024, before the Elderly Care Act (ældreloven) changed the sections that it cites. Ask aeldredok@dst.dk whether there is a newer one.',
    ),
  ],
};

export const uploadSteps = (version = 1): Wording[] => [
  t(
    `Filen er version ${version}. Er den version allerede sendt for perioden, så læg først én til under "Periode".`,
    `The file is version ${version}. If that version has already been sent for the period, first add one under "Period".`,
  ),
  t(
    'Giv filen til kommunens dataoperatør, som sender den til Danmarks Statistik. Der er ingen side, hvor den kan uploades.',
    "Hand the file to the municipality's data operator, who sends it to Statistics Denmark. There is no page to upload it on.",
  ),
  t(
    'Lad filen beholde sit navn, og send den ikke med almindelig mail.',
    "Keep the file's name as it is, and do not send it by ordinary email.",
  ),
  t(
    'Kvitteringsmodtageren får en mail. Er filen afvist, så sæt mailen ind under "Myndighedens svar".',
    'The receipt recipient gets an email. If the file was rejected, paste the email under "The authority\'s answer".',
  ),
];

export const source = t(
  'Danmarks Statistiks kravspecifikation for ældredokumentation, version 3 af 26. januar 2024.',
  "Statistics Denmark's specification for ældredokumentation, version 3 of 26 January 2024.",
);

export const unconfirmed = [
  t(
    'Om specifikationen stadig gælder uændret efter ældreloven.',
    'Whether the specification still applies unchanged after ældreloven.',
  ),
  t(
    'Skemaerne. De officielle udleveres kun på anmodning, så Klarfil er afprøvet mod en rekonstruktion ud fra specifikationen.',
    'The schemas. The official ones are handed out only on request, so Klarfil is tested against a reconstruction from the specification.',
  ),
  t(
    'Tællingens id (SurveyID), hvor specifikationens tabel og eksempler er uenige. Du kan ændre det under "Periode".',
    'The survey id (SurveyID), on which the specification\'s table and examples disagree. You can change it under "Period".',
  ),
];

export const notChecked: readonly NotChecked[] = [
  {
    section: '1',
    rule: t(
      'Alle periodens borgere og ydelser skal med, og ingen andre.',
      "All of the period's citizens and services must be included, and no others.",
    ),
    reason: t('Det ved kun kommunens omsorgssystem.', "Only the municipality's care system knows."),
  },
  {
    section: '2.2.1',
    rule: t(
      'Versionen skal tælle op, hver gang perioden sendes igen.',
      'The version must count up each time the period is sent again.',
    ),
    reason: t(
      'Klarfil ved ikke, hvad dataoperatøren har sendt.',
      'Klarfil does not know what the data operator has sent.',
    ),
  },
];

export const answerHelp = t(
  'Danmarks Statistik sender en mail til kvitteringsmodtageren. Sæt den ind her, så finder Klarfil de rækker, en afvisning handler om.',
  'Statistics Denmark emails the receipt recipient. Paste the email here, and Klarfil finds the rows that a rejection is about.',
);
