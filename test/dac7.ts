// Reads a DAC7 file with none of Klarfil's own code, and holds the worked case's answers.

/** The lines after the header, each as its filled cells by column name. */
export function linesOf(bytes) {
  const [header, ...lines] = Buffer.from(bytes).toString('utf8').slice(1).split('\r\n').slice(0, -1);
  const names = header.split(';');
  return lines.map((line) =>
    Object.fromEntries(
      line
        .split(';')
        .map((cell, at) => [names[at], cell])
        .filter(([, cell]) => cell),
    ),
  );
}

/** `byQuarter('CONS', 0, 12401, 0, 0)` is the four consideration cells. */
export const byQuarter = (figure, ...values) =>
  Object.fromEntries(values.map((value, index) => [`RS_ACT_${figure}_Q${index + 1}`, String(value)]));

export const caseAnswers = [
  { ROW_TYPE: 'Message', MSG_MESSAGE_TYPE_INDIC: 'DPI401', MSG_REPORTING_PERIOD: '31-12-2025', MSG_VERSION: '1.0' },
  {
    ROW_TYPE: 'PO_Platform_Operator',
    TIN: '12345674',
    ORGANISATION_NAME: 'Kystly Udlejning ApS',
    BUSINESS_NAME: 'Kystly',
    ADDR_LEGAL_ADDRESS_TYPE: 'OECD304',
  },
  { ROW_TYPE: 'RS_IND_Individual_Seller', TIN: '0103859891', RS_BIRTH_DATE: '01-03-1985', RS_NM_FIRST_NAME: 'Åse' },
  {
    ROW_TYPE: 'ACT_Immovable_Property',
    ...byQuarter('CONS', 0, 12401, 41000, 3500),
    ...byQuarter('FEES', 0, 1240, 4100, 350),
    RS_ACT_PROP_TYPE: 'DPI904',
    RS_ACT_RENTED_DAYS: '84',
    RS_ACT_DK_GRI: '56901',
    RS_ACT_DK_GRI_CCY: 'DKK',
    RS_ACT_DK_REAL_PROP_REG_NUM: '4560004',
  },
  { ROW_TYPE: 'ACT_Immovable_Property', RS_ACT_PROP_TYPE: 'DPI905', ...byQuarter('CONS', 6000, 0, 0, 0) },
  {
    ROW_TYPE: 'RS_ENT_Entity_Seller',
    ADDR_COUNTRY: 'DK',
    IN: '87654338',
    IN_TYPE: 'BRN',
    ORGANISATION_NAME: 'Skov & Sø ApS',
  },
  { ROW_TYPE: 'ACT_Personal_Services', ...byQuarter('CONS', 28000, 20000, 0, 10000), RS_ACT_FEES_Q4: '1000' },
  { ROW_TYPE: 'RS_IND_Individual_Seller', ADDR_POST_CODE: '01067', TIN_ISSUED_BY: 'DE' },
  {
    ROW_TYPE: 'ACT_TR_Transportation_Rental',
    ...byQuarter('CONS', 0, 1200, 2151, 0),
    RS_ACT_CONS_Q1_CCY: 'EUR',
    RS_ACT_CONS_Q3_CCY: 'EUR',
  },
  { ROW_TYPE: 'RS_IND_Individual_Seller', TIN: '1507729890' },
  { ROW_TYPE: 'ACT_Sale_Of_Goods', ...byQuarter('NUM', 12, 18, 0, 0) },
];

// The least that makes a sound report, for tests to vary.

export const operator = {
  year: '2025',
  operatorName: 'Prøve ApS',
  seNumber: '12345674',
  city: 'Ry',
  country: 'DK',
  dkkPerEur: '7,46',
};

