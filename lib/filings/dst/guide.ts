import type { NotChecked } from '@/lib/core/definition/not-checked';
import { t, type Wording } from '@/lib/values/wording';

export const beforeYouStart = {
  atHand: [
    t('Periodens oplysninger fra kommunens omsorgssystem.', "The period's data from the municipality's care system."),
    t(
      'Kommunens CVR- og P-nummer samt navn og e-mail på tre kontaktpersoner. Samme person må gerne stå tre gange.',
      "The municipality's CVR number and P-number, and the name and email of three contacts. One person may be all three.",
    ),
  ],
  goodToKnow: [
    t(
      'Du kan ikke selv uploade filen. Den sendes af kommunens dataoperatør, som er bindeled mellem omsorgssystemet og Danmarks Statistik.',
      "You cannot upload the file yourself. It is sent by the municipality's data operator, which links the care system to Statistics Denmark.",
    ),
    t(
      'Specifikationen er fra januar 2024, før ældreloven ændrede de paragraffer, den henviser til. Spørg aeldredok@dst.dk, om der er kommet en nyere.',
      'The specification dates from January 2024, before the Elderly Care Act (ældreloven) changed the sections that it cites. Ask aeldredok@dst.dk whether there is a newer one.',
    ),
  ],
};

export const uploadSteps = (version = 1): Wording[] => [
  t(
    `Filen er version ${version}. Har du allerede sendt den version for perioden, så giv den først næste nummer under "Periode".`,
    `The file is version ${version}. If you have already sent that version for the period, first give it the next number under "Period".`,
  ),
  t(
    'Giv filen til kommunens dataoperatør, som sender den til Danmarks Statistik. Du kan ikke selv uploade den.',
    "Hand the file to the municipality's data operator, who sends it to Statistics Denmark. You cannot upload it yourself.",
  ),
  t(
    'Omdøb ikke filen, og send den ikke med almindelig mail.',
    'Do not rename the file, and do not send it by ordinary email.',
  ),
  t(
    'Kvitteringen kommer på mail til den, du har angivet som modtager. Er filen afvist, så sæt mailen ind under "Myndighedens svar".',
    'A receipt is emailed to the recipient you named. If the file was rejected, paste the email under "The authority\'s answer".',
  ),
];

export const source = t(
  'Danmarks Statistiks kravspecifikation for ældredokumentation, version 3 af 26. januar 2024.',
  "Statistics Denmark's specification for data on care of the elderly, version 3 of 26 January 2024.",
);

export const unconfirmed = [
  t(
    'Om specifikationen stadig gælder uændret efter ældreloven.',
    'Whether the specification still applies unchanged after the Elderly Care Act (ældreloven).',
  ),
  t(
    'De officielle skemaer udleveres kun på anmodning. Klarfil er derfor afprøvet mod skemaer, der er genskabt ud fra specifikationen.',
    'The official schemas are available only on request, so Klarfil is tested against schemas rebuilt from the specification.',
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
    reason: t('Det kan kun ses i kommunens omsorgssystem.', "Only the municipality's care system can show that."),
  },
  {
    section: '2.2.1',
    rule: t(
      'Versionsnummeret skal stige, hver gang perioden sendes igen.',
      'The version number must go up each time the period is sent again.',
    ),
    reason: t(
      'Klarfil kender kun filerne i dit arkiv og ved ikke, hvad dataoperatøren ellers har sendt.',
      'Klarfil knows only the files in your archive, and not what else the data operator has sent.',
    ),
  },
];

export const answerHelp = t(
  'Danmarks Statistik sender en kvittering på mail. Sæt mailen ind her. Er filen afvist, finder Klarfil de rækker, det drejer sig om.',
  'Statistics Denmark sends a receipt by email. Paste the email here. If the file was rejected, Klarfil finds the rows concerned.',
);
