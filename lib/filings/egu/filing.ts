import { defineFiling, PREVIOUS, previousFilesStep } from '@/lib/core/definition/filing';
import { t } from '@/lib/values/wording';
import { details } from './fields/details';
import { placements } from './fields/placements';
import { plans } from './fields/plans';
import { recognises } from './xml/recognise';

const needsCpr = t('Det kræver opslag i CPR-registeret.', 'That requires a search in the CPR register.');
const needsAub = t('Det ved kun AUB.', 'Only AUB knows that.');

export const filing = defineFiling({
  id: 'egu',
  title: t('EGU-planer', 'EGU plans'),
  purpose: t(
    'FGU-institutioners indberetning af EGU-planer og praktikker, så virksomhederne kan få bonus.',
    "FGU institutions' reports of EGU plans and placements, so that employers can get their bonus.",
  ),
  authority: t('AUB', 'AUB'),
  gives: 'delivery',
  guide: {
    whoReports: [
      t(
        'FGU-institutioner med elever på erhvervsgrunduddannelsen (EGU), hver gang en plan eller en virksomhedspraktik oprettes, ændres eller slutter.',
        'Schools of preparatory basic education (FGU) with pupils on its vocational track (EGU), whenever a plan or a placement with an employer is created, changed or ended.',
      ),
      t(
        'Arbejdsgivernes Uddannelsesbidrag (AUB) modtager kun data fra system til system. Klarfil kontrollerer oplysningerne og skriver filerne, men de skal sendes af en it-leverandør, der har en tilslutningsaftale med AUB og fuldmagt fra institutionen.',
        "AUB, the employers' training fund, takes data only from system to system. Klarfil checks the data and writes the files, but they must be sent by an IT supplier that has an agreement with AUB and your written authority.",
      ),
    ],
    atHand: [
      t('Institutionens SE-nummer og en kontaktperson.', "The institution's SE number, and a contact."),
      t('Hver elevs CPR-nummer og planens datoer.', "Each pupil's CPR number, and the dates of the plan."),
      t(
        'Praktikaftalerne og antallet af hele skoledage i hver praktik.',
        'The placement agreements, and the number of whole school days in each placement.',
      ),
      t(
        'De filer, AUB tidligere har godkendt, hvis de ikke ligger i Klarfils arkiv.',
        "The files that AUB has accepted before, unless they are in Klarfil's archive.",
      ),
    ],
  },
  details,
  reporter: { number: 'seNumber', contactName: 'contactName', phone: 'contactPhone', email: 'contactEmail' },
  period: {
    name: () => t('Løbende', 'Ongoing'),
    next: () => ({}),
    startNext: t('Start næste indberetning af ændringer', 'Start the next round of changes'),
  },
  tables: { plans, placements },
  steps: [
    { id: 'institution', title: t('Institution', 'Institution') },
    { id: 'plans', title: plans.title, table: 'plans' },
    { id: 'placements', title: placements.title, table: 'placements' },
    {
      ...previousFilesStep,
      help: t(
        'Vælg de filer, AUB har godkendt, i den rækkefølge de blev sendt, eventuelt som zip-fil. Filer, der ligger i arkivet, behøver du ikke vælge. Udelad afviste filer, så laver Klarfil dem igen.',
        'Choose the files that AUB has accepted, in the order they were sent, or a zip file of them. You need not choose files that are in the archive. Leave out rejected files, and Klarfil will make them again.',
      ),
      when: ({ alreadyFiled }) => alreadyFiled === true,
    },
  ],
  uses: (table, { alreadyFiled }) => table !== PREVIOUS || alreadyFiled !== false,
  deadline: () => ({
    text: t(
      'Der er ingen fast frist. Indberet, når noget oprettes eller ændres. AUB beregner bonus hver nat.',
      'There is no set deadline. Report whenever something is created or changed. AUB works out the bonus each night.',
    ),
  }),
  upload: () => [
    t(
      'Giv filerne til den it-leverandør, der sender dem til AUB’s webservice EGUPlaner for institutionen. De indeholder CPR-numre, så brug en sikker kanal.',
      "Give the files to the IT supplier that sends them to AUB's web service EGUPlaner for you. They contain CPR numbers, so use a secure channel.",
    ),
    t(
      'Filerne skal sendes én ad gangen i nummerorden. Stop, hvis AUB afviser en af dem.',
      'The files must be sent one at a time, in the order of their numbers. Stop if AUB rejects one.',
    ),
    t(
      'Markér hver fil som godkendt, afvist eller ikke afleveret. Næste gang laver Klarfil de filer, AUB stadig mangler.',
      'Mark each file as accepted, rejected or not uploaded. Next time, Klarfil makes the files that AUB still needs.',
    ),
  ],
  evidence: () => ({
    level: 'specification',
    source: t(
      'AUB’s feltbeskrivelse for indberetning af EGU, version 1.4 af 12. november 2020.',
      "AUB's field description for reporting EGU, version 1.4 of 12 November 2020.",
    ),
    unconfirmed: [
      t(
        'AUB’s skemaer er ikke offentligt tilgængelige. Rodelementet har operationens navn, navnerummet er en indstilling, og filerne har hverken konvolut eller signatur.',
        "AUB's schemas are not public. The root element has the name of the operation, the namespace is a setting, and the files have neither envelope nor signature.",
      ),
      t(
        'Stavningen af TelefonNummerIdentifikator og EmailAdresseIdentifikator, som feltbeskrivelsen skriver på flere måder.',
        'The spelling of TelefonNummerIdentifikator and EmailAdresseIdentifikator, which the field description writes in several ways.',
      ),
      t(
        'At annullerede praktikker ikke tæller med, i kravet om, at praktikkerne skal ligge inden for planen (AUB’s regel 032 og 033).',
        "That cancelled placements are exempt from the rule that placements must lie within their plan (AUB's rules 032 and 033).",
      ),
      t(
        'Bonussatsen. Klarfil viser derfor dage, ikke kroner, og det er AUB, der afgør retten til bonus.',
        'The rate of the bonus. Klarfil therefore shows days, not kroner. AUB decides who is entitled to a bonus.',
      ),
      t(
        'Formatet for AUB’s svar, som Klarfil derfor ikke læser.',
        "The format of AUB's answers, which Klarfil therefore does not read.",
      ),
    ],
  }),
  notChecked: [
    {
      section: '5.2',
      authorityCode: '005',
      rule: t('Elevens CPR-nummer skal findes.', "The pupil's CPR number must exist."),
      reason: needsCpr,
    },
    {
      section: '5.2',
      authorityCode: '013',
      rule: t('Institutionen skal være oprettet hos AUB.', 'The institution must be registered with AUB.'),
      reason: needsAub,
    },
    {
      section: '5.3',
      authorityCode: '023',
      rule: t('En praktik kan ikke begynde efter elevens død.', "A placement cannot start after the pupil's death."),
      reason: needsCpr,
    },
    {
      section: '5.2',
      authorityCode: '037',
      rule: t(
        'Eleven må ikke samtidig have en plan fra den tidligere EGU-portal.',
        'The pupil must not have a plan from the former EGU portal at the same time.',
      ),
      reason: needsAub,
    },
    {
      section: '5.2',
      authorityCode: '003',
      rule: t(
        'Eleven må ikke samtidig have en plan hos en anden institution.',
        'The pupil must not have a plan at another institution at the same time.',
      ),
      reason: t('Klarfil kender kun institutionens egne planer.', 'Klarfil knows only your own plans.'),
    },
  ],
  finished: { recognises },
});

export type Egu = typeof filing;
