import type { Evidence, Filing } from '@/lib/core/definition/filing';
import { t, type Wording } from '@/lib/values/wording';

export const guide: Filing['guide'] = {
  whoReports: [
    t(
      'Virksomheder med en digital platform, hvor andre sælger varer, udfører opgaver eller udlejer fast ejendom eller transportmidler.',
      'Companies with a digital platform on which others sell goods, provide services, or let property or vehicles.',
    ),
    t(
      'Det er virksomhedens aftale med sælgerne, der tæller. Du skal også indberette, hvis en anden driver platformen teknisk. I reglerne hedder virksomheden platformsoperatør, og udlejere regnes også som sælgere.',
      'It is your agreement with the sellers that counts. You must report even if somebody else runs the platform for you. The rules call you the platform operator, and those who let property are called sellers too.',
    ),
  ],
  whoIsExempt: [
    t(
      'Platforme, der kun er åbne for offentlige enheder, børsnoterede koncerner eller virksomheder med over 2.000 udlejninger af fast ejendom om året. De registrerer sig i stedet på blanket 03.090.',
      'Platforms that are open only to public bodies, listed groups, or companies with over 2,000 lettings of property a year. They register on form 03.090 instead.',
    ),
    t(
      'Varesælgere med under 30 salg og højst 2.000 euro på et år skal ikke med. Dem sorterer Klarfil fra.',
      'Sellers of goods with fewer than 30 sales and no more than 2,000 euros in a year are not reported. Klarfil leaves them out.',
    ),
  ],
  atHand: [
    t(
      'Virksomhedens SE- eller CVR-nummer, registreret for DAC7 med pligtkode 242. Du registrerer virksomheden på blanket 03.091 på virk.dk.',
      'Your SE or CVR number, registered for DAC7 with obligation code 242. You register on form 03.091 at virk.dk.',
    ),
    t(
      'Hver sælgers navn, adresse og CPR-, CVR- eller udenlandske skattenummer.',
      "Each seller's name, address, and CPR, CVR or foreign tax number.",
    ),
    t(
      'En liste over udbetalinger, eller antal, beløb og gebyrer for hvert kvartal. Ved udlejning også ejendommens adresse.',
      'A list of payouts, or the count, amounts and fees for each quarter. For lettings, the address of the property too.',
    ),
  ],
};

export const uploadSteps = (year: number | undefined): Wording[] => [
  t(
    'Log på TastSelv Erhverv på skat.dk. Du skal have rettigheden "Indberet om platformsøkonomi".',
    'Log on to TastSelv Erhverv at skat.dk. You need the access right "Indberet om platformsøkonomi".',
  ),
  t(
    'Vælg "Øvrige indberetninger" og derefter "Indberet om platformsøkonomi (DAC7/DPI)".',
    'Choose "Øvrige indberetninger" and then "Indberet om platformsøkonomi (DAC7/DPI)".',
  ),
  ...((year ?? 0) >= 2026
    ? [
        t(
          'Se, om TastSelv beder om CSV eller XML for året. Formatet vælges under "År og indberetning".',
          'See whether TastSelv asks for CSV or XML for the year. The format is chosen under "Year and report".',
        ),
      ]
    : []),
  t(
    `Vælg "Indberet via fil", angiv indkomståret${year ? ` ${year}` : ''}, og upload filen. Lad være med at åbne og gemme den i Excel først, for så forsvinder nullerne forrest i CPR-numrene.`,
    `Choose "Indberet via fil", give the income year${year ? ` ${year}` : ''}, and upload the file. Do not open and save it in Excel first, as that drops the leading zeros of CPR numbers.`,
  ),
  t(
    'Når formatet er godkendt, så tryk "Indberet", og gem kvitteringen.',
    'When the format has been approved, press "Indberet" and keep the receipt.',
  ),
  t(
    'Tjek næste dag under "Se indberetninger", at der står "Godkendt". Filen valideres to gange og kan blive afvist anden gang.',
    'The next day, check under "Se indberetninger" that it says "Godkendt" (accepted). The file is validated twice, and can be rejected the second time.',
  ),
  t(
    'Er der flere filer, så upload dem én ad gangen i nummerorden. Gem dem alle, for en senere rettelse bygger på dem.',
    'If there are several files, upload them one at a time in the order of their numbers. Keep them all, since a later correction builds on them.',
  ),
];

const whichFormat = t(
  'Om TastSelv tager XML fra indkomståret 2026. Én kilde siger ja, en senere siger CSV.',
  'Whether TastSelv takes XML from the income year 2026. One source says so, and a later one says CSV.',
);

const aboutExports = [
  t(
    'At en refusion hører til sit salgs kvartal og år, og at et salg, der er refunderet helt, ikke tæller som en aktivitet. Sådan læser de britiske skattemyndigheder de samme OECD-regler (IEIM901740). Klarfil kender ingen dansk udtalelse.',
    "That a refund belongs to its sale's quarter and year, and that a sale which is refunded in full does not count as an activity. That is HMRC's reading of the same OECD rules (IEIM901740). Klarfil knows of no Danish statement.",
  ),
  t(
    'Hvad linjerne betyder i udtræk fra Stripe, PayPal, Mangopay, Sharetribe Go og Dokan. Klarfils tolkning bygger på offentlig dokumentation og er ikke prøvet på en rigtig konto.',
    "What the lines mean in exports from Stripe, PayPal, Mangopay, Sharetribe Go and Dokan. Klarfil's reading is based on public documentation, and has not been tried on a live account.",
  ),
];

export const xmlEvidence: Evidence = {
  level: 'schema',
  source: t(
    "OECD's XML-skema DPI 1.0, med id’er efter Skattestyrelsens vejledning, version 1.2.",
    "The OECD's XML schema DPI 1.0, with ids as in Skattestyrelsen's guide, version 1.2.",
  ),
  unconfirmed: [whichFormat, ...aboutExports],
};

export const csvEvidence: Evidence = {
  level: 'specification',
  source: t(
    'Skattestyrelsens indberetningsvejledning til DAC7, version 1.2 af 24. april 2024, og kolonnerne i styrelsens skabelon fra 2025.',
    "Skattestyrelsen's DAC7 reporting guide, version 1.2 of 24 April 2024, and the columns of its template from 2025.",
  ),
  unconfirmed: [
    whichFormat,
    t(
      'Om TastSelv forstår anførselstegn i en CSV-fil. Klarfil bruger ingen og advarer, når en tekst må ændres.',
      'Whether TastSelv understands quotation marks in a CSV file. Klarfil writes none, and warns when a text has to be changed.',
    ),
    t(
      'Vejledningen siger ikke, hvordan linjeskift, CPR-numre og ukendte skattenumre skal skrives. Klarfil bruger Windows-linjeskift (CRLF), ti cifre uden bindestreg og et tomt felt.',
      'The guide does not say how to write line endings, CPR numbers and unknown tax numbers. Klarfil uses Windows line endings (CRLF), ten digits with no hyphen, and an empty cell.',
    ),
    t(
      'Vejledningen kalder postnumre heltal. Klarfil skriver dem som tekst, så 01067 beholder sit nul.',
      'The guide calls post codes integers. Klarfil writes them as text, so that 01067 keeps its zero.',
    ),
    t(
      'Vejledningen tillader ét skattenummer, mellemnavn og fast driftssted pr. sælger, men har også rækker til flere. Klarfil bruger de rækker, hvis du angiver flere.',
      'The guide allows one tax number, middle name and permanent establishment per seller, but also has rows for more. Klarfil uses those rows if you give more.',
    ),
    ...aboutExports,
  ],
};
