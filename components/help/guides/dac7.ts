import type { HelpPage } from '@/components/help/help-page';
import { t } from '@/lib/values/wording';
import { exportSections } from './dac7-exports';
import { markHandedIn } from './shared-steps';

export const dac7: HelpPage = {
  id: 'dac7',
  title: t('DAC7 fra et udtræk', 'DAC7 from an export'),
  summary: t(
    'Fra Stripe, PayPal, Mangopay, Sharetribe Go, Dokan eller dit eget system til filen til TastSelv Erhverv.',
    'From Stripe, PayPal, Mangopay, Sharetribe Go, Dokan or your own system to the file for TastSelv Erhverv.',
  ),
  sections: [
    {
      id: 'steps',
      title: t('Lav indberetningen', 'Make the report'),
      intro: t(
        'Du skal bruge to ting: [et udtræk med årets salg](help/dac7#exports) og [en liste over sælgerne](help/dac7#seller-list). De må gerne stå i samme fil. Fristen er 31. januar.',
        "You need two things: [an export of the year's sales](help/dac7#exports) and [a list of the sellers](help/dac7#seller-list). They may be in one file. The deadline is 31 January.",
      ),
      steps: [
        {
          text: t(
            'Åbn [DAC7](dac7), tryk **Start en ny indberetning**, og slip filerne på **Dine filer**. Klarfil finder selv ud af, hvad der er hvad.',
            'Open [DAC7](dac7), press **Start a new report**, and drop the files on **Your files**. Klarfil works out which is which.',
          ),
          picture: {
            name: 'dac7-files',
            alt: t(
              'Trinet Dine filer med feltet, hvor filerne slippes.',
              'The step Your files, with the area to drop the files on.',
            ),
          },
        },
        {
          text: t(
            'Svar på spørgsmålene om filen, fx hvad sælgerne laver. Er udtrækket genkendt, så åbn linjen, der begynder med **Genkendt som**, og læs, hvad Klarfil går ud fra.',
            'Answer the questions about the file, such as what the sellers do. If the export is recognised, open the line that starts with **Recognised as**, and read what Klarfil assumes.',
          ),
          check: t(
            'Under **Kolonnerne** skal **Udbetalt til sælger (vederlag)** være det, sælgeren fik efter dit gebyr. Har filen kun beløbet før gebyr, hører det til under **Beløb før gebyr (brutto)**.',
            'Under **The columns**, **Paid to the seller (consideration)** must be what the seller got after your fee. If the file has only the amount before the fee, that belongs under **Amount before the fee (gross)**.',
          ),
          picture: {
            name: 'dac7-questions',
            alt: t(
              'En genkendt Stripe-rapport, hvor aktiviteten Personlige tjenester er valgt.',
              'A recognised Stripe report, with Personal services chosen as the activity.',
            ),
          },
        },
        {
          text: t(
            'Gennemgå **Hvilke rækker tæller?** Vælg **Ikke med** for fejlede og annullerede ordrer, og for bankoverførsler af penge, der allerede er talt som salg. Vælg kun **Refusion** for en linje, der skal trækkes fra et salg.',
            'Go through **Which rows count?** Choose **Not included** for failed and cancelled orders, and for bank transfers of money that is already counted as sales. Choose **Refund** only for a line that must be subtracted from a sale.',
          ),
          picture: {
            name: 'dac7-rows',
            alt: t(
              'Filens linjetyper med antal og beløb, sat til salg, refusion og gebyr.',
              "The file's kinds of line with their counts and amounts, set to sale, refund and fee.",
            ),
          },
        },
        {
          text: t(
            'Se på summen og **Indkomstår**, og tryk **Fortsæt**.',
            'Look at the total and the **Income year**, and press **Continue**.',
          ),
          check: t(
            'Summen skal ligne det, sælgerne har fået ifølge dit regnskab. Er den 100 gange for stor, står beløbene i øre: Vælg **I øre** ved kolonnen. Er den omtrent dobbelt så stor, tæller både salg og bankoverførsler nok med.',
            'The total should match what your books say that the sellers got. If it is 100 times too large, choose **In øre or cents** beside the column. If it is about double, both sales and bank transfers are probably counted.',
          ),
          picture: {
            name: 'dac7-totals',
            alt: t(
              '35.780 kr. til tre sælgere, fordelt på kvartaler, med gebyr og refusioner.',
              'DKK 35,780 to three sellers, by quarter, with fees and refunds.',
            ),
          },
        },
        {
          text: t(
            'Udfyld **År og indberetning** og **Din virksomhed**. Svar kun ja til **Er hver udbetaling ét salg, én booking eller én opgave?**, hvis ingen linje dækker flere. Ellers skal hver linje have et antal.',
            'Fill in **Year and report** and **Your company**. Answer yes to **Is each payout one sale, booking or job?** only if no line covers several. Otherwise each line needs a count.',
          ),
        },
        {
          text: t(
            'Ret det, der står under **Fejl og advarsler**. Mangler du et CPR-nummer eller en adresse, så [spørg sælgerne](help/sellers).',
            'Correct what is under **Errors and warnings**. If you lack a CPR number or an address, [ask the sellers](help/sellers).',
          ),
        },
        {
          text: t(
            'Læs **Tjek dine svar**. Tabellen **Fra filen til indberetningen** gør rede for hver krone i udtrækket.',
            'Read **Check your answers**. The table **From the file to the report** accounts for every krone in the export.',
          ),
          check: t(
            'Du skal kunne forklare hver linje, der er trukket fra eller udeladt. Vælg også et navn under **Største sælgere**, og hold linjerne op mod dit eget system.',
            'You should be able to explain each line that is subtracted or left out. Also pick a name under **Largest sellers**, and hold the lines against your own system.',
          ),
          picture: {
            name: 'dac7-review',
            alt: t(
              'Årets hovedtal og afstemningen fra filens beløb til de 35.780 kr., der indberettes.',
              "The year's key figures, and the reconciliation from the file's amount to the 35,780 kroner reported.",
            ),
          },
        },
        {
          text: t(
            'Hent filen under **Hent og indberet**, og upload den i TastSelv Erhverv, som **Sådan indberetter du** beskriver. Gem den ikke i Excel først, for så mister CPR-numrene nullet foran.',
            'Get the file under **Download and file**, and upload it in TastSelv Erhverv as **How to file** describes. Do not save it in Excel first, as CPR numbers then lose their leading zero.',
          ),
          check: t(
            'Se i TastSelv dagen efter, at der står "Godkendt". Filen kontrolleres to gange og kan blive afvist anden gang.',
            'The next day, see that TastSelv says "Godkendt" (accepted). The file is checked twice, and can be rejected the second time.',
          ),
        },
        markHandedIn,
        {
          text: t(
            'Hent PDF-filerne under **Besked til sælgerne**, og giv hver sælger sin egen. De indeholder CPR-numre, så send dem sikkert.',
            'Download the PDFs under **Statements for the sellers**, and give each seller their own. They hold CPR numbers, so send them securely.',
          ),
        },
      ],
    },
    {
      id: 'seller-list',
      title: t('Listen over sælgere', 'The list of sellers'),
      notes: [
        t(
          'Fire kolonner er nok: **Sælger-id**, navn, CPR-, CVR- eller skattenummer, og adresse. Tag også **E-mail** med, så Klarfil kan skrive til dem, der mangler noget.',
          'Four columns are enough: **Seller id**, name, CPR, CVR or tax number, and address. Add **Email** too, so that Klarfil can write to those who lack something.',
        ),
        t(
          'Id’et skal være det samme som i udtrækket. Ellers beder Klarfil dig finde sælgeren på listen, tilføje sælgeren eller udelade beløbet.',
          'The id must be the same as in the export. Otherwise Klarfil asks you to find the seller on the list, add the seller, or leave the amount out.',
        ),
        t(
          'Udenlandske personer skal også have en fødselsdato, og udlejning af fast ejendom kræver ejendommens adresse.',
          "People abroad also need a birth date, and letting of property needs the property's address.",
        ),
      ],
    },
    ...exportSections,
  ],
};
