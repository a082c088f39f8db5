import type { Evidence } from '@/lib/core/definition/filing';
import { t } from '@/lib/values/wording';
import { letter } from '../common';
import type { System } from './systems';
import { xmlYearsIn } from './years';

export const whyNoXml = t(
  `Skattestyrelsen ændrer formatet fra år til år, og Klarfil kender det kun for ${xmlYearsIn('da')}.`,
  `Skattestyrelsen changes the format from year to year, and Klarfil knows it only for ${xmlYearsIn('en')}.`,
);

const sources = t(
  `Skattestyrelsens XML-skemaer for ${xmlYearsIn('da')} samt ${letter.da}.`,
  `Skattestyrelsen's XML schemas for ${xmlYearsIn('en')}, and ${letter.en}.`,
);

export const guideOf = ({ reporters }: System) => ({
  result: [
    t(
      `For ${xmlYearsIn('da')}: en zip-fil til TastSelv Erhverv med én XML-fil pr. konto. Du kan indberette for hele året, rette en indberetning eller trække den tilbage (invalidere den), men ikke indberette for et kvartal.`,
      `For ${xmlYearsIn('en')}: a zip file for TastSelv Erhverv, with one XML file per account. You can report for the whole year, correct a report or withdraw (invalidate) it, but not report for a quarter.`,
    ),
    t(
      `For andre år: ingen fil til upload, men et kontrolleret register som CSV og en kontrolrapport som PDF. ${whyNoXml.da}`,
      `For other years: no file to upload, but a checked register as CSV and a findings report as PDF. ${whyNoXml.en}`,
    ),
  ],
  whoReports: [reporters],
  atHand: [
    t(
      'Hver kontos nummer, startdato, rente og saldo 31. december.',
      "Each account's number, start date, interest and balance on 31 December.",
    ),
    t(
      'Hver kundes CPR- eller CVR-nummer, og for en kunde i udlandet navn, adresse og skattenummer.',
      "Each customer's CPR or CVR number, and for a customer abroad the name, address and tax number.",
    ),
    t('Til rettelser: den zip-fil, du indberettede.', 'For corrections: the zip file that you filed.'),
  ],
});

export const uploadOfXml = ({ name }: System) => [
  t(
    `Prøv først filen af i TastSelv Erhverv: Vælg Øvrige indberetninger, Rente og Filoverførsel, og vælg ${name} og "Validere fil". Pak ikke zip-filen ud. Prøven er ikke en indberetning.`,
    `First make a dry run in TastSelv Erhverv: choose Øvrige indberetninger (other reports), Rente (interest) and Filoverførsel (file transfer), then ${name} and "Validere fil" (validate file). Do not unzip the file. A dry run files nothing.`,
  ),
  t(
    'Indberet filen samme sted, når prøven er uden fejl. Hver konto godkendes eller afvises for sig.',
    'Once the dry run has no errors, submit the file in the same place. Each account is accepted or rejected separately.',
  ),
  t('Gem zip-filen. En rettelse skal henvise til den.', 'Keep the zip file. A correction has to refer to it.'),
];

export const uploadOfRegister = ({ name }: System) => [
  t(`Registret kan ikke uploades. ${whyNoXml.da}`, `The register cannot be uploaded. ${whyNoXml.en}`),
  t(
    `Tast kontiene ind som ${name} i TastSelv Erhverv under Øvrige indberetninger, Rente, Enkeltindberetning, eller giv registret til den, der laver filen for virksomheden.`,
    `Type the accounts in as ${name} in TastSelv Erhverv under Øvrige indberetninger (other reports), Rente (interest), Enkeltindberetning (single report), or give the register to whoever makes your file.`,
  ),
];

const letterIsOld = t(
  'Om reglerne i SKATs brev fra 2010 stadig gælder uændret. Årets vejledning kan have flere regler end skemaet og brevet.',
  "Whether the rules in SKAT's letter of 2010 still apply unchanged. The year's guide may have more rules than the schema and the letter.",
);

export const evidenceOfXml: Evidence = {
  level: 'schema',
  source: sources,
  unconfirmed: [
    letterIsOld,
    t(
      'At en rettelse eller invalidering skal henvise til kontoens senest godtagne indberetning.',
      "That a correction or an invalidation must refer to the account's last accepted report.",
    ),
    t(
      'Hvilket af skemaets to byfelter en udenlandsk by hører til i. Klarfil skriver den i begge, medmindre du oplyser en landsby.',
      "Which of the schema's two fields a foreign city belongs in. Klarfil writes it in both, unless you give a village.",
    ),
  ],
};

export const evidenceOfRegister: Evidence = {
  level: 'worksheet',
  source: sources,
  unconfirmed: [
    t(`Årets egne felter og regler. ${whyNoXml.da}`, `The year's own fields and rules. ${whyNoXml.en}`),
    letterIsOld,
  ],
};
