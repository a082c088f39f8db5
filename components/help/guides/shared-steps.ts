import type { HelpStep } from '@/components/help/help-page';
import { t } from '@/lib/values/wording';

export const mendErrors: HelpStep = {
  text: t(
    'Kommer du til **Fejl og advarsler**, så ret alle fejl, og læs advarslerne. Linket ved hver af dem fører til stedet.',
    'If you come to **Errors and warnings**, correct every error and read the warnings. The link beside each leads to the place.',
  ),
};

export const markHandedIn: HelpStep = {
  text: t(
    'Tryk **Jeg har afleveret**, når myndigheden har fået indberetningen. Når svaret kommer, sætter du **Status** til **Godkendt** eller **Afvist**. En senere [rettelse](help/corrections) bygger på den markering.',
    'Press **I have handed it in** once the authority has the report. When the answer comes, set **Status** to **Accepted** or **Rejected**. A later [correction](help/corrections) builds on that mark.',
  ),
};
