import { expect, test } from 'vitest';
import { linesOf } from '@/test/dac7';
import { buildExport, inKroner, lines } from '@/test/export-run';

const payouts = 'Sælger-id;Dato;Beløb\n1;10-01-2025;100';
const run = (header, rows, ...flags) =>
  buildExport(
    { payouts, sellers: lines(`Sælger-id;${header}`, ...[rows].flat().map((row) => `1;${row}`)) },
    ...inKroner,
    ...flags,
  );
const sellerOf = async (...given) => {
  const { files, problems } = await run(...given);
  expect(problems.filter((problem) => problem.startsWith('error'))).toEqual([]);
  return linesOf(files[0].bytes)[2];
};
const home = 'Nørrebrogade 12, 2. tv., 2200 København N';

test('an id, a name, a number and an address are enough for a person', async () => {
  expect(await sellerOf('Navn;CPR;Adresse', `Anne Marie Prøvesen;140385-9881;${home}`)).toMatchObject({
    RS_NM_FIRST_NAME: 'Anne Marie',
    RS_NM_LAST_NAME: 'Prøvesen',
    TIN: '1403859881',
    RS_BIRTH_DATE: '14-03-1985',
    ADDR_STREET: 'Nørrebrogade',
    ADDR_BUILDING: '12, 2. tv.',
    ADDR_POST_CODE: '2200',
    ADDR_CITY: 'København N',
    ADDR_COUNTRY: 'DK',
  });
});

test.each([
  ['a CVR number', 'Navn;CVR;Adresse', `Annes Systue;31245672;${home}`, 'Annes Systue'],
  [
    'a legal form',
    'Name;Tax id;Address',
    'Muster GmbH;DE136695976;Hauptstraße 5, 10115 Berlin, Germany',
    'Muster GmbH',
  ],
  [
    'a legal form and no number',
    'Navn;Adresse',
    'Skov og Sø I/S;Havnegade 3, 5000 Odense C, Danmark',
    'Skov og Sø I/S',
  ],
  ['a name in two columns', 'Fornavn;Efternavn;CPR/CVR;Adresse', `Fiktiv Fix;ApS;31245672;${home}`, 'Fiktiv Fix ApS'],
])('a company is told by %s', async (_, header, row, name) =>
  expect((await sellerOf(header, row)).ORGANISATION_NAME).toBe(name),
);

test('with a column for each, CPR wins, whichever stands first', async () => {
  expect((await sellerOf('Navn;CVR;CPR;Adresse', `Anne Prøvesen;31245672;1403859881;${home}`)).TIN).toBe('1403859881');
  expect((await sellerOf('Navn;CPR;CVR;Adresse', `Anne Prøvesen;;31245672;${home}`)).TIN).toBe('31245672');
});

test('a column of TINs is not disturbed by a column of CVR numbers', async () => {
  expect((await sellerOf('Navn;TIN;CVR;Adresse', `Anne Prøvesen;1403859881;31245672;${home}`)).TIN).toBe('1403859881');
});

test.each([
  ['Åboulevarden 7, 8000 Aarhus C, Danmark', '8000', 'Aarhus C', 'DK'],
  ['Åboulevarden 7 8000 Aarhus C Denmark', '8000', 'Aarhus C', 'DK'],
  ['Storgatan 1, 211 34 Malmö, Sverige', '211 34', 'Malmö', 'SE'],
  ['Damrak 1, 1012 AB Amsterdam, NL', '1012 AB', 'Amsterdam', 'NL'],
  ['Storgata 1, 0155 Oslo, Norge', '0155', 'Oslo', 'NO'],
])(
  '%s is split with its country, also beside one value for all rows',
  async (address, ADDR_POST_CODE, ADDR_CITY, ADDR_COUNTRY) => {
    for (const flags of [[], ['--set', 'sellers:Land=DK']])
      expect(await sellerOf('Navn;Adresse', `Prøve ApS;${address}`, ...flags)).toMatchObject({
        ADDR_POST_CODE,
        ADDR_CITY,
        ADDR_COUNTRY,
      });
  },
);

test('a post code of four digits is not Danish without a Danish number', async () => {
  expect((await run('Navn;TIN;Adresse', 'Muster AG;CHE-116.281.710;Bahnhofstrasse 1, 8001 Zürich')).problems).toContain(
    'error dac7.country-missing 2 Land',
  );
});

test("the file's own columns rule, and the dummy country is not offered where the address names one", async () => {
  expect((await run('Navn;Type;CVR;Adresse', `Anne Prøvesen;;31245672;${home}`)).problems).toContain(
    'error value.missing 2 Type',
  );
  const { said } = await run('Navn;Adresse;Land', 'Muster GmbH;Hauptstraße 5, 10115 Berlin, Tyskland;');
  expect(said('dac7.country-missing')).toBe('The address has no country. Choose one.');
});

test("a bad email address is a warning, and a seller's first is kept", async () => {
  const rows = ['anne(at)example.com', 'anne@example.com'].map((email) => `Anne Prøvesen;1403859881;${home};${email}`);
  expect(await run('Navn;CPR;Adresse;E-mail', rows)).toMatchObject({
    code: 0,
    problems: ['warning email.format 2 E-mail'],
  });
  expect(await run('Navn;CPR;Adresse;E-mail', rows.toReversed())).toMatchObject({ code: 0, problems: [] });
});

test('the keys of JSON in a cell are offered as columns', async () => {
  const given = [
    'Navn;Adresse;PrivateData',
    `Anne Prøvesen;${home}, Danmark;"{""tax"":{""cpr"":""140385-9881""},""size"":4}"`,
  ];
  expect((await run(...given)).said('import.proposed-column')).toContain('--column "PrivateData.tax.cpr=TIN"');
  expect((await sellerOf(...given, '--column', 'sellers:PrivateData.tax.cpr=TIN')).TIN).toBe('1403859881');
});
