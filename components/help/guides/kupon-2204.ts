import type { HelpPage } from '@/components/help/help-page';
import { t } from '@/lib/values/wording';
import { markHandedIn, mendErrors } from './shared-steps';

export const kupon2204: HelpPage = {
  id: 'kupon-2204',
  title: t('Kuponrenter 2204', 'Coupon interest 2204'),
  summary: t(
    'Fra depoternes obligationer til én side pr. beholdning, klar til at blive skrevet over på blanketten.',
    'From the bonds in custody to one page for each holding, ready to copy onto the form.',
  ),
  sections: [
    {
      id: 'steps',
      title: t('Lav årets blanketter', "Make the year's forms"),
      intro: t(
        'Du får en PDF at udfylde blanketterne efter, ikke en fil til upload. Klarfil følger blanketten for 2024, så se efter, om årets er ændret. Fristen er 20. januar.',
        "You get a PDF to fill in the forms from, not a file to upload. Klarfil follows the form for 2024, so see whether this year's has changed. The deadline is 20 January.",
      ),
      steps: [
        {
          text: t(
            'Åbn [Kuponrenter 2204](kupon-2204), tryk **Start en ny indberetning**, og udfyld **År og institut**.',
            'Open [Coupon interest 2204](kupon-2204), press **Start a new report**, and fill in **Year and institution**.',
          ),
        },
        {
          text: t(
            'Under **Beholdninger** skal der være én række for hver ejer, hvert depot og hvert papir. Tilføj dem én ad gangen, og svar på siderne **Ejer**, **Papir** og **Depot og beløb**, så finder Klarfil selv koderne. Du kan også vælge **Indlæs et regneark**. Så skal arket have blankettens koder, fx ejerstatus og rentekode, som tal eller med ord.',
            '**Holdings** needs one row for each owner, custody account and security. Add them one at a time and answer the pages **Owner**, **Security** and **Account and amounts**, and Klarfil works out the codes. Or choose **Import a spreadsheet**. The sheet then needs the form’s codes, such as the owner status and the interest code, as numbers or in words.',
          ),
          check: t(
            '**Kuponrente** er årets rente i kroner, ikke rentesatsen. **Kursværdi** er beholdningens værdi i kroner 31. december, ikke kursen. Har et depot flere ejere, får hver af dem de fulde beløb, også når du angiver en ejerandel.',
            "**Coupon interest** is the year's interest in kroner, not the rate. **Market value** is the holding's value in kroner on 31 December, not its price. Where an account has several owners, each gets the full amounts, even when you give their shares.",
          ),
          picture: {
            name: 'kupon-owner',
            alt: t(
              'Spørgsmålene om ejeren og knapperne til at gemme beholdningen.',
              'The questions about the owner, and the buttons that save the holding.',
            ),
          },
        },
        {
          text: t(
            'Tryk **Gem** efter hver beholdning, du taster. Med **Gem, og tilføj et papir til samme ejer** eller **Gem, og tilføj en ejer af samme papir** slipper du for at taste det samme igen.',
            'Press **Save** after each holding that you type. With **Save and add a security for this owner** or **Save and add an owner of this security** you need not type the same again.',
          ),
        },
        mendErrors,
        {
          text: t('Læs **Tjek dine svar**.', 'Read **Check your answers**.'),
          check: t(
            'Hold **Totaler pr. papir** op mod depotsystemet. Et depot med flere ejere tæller med én gang for hver ejer, så summen kan være større end den rente, der er udbetalt.',
            'Hold **Totals by security** against your custody system. An account with several owners counts once for each, so the sum can be larger than the interest that was paid.',
          ),
          picture: {
            name: 'kupon-review',
            alt: t(
              'Årets kuponrenter, kursværdien og antallet af blanketter.',
              "The year's coupon interest, the market value and the number of forms.",
            ),
          },
        },
        {
          text: t(
            'Hent PDF- og CSV-filen under **Hent og indberet**. Find årets blanket på skat.dk/ekapital, og udfyld én for hver beholdningsside i PDF-filen. Gem CSV-filen uden at omdøbe den.',
            "Get the PDF and the CSV under **Download and file**. Find the year's form at skat.dk/ekapital, and fill in one for each holding's page in the PDF. Keep the CSV, and do not rename it.",
          ),
        },
        markHandedIn,
      ],
    },
    {
      id: 'correct',
      title: t('Ret en beholdning', 'Correct a holding'),
      steps: [
        {
          text: t(
            'Se efter, at [Klarfil ved, hvad der er indberettet](help/corrections#filed). Åbn årets kladde, og ret beholdningen, så den er rigtig. Du skal hverken skrive minus eller en rettekode.',
            "See that [Klarfil knows what was filed](help/corrections#filed). Open the year's draft, and edit the holding so that it is right. You need no minus sign and no correction code.",
          ),
          check: t(
            'Lad årets andre beholdninger blive på listen. En beholdning, du fjerner, bliver trukket tilbage.',
            "Leave the year's other holdings in the list. One that you remove is reversed.",
          ),
        },
        {
          text: t(
            'Læs **Ændringer** under **Tjek dine svar**. Bekræft under **Hent og indberet**, at der ikke er afleveret andet for året, og hent den nye PDF. En rettet beholdning får to blanketter: én, der trækker den gamle tilbage, og én med de rigtige tal. Aflevér begge, og tryk **Jeg har afleveret**.',
            'Read **Changes** under **Check your answers**. Under **Download and file**, confirm that nothing else was handed in for the year, and get the new PDF. A changed holding gets two forms: one that reverses the old, and one with the right figures. Hand in both, and press **I have handed it in**.',
          ),
        },
      ],
    },
  ],
};
