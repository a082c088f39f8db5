import type { HelpPage } from '@/components/help/help-page';
import { t } from '@/lib/values/wording';

export const terms: HelpPage = {
  id: 'terms',
  title: t('Ordliste', 'Terms'),
  summary: t(
    'De ord, du møder i Klarfil og hos myndighederne.',
    'The words that you meet in Klarfil and at the authorities.',
  ),
  sections: [
    {
      id: 'klarfil',
      title: t('I Klarfil', 'In Klarfil'),
      terms: [
        [
          t('Kladde', 'Draft'),
          t(
            'Dine svar og rækker til én indberetning. Den gemmes i browseren, mens du arbejder.',
            'Your answers and rows for one report. It is saved in the browser as you work.',
          ),
        ],
        [
          t('Udtræk', 'Export'),
          t(
            'En fil fra et andet system, fx lønsystemet eller Stripe.',
            'A file from another system, such as payroll or Stripe.',
          ),
        ],
        [
          t('Fejl', 'Error'),
          t(
            'Myndigheden ville afvise det, eller Klarfil kan ikke se, hvad der menes. Du får ingen fil, før det er rettet.',
            'The authority would reject it, or Klarfil cannot tell what is meant. You get no file until it is corrected.',
          ),
        ],
        [
          t('Advarsel', 'Warning'),
          t(
            'Noget, der nok er forkert, eller som er ændret for at passe. Du kan godt hente filen, men læs den først.',
            'Something that is probably wrong, or was changed to fit. You can download the file, but read it first.',
          ),
        ],
        [
          t('Bemærkning', 'Note'),
          t('Noget, Klarfil selv har regnet ud eller udeladt.', 'Something that Klarfil worked out or left out.'),
        ],
        [
          t('Afstemning', 'Reconciliation'),
          t(
            'Vejen fra beløbet i din fil til det beløb, der indberettes, linje for linje.',
            'The way from the amount in your file to the amount that is reported, line by line.',
          ),
        ],
        [
          t('Arkiv', 'Archive'),
          t(
            'De filer, du har hentet, med status. Rettelser bygger på det.',
            'The files that you have downloaded, with their status. Corrections build on it.',
          ),
        ],
        [
          t('Afleveret', 'Handed in'),
          t(
            'Din egen markering af, at myndigheden har fået indberetningen. Den er ikke en kvittering.',
            'Your own mark that the authority has the report. It is not a receipt.',
          ),
        ],
        [
          t('Revisionsgrundlag', 'Audit basis'),
          t(
            'En zip-fil til revisor med indberetningen, de indlæste filer, dine ændringer og kvitteringen.',
            'A zip file for an auditor, with the report, the imported files, your changes and the receipt.',
          ),
        ],
        [
          t('Nulindberetning', 'Nil report'),
          t(
            'En indberetning om, at der ikke er noget at indberette for perioden.',
            'A report that there is nothing to report for the period.',
          ),
        ],
      ],
    },
    {
      id: 'numbers',
      title: t('Numre og myndigheder', 'Numbers and authorities'),
      terms: [
        [
          t('CPR-nummer', 'CPR number'),
          t(
            'En persons nummer på ti cifre. Excel fjerner tit et nul forrest.',
            "A person's Danish number, of ten digits. Excel often drops a leading zero.",
          ),
        ],
        [
          t('CVR- og SE-nummer', 'CVR and SE number'),
          t(
            'En virksomheds nummer på otte cifre. SE-nummeret bruges hos Skattestyrelsen og er for de fleste det samme som CVR-nummeret.',
            "A company's Danish number, of eight digits. The SE number is used for tax, and for most it is the same as the CVR number.",
          ),
        ],
        [
          t('TIN', 'TIN'),
          t(
            'Et skattenummer. I Danmark er det CPR- eller CVR-nummeret.',
            'A tax number. In Denmark it is the CPR or CVR number.',
          ),
        ],
        [
          t('TastSelv Erhverv', 'TastSelv Erhverv'),
          t(
            'Skattestyrelsens selvbetjening for virksomheder på skat.dk.',
            'The self-service for companies at skat.dk, run by Skattestyrelsen, the Danish Tax Agency.',
          ),
        ],
        [
          t('CSV og XML', 'CSV and XML'),
          t(
            'Filformater, som myndighedernes systemer læser. Upload filen, som du hentede den.',
            "File formats that the authorities' systems read. Upload the file as you downloaded it.",
          ),
        ],
      ],
    },
    {
      id: 'dac7',
      title: t('DAC7', 'DAC7'),
      terms: [
        [
          t('Platformsoperatør', 'Platform operator'),
          t(
            'Den virksomhed, der har aftalen med sælgerne og skal indberette.',
            'The company that has the agreement with the sellers, and must report.',
          ),
        ],
        [
          t('Sælger', 'Seller'),
          t(
            'Den, der sælger varer, udfører opgaver eller udlejer gennem platformen.',
            'Whoever sells goods, provides services or lets through the platform.',
          ),
        ],
        [
          t('Sælger-id', 'Seller id'),
          t(
            'Dit eget id for sælgeren. Det binder udbetalingerne sammen med listen over sælgere.',
            'Your own id for the seller. It ties the payouts to the list of sellers.',
          ),
        ],
        [
          t('Vederlag', 'Consideration'),
          t(
            'Det, sælgeren fik, efter at dit gebyr og tilbageholdt skat er trukket fra.',
            'What the seller got, after your fee and any withheld tax.',
          ),
        ],
        [
          t('Refusion', 'Refund'),
          t(
            'Penge, der er betalt tilbage. Klarfil trækker dem fra i salgets kvartal, når filen viser, hvilket salg de hører til, og ellers i deres eget.',
            "Money that was paid back. Klarfil subtracts it in the sale's quarter where the file shows which sale it belongs to, and otherwise in its own.",
          ),
        ],
        [
          t('Lille varesælger', 'Small seller of goods'),
          t(
            'En, der kun sælger varer og har under 30 salg og højst 2.000 euro i året. Klarfil udelader dem.',
            'One who only sells goods, with fewer than 30 sales and 2,000 euros at most in the year. Klarfil leaves them out.',
          ),
        ],
        [
          t('Forseglet svar', 'Sealed answer'),
          t(
            'En sælgers oplysninger, krypteret så kun din nøgle kan åbne dem.',
            "A seller's details, encrypted so that only your key can open them.",
          ),
        ],
      ],
    },
    {
      id: 'amounts',
      title: t('Brutto, gebyr og vederlag: et eksempel', 'Gross, fee and consideration: an example'),
      steps: [
        {
          text: t(
            'En opgave bliver solgt for 1.000 kr. Det er brutto.',
            'A job is sold for 1,000 kroner. That is the gross.',
          ),
        },
        {
          text: t(
            'Platformen beholder 100 kr. Det er gebyret, som indberettes for sig.',
            'The platform keeps 100 kroner. That is the fee, which is reported on its own.',
          ),
        },
        {
          text: t(
            'Sælgeren får 900 kr. Det er vederlaget. Klarfil lægger årets vederlag sammen og viser gebyret og refusionerne nedenunder.',
            "The seller gets 900 kroner. That is the consideration. Klarfil adds up the year's consideration, and shows the fees and refunds under it.",
          ),
          picture: {
            name: 'dac7-totals',
            alt: t(
              'Årets vederlag øverst, og gebyr og refusioner på hver sin linje.',
              "The year's consideration at the top, with fees and refunds on lines of their own.",
            ),
          },
        },
      ],
    },
    {
      id: 'others',
      title: t('DA Barsel, PAL og 2204', 'DA Barsel, PAL and 2204'),
      terms: [
        [
          t('ATP', 'ATP'),
          t(
            'Arbejdsmarkedets Tillægspension. Bidraget står i filen til DA Barsel ved siden af barselsbidraget.',
            'The labour market pension. Its contribution is in the file for DA Barsel, beside the parental leave contribution.',
          ),
        ],
        [
          t('Regulering', 'Adjustment'),
          t(
            'I DA Barsel: forskellen i kroner til et kvartal, der allerede er indberettet.',
            'In DA Barsel: the difference in kroner for a quarter that has been reported.',
          ),
        ],
        [
          t('PAL', 'PAL'),
          t(
            'Pensionsafkastskat: 15,3 % af afkastet på en pensionsordning.',
            "Pension yield tax: 15.3 % of a pension scheme's yield.",
          ),
        ],
        [
          t('Negativ skat', 'Negative tax'),
          t(
            'Skatten af et negativt afkast. Den kan modregnes i senere skat.',
            'The tax on a negative yield. It can be set off against later tax.',
          ),
        ],
        [
          t('Lempelse', 'Relief'),
          t('Nedslag for skat, der er betalt i udlandet.', 'A reduction for tax that was paid abroad.'),
        ],
        [
          t('Beholdning', 'Holding'),
          t(
            'Én ejers obligationer af ét papir i ét depot.',
            "One owner's bonds of one security in one custody account.",
          ),
        ],
        [
          t('ISIN', 'ISIN'),
          t('Et værdipapirs internationale kode på 12 tegn.', "A security's international code of 12 characters."),
        ],
        [
          t('Valutaudlænding', 'Non-resident (valutaudlænding)'),
          t('En ejer, der er hjemmehørende i udlandet.', 'An owner who is resident abroad.'),
        ],
        [
          t('Rettekode', 'Correction code (rettekode)'),
          t(
            'Viser på blanket 2204, om beholdningen er en almindelig indberetning (0) eller en rettelse (1 eller 2).',
            'Shows on form 2204 whether a holding is an ordinary report (0) or a correction (1 or 2).',
          ),
        ],
      ],
    },
  ],
};