const earning = {
  city: 'Ry',
  country: 'DK',
  activity: 'services',
  currency: 'DKK',
  count1: '2',
  consideration1: '100',
};
export const person = {
  ...earning,
  sellerId: 'P',
  type: 'person',
  firstName: 'Åse',
  lastName: 'Prøvesen',
  tin: '0103859891',
};
export const company = { ...earning, sellerId: 'C', type: 'entity', companyName: 'Firma ApS', tin: '87654338' };
export const american = {
  ...company,
  country: 'US',
  tin: 'US1',
  registration: 'R1',
  registrationCountry: 'US',
  registrationType: 'BRN',
};
export const letting = { ...person, activity: 'property', propertyCity: 'Ry', propertyCountry: 'DK' };
export const hotel = { ...company, activity: 'property', propertyCity: 'Ry', propertyCountry: 'DK', count1: '2000' };
export const home = { ...letting, bfe: '42', grossIncome: '100' };
export const goods = { ...person, activity: 'goods' };
export const car = {
  ...person,
  activity: 'transport',
  vehicleCategory: 'CAT001',
  vehicleRegistration: 'AB12345',
  grossIncome: '100',
};
export const german = { ...person, country: 'DE', tin: '47036892816', birthDate: '22-10-1979' };
export const assuming = {
  report: 'referred',
  assumingName: 'Anden ApS',
  assumingTin: '76543216',
  assumingCity: 'Hals',
  assumingCountry: 'DK',
};
export const assumed = { operatorId: 'O1', name: 'Tredje ApS', tin: '76543216', city: 'Hals', country: 'DK' };

const address = (tag) => ({
  freeAddress: `${tag} fri`,
  street: `${tag}vej`,
  building: '1',
  suite: 'tv',
  floor: '2',
  district: `${tag} Kommune`,
  postBox: 'Boks 3',
  postCode: '01234',
  city: `${tag}by`,
  subEntity: `${tag} Region`,
  country: 'SE',
  addressType: 'OECD304',
});

const under = (prefix, cells) =>
  Object.fromEntries(Object.entries(cells).map(([key, text]) => [prefix + key[0].toUpperCase() + key.slice(1), text]));

const figures = Object.fromEntries(
  [1, 2, 3, 4].flatMap((q) => [
    [`count${q}`, `${q}0`],
    [`consideration${q}`, `${q}000`],
    [`fees${q}`, `${q}00`],
    [`taxes${q}`, `${q}`],
  ]),
);

const fullPerson = {
  ...person,
  ...address('Person'),
  ...figures,
  tinCountry: 'DK',
  residence: 'DK',
  vat: 'SE1',
  middleName: 'Mellem',
  suffix: 'Dr.',
  birthCity: 'Fødeby',
  birthDistrict: 'Fødebydel',
  birthCountry: 'DE',
  birthFormerCountry: 'DDR',
  account: '1234 0001234567',
  accountType: 'løn',
  accountHolder: 'Haver',
  accountInfo: 'Info',
};

