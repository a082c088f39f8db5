import type { HelpPage } from '@/components/help/help-page';
import { t } from '@/lib/values/wording';
import { markHandedIn, mendErrors } from './shared-steps';

export const pal: HelpPage = {
  id: 'pal-07073',
  title: t('PAL 07.073', 'PAL 07.073'),
  summary: t(
    'Fra årets ophørte pensionsordninger til de felter, du taster i TastSelv Erhverv.',
    "From the year's ended pension schemes to the fields that you type into TastSelv Erhverv.",
  ),
  sections: [
    {
      id: 'steps',
      title: t('Lav årsopgørelsen', 'Make the yearly statement'),
      intro: t(
        'Blanketten kan ikke uploades. Den gælder kun ordninger, der er helt eller delvist ophævet, eller hvor skattepligten er ophørt. Fristen ser ud til at være 22. januar, men det er ikke bekræftet.',
        'The form cannot be uploaded. It is only for schemes that were ended wholly or partly, or that stopped being taxable. The deadline seems to be 22 January, but that is not confirmed.',
      ),
      steps: [
        {
          text: t(
            'Åbn [PAL 07.073](pal-07073), tryk **Start en ny indberetning**, og udfyld **Institut og tal**. Vælg **Tal for hver ophørt ordning**, hvis Klarfil skal regne felterne ud, og ellers **Totalerne til blankettens felter**.',
            'Open [PAL 07.073](pal-07073), press **Start a new report**, and fill in **Institution and figures**. Choose **Figures for each ended scheme** for Klarfil to work the fields out, or else **The totals for the fields of the form**.',
          ),
          picture: {
            name: 'pal-source',
            alt: t(
              'Valget mellem totaler og tal for hver ordning.',
              'The choice between totals and figures for each scheme.',
            ),
          },
        },
        {
          text: t(
            'Totalerne taster du på samme side. Har du tal pr. ordning, så tryk **Fortsæt**, og tast dem under **Ordninger**, eller vælg **Indlæs et regneark**. **Skabelon til Excel** viser kolonnerne.',
            'Type the totals on the same page. With figures for each scheme, press **Continue** and type them under **Schemes**, or choose **Import a spreadsheet**. **Template for Excel** shows the columns.',
          ),
          check: t(
            'Beskatningsgrundlaget (felt 101) er afkastet, ikke skatten af det. Nedsættelsen (felt 102) er i kroner, ikke procent. Negative grundlag tæller ikke med i felt 101.',
            'The tax base (field 101) is the yield, not the tax on it. The reduction (field 102) is in kroner, not per cent. Negative bases do not count in field 101.',
          ),
        },
        mendErrors,
        {
          text: t(
            'Læs **Tjek dine svar**. Har du givet tal pr. ordning, kan du åbne hvert felt og se, hvilke ordninger det kommer fra.',
            'Read **Check your answers**. If you gave figures for each scheme, you can open each field and see which schemes it comes from.',
          ),
          check: t(
            '**Skat før modregning** er 15,3 % af felt 103. Den bør ligne den skat, du har beregnet for ordningerne i årets løb, men skal ikke tastes ind.',
            '**Tax before set-off** is 15.3 % of field 103. It should be close to the tax that you worked out for the schemes during the year, but is not typed in.',
          ),
          picture: {
            name: 'pal-review',
            alt: t(
              'Beskatningsgrundlaget, skatten før modregning og saldoen af negativ skat.',
              'The tax base, the tax before set-off, and the balance of negative tax.',
            ),
          },
        },
        {
          text: t(
            'Gå til **Hent og indberet**, og åbn blanket 07.073 i TastSelv Erhverv ved siden af. Tryk **Kopiér** ved hvert beløb, og sæt det ind i feltet med samme nummer.',
            'Go to **Download and file**, and open form 07.073 in TastSelv Erhverv beside it. Press **Copy** at each amount, and paste it into the field with the same number.',
          ),
          check: t(
            'TastSelv skal nå frem til samme beløb i felt 103. Vil TastSelv have hele kroner, så vælg det under **Afrunding** på første trin. Blanketten kan have flere felter, end Klarfil kender.',
            'TastSelv must arrive at the same amount in field 103. If it wants whole kroner, choose that under **Rounding** on the first step. The form may have more fields than Klarfil knows.',
          ),
          picture: {
            name: 'pal-sheet',
            alt: t(
              'Blankettens felter med nummer, beløb og en knap til at kopiere.',
              "The form's fields, each with its number, its amount and a button to copy it.",
            ),
          },
        },
        {
          text: t(
            'Gem arbejdspapiret og CSV-filen med **Hent dem alle som én zip-fil**. Omdøb ikke CSV-filen, for året og SE-nummeret står kun i navnet.',
            'Keep the working paper and the CSV with **Download them all as one zip file**. Do not rename the CSV, since only its name has the year and the SE number.',
          ),
        },
        markHandedIn,
        {
          text: t(
            'Har du flere kunder, så tryk **Start for en anden virksomhed** nederst på siden.',
            'If you have more clients, press **Start for another company** at the foot of the page.',
          ),
        },
      ],
    },
    {
      id: 'correct',
      title: t('Lav en korrektion', 'Make a correction'),
      steps: [
        {
          text: t(
            'Se efter, at [Klarfil ved, hvad der er indberettet](help/corrections#filed). Åbn årets kladde, og ret tallene.',
            "See that [Klarfil knows what was filed](help/corrections#filed). Open the year's draft, and edit the figures.",
          ),
          check: t(
            'Kladden skal have hele årets rigtige tal, ikke forskellen.',
            "The draft must hold the whole year's right figures, not the difference.",
          ),
        },
        {
          text: t(
            'Læs **Korrektion: før og efter** under **Tjek dine svar**. Tast så de nye beløb i TastSelv, og tryk **Jeg har afleveret**. Det er ikke bekræftet, at TastSelv vil have de fulde beløb, så læs teksten dér.',
            'Read **Correction: before and after** under **Check your answers**. Then type the new amounts into TastSelv, and press **I have handed it in**. It is not confirmed that TastSelv wants the full amounts, so read what it says there.',
          ),
        },
      ],
    },
  ],
};
