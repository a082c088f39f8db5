import type { HelpPage } from '@/components/help/help-page';
import { t } from '@/lib/values/wording';

export const clients: HelpPage = {
  id: 'clients',
  title: t('Kunder, sikkerhedskopi og lås', 'Clients, backup and the lock'),
  summary: t(
    'Hold styr på fristerne, giv en kunde til en kollega, og pas på data, der kun ligger i din browser.',
    'Keep track of deadlines, hand a client to a colleague, and look after data that is only in your browser.',
  ),
  sections: [
    {
      id: 'clients',
      title: t('Kunder og frister', 'Clients and deadlines'),
      steps: [
        {
          text: t(
            'Åbn [Kunder](workspace), og vælg **Tilføj en kunde** eller **Indlæs kundeliste**. Listen skal have navn og CVR-nummer og gerne kolonnen **Indberetninger** med fx "DAC7, PAL". Du kan også slippe den på forsiden. Du ser ændringerne, før du gemmer. En virksomhed, du har indberettet for, er der allerede.',
            'Open [Clients](workspace), and choose **Add a client** or **Import a client list**. The list needs a name and a CVR number, and may have a column **Filings** with "DAC7, PAL", say. You can also drop it on the front page. You see the changes before you save. A company that you have filed for is there already.',
          ),
        },
        {
          text: t(
            'Vælg kundens navn. Under **Det skal kunden indberette** vælger du en indberetning og trykker **Tilføj**.',
            "Choose the client's name. Under **What the client must file**, choose a filing and press **Add**.",
          ),
          check: t(
            'Klarfil regner fra næste frist og savner ikke ældre perioder. Er en periode indberettet på anden måde, så tryk **Spring over**.',
            'Klarfil counts from the next deadline, and does not miss older periods. If a period was filed some other way, press **Skip**.',
          ),
          picture: {
            name: 'clients-filings',
            alt: t(
              'En kundes indberetninger og feltet til at tilføje en mere.',
              "A client's filings, and the field for adding another.",
            ),
          },
        },
        {
          text: t(
            'Arbejd ud fra tabellen. Det mest presserende står øverst, og knappen under **Næste skridt** åbner kladden med kunde og periode udfyldt. **Hent det kommende års frister til din kalender** giver en fil til dit kalenderprogram.',
            "Work from the table. The most urgent is at the top, and the button under **Next step** opens the draft with the client and period filled in. **Download the coming year's deadlines for your calendar** gives a file for your calendar program.",
          ),
          picture: {
            name: 'clients-table',
            alt: t(
              'Tabellen over kunder med periode, status, frist og næste skridt.',
              'The table of clients, with period, status, deadline and next step.',
            ),
          },
        },
        {
          text: t(
            'Når du har afleveret, finder du filen under **Arkiv** på kundens side. Her er også **Vedhæft kvittering** og **Hent revisionsgrundlag**, som samler det hele til revisor.',
            "Once you have handed in, the file is under **Archive** on the client's page. There you also have **Attach a receipt**, and **Download the audit basis**, which gathers it all for an auditor.",
          ),
        },
      ],
    },
    {
      id: 'colleague',
      title: t('Giv en kunde til en kollega', 'Hand a client to a colleague'),
      steps: [
        {
          text: t(
            'Åbn **Lav filen** på kundens side, skriv en adgangskode, og tryk **Hent kunden som fil**. Giv kollegaen koden ad en anden vej end filen.',
            "On the client's page, open **Make the file**, type a passphrase, and press **Download the client as a file**. Give the colleague the passphrase by another route than the file.",
          ),
        },
        {
          text: t(
            'Kollegaen slipper filen på forsiden og trykker **Tag kunden ind**. Du får kunden tilbage på samme måde. Har både du og kollegaen rettet i en kladde, bevares begge udgaver.',
            'The colleague drops the file on the front page, and presses **Take the client in**. You get the client back the same way. If you have both edited a draft, both versions are kept.',
          ),
        },
      ],
    },
    {
      id: 'backup',
      title: t('Tag en sikkerhedskopi', 'Make a backup'),
      intro: t(
        'Dine data ligger kun i denne browser og under denne adresse. De forsvinder, hvis browserens data bliver ryddet, og Safari kan slette dem efter syv dage uden besøg. Tag en kopi, hver gang du har afleveret.',
        "Your data is only in this browser, under this address. It is lost if the browser's data is cleared, and Safari may delete it after seven days with no visit. Make a backup each time you have handed in.",
      ),
      steps: [
        {
          text: t(
            'Åbn [Dine data](storage). Skriv en adgangskode to gange under **Tag en sikkerhedskopi**. Uden den kan alle, der får fat i filen, læse CPR-numrene.',
            'Open [Your data](storage). Under **Make a backup**, type a passphrase twice. Without one, anybody who gets the file can read the CPR numbers.',
          ),
          picture: {
            name: 'backup',
            alt: t(
              'Feltet til adgangskoden og knappen Hent sikkerhedskopi.',
              'The field for the passphrase, and the button Download a backup.',
            ),
          },
        },
        {
          text: t(
            'Tryk **Hent sikkerhedskopi**, og gem filen et andet sted end på denne computer. Glemmer du koden, kan ingen åbne den.',
            'Press **Download a backup**, and keep the file somewhere other than this computer. If you forget the passphrase, nobody can open it.',
          ),
        },
      ],
    },
    {
      id: 'restore',
      title: t('Gendan, eller flyt til en ny computer', 'Restore, or move to a new computer'),
      steps: [
        {
          text: t(
            '[Tag en sikkerhedskopi](help/clients#backup) i den gamle browser. Åbn [Dine data](storage) i den nye, og tryk **Vælg sikkerhedskopi**. Skriv kopiens adgangskode, ikke låsens, og tryk **Åbn**.',
            "[Make a backup](help/clients#backup) in the old browser. Open [Your data](storage) in the new one, and press **Choose a backup**. Type the backup's passphrase, not the lock's, and press **Open**.",
          ),
        },
        {
          text: t(
            'Læs, hvad der bliver tilføjet, og tryk **Gendan**. Intet arbejde bliver overskrevet. Låsen følger ikke med, så slå den til igen.',
            'Read what will be added, and press **Restore**. No work is overwritten. The lock does not come along, so turn it on again.',
          ),
          check: t(
            'Se under **Kunder**, at arkivet er med, før du sletter noget på den gamle computer.',
            'See under **Clients** that the archive is there, before you delete anything on the old computer.',
          ),
        },
      ],
    },
    {
      id: 'lock',
      title: t('Slå låsen til', 'Turn the lock on'),
      intro: t(
        'Låsen krypterer alt, hvad Klarfil gemmer i browseren. Filer, du har hentet, er ikke omfattet, og en sikkerhedskopi har sin egen adgangskode.',
        'The lock encrypts all that Klarfil stores in the browser. It does not cover files that you have downloaded, and a backup has its own passphrase.',
      ),
      steps: [
        {
          text: t(
            'Hent først en sikkerhedskopi under [Dine data](storage). Tryk så **Slå låsen til**, skriv en adgangskode på flere tilfældige ord to gange, og tryk **Kryptér mine data**.',
            'First download a backup under [Your data](storage). Then press **Turn the lock on**, type a passphrase of several random words twice, and press **Encrypt my data**.',
          ),
          picture: {
            name: 'lock',
            alt: t(
              'Felterne til låsens adgangskode og knappen Kryptér mine data.',
              "The fields for the lock's passphrase, and the button Encrypt my data.",
            ),
          },
        },
        {
          text: t(
            'Tryk **Lås nu** øverst på siden, når du går. Klarfil låser også selv efter 15 minutter uden brug. Skriv koden, og tryk **Lås op** for at fortsætte.',
            'Press **Lock now** at the top of the page when you leave. Klarfil also locks itself after 15 minutes with no use. Type the passphrase and press **Unlock** to go on.',
          ),
        },
      ],
      notes: [
        t(
          'Ingen kan åbne dataene uden koden. Har du mistet den, så vælg **Har du glemt adgangskoden?** og **Slet alt, og fjern låsen**, og [gendan din sikkerhedskopi](help/clients#restore).',
          'Nobody can open the data without the passphrase. If you have lost it, choose **Forgotten the passphrase?** and **Delete everything and remove the lock**, and [restore your backup](help/clients#restore).',
        ),
        t(
          'På en lånt computer kan du vælge **Gem intet på denne computer**. Det sletter, hvad Klarfil har gemt dér, og en kladde forsvinder, når du forlader siden.',
          'On a borrowed computer you can choose **Store nothing on this computer**. That deletes what Klarfil has stored there, and a draft is gone when you leave the page.',
        ),
      ],
    },
  ],
};
