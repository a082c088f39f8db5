import { defineFiling } from '@/lib/core/definition/filing';
import { hasRoot } from '@/lib/core/definition/finished-file';
import { dateOf } from '@/lib/values/calendar';
import { workingDayFrom } from '@/lib/values/holidays';
import { t } from '@/lib/values/wording';
import { details, hasHours } from './fields/details';
import { employees, payslips } from './fields/tables';
import { addQuarters, quarterName, quarterOf } from './model/quarter';

const dueDate = (year: number, quarter: number) =>
  workingDayFrom(quarter === 4 ? dateOf(year + 1, 1, 20) : dateOf(year, quarter * 3 + 1, 14));

export const filing = defineFiling({
  id: 'da-barsel',
  title: t('DA Barsel', 'DA Barsel'),
  purpose: t(
    'Arbejdsgiverens kvartalsvise indberetning af bidrag til barselsordningen.',
    "An employer's quarterly report of contributions to the parental leave scheme.",
  ),
  authority: t('DA Barsel', 'DA Barsel'),
  gives: 'upload',
  helpPage: 'da-barsel',
  guide: {
    whoReports: [
      t(
        'Arbejdsgivere, der er med i DA Barsel, og hvis lønsystem ikke selv indberetter.',
        'Employers who belong to DA Barsel, and whose payroll system does not report for them.',
      ),
      t(
        'Var ingen ansatte omfattet i kvartalet, laver du en nulindberetning.',
        'If no employee was covered in the quarter, you make a nil report.',
      ),
    ],
    atHand: [
      t(
        'Arbejdsgiverens SE-nummer og antallet af ansatte i kvartalet.',
        "The employer's SE number, and the number of employees in the quarter.",
      ),
      t(
        'Et udtræk fra lønsystemet, eller hver medarbejders CPR-nummer og enten kvartalets barsels- og ATP-bidrag eller timerne på hver lønseddel.',
        "An export from the payroll system, or each employee's CPR number and either the quarter's parental leave and ATP contributions or the hours on each payslip.",
      ),
      t(
        'Hvis du har timer: kvartalets bidragssatser fra dabarsel.dk.',
        "If you have hours: the quarter's contribution rates from dabarsel.dk.",
      ),
    ],
  },
  details,
  reporter: { number: 'seNumber', name: 'employerName' },
  period: {
    name: ({ year, quarter }) => {
      const period = quarterOf(year, quarter);
      return period && quarterName(period);
    },
    next: ({ year, quarter }) => {
      const period = quarterOf(year, quarter);
      const next = period && addQuarters(period, 1);
      return { year: next?.year.toString(), quarter: next?.quarter.toString() };
    },
    startNext: t('Start næste kvartal', 'Start next quarter'),
    isCompared: true,
    comparesWithAll: true,
  },
  tables: { employees, payslips },
  steps: [
    {
      id: 'files',
      title: t('Lønudtræk', 'Payroll export'),
      help: t(
        'Træk kvartalets udtræk fra lønsystemet herind, som det er. Det kan have færdige bidrag eller timer og må gerne have en linje for hver lønkørsel eller lønart. Klarfil finder kvartalet ud fra datoerne.',
        "Drop the quarter's export from the payroll system here, as it is. It can have calculated contributions or hours, and may have a line for each pay run or pay element. Klarfil takes the quarter from its dates.",
      ),
      imports: ['employees', 'payslips'],
      withoutFiles: [
        { label: t('Tast bidrag eller timer selv', 'Type contributions or hours by hand'), details: {} },
        {
          label: t('Ingen ansatte var omfattet i kvartalet', 'No employee was covered in the quarter'),
          details: { nilReport: 'ja' },
        },
      ],
    },
    { id: 'quarter', title: t('Kvartal', 'Quarter') },
    { id: 'employer', title: t('Arbejdsgiver', 'Employer') },
    {
      id: 'employees',
      title: employees.title,
      table: 'employees',
      when: (known) => !known.nilReport && known.source !== 'hours',
    },
    { id: 'payslips', title: payslips.title, table: 'payslips' },
    {
      id: 'rates',
      title: t('Barselssatser', 'Parental leave rates'),
      help: t(
        'Satserne ændres tit, så Klarfil har ingen indbygget. Find kvartalets satser på dabarsel.dk, og udfyld dem, der passer til dine lønperioder. De gemmes med dato og kan bruges til alle dine virksomheder. Til sammenligning var de 100, 67 og 33 kr. om måneden i begyndelsen af 2024, og fra 1. juli 2024 højst 1.164 kr. om året, altså 97 kr. om måneden.',
        "The rates change often, so Klarfil has none built in. Find the quarter's rates at dabarsel.dk, and fill in those that your pay periods use. They are saved with their date for all your companies. For comparison, they were 100, 67 and 33 kroner a month in early 2024, and from 1 July 2024 at most 1,164 kroner a year, which is 97 a month.",
      ),
    },
    {
      id: 'atp',
      title: t('ATP-satser', 'ATP rates'),
      help: t(
        "Felterne er udfyldt med ATP's almindelige sats (A-satsen): arbejdsgiverens og medarbejderens andel tilsammen. Ret dem, hvis du bruger en anden sats. Løsarbejdernes sats udfylder du selv.",
        "The fields hold the usual rate (the A-rate) of the labour market pension ATP: the employer's and the employee's share together. Change them if you use another rate. You must fill in the rate for casual workers yourself.",
      ),
    },
    {
      id: 'adjustments',
      title: t('Reguleringer', 'Adjustments'),
      help: t(
        'Skal et tidligere kvartal reguleres, så tilføj medarbejderen her med år, kvartal og forskellen i kroner. Ellers fortsætter du bare.',
        'If an earlier quarter needs adjusting, add the employee here with the year, the quarter and the difference in kroner. Otherwise just continue.',
      ),
      table: 'employees',
      when: (known) => known.nilReport === true || known.source === 'hours',
    },
  ],
  uses: (table, known) => table !== 'payslips' || hasHours(known),
  deadline: ({ year, quarter }) => ({
    date: year && quarter ? dueDate(year, Number(quarter)) : undefined,
    text: t(
      'Fristen er 14. april, 14. juli, 14. oktober og 20. januar, eller første hverdag derefter.',
      'It is due on 14 April, 14 July, 14 October and 20 January, or the first working day after.',
    ),
  }),
  upload: () => [
    t('Log ind hos DA Barsel via dabarsel.dk.', 'Log in to DA Barsel at dabarsel.dk.'),
    t(
      'Vælg at indberette med en fil, og upload XML-filen uden at ændre i den.',
      'Choose to report with a file, and upload the XML file without changing it.',
    ),
    t(
      'Tjek, at filen er modtaget uden fejl, og gem kvitteringen.',
      'Check that the file was received with no errors, and keep the receipt.',
    ),
  ],
  evidence: () => ({
    level: 'specification',
    source: t(
      'DA Barsels datastruktur for XML-filer af 25. februar 2019.',
      "DA Barsel's data structure for XML files of 25 February 2019.",
    ),
    unconfirmed: [
      t(
        'DA Barsel har hverken udgivet et skema eller en eksempelfil. Felterne står i samme rækkefølge som i vejledningen, og totaler skrives med ni tegn ligesom beløb.',
        'DA Barsel has published neither a schema nor a sample file. The fields come in the order of its guide, and totals are written like amounts, in nine characters.',
      ),
      t(
        'At ATP-bidraget er både arbejdsgiverens og medarbejderens andel.',
        "That the ATP contribution is both the employer's and the employee's share.",
      ),
      t(
        'At en lønperiode hører til det kvartal, hvor lønnen er udbetalt, og at periodens sidste dag gælder, når udbetalingsdatoen mangler. Samme dato afgør satsen.',
        'That a pay period belongs to the quarter in which it was paid, or else to that of its last day. The same day decides its rate.',
      ),
      t(
        'At en løsarbejders bidrag afrundes til hele øre for hver lønperiode.',
        "That a casual worker's contribution is rounded to whole øre for each pay period.",
      ),
      t(
        'Menupunkterne hos DA Barsel, som specifikationen ikke beskriver.',
        'The menus at DA Barsel, which the specification does not describe.',
      ),
    ],
  }),
  notChecked: [
    {
      section: 'Startinfo',
      rule: t(
        'Filens id må ikke være brugt i en tidligere leverance.',
        "The file's id must not have been used in an earlier submission.",
      ),
      reason: t(
        "Kun DA Barsel kender dem alle. Klarfil laver id'et af dato og klokkeslæt.",
        'Only DA Barsel knows them all. Klarfil makes the id from the date and time.',
      ),
    },
    {
      section: 'virksomhedsStartInfo',
      rule: t(
        'SE-nummeret skal være arbejdsgiverens, og alle omfattede medarbejdere skal være med.',
        "The SE number must be the employer's, and every covered employee must be included.",
      ),
      reason: t(
        'Klarfil kan ikke slå op i registre og ser kun de rækker, du indtaster eller indlæser.',
        'Klarfil cannot look anything up in a register, and sees only the rows that you enter or import.',
      ),
    },
  ],
  finished: { recognises: (file) => hasRoot(file, 'filleverance', '') },
});

export type DaBarsel = typeof filing;
