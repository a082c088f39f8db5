import { defineFiling, previousFilesStep } from '@/lib/core/definition/filing';
import { yearly } from '@/lib/core/definition/period';
import { t } from '@/lib/values/wording';
import { ceasedCompanies, deadline } from '../common';
import { sharesAreUnconfirmed } from '../owner-share';
import { headerRowOf } from './corrections/register-header';
import { details, holdings } from './fields';

export const filing = defineFiling({
  id: 'kupon-2204',
  title: t('Kuponrenter 2204', 'Coupon interest 2204'),
  purpose: t(
    'Årets kuponrenter på obligationer i depot, én blanket pr. beholdning.',
    "The year's coupon interest on bonds in custody, one form per holding.",
  ),
  authority: t('Skattestyrelsen', 'Skattestyrelsen'),
  gives: 'sheet',
  helpPage: 'kupon-2204',
  guide: {
    result: [
      t(
        'En PDF med én side pr. beholdning i blankettens rækkefølge og ordlyd, og en liste over dem som CSV. Klarfil kender intet filformat til blanketten, så du får ikke en fil til upload.',
        "A PDF with one page per holding in the form's order and wording, and a list of the holdings as CSV. Klarfil knows no file format for the form, so you get no file to upload.",
      ),
    ],
    whoReports: [
      t(
        'Pengeinstitutter og andre, der fører depoter med obligationer for kunder.',
        'Banks and others who keep bonds in custody for customers.',
      ),
    ],
    atHand: [
      t('Instituttets CVR- eller SE-nummer og registreringsnummer.', 'Your CVR or SE number, and your bank code.'),
      t(
        'Hver ejers CPR- eller CVR-nummer, og navn og adresse på ejere i udlandet (valutaudlændinge).',
        "Each owner's CPR or CVR number, and for a non-resident the name and address.",
      ),
      t(
        'Hvert papirs navn og ISIN-kode, den nominelle beholdning, årets kuponrente og kursværdien.',
        "Each security's name and ISIN, the nominal holding, the year's coupon interest and the market value.",
      ),
    ],
  },
  details,
  reporter: { number: 'seNumber', name: 'reporterName', regNumber: 'regNumber' },
  period: { ...yearly, isCompared: true },
  tables: { holdings },
  steps: [
    { id: 'reporter', title: t('År og institut', 'Year and institution') },
    { id: 'holdings', title: holdings.title, table: 'holdings' },
    {
      ...previousFilesStep,
      help: t(
        'Vælg de CSV-filer, Klarfil lavede sammen med årets afleverede blanketter, også rettelserne. Filer i arkivet er allerede med. Kladden skal indeholde alle årets beholdninger: Mangler en, bliver den trukket tilbage.',
        "Choose the CSV files that Klarfil made with the year's filed forms, the corrections too. Files in the archive are included already. The draft must hold all the year's holdings: one that is missing is reversed.",
      ),
      when: ({ alreadyFiled, correctionsOnly }) => alreadyFiled === true && !correctionsOnly,
    },
  ],
  finished: {
    recognises: (file) => 'sheet' in file && headerRowOf(file.sheet) !== undefined,
    isOnlyEarlier: true,
    isTypedIn: true,
  },
  deadline,
  upload: () => [
    t(
      'Hent årets blanket 2204 på skat.dk/ekapital, og se dér, hvordan den afleveres.',
      "Get the year's form 2204 at skat.dk/ekapital, and see there how it is handed in.",
    ),
    t(
      'Udfyld én blanket for hver beholdningsside i PDF-filen. Felterne står i samme rækkefølge.',
      'Fill in one form for each holding’s page in the PDF. The fields are in the same order.',
    ),
    t(
      'Aflevér dem til Skattestyrelsen, eKapital, og gem CSV-filen som din egen kopi. En senere rettelse bygger på den.',
      'Hand them in to Skattestyrelsen, eKapital, and keep the CSV file as your own copy. A later correction builds on it.',
    ),
  ],
  evidence: () => ({
    level: 'worksheet',
    source: t(
      'Skattestyrelsens blanket 2204 med vejledning for kalenderåret 2024.',
      "Skattestyrelsen's form 2204 and its guidance for the calendar year 2024.",
    ),
    unconfirmed: [
      t(
        'Om Skattestyrelsen tager imod Klarfils sider i stedet for sin egen blanket.',
        "Whether Skattestyrelsen takes Klarfil's pages in place of its own form.",
      ),
      t(
        'At en rettelse er den oprindelige beholdning med modsat fortegn og derefter den rigtige. Det står i en ældre vejledning.',
        'That a correction is the original holding with the opposite sign, followed by the right one. That is from an older guide.',
      ),
      sharesAreUnconfirmed,
      t(
        'Hvor lange depotnumre, navne og adresser må være, og koderne for TIN-type.',
        'How long a custody account number, a name and an address may be, and the codes for the type of TIN.',
      ),
    ],
  }),
  notChecked: [
    ...ceasedCompanies.map((rule) => ({ ...rule, section: `Orienteringsbrev ${rule.section}` })),
    {
      section: 'AS-Ident',
      rule: t(
        'Et papir, der er indskrevet i værdipapircentralen, skal have sin egen AS-Ident.',
        'A security that is registered with the central depository must have its own AS-Ident.',
      ),
      reason: t(
        'Det kræver opslag i værdipapircentralens register.',
        "Checking that needs the central depository's register.",
      ),
    },
    {
      section: 'ISIN-fondskoden',
      rule: t(
        'Har papiret en officiel ISIN-kode, skal den med. En hjemmelavet kode må ikke bruges.',
        'If the security has an official ISIN, it must be given. A made-up one may not be used.',
      ),
      reason: t('Det kræver opslag i et register over ISIN-koder.', 'Checking that needs a register of ISINs.'),
    },
    {
      section: 'Rentekode',
      rule: t(
        'Rentekoden og valutastatuskoden skal passe til obligationen.',
        'The interest code and the currency status must match the bond.',
      ),
      reason: t('Det fremgår kun af obligationens vilkår.', "Only the bond's terms show that."),
    },
    {
      section: 'Ejerstatuskode',
      rule: t(
        'Alle ejere af et depot, der er oprettet efter 1. januar 2016, skal indberettes.',
        'Every owner of a custody account that was opened after 1 January 2016 must be reported.',
      ),
      reason: t(
        'Klarfil ser kun de rækker, du indtaster eller indlæser.',
        'Klarfil sees only the rows that you enter or import.',
      ),
    },
  ],
});

export type Kupon = typeof filing;
