import type { HelpPage } from '@/components/help/help-page';
import { t } from '@/lib/values/wording';
import { markHandedIn, mendErrors } from './shared-steps';

export const anyFiling: HelpPage = {
  id: 'any-filing',
  title: t('Sådan laver du en indberetning', 'Making any report'),
  summary: t(
    'De trin, som alle indberetninger har til fælles, og hvordan du kontrollerer en færdig fil.',
    'The steps that all filings share, and how to check a finished file.',
  ),
  sections: [
    {
      id: 'steps',
      title: t('Fra start til aflevering', 'From the start to handing in'),
      steps: [
        {
          text: t(
            'Vælg indberetningen på forsiden. Dens første side fortæller, hvad du skal have klar, og hvad du får. Tryk **Start en ny indberetning**, eller se først det hele med **Prøv med et eksempel**.',
            'Choose the filing on the front page. Its first page says what to have at hand, and what you get. Press **Start a new report**, or see it all first with **Try with an example**.',
          ),
          picture: {
            name: 'start',
            alt: t(
              'Kom i gang, med knapperne til en ny indberetning og et eksempel.',
              'Get started, with the buttons for a new report and an example.',
            ),
          },
        },
        {
          text: t(
            'Svar på spørgsmålene, og tryk **Fortsæt**. Kladden gemmes undervejs, og du kan springe mellem trinene øverst på siden.',
            'Answer the questions and press **Continue**. The draft is saved as you go, and you can jump between the steps at the top of the page.',
          ),
        },
        {
          text: t(
            'Hvor der er en liste, kan du taste rækkerne, vælge **Indlæs et regneark** eller bruge **Indsæt celler**. Brug dit eget ark, som det er, eller hent **Skabelon til Excel**. Klarfil spørger, hvis noget kan læses på to måder.',
            'Where there is a list, type the rows, choose **Import a spreadsheet** or use **Paste cells**. Use your own sheet as it is, or get the **Template for Excel**. Klarfil asks if something can be read in two ways.',
          ),
          check: t(
            'Antallet af rækker skal være det samme som i dit ark, og ingen kolonne, du har brug for, må stå under **Kolonner, der ikke bruges**.',
            'The number of rows must be that of your sheet, and no column that you need may be under **Columns that are not used**.',
          ),
        },
        {
          ...mendErrors,
          picture: {
            name: 'findings',
            alt: t(
              'En fejl om et manglende CPR-nummer, med et link til rækken.',
              'An error about a missing CPR number, with a link to its row.',
            ),
          },
        },
        {
          text: t(
            'Læs **Tjek dine svar**. Ved hvert svar fører **Ret** tilbage til spørgsmålet.',
            'Read **Check your answers**. Beside each answer, **Change** leads back to the question.',
          ),
          check: t(
            'Hold tallene øverst op mod dit eget regnskab eller register. Klarfil kan se, om en værdi er gyldig, men ikke om den er sand.',
            'Hold the figures at the top against your own books or register. Klarfil can see whether a value is valid, but not whether it is true.',
          ),
        },
        {
          text: t(
            'Hent resultatet under **Hent og indberet**, og følg trinene på siden. Klarfil sender ikke noget for dig. **Kilde og forbehold** viser, hvad der ikke er bekræftet.',
            'Get the result under **Download and file**, and follow the steps on that page. Klarfil sends nothing for you. **Source and reservations** shows what is not confirmed.',
          ),
          picture: {
            name: 'hand-in',
            alt: t(
              'Fristen, trinene hos myndigheden og knappen Jeg har afleveret.',
              'The deadline, the steps at the authority, and the button I have handed it in.',
            ),
          },
        },
        markHandedIn,
      ],
    },
    {
      id: 'check',
      title: t('Kontrollér en færdig fil', 'Check a finished file'),
      intro: t(
        'Filen må gerne være lavet i et andet program. Den bliver hverken ændret, gemt eller sendt.',
        'The file may come from another program. It is not changed, stored or sent.',
      ),
      steps: [
        {
          text: t(
            'Åbn [Kontrollér en fil](check). Under **Filer, som Klarfil kender** står de formater, der kan kontrolleres.',
            'Open [Check a file](check). **Files that Klarfil knows** lists the formats that can be checked.',
          ),
        },
        {
          text: t(
            'Slip filen på siden. Hører flere filer sammen, fx en indberetning og dens rettelser, så giv dem alle i den rækkefølge, de er indberettet.',
            'Drop the file on the page. If several belong together, such as a report and its corrections, give them all in the order that they were filed.',
          ),
        },
        {
          text: t(
            'Ret fejlene dér, hvor filen er lavet. Har indberetningens første side **Åbn en tidligere fil**, kan du i stedet åbne filen som kladde og rette den i Klarfil.',
            "Correct the errors where the file was made. If the filing's first page has **Open an earlier file**, you can instead open the file as a draft and correct it in Klarfil.",
          ),
        },
      ],
    },
  ],
};
