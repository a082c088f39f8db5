import { defineFiling } from '@/lib/core/definition/filing';
import { hasRoot } from '@/lib/core/definition/finished-file';
import { inEachLanguage, t } from '@/lib/values/wording';
import { contacts } from './fields/contacts';
import { details } from './fields/details';
import { monthName } from './fields/kinds';
import { papers } from './fields/papers';

export const filing = defineFiling({
  id: 'repo',
  title: t('Repoindberetning (REPO)', 'Repo report (REPO)'),
  purpose: t(
    'Værdipapirer, der er udvekslet i repoforretninger eller stillet som pant.',
    'Securities that have been exchanged in repos or pledged.',
  ),
  authority: t('Danmarks Nationalbank', 'Danmarks Nationalbank'),
  gives: 'delivery',
  guide: {
    whoReports: [
      t(
        'Få først bekræftet hos Nationalbanken, at din virksomhed skal lave denne indberetning. Den står ikke længere på bankens liste, og indberetningssystemet STINA er stort set afløst af FIONA.',
        "First confirm with Nationalbanken that you must file this report. It is no longer on the bank's list, and its reporting system, STINA, has largely been replaced by FIONA.",
      ),
      t(
        'Klarfil laver filen og læser svaret, men kan ikke sende filen. Det kræver et program, der kan kalde STINA’s webservice.',
        "Klarfil makes the file and reads the answer, but cannot send the file. That needs a program that can call STINA's web service.",
      ),
    ],
    atHand: [
      t(
        'Virksomhedens CVR-nummer, adresse og telefonnummer og mindst én kontaktperson.',
        "The company's CVR number, address and phone number, and at least one contact.",
      ),
      t(
        'Hvert papirs modpart, ISIN-kode eller interne kode, beholdning og valørdatoer.',
        "Each security's counterparty, ISIN or internal code, holding and value dates.",
      ),
      t(
        'Nationalbankens indberetningsvejledning med koderne for forretningstype, sektor og instrument. De er ikke offentliggjort, så Klarfil kender dem ikke.',
        "Nationalbanken's reporting guide, with the codes for type of transaction, sector and instrument. They are not published, so Klarfil does not know them.",
      ),
    ],
  },
  details,
  reporter: {
    number: 'cvr',
    name: 'name',
    street: 'street',
    building: 'building',
    postCode: 'postCode',
    city: 'city',
    phone: 'phone',
  },
  period: {
    name: ({ year, month }) =>
      year && month ? inEachLanguage((language) => `${monthName(month)[language]} ${year}`) : undefined,
    next: ({ year, month }) =>
      year && month ? { year: String(year + (month === '12' ? 1 : 0)), month: String((Number(month) % 12) + 1) } : {},
    startNext: t('Start næste måned', 'Start next month'),
    isCompared: 'totals',
  },
  tables: { contacts, papers },
  steps: [
    { id: 'period', title: t('Periode', 'Period') },
    { id: 'reporter', title: t('Indberetter', 'Reporter') },
    { id: 'contacts', title: contacts.title, table: 'contacts' },
    { id: 'papers', title: papers.title, table: 'papers' },
  ],
  uses: (table, { nilReport }) => table !== 'papers' || !nilReport,
  deadline: () => ({
    text: t(
      'Specifikationen nævner ingen frist. Spørg Nationalbanken.',
      'The specification names no deadline. Ask Nationalbanken.',
    ),
  }),
  upload: () => [
    t(
      'Hent enten XML-filen eller zip-filen. Indholdet er det samme, så send kun den ene.',
      'Download either the XML file or the zip. Their contents are the same, so send only one.',
    ),
    t(
      'Send den med virksomhedens program til STINA’s webservice: XML til stina.nationalbanken.dk/StinaWS/Xml.asmx, zip til Zip.asmx samme sted.',
      "Send it with your program for STINA's web service: XML to stina.nationalbanken.dk/StinaWS/Xml.asmx, a zip to Zip.asmx in the same place.",
    ),
    t(
      'Du kan prøve først med metoden "test". Kun "submit" tæller som en indberetning.',
      'You can try the method "test" first. Only "submit" counts as a report.',
    ),
    t(
      'Gem svaret, result.xml, og åbn det i trinnet "Myndighedens svar".',
      'Keep the answer, result.xml, and open it in the step "The authority\'s answer".',
    ),
  ],
  evidence: () => ({
    level: 'specification',
    source: t(
      'Nationalbankens notat om XML-filen til repoindberetningen og vejledningen "Webservices i STINA", begge uden dato.',
      'Nationalbanken\'s note on the XML file of the repo report, and its guide "Webservices i STINA", both undated.',
    ),
    unconfirmed: [
      t(
        'At Nationalbanken stadig modtager indberetningen. Få det bekræftet, før du sender.',
        'That Nationalbanken still accepts this report. Get that confirmed before you send it.',
      ),
      t(
        'Der findes hverken skema eller eksempelfil. Klarfil skriver UTF-8, datoer som 2025-11-30 og tal med decimalpunktum.',
        'There is neither a schema nor a sample file. Klarfil writes UTF-8, dates like 2025-11-30 and numbers with a decimal point.',
      ),
      t(
        'Om modpartens CVR-nummer hedder cvrn eller cvrnr i filen. Du kan skifte under "Periode".',
        'Whether the file calls a counterparty\'s CVR number cvrn or cvrnr. You can change it under "Period".',
      ),
      t(
        'Hvilken valuta beløbene skal stå i, og om en nulindberetning bliver godtaget. Klarfil omregner ikke beløbene.',
        'Which currency the amounts must be in, and whether a nil report is accepted. Klarfil does not convert the amounts.',
      ),
    ],
  }),
  notChecked: [
    {
      section: '4. niveau',
      rule: t(
        'Koderne for forretningstype, sektor, instrument, børs, udstedelsessted og depotsted skal være Nationalbankens.',
        "The codes for type of transaction, sector, instrument, exchange, place of issue and place of custody must be Nationalbanken's.",
      ),
      reason: t('Kodelisterne er ikke offentliggjort.', 'The code lists are not published.'),
    },
    {
      section: '4. niveau',
      rule: t('Kun repoforretninger må have valørdatoer.', 'Only repo transactions may have value dates.'),
      reason: t(
        'Klarfil kan ikke se det af koden, kun af dit svar på, om det er en repoforretning.',
        'Klarfil cannot tell from the code, only from your answer to whether it is a repo.',
      ),
    },
    {
      section: 'STINA 2.3, I',
      rule: t(
        'Filen skal følge skemaets krav til obligatoriske felter og længder.',
        "The file must meet the schema's rules on required fields and lengths.",
      ),
      reason: t('Skemaet er ikke offentliggjort.', 'The schema is not published.'),
    },
    {
      section: 'STINA 2.3, II–III',
      rule: t(
        'Indberetter, periode og løbenummer skal være dem, STINA forventer, og tallene skal bestå de objektive kontroller.',
        'The reporter, period and serial number must be those that STINA expects, and the figures must pass its objective checks.',
      ),
      reason: t('Kun STINA kender dem.', 'Only STINA knows them.'),
    },
  ],
  finished: { recognises: (file) => hasRoot(file, 'REPO') || hasRoot(file, 'resultat') },
  answer: {
    given: 'file',
    asksIfTest: t('Var afleveringen en test?', 'Was the delivery a test?'),
    help: t(
      'STINA svarer på hver afsendelse med filen result.xml. Vælg den her, så viser Klarfil, hvilken række hver fejl hører til, og foreslår det næste løbenummer.',
      'STINA answers each delivery with the file result.xml. Choose it here, and Klarfil shows which row each error belongs to and suggests the next serial number.',
    ),
  },
});

export type Repo = typeof filing;
