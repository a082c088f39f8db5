import type { HelpPage } from '@/components/help/help-page';
import { t } from '@/lib/values/wording';

export const sellers: HelpPage = {
  id: 'sellers',
  title: t('Bed sælgerne om oplysninger', 'Asking sellers for details'),
  summary: t(
    'Se, hvem der mangler hvad til DAC7, send anmodning og rykkere, og tag svarene ind uden at taste dem.',
    'See who lacks what for DAC7, send the request and reminders, and take the answers in without typing them.',
  ),
  sections: [
    {
      id: 'ask',
      title: t('Spørg', 'Ask'),
      intro: t(
        'Du skal bede om det, der mangler, og rykke to gange. Har sælgeren stadig ikke svaret 60 dage efter anmodningen, skal du lukke kontoen eller tilbageholde udbetalingerne. Begynd derfor i god tid før 31. januar.',
        'You must ask for what is missing, and send two reminders. If the seller has still not answered 60 days after the request, you must close the account or withhold payment. So start well before 31 January.',
      ),
      steps: [
        {
          text: t(
            'Åbn din DAC7-kladde, gå til **Sælgere**, og vælg **Se, hvem der mangler oplysninger**. Fra **Fejl og advarsler** hedder linket **Spørg sælgerne**. Står der **Tilføj e-mail** ved en sælger, så gør det først.',
            'Open your DAC7 draft, go to **Sellers**, and choose **See who lacks details**. From **Errors and warnings** the link is **Ask the sellers**. Where a seller has **Add an email**, do that first.',
          ),
          check: t(
            'Mangler en dansk sælger både nummer og land, så vælg først Danmark under **Fejl og advarsler**. Så bliver sælgeren kun bedt om sit CPR-nummer.',
            'Where a Danish seller lacks both the number and the country, first choose Denmark under **Errors and warnings**. The seller is then asked only for the CPR number.',
          ),
          picture: {
            name: 'sellers-list',
            alt: t(
              'Tre sælgere, hvoraf én mangler CPR-nummer og skal have en anmodning.',
              'Three sellers, of whom one lacks a CPR number and is due a request.',
            ),
          },
        },
        {
          text: t(
            'Skal sælgerne svare i en formular, så udfyld **Klarfils offentlige adresse**, og tryk **Gem adressen**. Det skal være et sted på internettet, hvor Klarfil er lagt op. Uden en adresse beder mailene om svar via login eller telefon.',
            "For the sellers to answer in a form, fill in **Klarfil's public address** and press **Save the address**. It must be a place on the internet where Klarfil is hosted. With no address, the messages ask for an answer by login or phone.",
          ),
          check: t(
            '[Tag en sikkerhedskopi](help/clients#backup), når adressen er gemt. Den indeholder din nøgle, og uden nøglen kan svarene ikke åbnes.',
            '[Make a backup](help/clients#backup) once the address is saved. It holds your key, and without the key no answer can be opened.',
          ),
        },
        {
          text: t(
            'Vælg **Mailenes sprog**, tryk **Hent mailene**, og send dem fra dit eget mailprogram. Outlook åbner dem som kladder. I andre programmer skal du måske vælge at redigere mailen som ny. Har du mange sælgere, så brug **Ark til brevfletning**.',
            'Choose the **Language of the messages**, press **Download the messages**, and send them from your own mail program. Outlook opens them as drafts. In other programs you may have to edit each as a new message. With many sellers, use the **Sheet for mail merge**.',
          ),
          picture: {
            name: 'sellers-ask',
            alt: t(
              'Feltet til den offentlige adresse og knapperne til at hente mailen og markere den som sendt.',
              'The field for the public address, and the buttons to download the message and mark it as sent.',
            ),
          },
        },
        {
          text: t(
            'Tryk **Markér som sendt i dag**. Næste gang er mailen en rykker. Du bestemmer selv, hvor længe du venter, og **Næste skridt** viser, hvor langt du er med hver sælger.',
            'Press **Mark as sent today**. Next time the message is a reminder. You decide how long to wait, and **Next step** shows how far you are with each seller.',
          ),
        },
      ],
    },
    {
      id: 'answers',
      title: t('Tag svarene ind', 'Take the answers in'),
      steps: [
        {
          text: t(
            'Sælgeren åbner linket, udfylder formularen, trykker **Forsegl mit svar** og mailer det forseglede svar til dig. Kun din nøgle kan åbne det.',
            'The seller opens the link, fills in the form, presses **Seal my answer**, and mails the sealed answer to you. Only your key can open it.',
          ),
          picture: {
            name: 'sellers-form',
            alt: t(
              'Sælgerens formular, der kun spørger om CPR-nummeret.',
              "The seller's form, which asks only for the CPR number.",
            ),
          },
        },
        {
          text: t(
            'Slip mailene under **Tag svarene ind**, eller brug **Indsæt tekst**. Har du fået svarene på anden vis, så slip et regneark med **Sælger-id** og de nye oplysninger, eller vælg sælgerens navn, og tast dem.',
            "Drop the emails under **Take the answers in**, or use **Paste text**. If you got the answers some other way, drop a sheet with **Seller id** and the new details, or choose the seller's name and type them.",
          ),
        },
        {
          text: t(
            'Læs **Det her ændres**, fjern fluebenet ved det, du ikke vil have, og tag resten ind med knappen under listen.',
            'Read **This will change**, untick what you do not want, and take the rest in with the button under the list.',
          ),
          check: t(
            'Se, at mailen kommer fra sælgeren selv. Alle, der har sælgerens link, kan svare, og Klarfil slår ikke nummeret op i noget register.',
            "See that the email is from the seller. Anybody with the seller's link can answer, and Klarfil does not look the number up in any register.",
          ),
          picture: {
            name: 'sellers-changes',
            alt: t(
              'En sælgers CPR-nummer før og efter, klar til at blive taget ind.',
              "A seller's CPR number before and after, ready to be taken in.",
            ),
          },
        },
      ],
      notes: [
        t(
          'Kan du ikke skaffe en persons nummer, skal du i stedet oplyse, hvor og hvornår sælgeren er født.',
          "If you cannot get a person's number, you must give their place and date of birth instead.",
        ),
        t(
          'Kommer svaret, efter at du har indberettet, så tag det ind, og [send en rettelse](help/corrections#dac7).',
          'If the answer comes after you have filed, take it in and [send a correction](help/corrections#dac7).',
        ),
      ],
    },
  ],
};
