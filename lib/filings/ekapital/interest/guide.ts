import type { Evidence } from '@/lib/core/definition/filing';
import { t } from '@/lib/values/wording';
import { letter } from '../common';
import type { System } from './systems';
import { xmlYearsIn } from './years';

export const whyNoXml = t(
  `Skattestyrelsen ændrer formatet fra år til år, og Klarfil kender det kun for ${xmlYearsIn('da')}.`,
  `Skattestyrelsen changes the format from year to year, and Klarfil knows it only for ${xmlYearsIn('en')}.`,
);

export const whereSchemasAre = t(
  'Skattestyrelsen udgiver årets XML-skemaer på eksternwiki.skat.dk/projects/eKapitalModernisering/Rente/Leverancer/.',
  "Skattestyrelsen publishes the year's XML schemas at eksternwiki.skat.dk/projects/eKapitalModernisering/Rente/Leverancer/.",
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
      `For andre år: den samme zip-fil, når du tilføjer Skattestyrelsens XML-skemaer for året. Uden dem får du et kontrolleret register som CSV og en kontrolrapport som PDF. ${whyNoXml.da}`,
      `For other years: the same zip file, once you add Skattestyrelsen's XML schemas for the year. Without them you get a checked register as CSV and a findings report as PDF. ${whyNoXml.en}`,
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
    t(
      `For andre år end ${xmlYearsIn('da')}: årets skemaer. ${whereSchemasAre.da}`,
      `For other years than ${xmlYearsIn('en')}: the year's schemas. ${whereSchemasAre.en}`,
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
  t(
    'Hent svaret på både prøven og indberetningen, og åbn det i trinnet "Myndighedens svar".',
    'Download the answer to both the dry run and the filing, and open it in the step "The authority\'s answer".',
  ),
  t('Gem zip-filen. En rettelse skal henvise til den.', 'Keep the zip file. A correction has to refer to it.'),
];

export const uploadOfRegister = ({ name }: System) => [
  t(
    'Registret kan ikke uploades. Tilføj årets XML-skemaer, så får du i stedet en zip-fil til upload.',
    "The register cannot be uploaded. Add the year's XML schemas to get a zip file for upload instead.",
  ),
  t(
    `Ellers kan du taste kontiene ind som ${name} i TastSelv Erhverv under Øvrige indberetninger, Rente, Enkeltindberetning, eller give registret til den, der laver filen for virksomheden.`,
    `Otherwise, type the accounts in as ${name} in TastSelv Erhverv under Øvrige indberetninger (other reports), Rente (interest), Enkeltindberetning (single report), or give the register to whoever makes your file.`,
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
      'At en rettelse eller invalidering skal henvise til kontoens senest godtagne indberetning, også efter en afvist rettelse.',
      "That a correction or an invalidation must refer to the account's last accepted report, also after a rejected correction.",
    ),
    t(
      'Hvordan et svar udpeger et felt. Skemaet siger kun, at det kan være en XPath, og Klarfil er ikke prøvet med et rigtigt svar.',
      'How an answer points at a field. The schema only says that it may be an XPath, and Klarfil has not been tried with a real answer.',
    ),
    t(
      'Hvilket af skemaets to byfelter en udenlandsk by hører til i. Klarfil skriver den i begge, medmindre du oplyser en landsby.',
      "Which of the schema's two fields a foreign city belongs in. Klarfil writes it in both, unless you give a village.",
    ),
  ],
};

const onlyTheForm = t(
  'At årets felter betyder det samme som i 2024. Skemaet viser kun filens form, så læs årets vejledning om nye felter og koder.',
  "That the year's fields mean what they did in 2024. The schema shows only the file's form, so read the year's guide for new fields and codes.",
);

const notAuthenticated = t(
  'At de skemaer, du har tilføjet, er Skattestyrelsens gældende udgave.',
  "That the schemas you added are Skattestyrelsen's current edition.",
);

export const evidenceOfOwnSchema = (schema: string, isKnownYear: boolean): Evidence => ({
  ...evidenceOfXml,
  statement: t(
    `Hver fil er valideret mod de skemaer, du har tilføjet: ${schema}. Filerne er ikke afprøvet hos myndigheden.`,
    `Each file is validated against the schemas that you added: ${schema}. The files have not been tried at the authority.`,
  ),
  unconfirmed: [notAuthenticated, ...(isKnownYear ? [] : [onlyTheForm]), ...evidenceOfXml.unconfirmed],
});

export const evidenceOfRegister: Evidence = {
  level: 'worksheet',
  statement: t(
    'Uden årets XML-skemaer får du kun et register og en kontrol.',
    "Without the year's XML schemas you get only a register and a check.",
  ),
  source: sources,
  unconfirmed: [
    t(`Årets egne felter og regler. ${whyNoXml.da}`, `The year's own fields and rules. ${whyNoXml.en}`),
    letterIsOld,
  ],
};
