import type { HelpPage } from '@/components/help/help-page';
import { t } from '@/lib/values/wording';

export const corrections: HelpPage = {
  id: 'corrections',
  title: t('Ret en indberetning', 'Correcting a report'),
  summary: t(
    'Ret tallene, så de er rigtige. Klarfil sammenligner med det, du har afleveret, og laver rettelsen.',
    'Edit the figures so that they are right. Klarfil compares them with what you handed in, and makes the correction.',
  ),
  sections: [
    {
      id: 'filed',
      title: t('Først: Hvad har myndigheden fået?', 'First: what does the authority have?'),
      steps: [
        {
          text: t(
            'Åbn [Kunder](workspace), vælg virksomheden, og find perioden under **Arkiv**. Sæt **Status** på hver fil til det, der faktisk skete.',
            "Open [Clients](workspace), choose the company, and find the period under **Archive**. Set each file's **Status** to what really happened.",
          ),
          check: t(
            'Kun filer med **Godkendt** eller **Afleveret, intet svar endnu** tæller som indberettet. En fil med **Afvist** skal ikke have en rettelse: Ret fejlen i kladden, og aflevér den nye fil i stedet.',
            'Only files that are **Accepted** or **Uploaded, no answer yet** count as filed. A file that is **Rejected** needs no correction: mend the draft, and hand in the new file instead.',
          ),
          picture: {
            name: 'correction-archive',
            alt: t(
              'En DAC7-fil i arkivet med status Godkendt.',
              'A DAC7 file in the archive with the status Accepted.',
            ),
          },
        },
        {
          text: t(
            'Er DAC7, PAL eller 2204 indberettet uden om dette arkiv, så svar ja i kladden til, at året allerede er indberettet, og vælg filerne under **Tidligere filer**, den ældste først.',
            'If DAC7, PAL or 2204 was filed outside this archive, answer yes in the draft to the year being filed already, and choose the files under **Earlier files**, oldest first.',
          ),
          check: t(
            'Har du kun DAC7-filen, kan **Åbn en tidligere fil** lave en kladde af den. Tryk så **Ja, lav en rettelse**.',
            'If you have only the DAC7 file, **Open an earlier file** makes a draft of it. Then press **Yes, make a correction**.',
          ),
        },
      ],
    },
    {
      id: 'dac7',
      title: t('DAC7', 'DAC7'),
      steps: [
        {
          text: t(
            'Åbn årets kladde under **Kladder** på kundens side, og ret under **Sælgere** eller **Udbetalinger**. Har du et nyt udtræk for hele året, så gå til **Dine filer**, vælg **Tilføj en fil mere**, tryk **Fjern** ved det gamle, og tryk **Fortsæt**.',
            "Open the year's draft under **Drafts** on the client's page, and edit under **Sellers** or **Payouts**. With a new export for the whole year, go to **Your files**, choose **Add another file**, press **Remove** beside the old one, and press **Continue**.",
          ),
          check: t(
            'Kladden skal have hele årets tal og alle sælgere, ikke kun ændringerne. En sælger, der mangler, bliver slettet hos Skattestyrelsen.',
            "The draft must hold the whole year's figures and every seller, not only the changes. A seller who is missing is deleted at Skattestyrelsen.",
          ),
        },
        {
          text: t(
            'Gå til **Tjek dine svar**. **Siden sidste indberetning** tæller nye, rettede og slettede sælgere, og ændringerne står med før og efter.',
            'Go to **Check your answers**. **Since the last filing** counts the new, corrected and deleted sellers, and the changes are shown before and after.',
          ),
          check: t(
            'Der må kun stå de ændringer, du ville lave.',
            'Only the changes that you meant to make should be there.',
          ),
          picture: {
            name: 'correction-changes',
            alt: t(
              'En sælgers vederlag og gebyr for 1. kvartal før og efter rettelsen.',
              "A seller's consideration and fee for the first quarter, before and after the correction.",
            ),
          },
        },
        {
          text: t(
            'Tryk **Fortsæt**. Læs, hvilke filer Klarfil har sammenlignet med, og sæt flueben under **Bekræft, før du henter**.',
            'Press **Continue**. Read which files Klarfil has compared with, and tick the boxes under **Confirm before you download**.',
          ),
          picture: {
            name: 'correction-confirm',
            alt: t(
              'Den tidligere fil og feltet, hvor du bekræfter, at der ikke er flere.',
              'The earlier file, and the box to confirm that there are no more.',
            ),
          },
        },
        {
          text: t(
            'Hent filerne. Sletninger, rettelser og nye sælgere får hver sin, så upload dem én ad gangen i nummerorden. Tryk **Jeg har afleveret**, og giv nye, rettede og slettede sælgere hver deres PDF fra **Besked til sælgerne**. I en lang liste kan du søge på "rettet" og "trukket tilbage".',
            'Download the files. Deletions, corrections and new sellers each get their own, so upload them one at a time in the order of their numbers. Press **I have handed it in**, and give each new, corrected and deleted seller their PDF from **Statements for the sellers**. In a long list, search for "corrected" and "withdrawn".',
          ),
        },
      ],
    },
    {
      id: 'others',
      title: t('De andre indberetninger', 'The other filings'),
      notes: [
        t(
          '[DA Barsel](help/da-barsel#adjust): Forskellen kommer med som en regulering i et senere kvartal.',
          '[DA Barsel](help/da-barsel#adjust): the difference goes into a later quarter as an adjustment.',
        ),
        t(
          '[PAL](help/pal-07073#correct): Du indberetter hele årets rigtige tal igen.',
          "[PAL](help/pal-07073#correct): you report the whole year's right figures again.",
        ),
        t(
          '[2204](help/kupon-2204#correct): Den gamle beholdning trækkes tilbage, og den rigtige indberettes.',
          '[2204](help/kupon-2204#correct): the old holding is reversed, and the right one is reported.',
        ),
        t(
          'For resten gælder myndighedens egne regler. Læs indberetningens første side og det, der står under **Hent og indberet**, før du afleverer en periode igen.',
          "For the rest, the authority's own rules apply. Read the filing's first page, and what **Download and file** says, before you hand a period in again.",
        ),
      ],
    },
  ],
};
