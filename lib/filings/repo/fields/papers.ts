import { currency } from '@/lib/core/fields/iso-kinds';
import { choice, cvr, date, decimal, withRole, yesNo } from '@/lib/core/fields/kinds';
import { defineTable, type Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { amount, code, country, isin, line } from './kinds';

/** In the order of the file. Each value is the name of its element. */
export const counterparties = [
  {
    value: 'dkcvr',
    label: t('Dansk virksomhed', 'Danish company'),
    hint: t('Har et CVR-nummer.', 'It has a CVR number.'),
    aliases: ['Indenlandsk virksomhed', 'Virksomhed', 'Company'],
  },
  {
    value: 'dksektor',
    label: t('Dansk uden CVR-nummer', 'Danish with no CVR number'),
    hint: t(
      'Hjemmehørende i Danmark (valutaindlænding), fx en privatperson.',
      'Resident in Denmark, such as a private person.',
    ),
    aliases: ['Valutaindlænding uden CVR-nr.', 'Valutaindlænding'],
  },
  {
    value: 'valutaudl',
    label: t('Udenlandsk', 'Foreign'),
    hint: t('Hjemmehørende i udlandet (valutaudlænding).', 'Resident abroad.'),
    aliases: ['Valutaudlænding', 'Udland', 'Non-resident'],
  },
] as const;

export type Counterparty = (typeof counterparties)[number]['value'];

const fromTheGuide = t(
  'Brug koden fra Nationalbankens indberetningsvejledning. Klarfil skriver den uændret i filen.',
  "Use the code from Nationalbanken's reporting guide. It goes into the file exactly as you type it.",
);

const fields = {
  counterparty: {
    label: t('Hvem er modparten?', 'Who is the counterparty?'),
    header: t('Modpartstype', 'Counterparty type'),
    aliases: ['Modparttype', 'Holdertype'],
    kind: choice(counterparties),
    need: 'always',
  },
  cvr: {
    label: t('Modpartens CVR-nummer', "Counterparty's CVR number"),
    aliases: ['CVR-nummer', 'CVR number', 'cvrn', 'cvrnr'],
    example: '87654338',
    kind: cvr,
    need: 'if-shown',
  },
  country: {
    label: t('Modpartens land', "Counterparty's country"),
    aliases: ['Land', 'landekode'],
    kind: country,
    need: 'if-shown',
  },
  sector: {
    label: t('Modpartens sektorkode', "Counterparty's sector code"),
    aliases: ['Sektor', 'sektorkode'],
    help: fromTheGuide,
    kind: code,
    need: 'if-shown',
  },
  isin: {
    label: t('ISIN-kode', 'ISIN'),
    help: t('Lad feltet stå tomt, hvis papiret ikke har en ISIN-kode.', 'Leave it empty if the security has no ISIN.'),
    example: 'DK0009990012',
    kind: isin,
    need: 'by-rule',
  },
  name: { label: t('Papirnavn', 'Name of the security'), aliases: ['Navn', 'Papir'], kind: withRole('title', line) },
  exchange: { label: t('Børs-id', 'Exchange id'), aliases: ['Børs'], kind: code },
  internalCode: {
    label: t('Intern kode', 'Internal code'),
    help: t('Virksomhedens egen kode for papiret.', 'Your own code for the security.'),
    kind: code,
    need: 'by-rule',
  },
  instrument: { label: t('Instrumentkode', 'Instrument code'), aliases: ['instrkode'], kind: code, need: 'by-rule' },
  issuerSector: {
    label: t('Udsteders sektorkode', "Issuer's sector code"),
    aliases: ['Udsteders sektor', 'udstsekt'],
    kind: code,
    need: 'by-rule',
  },
  issuerCountry: {
    label: t('Udsteders hjemland', "Issuer's home country"),
    aliases: ['udstland'],
    kind: country,
    need: 'by-rule',
  },
  placeOfIssue: { label: t('Udstedelsessted', 'Place of issue'), aliases: ['udststed'], kind: code, need: 'by-rule' },
  quantity: {
    label: t('Antal styk', 'Number of units'),
    aliases: ['Antal', 'antalstk'],
    kind: decimal(),
    isSometimesNeeded: true,
  },
  nominalValue: {
    label: t('Nominel værdi', 'Nominal value'),
    aliases: ['Nominelt', 'nomvaerdi'],
    example: '25.000.000,00',
    kind: amount,
    isSometimesNeeded: true,
  },
  marketValue: { label: t('Markedsværdi', 'Market value'), aliases: ['Kursværdi'], kind: amount },
  quotedIn: { label: t('Noteringsvaluta', 'Quotation currency'), aliases: ['notval'], kind: currency },
  tradedIn: { label: t('Handelsvaluta', 'Trading currency'), aliases: ['handval'], kind: currency },
  dealType: {
    label: t('Forretningstype', 'Type of transaction'),
    aliases: ['forrtype'],
    help: fromTheGuide,
    kind: code,
    need: 'always',
  },
  isRepo: {
    label: t('Er det en repoforretning?', 'Is it a repo?'),
    header: t('Repoforretning', 'Repo'),
    help: t(
      'Svar nej for pantsætning og lignende. Svaret kommer ikke med i filen, men afgør, om du må angive valørdatoer.',
      'Answer no for a pledge or the like. The answer is not written in the file, but decides whether you can give value dates.',
    ),
    kind: yesNo,
  },
  spotDate: {
    label: t('Valørdato for spotben', 'Value date of the spot leg'),
    aliases: ['Spotdato', 'valdatospot'],
    help: t('Den dag, papiret overdrages.', 'The day that the security is transferred.'),
    example: '24-11-2025',
    kind: date,
  },
  forwardDate: {
    label: t('Valørdato for terminsben', 'Value date of the forward leg'),
    aliases: ['Terminsdato', 'valdatotermin'],
    help: t('Den dag, papiret leveres tilbage.', 'The day that the security is returned.'),
    example: '08-12-2025',
    kind: date,
  },
  spotOrder: {
    label: t('Ordrenummer for spothandlen', 'Order number of the spot trade'),
    aliases: ['ordrenrspot'],
    kind: code,
  },
  forwardOrder: {
    label: t('Ordrenummer for terminshandlen', 'Order number of the forward trade'),
    aliases: ['ordrenrtermin'],
    kind: code,
  },
  ownDepository: {
    label: t('Indberetters depotsted', "Reporter's place of custody"),
    aliases: ['depotstedindb'],
    kind: code,
  },
  otherDepository: {
    label: t('Modparts depotsted', "Counterparty's place of custody"),
    aliases: ['depotstedmodpart'],
    kind: code,
  },
} satisfies Fields;

export const papers = defineTable(fields, {
  title: t('Papirer', 'Securities'),
  item: t('papir', 'security'),
  help: t(
    'Én række for hver beholdning af et papir, der er udvekslet med en modpart. Klarfil sorterer selv rækkerne, som Nationalbanken kræver.',
    'One row for each holding of a security that has been exchanged with a counterparty. Klarfil sorts the rows as Nationalbanken requires.',
  ),
  subject: { label: t('Papir', 'Security'), name: ['name', 'internalCode'], id: 'isin' },
  totals: {
    fields: ['marketValue', 'nominalValue'],
    currency: 'quotedIn',
    note: t('Summerne er delt op efter noteringsvaluta.', 'The sums are split by quotation currency.'),
  },
  listed: [
    { label: t('Papir', 'Security'), fields: ['isin', 'internalCode'] },
    { label: t('Modpart', 'Counterparty'), fields: ['cvr', 'country', 'sector'] },
    { label: t('Markedsværdi', 'Market value'), fields: ['marketValue'], add: true },
  ],
  copies: [
    {
      label: t('Gem, og tilføj et papir med samme modpart', 'Save and add a security with the same counterparty'),
      fields: ['counterparty', 'cvr', 'country', 'sector', 'dealType', 'isRepo', 'ownDepository', 'otherDepository'],
    },
  ],
  sections: [
    { title: t('Modpart', 'Counterparty'), fields: ['counterparty'] },
    { fields: ['cvr'], when: ({ counterparty }) => counterparty === 'dkcvr' },
    { fields: ['country'], when: ({ counterparty }) => counterparty === 'valutaudl' },
    { fields: ['sector'], when: ({ counterparty }) => counterparty === 'dksektor' || counterparty === 'valutaudl' },
    { title: t('Papir', 'Security'), startsPage: true, fields: ['name', 'isin'], lines: [['name', 'isin']] },
    { fields: ['exchange'], when: (known) => known.isin !== undefined },
    {
      title: t('Hvis papiret ikke har en ISIN-kode', 'If the security has no ISIN'),
      help: t(
        'Uden ISIN-kode kan Nationalbanken ikke selv slå papiret op. Koderne står i indberetningsvejledningen.',
        'Without an ISIN, Nationalbanken cannot look the security up. The codes are in the reporting guide.',
      ),
      fields: ['internalCode', 'instrument', 'issuerSector', 'issuerCountry', 'placeOfIssue'],
      lines: [
        ['internalCode', 'instrument', 'placeOfIssue'],
        ['issuerSector', 'issuerCountry'],
      ],
      when: (known) => known.isin === undefined,
    },
    {
      title: t('Beholdning', 'Holding'),
      startsPage: true,
      help: t(
        'Skriv antal styk eller nominel værdi sammen med markedsværdien.',
        'Enter the number of units or the nominal value along with the market value.',
      ),
      fields: ['quantity', 'nominalValue', 'marketValue', 'quotedIn', 'tradedIn'],
      lines: [
        ['quantity', 'nominalValue', 'marketValue'],
        ['quotedIn', 'tradedIn'],
      ],
    },
    {
      title: t('Forretning', 'Transaction'),
      fields: ['dealType', 'isRepo', 'spotDate', 'forwardDate'],
      lines: [
        ['dealType', 'isRepo'],
        ['spotDate', 'forwardDate'],
      ],
    },
    {
      title: t('Ordrenumre og depotsteder', 'Order numbers and places of custody'),
      fields: ['spotOrder', 'forwardOrder', 'ownDepository', 'otherDepository'],
      lines: [
        ['spotOrder', 'forwardOrder'],
        ['ownDepository', 'otherDepository'],
      ],
      folded: true,
    },
  ],
});

export type PaperKey = keyof typeof fields;
