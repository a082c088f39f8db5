import { defineFiling } from '@/lib/core/definition/filing';
import { hasRoot } from '@/lib/core/definition/finished-file';
import { dateOf } from '@/lib/values/calendar';
import { workingDayFrom } from '@/lib/values/holidays';
import { t } from '@/lib/values/wording';
import { details, employees, hasHours, payslips } from './fields/fields';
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
        'Hver medarbejders CPR-nummer og enten kvartalets barsels- og ATP-bidrag eller timerne på hver lønseddel.',
        "Each employee's CPR number, and either the quarter's parental leave and ATP contributions or the hours on each payslip.",
      ),
      t(
        'Hvis du har timer: kvartalets bidragssatser fra dabarsel.dk.',
        "If you have hours: the quarter's contribution rates from dabarsel.dk.",
      ),
    ],
  },
  details,
  reporter: { number: 'seNumber' },
  period: {
    name: ({ year, quarter }) => {
      const period = quarterOf(year, quarter);
      return period && quarterName(period);
    },
    next: ({ year, quarter }) => {
      const period = quarterOf(year, quarter);
      const next = period && addQuarters(period, 1);
      return next ? { year: String(next.year), quarter: String(next.quarter) } : {};
    },
    startNext: t('Start næste kvartal', 'Start next quarter'),
  },
  tables: { employees, payslips },
  steps: [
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
        'Satserne ændres tit, så Klarfil har ingen indbygget. Find kvartalets på dabarsel.dk, og udfyld dem, der passer til dine lønperioder. De følger med til næste kvartal, så tjek dem hver gang.',
        "The rates change often, so Klarfil has none built in. Find the quarter's at dabarsel.dk, and fill in those that your payslips use. They carry over to the next quarter, so check them each time.",
      ),
    },
    {
      id: 'atp',
      title: t('ATP-satser', 'ATP rates'),
      help: t(
        "Felterne er udfyldt med ATP's almindelige sats (A-satsen): arbejdsgiverens og medarbejderens andel tilsammen. Ret dem, hvis I bruger en anden sats.",
        "The fields hold the usual rate (the A-rate) of the labour market pension ATP: the employer's and the employee's share together. Change them if you use another rate.",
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
        "The file's id must not have been used in an earlier delivery.",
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
        'Klarfil kan ikke slå op i registre og ser kun de rækker, du giver det.',
        'Klarfil cannot look anything up in a register, and sees only the rows that you give it.',
      ),
    },
  ],
  finished: { recognises: (file) => hasRoot(file, 'filleverance', '') },
});

export type DaBarsel = typeof filing;
