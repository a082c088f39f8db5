import type { HelpSection } from '@/components/help/help-page';
import { t } from '@/lib/values/wording';

/** How to get the right report out of each recognised source. A vendor's own words stand in quotation marks. */
export const exportSections: readonly HelpSection[] = [
  {
    id: 'exports',
    title: t('Hent det rigtige udtræk', 'Get the right export'),
    intro: t(
      'Menunavnene nedenfor stammer fra leverandørernes offentlige dokumentation og kode. Det er ikke bekræftet, at menuerne stadig ser sådan ud, og intet udtræk er prøvet på en rigtig konto. Gå efter kolonnerne, hvis menuen er en anden.',
      "The menu names below come from the vendors' public documentation and code. It is not confirmed that the menus still look so, and no export has been tried on a live account. Go by the columns if the menu differs.",
    ),
    notes: [
      t(
        'Hent hele året, fra 31. december året før til og med de første dage af januar. Så kommer salg ved årsskiftet med trods tidszonen. Klarfil udelader selv andre år.',
        'Export the whole year, from 31 December before it to the first days of January. Sales around New Year are then included whatever the time zone. Klarfil leaves other years out.',
      ),
      t(
        'Slip filen, som den er, uden at gemme den i Excel. Er året delt i flere filer, så slip dem alle.',
        'Drop the file as it is, without saving it in Excel. If the year is in several files, drop them all.',
      ),
      t(
        'Brug kun én kilde til de samme penge. Betaler din Dokan-butik via Stripe, så vælg ét af de to udtræk.',
        'Use only one source for the same money. If your Dokan shop pays through Stripe, choose one of the two exports.',
      ),
    ],
  },
  {
    id: 'stripe-connected',
    title: t('Stripe: de tilknyttede konti', 'Stripe: the connected accounts'),
    intro: t(
      'Denne rapport viser, hvad der gik ind på hver sælgers konto. Ved direkte betalinger ("direct charges") er det den eneste, der kan bruges.',
      "This report shows what went into each seller's account. With direct charges it is the only one that will do.",
    ),
    steps: [
      {
        text: t(
          'Åbn saldorapporten ("Balance") i Stripes Dashboard. Vælg perioden, og indstil rapporten til at vise de tilknyttede konti ("connected accounts") i stedet for platformens egen.',
          'Open the "Balance" report in Stripe\'s Dashboard. Choose the dates, and set the report to show the connected accounts instead of the platform\'s own.',
        ),
      },
      {
        text: t(
          'Tryk "Download" ved "Balance change from activity", og vælg "Itemized" med alle kolonner. "Summary" har ingen linjer pr. salg.',
          'Press "Download" at "Balance change from activity", and choose "Itemized" with all columns. "Summary" has no line for each sale.',
        ),
        check: t(
          'Filen skal have connected_account, reporting_category, created_utc, net og fee. Med charge_id kommer en refusion i samme kvartal som sit salg.',
          "The file needs connected_account, reporting_category, created_utc, net and fee. With charge_id, a refund goes to its sale's quarter.",
        ),
      },
    ],
    notes: [
      t(
        'Sælger-id er kontoens id, som begynder med acct_. Ved direkte betalinger indeholder fee også Stripes eget gebyr.',
        "The seller id is the account's id, which starts with acct_. With direct charges, fee includes Stripe's own fee.",
      ),
    ],
  },
  {
    id: 'stripe-platform',
    title: t('Stripe: platformens egen konto', "Stripe: the platform's own account"),
    intro: t(
      'Denne rapport kan bruges, når køberen betaler til dig, og du overfører pengene til sælgeren. Brug kun én af de to Stripe-rapporter.',
      'This report will do when the buyer pays you, and you transfer the money to the seller. Use only one of the two Stripe reports.',
    ),
    steps: [
      {
        text: t(
          'Åbn saldorapporten ("Balance") for platformens egen konto, og vælg perioden.',
          'Open the "Balance" report for the platform\'s own account, and choose the dates.',
        ),
      },
      {
        text: t(
          'Hent "Balance change from activity" som "Itemized". Vælg alle kolonner, eller sæt flueben ved connected_account_id, som er sælgerens id.',
          'Download "Balance change from activity" as "Itemized". Choose all columns, or tick connected_account_id, which is the seller\'s id.',
        ),
        check: t(
          'Én overførsel kan dække flere salg. Gør den det hos dig, er antallet af linjer ikke antallet af salg, og så skal du selv angive antallet.',
          'One transfer can cover several sales. If yours do, the number of lines is not the number of sales, and you must give the count yourself.',
        ),
      },
    ],
  },
  {
    id: 'paypal',
    title: t('PayPal', 'PayPal'),
    steps: [
      {
        text: t(
          'Log på erhvervskontoen, vælg "Activity" og derefter "Download". Rapporten hedder "Activity download" og bliver kun genkendt på engelsk.',
          'Log in to the business account, and choose "Activity" and then "Download". The report is called "Activity download", and is recognised only in English.',
        ),
      },
      {
        text: t(
          'Vælg perioden og CSV. Får du en zip-fil, så pak den ud, og slip alle filerne.',
          'Choose the dates and CSV. If you get a zip file, unpack it and drop all the files.',
        ),
        check: t(
          'Filen skal have Date, Time, TimeZone, Type, Status, Currency, Gross, To Email Address, Transaction ID og Reference Txn ID.',
          'The file needs Date, Time, TimeZone, Type, Status, Currency, Gross, To Email Address, Transaction ID and Reference Txn ID.',
        ),
      },
    ],
    notes: [
      t(
        'Sælger-id er modtagerens e-mailadresse. Kun gennemførte betalinger fra din konto tæller. Udelad modtagere, der ikke er sælgere, fx dine leverandører.',
        "The seller id is the recipient's email address. Only completed payments from your account count. Leave out recipients who are not sellers, such as your suppliers.",
      ),
      t(
        'Dit eget gebyr står ikke i filen og bliver indberettet som 0. Tager du gebyr, skal du selv skrive det på under **Udbetalinger**.',
        'Your own fee is not in the file, and is reported as 0. If you charge one, enter it yourself under **Payouts**.',
      ),
    ],
  },
  {
    id: 'mangopay',
    title: t('Mangopay', 'Mangopay'),
    steps: [
      {
        text: t(
          'Åbn "Reports" i Mangopays Dashboard. Kan du ikke se punktet, skal din administrator give dig adgang.',
          'Open "Reports" in Mangopay\'s Dashboard. If you cannot see it, your administrator must give you access.',
        ),
      },
      {
        text: t(
          'Hent rapporten "User Wallet Transactions". Den ældre "Transactions" kan også bruges. En rapport dækker højst ét år og går kun tilbage til 1. januar sidste år, så hent den i tide.',
          'Download the report "User Wallet Transactions". The older "Transactions" will also do. A report covers one year at most, and goes back only to 1 January last year, so get it in time.',
        ),
        check: t(
          'Filen skal have Type, Nature, ExecutionDate, CreditedUserId, CreditedWalletId, DebitedWalletId, CreditedFundsAmount, DebitedFundsAmount og FeesAmount. Beløbene læses som øre eller cent, så se efter, at et salg, du kender, har den rigtige størrelse.',
          'The file needs Type, Nature, ExecutionDate, CreditedUserId, CreditedWalletId, DebitedWalletId, CreditedFundsAmount, DebitedFundsAmount and FeesAmount. Amounts are read as øre or cents, so see that a sale that you know has the right size.',
        ),
      },
    ],
    notes: [
      t(
        'Sælger-id er CreditedUserId. Et salg er en overførsel (TRANSFER). Udbetalinger til banken er de samme penge og tæller ikke.',
        'The seller id is CreditedUserId. A sale is a TRANSFER. Payouts to the bank are the same money, and do not count.',
      ),
    ],
  },
  {
    id: 'sharetribe-go',
    title: t('Sharetribe Go', 'Sharetribe Go'),
    steps: [
      {
        text: t(
          'Log på som administrator, og eksportér listen over transaktioner som CSV fra administrationspanelet. Vi kender ikke menupunktets navn.',
          'Log in as an administrator, and export the list of transactions as CSV from the admin panel. We do not know the name of the menu item.',
        ),
        check: t(
          'Filen skal have transaction_id, provider_user_id, status, started_at, sum, commission_from_provider og commission_from_buyer.',
          'The file needs transaction_id, provider_user_id, status, started_at, sum, commission_from_provider and commission_from_buyer.',
        ),
      },
      {
        text: t(
          'Åbn "Users" og "Manage users", og tryk "Export to CSV". Den fil er din liste over sælgere. Købere står der også, men bliver ikke indberettet.',
          'Open "Users" and "Manage users", and press "Export to CSV". That file is your list of sellers. Buyers are in it too, but are not reported.',
        ),
      },
    ],
    notes: [
      t(
        'Filen har ingen betalingsdato, så et salg hører til den dag, det blev påbegyndt. Klarfil spørger til disputed og canceled: Tag dem kun med, hvis sælgeren fik pengene.',
        'The file has no date of payment, so a sale belongs to the day that it was started. Klarfil asks about disputed and canceled: include them only if the seller got the money.',
      ),
      t(
        'Udtræk fra det nyere Sharetribe Console bliver ikke genkendt. Læs dem som [et udtræk fra dit eget system](help/dac7#other).',
        'Exports from the newer Sharetribe Console are not recognised. Read them as [an export from your own system](help/dac7#other).',
      ),
    ],
  },
  {
    id: 'dokan',
    title: t('Dokan', 'Dokan'),
    steps: [
      {
        text: t(
          'Vælg "Dokan" i administrationen i WordPress, derefter "Reports" og fanen "All Logs".',
          'In the WordPress admin, choose "Dokan", then "Reports" and the tab "All Logs".',
        ),
      },
      {
        text: t(
          'Tryk "Export Logs". Brug ikke loggen over udbetalinger, som har kolonnen Withdraw Total. Det er de samme penge én gang til.',
          'Press "Export Logs". Do not use the withdrawal log, which has the column Withdraw Total. It is the same money again.',
        ),
        check: t(
          'Filen skal have Order ID, Vendor ID, Vendor Earning, Commission, Status og Date.',
          'The file needs Order ID, Vendor ID, Vendor Earning, Commission, Status and Date.',
        ),
      },
    ],
    notes: [
      t(
        'Sælger-id er Vendor ID. Klarfil spørger om valutaen og om ordrer med status Processing: Tag dem kun med, hvis sælgeren har fået pengene.',
        'The seller id is Vendor ID. Klarfil asks for the currency, and about orders that are Processing: include them only if the seller has had the money.',
      ),
    ],
  },
  {
    id: 'other',
    title: t('Dit eget system, regnskabet eller banken', 'Your own system, the books or the bank'),
    steps: [
      {
        text: t(
          'Lav en Excel- eller CSV-fil med én linje pr. salg eller udbetaling: sælger, dato, beløb og dit gebyr. Tag også status og ordrenummer med, hvis du har dem.',
          'Make an Excel or CSV file with one line for each sale or payout: seller, date, amount and your fee. Include the status and the order number if you have them.',
        ),
      },
      {
        text: t(
          'Slip filen, og se på eksemplerne ved hver foreslået kolonne, før du svarer **Ja, de er rigtige**.',
          'Drop the file, and look at the samples beside each suggested column before you answer **Yes, they are right**.',
        ),
        check: t(
          'I et udtræk fra en webshop er "Tax" som regel købers moms, og "Commission" kan være sælgerens andel og ikke dit gebyr.',
          'In an export from a shop, "Tax" is mostly the buyer\'s VAT, and "Commission" can be the seller\'s share and not your fee.',
        ),
      },
    ],
  },
];
