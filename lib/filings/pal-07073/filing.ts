import { defineFiling, PREVIOUS, previousFilesStep } from '@/lib/core/definition/filing';
import { yearly } from '@/lib/core/definition/period';
import { t } from '@/lib/values/wording';
import { deadline } from './deadline';
import { details, schemes } from './fields';
import { csvHeader, isCorrectionYear } from './form';

export const filing = defineFiling({
  id: 'pal-07073',
  title: t('PAL 07.073', 'PAL 07.073'),
  purpose: t(
    'Årsopgørelse af pensionsafkastskat (PAL) for ordninger, der er ophørt i året.',
    'The yearly statement of pension yield tax (PAL) for schemes that ended in the year.',
  ),
  authority: t('Skattestyrelsen', 'Skattestyrelsen'),
  gives: 'sheet',
  helpPage: 'pal-07073',
  guide: {
    result: [
      t(
        'Blanketten tastes i TastSelv Erhverv på skat.dk og kan ikke uploades. Du får felterne klar til at kopiere, et arbejdspapir som PDF og tallene som CSV.',
        'The form is typed into TastSelv Erhverv, the self-service at skat.dk, and cannot be uploaded. You get its fields ready to copy, a working paper as a PDF, and the figures as CSV.',
      ),
    ],
    whoReports: [
      t(
        'Institutter med pensionskonti, der er helt eller delvist ophævet, eller hvor skattepligten er ophørt.',
        'Institutions with pension accounts that were ended wholly or partly, or that stopped being taxable.',
      ),
      t(
        'Ordninger, der stadig består 31. december, hører til på blanket 07.082.',
        'Schemes that still exist on 31 December belong on form 07.082.',
      ),
    ],
    atHand: [
      t(
        'Enten årets totaler eller, for hver ordning, beskatningsgrundlag, nedsættelse, fradrag, fremført negativ skat og lempelse.',
        "Either the year's totals or, for each scheme, its tax base, reduction, deductions, carried negative tax and relief.",
      ),
    ],
  },
  details,
  reporter: { number: 'seNumber', name: 'reporterName' },
  period: { ...yearly, isCompared: true },
  tables: { schemes },
  steps: [
    { id: 'reporter', title: t('Institut og tal', 'Institution and figures') },
    {
      ...previousFilesStep,
      help: t(
        'Klarfil viser før og efter ud fra den CSV-fil, du fik, da du sidst indberettede året. Har du den ikke, fortsætter du bare. Kladden skal have hele årets rigtige tal, ikke kun ændringerne.',
        "Klarfil shows before and after from the CSV file that you got when you last reported the year. If you do not have it, just continue. The draft must hold the whole year's right figures, not only the changes.",
      ),
      when: ({ year, alreadyFiled }) => isCorrectionYear(year) || alreadyFiled === true,
    },
    { id: 'schemes', title: schemes.title, table: 'schemes' },
  ],
  uses: (table, { source, year, alreadyFiled }) =>
    table === PREVIOUS ? isCorrectionYear(year) || alreadyFiled !== false : source !== 'totals',
  deadline,
  finished: {
    recognises: (file) =>
      'sheet' in file && csvHeader.every((name, column) => file.sheet.columns[column]?.get(0) === name),
    opens: false,
    isTypedIn: true,
  },
  upload: () => [
    t(
      'Log på TastSelv Erhverv på skat.dk, og åbn blanket 07.073 for indkomståret.',
      'Log on to TastSelv Erhverv at skat.dk, and open form 07.073 for the income year.',
    ),
    t(
      'Kopiér hvert beløb herfra til feltet med samme nummer.',
      'Copy each amount from here into the field with the same number.',
    ),
    t(
      'Tjek, at TastSelv når frem til samme beløb i felt 103. Blanketten kan have flere felter, end Klarfil kender.',
      'Check that TastSelv arrives at the same amount in field 103. The form may have more fields than Klarfil knows.',
    ),
    t(
      'Godkend indberetningen, og gem kvitteringen sammen med arbejdspapiret.',
      'Approve the report, and keep the receipt with the working paper.',
    ),
  ],
  evidence: () => ({
    level: 'worksheet',
    source: t(
      'Skattestyrelsens systemvejledning til blanket 07.073, gældende fra indkomståret 2024.',
      "Skattestyrelsen's system guide to form 07.073, in force from the income year 2024.",
    ),
    unconfirmed: [
      t(
        'Vejledningen slutter ved felt 289 og nævner kun felt 842, 501 og 502. Blanketten kan have flere felter.',
        'The guide ends at field 289, and only mentions fields 842, 501 and 502. The form may have more fields.',
      ),
      t('Om TastSelv vil have øre eller hele kroner.', 'Whether TastSelv wants øre or whole kroner.'),
      t(
        'At en skattepligtsophørt ordning tæller som helophævet i felt 285 til 289.',
        'That a scheme that is no longer taxable counts as wholly ended in fields 285 to 289.',
      ),
      t(
        'At den årlige frist er 22. januar. Den er udledt af PAL § 22 og Skattestyrelsens kalender for 2022.',
        "That the yearly deadline is 22 January. It is inferred from PAL § 22 and Skattestyrelsen's calendar for 2022.",
      ),
      t(
        'At en korrektion tastes som årets fulde, rigtige beløb og ikke som forskellen.',
        "That a correction is typed as the year's full, right amounts, and not as the difference.",
      ),
    ],
  }),
  notChecked: [
    {
      section: 'Indledning',
      rule: t(
        'Beløbene skal svare til det, der er afregnet og modregnet i årets løb.',
        'The amounts must match what was settled and set off during the year.',
      ),
      reason: t(
        'Klarfil kan ikke se dine afregninger med Skattestyrelsen.',
        'Klarfil cannot see your settlements with Skattestyrelsen.',
      ),
    },
    {
      section: 'Indledning',
      rule: t(
        'Negativ skat må kun modregnes mellem ordninger, der ophører inden for samme frist på 3 hverdage eller 1 måned.',
        'Negative tax may be set off only between schemes that end within the same term of 3 working days or 1 month.',
      ),
      reason: t('Felt 842 er kun en total.', 'Field 842 is only a total.'),
    },
    {
      section: 'Felt 101',
      rule: t(
        'Sambeskattede ordninger opgøres efter Den juridiske vejledning, afsnit C.G.2.2.',
        'Jointly taxed schemes follow section C.G.2.2 of Den juridiske vejledning.',
      ),
      reason: t('Klarfil regner hver række for sig.', 'Klarfil works out each row on its own.'),
    },
  ],
});

export type Pal = typeof filing;
