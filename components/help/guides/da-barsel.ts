import type { HelpPage } from '@/components/help/help-page';
import { t } from '@/lib/values/wording';
import { markHandedIn, mendErrors } from './shared-steps';

export const daBarsel: HelpPage = {
  id: 'da-barsel',
  title: t('DA Barsel fra lønsystemet', 'DA Barsel from payroll'),
  summary: t(
    'Fra kvartalets lønudtræk, med bidrag eller kun timer, til XML-filen og et arbejdspapir.',
    "From the quarter's payroll export, with contributions or only hours, to the XML file and a working paper.",
  ),
  sections: [
    {
      id: 'steps',
      title: t('Lav kvartalets fil', "Make the quarter's file"),
      intro: t(
        'Hent et udtræk af kvartalets lønkørsler med CPR-nummer, datoer og enten barsels- og ATP-bidrag eller timer. Der må gerne være flere linjer pr. medarbejder.',
        "Export the quarter's pay runs with CPR number, dates, and either the parental leave and ATP contributions or the hours. An employee may have several lines.",
      ),
      steps: [
        {
          text: t(
            'Åbn [DA Barsel](da-barsel), tryk **Start en ny indberetning**, og slip filen på **Lønudtræk**. Skal du lave en nulindberetning, vælger du i stedet **Ingen ansatte var omfattet i kvartalet**.',
            'Open [DA Barsel](da-barsel), press **Start a new report**, and drop the file on **Payroll export**. For a nil report, choose **No employee was covered in the quarter** instead.',
          ),
        },
        {
          text: t(
            'Se under **Kolonnerne**, hvor beløbene er taget fra. Mangler **Lønperiode**, udleder Klarfil den af datoerne. Svar på eventuelle spørgsmål, og tryk **Fortsæt**.',
            'See under **The columns** where the amounts are taken from. If there is no **Pay period**, Klarfil takes it from the dates. Answer any questions, and press **Continue**.',
          ),
          check: t(
            'Klarfil går ud fra, at ATP er både medarbejderens og arbejdsgiverens andel. Står de i hver sin kolonne, skal begge være valgt. Ellers bruger du **Læg en kolonne til**.',
            "Klarfil takes ATP to be both the employee's and the employer's share. If each has a column, both must be chosen. Otherwise use **Add a column**.",
          ),
          picture: {
            name: 'barsel-columns',
            alt: t(
              'Kolonnerne til CPR og barselsbidrag, og to ATP-kolonner, der lægges sammen.',
              'The columns for CPR and the contribution, and two ATP columns that are added up.',
            ),
          },
        },
        {
          text: t(
            'Se efter, at **Kvartal** er rigtigt. En linje hører til det kvartal, hvor lønnen blev udbetalt, og ellers til lønperiodens sidste dag. Dækker udtrækket mere end kvartalet, så svar ja til at springe de andre linjer over under **Andre kvartaler og flere rækker pr. medarbejder**.',
            "See that the **Quarter** is right. A line belongs to the quarter in which it was paid, or else to its pay period's last day. If the export covers more than the quarter, answer yes to skipping the other lines under **Other quarters and several rows per employee**.",
          ),
        },
        {
          text: t('Udfyld **Arbejdsgiver**.', 'Fill in **Employer**.'),
          check: t(
            '**Antal aktive medarbejdere** er alle, der har fået beregnet løn i kvartalet, også dem, der ikke er omfattet. Klarfil har kun talt dem i udtrækket.',
            '**Number of active employees** is everybody with pay in the quarter, also those who are not covered. Klarfil has counted only those in the export.',
          ),
        },
        {
          text: t(
            'Kun hvis udtrækket har timer: Find kvartalets satser på dabarsel.dk, og skriv dem under **Barselssatser**. Klarfil har ingen indbygget, men husker dem til dine andre kunder. Gennemgå derefter **ATP-satser**.',
            "Only if the export has hours: find the quarter's rates at dabarsel.dk, and enter them under **Parental leave rates**. Klarfil has none built in, but remembers them for your other clients. Then go through **ATP rates**.",
          ),
          check: t(
            'Satsen er beløbet for én lønperiode, ikke for kvartalet eller året.',
            'A rate is the amount for one pay period, not for the quarter or the year.',
          ),
          picture: {
            name: 'barsel-rates',
            alt: t(
              'Felterne til fuldt, to tredjedele og en tredjedel bidrag pr. måned.',
              'The fields for the full, two-thirds and one-third monthly rate.',
            ),
          },
        },
        mendErrors,
        {
          text: t(
            'Læs **Tjek dine svar**. Ligger kvartalet før i arkivet, kan du også se, hvem der er ny, og hvem der ikke er med længere.',
            'Read **Check your answers**. If the archive has the quarter before, you also see who is new and who is gone.',
          ),
          check: t(
            'Barselsbidrag og ATP skal stemme med lønsystemets totaler for kvartalet, og alle måneder med løn skal have et beløb.',
            "The contributions and ATP must agree with the payroll system's totals for the quarter, and every month with pay must have an amount.",
          ),
          picture: {
            name: 'barsel-review',
            alt: t(
              '810 kr. i barselsbidrag for fire medarbejdere, fordelt på tre måneder.',
              '810 kroner in contributions for four employees, over three months.',
            ),
          },
        },
        {
          text: t(
            'Hent XML-filen under **Hent og indberet**, og upload den uændret via dabarsel.dk. **Arbejdspapir (PDF)** er til dit eget regnskab.',
            'Get the XML file under **Download and file**, and upload it unchanged through dabarsel.dk. **Working paper (PDF)** is for your own records.',
          ),
        },
        markHandedIn,
      ],
    },
    {
      id: 'next',
      title: t('Næste kvartal', 'The next quarter'),
      steps: [
        {
          text: t(
            'Tryk **Start næste kvartal** nederst på **Hent og indberet**. Arbejdsgiver, satser og medarbejdere følger med, men ingen beløb eller timer.',
            'Press **Start next quarter** at the foot of **Download and file**. The employer, rates and employees come along, but no amounts or hours.',
          ),
        },
        {
          text: t(
            'Slip det nye udtræk, og vælg **Erstat listen**.',
            'Drop the new export, and choose **Replace the list**.',
          ),
          check: t(
            'Regner du fra timer, så se på dabarsel.dk, om satserne er ændret.',
            'If you work from hours, see at dabarsel.dk whether the rates have changed.',
          ),
        },
      ],
    },
    {
      id: 'adjust',
      title: t('Regulér et tidligere kvartal', 'Adjust an earlier quarter'),
      steps: [
        {
          text: t(
            'Åbn kladden til det kvartal, du er ved at indberette, og indlæs udtrækket først, for **Erstat listen** fjerner også de rækker, du har tastet. Tilføj så en række under **Medarbejdere**, eller under **Reguleringer**, hvis du regner fra timer.',
            'Open the draft of the quarter that you are about to report. Import the export first, since **Replace the list** also removes rows that you have typed. Then add a row under **Employees**, or under **Adjustments** if you work from hours.',
          ),
        },
        {
          text: t(
            'Skriv CPR-nummer og beløb, og angiv det gamle år og kvartal under **Regulering af et tidligere kvartal**.',
            'Enter the CPR number and the amounts, and give the old year and quarter under **Adjustment to an earlier quarter**.',
          ),
          check: t(
            'Skriv forskellen, ikke det rigtige beløb. Indberettede du 291 kr. i stedet for 194 kr., skriver du -97. Var ATP-bidraget rigtigt, skriver du 0 i det felt.',
            'Enter the difference, not the right amount. If you reported 291 kroner instead of 194, enter -97. If the ATP contribution was right, enter 0 for it.',
          ),
        },
      ],
    },
  ],
};
