import { defineFiling, PREVIOUS, previousFilesStep } from '@/lib/core/definition/filing';
import { t } from '@/lib/values/wording';
import { days } from './fields/days';
import { details } from './fields/details';
import { enrolments } from './fields/enrolments';
import { receipts } from './fields/receipts';
import { subjects } from './fields/subjects';
import { recognises } from './xml/recognise';

export const filing = defineFiling({
  id: 'veu',
  title: t('VEU-tilmeldinger', 'VEU enrolments'),
  purpose: t(
    'Tilmeldinger til AMU-kurser med ansøgninger til AUB om VEU-godtgørelse og befordringstilskud.',
    'Enrolments in AMU courses, with applications to AUB for the adult education allowance (VEU) and transport subsidy.',
  ),
  authority: t('AUB', 'AUB'),
  gives: 'delivery',
  guide: {
    whoReports: [
      t(
        'Det er Styrelsen for It og Læring (STIL), der giver Arbejdsgivernes Uddannelsesbidrag (AUB) besked om tilmeldinger til arbejdsmarkedsuddannelser (AMU). Her kan din skole se, hvad der mangler, før AUB kan behandle en ansøgning.',
        "It is STIL, the agency for IT and learning, that tells AUB, the employers' training fund, about enrolments in adult vocational training (AMU). Here your school can see what is missing before AUB can process an application.",
      ),
    ],
    result: [
      t(
        'Hver tilmelding bliver kontrolleret og får en status: komplet, ukomplet, søger ikke eller slettet. Er den ukomplet, kan du se, hvad der mangler.',
        'Each enrolment is checked and given a status: complete, incomplete, not applying or deleted. If it is incomplete, you are shown what is missing.',
      ),
      t(
        'Tilmeldingslisten og en notifikation for hver ændret tilmelding som XML-filer, efter STIL’s beskrivelse fra februar 2022.',
        "The enrolment list and a notification for each changed enrolment as XML files, following STIL's description of February 2022.",
      ),
      t(
        'Filerne kan ikke uploades. STIL og AUB udveksler dem fra system til system med certifikat, og skemaerne er ikke offentlige.',
        'The files cannot be uploaded. STIL and AUB exchange them from system to system with a certificate, and the schemas are not public.',
      ),
    ],
    atHand: [
      t(
        'Skolens CVR-nummer og institutionsnummer samt AUB’s system-id.',
        "The school's CVR number and institution number, and AUB's system id.",
      ),
      t(
        'Tilmeldingerne med id, fag og tilstededage, helst som regneark fra skolens kursussystem.',
        'The enrolments with their ids, subjects and attendance days, ideally as spreadsheets from your course system.',
      ),
      t(
        'Den seneste liste, hvis den ikke ligger i Klarfils arkiv. Skal du sende en periode igen, skal du også bruge notifikationerne og tidspunkterne for AUB’s kvitteringer.',
        "The latest list, unless it is in Klarfil's archive. To resend a period, you also need the notifications and the times that AUB acknowledged them.",
      ),
    ],
    goodToKnow: [
      t(
        'Har du filer med behandlingsstatus fra AUB, så vælg dem under "Kontrollér en fil" på forsiden. Så ser du forløbet for hver tilmelding.',
        'If you have files with processing statuses from AUB, choose them under "Check a file" on the front page. You then see the history of each enrolment.',
      ),
    ],
  },
  details,
  reporter: { number: 'cvr', name: 'schoolName' },
  period: {
    name: () => t('Løbende', 'Ongoing'),
    next: () => ({}),
    startNext: t('Start næste runde', 'Start the next round'),
  },
  tables: { enrolments, subjects, days, receipts },
  steps: [
    { id: 'school', title: t('Skole', 'School') },
    { id: 'enrolments', title: enrolments.title, table: 'enrolments' },
    { id: 'subjects', title: subjects.title, table: 'subjects' },
    { id: 'days', title: days.title, table: 'days' },
    {
      ...previousFilesStep,
      help: t(
        'Vælg den seneste tilmeldingsliste, hvis arkivet ikke har den. Skal du gensende, så vælg også notifikationerne i den rækkefølge, de blev sendt, gerne som zip-fil.',
        'Choose the latest enrolment list, unless the archive has it. To resend, also choose the notifications in the order they were sent, or a zip file of them.',
      ),
      when: ({ alreadyFiled, resends }) => alreadyFiled === true || resends === true,
    },
    { id: 'receipts', title: receipts.title, table: 'receipts', when: ({ resends }) => resends === true },
  ],
  uses: (table, { alreadyFiled, resends }) =>
    resends === true || (table === PREVIOUS ? alreadyFiled !== false : table !== 'receipts'),
  deadline: () => ({
    text: t(
      'Der er ingen fast frist. AUB skal have besked, hver gang en tilmelding oprettes, ændres eller slettes.',
      'There is no set deadline. AUB must be told whenever an enrolment is made, changed or deleted.',
    ),
  }),
  upload: () => [
    t(
      'Giv filerne til den, der driver skolens forbindelse til AUB. Listen indeholder CPR-numre, så brug en sikker kanal.',
      'Give the files to whoever runs your connection to AUB. The list contains CPR numbers, so use a secure channel.',
    ),
    t(
      'Notifikationerne sendes i nummerorden, og først når AUB har kvitteret for den forrige. Listen sendes som svar, når AUB henter tilmeldingerne.',
      'The notifications are sent in number order, each only after AUB has acknowledged the one before. The list is sent in reply when AUB asks for the enrolments.',
    ),
    t(
      'Markér både listen og notifikationerne som afleveret. Næste runde bygger på dem.',
      'Mark both the list and the notifications as uploaded. The next round builds on them.',
    ),
  ],
  evidence: () => ({
    level: 'specification',
    source: t(
      'STIL’s integrationsbeskrivelse D0180 – AUB, version 3.0 af 15. februar 2022.',
      "STIL's description of the integration, D0180 – AUB, version 3.0 of 15 February 2022.",
    ),
    unconfirmed: [
      t(
        'Rodelementernes navne. Skemaerne er ikke offentlige, så filerne har hverken navnerum, konvolut eller signatur.',
        'The names of the root elements. The schemas are not public, so the files have no namespace, envelope or signature.',
      ),
      t(
        'Stavningen af HoplGUIDIdentifikator, ForegårUndervisningPaaVirksomheden, Fraverskode og SELVSTENDIG.',
        'The spelling of HoplGUIDIdentifikator, ForegårUndervisningPaaVirksomheden, Fraverskode and SELVSTENDIG.',
      ),
      t(
        'Præcis hvornår en ansøgning er komplet. Klarfil kræver en kursist, et fag og svar på de opfølgende spørgsmål.',
        'Exactly when an application is complete. Klarfil requires a participant, a subject and answers to the follow-up questions.',
      ),
      t(
        'At tidspunkter skrives i dansk tid uden tidszone, og at holdets start er startdatoen kl. 00.00.',
        "That times are written in Danish time with no zone, and that a class's start is midnight on the start date.",
      ),
    ],
  }),
  notChecked: [
    {
      section: 'Tilmelding',
      rule: t(
        'Tilmeldingens id, institutionsnummeret, kviknummeret og fagkoden skal være dem, STIL kender.',
        "The enrolment's id, the institution number, the class look-up number and the subject code must be those that STIL knows.",
      ),
      reason: t('Det kræver opslag i STIL’s registre.', "That requires a search in STIL's registers."),
    },
    {
      section: 'Arbejdsgiver',
      rule: t('P-nummeret skal høre til arbejdsgiveren.', "The P-number must be the employer's."),
      reason: t('Det kræver opslag i CVR.', 'That requires a search in the business register (CVR).'),
    },
    {
      section: 'Fase 2',
      rule: t('En behandlingsstatus skal være en af AUB’s.', "A processing status must be one of AUB's."),
      reason: t('Beskrivelsen nævner ikke værdierne.', 'The description does not list the values.'),
    },
  ],
  finished: { recognises },
});

export type Veu = typeof filing;