/** A report that fills every field, and has 27 of the 30 row types. */
export const fullReport = {
  details: {
    ...operator,
    ...address('Operatør'),
    platformName: 'Platform',
    residence: 'DK',
    vat: 'DK12345674',
    nexus: 'RPONEX2',
    contact: 'Kontakt',
    restrictions: 'Fortroligt',
    registration: 'R1',
    registrationCountry: 'DK',
    registrationType: 'LEI',
  },
  tables: {
    operators: [{ ...assumed, ...address('Tredje'), tinCountry: 'DK' }],
    sellers: [
      {
        ...fullPerson,
        activity: 'property',
        ...under('property', address('Ejendom')),
        landRegistration: '7a',
        propertyType: 'DPI910',
        otherPropertyType: 'Telt',
        rentedDays: '12',
      },
      {
        ...fullPerson,
        activity: 'property',
        propertyCity: 'Skagen',
        propertyCountry: 'DK',
        bfe: '42',
        grossIncome: '999,50',
      },
      {
        ...fullPerson,
        activity: 'transport',
        vehicleCategory: 'CAT001',
        vehicleRegistration: 'AB12345',
        grossIncome: '500',
      },
      { ...company, ...figures, activity: 'goods', currency: 'EUR', establishment: 'DE', vat: 'DK-87654338' },
      { ...company, ...figures, establishment: 'DE', vat: 'DK-87654338' },
    ],
    tins: [
      { sellerId: 'P', tin: '47036892816', tinCountry: 'DE' },
      { owner: 'operator', tin: 'US1', tinCountry: 'US' },
      { owner: 'assumed', operatorId: 'O1', tin: 'US2', tinCountry: 'US' },
    ],
    residences: [
      { sellerId: 'P', residence: 'DE' },
      { owner: 'operator', residence: 'NO' },
      { owner: 'assumed', operatorId: 'O1', residence: 'FI' },
    ],
    addresses: [
      { sellerId: 'P', ...address('Anden') },
      { owner: 'operator', ...address('Filial') },
    ],
    names: [
      { sellerId: 'P', nameKind: 'first', name: 'Aase' },
      { sellerId: 'P', nameKind: 'middle', name: 'Marie' },
      { sellerId: 'C', nameKind: 'legal', name: 'Binavn ApS' },
      { owner: 'operator', nameKind: 'legal', name: 'Prøve Holding' },
      { owner: 'operator', nameKind: 'platform', name: 'Platform To' },
    ],
    registrations: [
      { sellerId: 'C', registration: 'R2', registrationCountry: 'DE', registrationType: 'EIN' },
      { owner: 'operator', registration: 'R3', registrationCountry: 'NO', registrationType: 'Other' },
    ],
    accounts: [
      { sellerId: 'P', account: 'de89 3704 0044 0532 0130 00' },
      { sellerId: 'C', account: 'K1', accountType: 'drift', accountHolder: 'Ejer' },
    ],
    establishments: [{ sellerId: 'C', establishment: 'FR' }],
    vehicles: [{ sellerId: 'P', vehicleCategory: 'Lystbåd', grossIncome: '70', vehicleCurrency: 'EUR' }],
  },
};

/** The other three, which never share a file with those. */
export const fullReferredReport = {
  details: { ...operator, ...assuming, ...under('assuming', address('Anden')), assumingTinCountry: 'DK' },
  tables: {
    tins: [{ owner: 'assuming', tin: 'US3', tinCountry: 'US' }],
    residences: [{ owner: 'assuming', residence: 'IS' }],
  },
};

/** The answers of the worked case with payouts. S4 is left out. */
export const payoutAnswers = [
  { ROW_TYPE: 'Message' },
  { ROW_TYPE: 'PO_Platform_Operator' },
  { TIN: '87654338' },
  {
    ROW_TYPE: 'ACT_Personal_Services',
    ...byQuarter('NUM', 2, 1, 0, 0),
    ...byQuarter('CONS', 201, 380, 0, 0),
    ...byQuarter('FEES', 20, 38, 0, 0),
  },
  { TIN: '2902929900', RS_BIRTH_DATE: '29-02-1992' },
  { ROW_TYPE: 'ACT_Sale_Of_Goods', ...byQuarter('NUM', 0, 0, 0, 1), ...byQuarter('CONS', 0, 0, 0, 14920) },
];

const mixed = {
  details: { ...operator, dkkPer: 'SEK 0,68' },
  tables: {
    sellers: [{ ...company, count1: '', consideration1: '', tin: '' }],
    payouts: [
      ['01-01-2025', 'EUR'],
      ['01-07-2025', 'SEK'],
    ].map(([date, currency]) => ({ sellerId: 'C', date, activity: 'services', consideration: '5', currency })),
  },
};

export const everyKindOfReport = [
  ['all 27 row types of an ordinary report', fullReport],
  ['the other 3, of a referred report', fullReferredReport],
  ['a nil report', { details: { ...operator, report: 'nil' }, tables: {} }],
  ['a currency for each quarter', mixed],
];
