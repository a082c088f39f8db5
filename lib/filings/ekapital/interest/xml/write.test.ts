import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeFile } from '@/lib/output/file';
import { abroad, build, details, entriesOf, spouse } from '@/test/interest';
import { brief, buildFolder, checkContents, folderWith, NOW } from '@/test/run';
import { leavesOf, textsOf } from '@/test/xml';

const id = 'urte-2213';
const leavesIn = async (built) => (await entriesOf(built)).map(({ bytes }) => leavesOf(bytes));

const changeOfHands = [
  { periodStart: '01-07-2024', interest: '0,20' },
  { periodStart: '01-07-2024', interest: '0,20', ...spouse, forgiveness: '6' },
  { periodEnd: '30-06-2024', interest: '1.000,10', holderNumber: '87654311' },
];

test('writes periods in order, sums their interest, and counts a shared one once', async () => {
  const built = await build(changeOfHands);
  const period = (interest, date) => [
    ['RenteBeløb', interest],
    ['LånForholdRestanceMarkering', 'false'],
    date,
    ['KontoTypeKode', '00'],
    ['FlereEndToKontohavereIkkeAlleOplyst', 'false'],
  ];
  const person = (cpr) => [
    ['PersonCPRNummer', cpr],
    ['VirksomhedFormandAdministrator', 'false'],
  ];
  expect(await leavesIn(built)).toEqual([
    [
      ['IndkomstÅr', '2024'],
      ['VirksomhedSENummer', '12345674'],
      ['KontoID', 'K-1'],
      ['IndberetningID', '20260115093000000-K-1'],
      ['UdlånKontoNummer', '1'],
      ['KontoStartDato', '2020-02-01'],
      ['KontoValutaKode', 'DKK'],
      ['RenteBeløb', '1000,30'],
      ['LånRestgældBeløb', '1000,00'],
      ...period('1000,10', ['KontoperiodeOphørDato', '2024-06-30']),
      ['VirksomhedSENummer', '87654311'],
      ...period('0,20', ['KontoperiodeOpstartDato', '2024-07-01']),
      ...person('0103859891'),
      ['LånForholdGældEftergivelseKode', '6'],
      ...person('1507729890'),
    ],
  ]);
  expect(
    built
      .summaries()[0]
      .total.slice(1)
      .map(({ number }) => number),
  ).toEqual(['1', '1000.3', '1000']);
});

test("does not add a deed's depot to its borrower", async () => {
  const [leaves] = await leavesIn(
    await build([{}, { role: 'depothaver', depotId: 'D', depotNumber: '7', ...spouse }], { system: 'pade-2257' }),
  );
  expect(textsOf(leaves, 'RenteBeløb')).toEqual(['100,00', '100,00', '100,00']);
  expect(textsOf(leaves, 'PersonCPRNummer')).toEqual(['0103859891', '1507729890']);
});

test('writes a holder abroad as typed, with the country of residence as the issuer of the tax number', async () => {
  const [leaves] = await leavesIn(
    await build([{ ...abroad, lastName: 'A &amp; <B>', tin: '79051401238', birthCountry: 'UA' }]),
  );
  expect(leaves.slice(-13).map(([, text]) => text)).toEqual([
    'Łucja',
    'A &amp; <B>',
    'PL',
    'Długa',
    'Łódź',
    'Łódź',
    '1979-05-14',
    'UA',
    'Kraków',
    '79051401238',
    'PL',
    'false',
    'true',
  ]);
});

test('takes the name of a person or a company abroad from one column', async () => {
  const sheet = [
    'KontoID;Lånenr.;Kontotype;Oprettet;Valuta;Rente;Restgæld;Kundetype;Navn;Vej;By;Land',
    'A;1;00;01-02-2020;DKK;1;2;Person i udlandet;Jörg Beispiel;Weg;Kiel;DE',
    'B;2;00;01-02-2020;DKK;1;2;Virksomhed i udlandet;Muster Bau GmbH;Weg;Kiel;DE',
  ].join('\n');
  const folder = folderWith({ 'accounts.csv': sheet, 'details.json': JSON.stringify(details) });
  const built = await buildFolder(id, folder, ['accounts.csv'], '--column', 'Navn=Helt navn');
  const leaves = (await leavesIn(built)).flat();
  expect(leaves.filter(([name]) => /^(Person|Virksomhed)Navn/.test(name))).toEqual([
    ['PersonNavnForNavn', 'Jörg'],
    ['PersonNavnEfterNavn', 'Beispiel'],
    ['VirksomhedNavnFirmaNavn', 'Muster Bau GmbH'],
  ]);
});

test.each([
  ['2022', { KommuneNummer: '101', EjendomNummer: '004711' }],
  ['2023', { BestemtFastEjendomBFENummer: '9990001' }],
])('names a property for %s by %j, in a file that passes the check', async (year, expected) => {
  const row = { propertyNumber: '9990001', municipality: '0101', bbrNumber: '004711' };
  const [{ bytes }] = await entriesOf(await build([row], { system: 'pant-2247', changed: { year } }));
  expect(Buffer.from(bytes).toString()).toContain(`xmlns="http://skat.dk/ekapital/${year}/01/01"`);
  expect(Object.fromEntries(leavesOf(bytes).filter(([name]) => /Ejendom|Kommune/.test(name)))).toEqual(expected);
  expect((await checkContents(bytes)).findings).toEqual([]);
});

test('names each file exactly as its account id', async () => {
  const names = ['0012', 'Sag æ 7.xml', 'constructor'];
  expect((await entriesOf(await build(names.map((accountId) => ({ accountId }))))).map(({ name }) => name)).toEqual(
    names,
  );
});

test('gives the same bytes for the same clock, and new ids in the hour that Danish clocks repeat', async () => {
  const bytesAt = async (now) => (await makeFile((await build([{}], { now })).files[0])).bytes;
  expect(await bytesAt(NOW)).toEqual(await bytesAt(NOW));
  const idAt = async (now) => textsOf((await leavesIn(await build([{}], { now })))[0], 'IndberetningID');
  expect(await idAt('2025-10-26T00:30:00Z')).not.toEqual(await idAt('2025-10-26T01:30:00Z'));
});

test('refers to the last report of a chain, in whichever order the files were chosen', async () => {
  const changed = { hasFiledBefore: 'ja' };
  const first = await entriesOf(await build([{}, { accountId: 'K-2' }], { now: '2025-01-10T08:00:00Z' }));
  const second = await entriesOf(
    await build([{ isCorrection: 'ja' }], { changed, previous: first, now: '2025-02-10T08:00:00Z' }),
  );
  const third = await build([{ isCorrection: 'ja' }], {
    changed,
    previous: [...second, ...first],
    invalidations: [{ accountId: 'K-2' }],
  });
  expect((await leavesIn(third)).map((leaves) => textsOf(leaves, 'IndberetningID'))).toEqual([
    ['20260115093000000-K-1', '20250210080000000-K-1'],
    ['20260115093000000-K-2', '20250110080000000-K-2'],
  ]);
});

test('takes the earlier zip on the command line', async () => {
  const folder = folderWith({
    'earlier.zip': (await makeFile((await build([{}], { now: '2025-01-10T08:00:00Z' })).files[0])).bytes,
    'details.json': JSON.stringify({ ...details, hasFiledBefore: 'ja' }),
    'invalidations.csv': 'KontoID;RettelseID\nK-1;\n',
  });
  const built = await buildFolder(id, folder, ['invalidations.csv'], '--previous', join(folder, 'earlier.zip'));
  expect((await leavesIn(built))[0].at(-1)).toEqual(['IndberetningID', '20250110080000000-K-1']);
});

test('gives another year a register that builds to the same XML, and a report', async () => {
  const rows = [...changeOfHands, { ...abroad, accountId: 'K-2' }];
  const { files } = await build(rows, { changed: { year: '2025' } });
  expect(files.map(({ name }) => name.split('.').at(-1))).toEqual(['csv', 'pdf']);
  expect(Buffer.from((await makeFile(files[1])).bytes.subarray(0, 4)).toString()).toBe('%PDF');
  const folder = folderWith({ 'accounts.csv': files[0].bytes, 'details.json': JSON.stringify(details) });
  expect(await leavesIn(await buildFolder(id, folder, ['accounts.csv']))).toEqual(await leavesIn(await build(rows)));
});

test('carries open accounts to the next year with their last holders and no amounts', async () => {
  const { details: next, tables } = (
    await build([...changeOfHands, { accountId: 'K-2', closed: '01-03-2024' }])
  ).next();
  expect(next.year).toBe('2025');
  expect(
    tables.accounts.map(({ holderNumber, interest, periodStart, forgiveness }) => [
      holderNumber,
      interest,
      periodStart,
      forgiveness,
    ]),
  ).toEqual([
    ['010385-9891', undefined, undefined, undefined],
    ['150772-9890', undefined, undefined, '5'],
  ]);
});

test('carries an account that was closed in January to the year in which it was closed', async () =>
  expect((await build([{ closed: '10-01-2025' }])).next().tables.accounts).toMatchObject([{ accountId: 'K-1' }]));

test('warns of an amount with zeros in front, which may hide its øre, but not in a finished file', async () => {
  const built = await build([{ interest: '00000012550' }]);
  expect(built.findings).toMatchObject([{ code: 'ekapital.padded-number', offer: '125,50' }]);
  const xml = Buffer.from((await entriesOf(built))[0].bytes).toString();
  expect(brief((await checkContents(xml.replaceAll('12550,00', '00000012550'))).findings)).toEqual([]);
});

test("reads a non-resident under the names and the date form of SKAT's letter", async () => {
  const folder = folderWith({
    'details.json': JSON.stringify(details),
    'accounts.csv': [
      'KontoID;Kontonummer;Kontotype;Oprettelsesdato;Valutakode;Rente;Restgæld;Kundetype;FORNAVN;EFTERNAVN;VEJNVN;POSTDISTRADR;POSTBOXADR;LANDKOD;TINNR;Fødselsdato;FØDESTED;FØDELANDS LANDEKODE',
      'A;1;00;20200201;EUR;1;2;udenlandsk person;Jörg;Beispiel;Weg;Kiel;12;DE;47036892816;19790514;Wien;AT',
    ].join('\n'),
  });
  const built = await buildFolder(id, folder, ['accounts.csv']);
  const [leaves] = await leavesIn(built);
  const address = ['VejNavn', 'PostDistrikt', 'PostBoksNummer'].map((name) => `IndberetningUdenlandskAdresse${name}`);
  const texts = (...names) => names.flatMap((name) => textsOf(leaves, name));
  expect(brief(built.findings)).toEqual([]);
  expect(texts('KontoStartDato', 'KontoValutaKode', 'PersonFødselDato')).toEqual(['2020-02-01', 'EUR', '1979-05-14']);
  expect(texts('PersonNavnForNavn', 'PersonNavnEfterNavn', ...address)).toEqual([
    'Jörg',
    'Beispiel',
    'Weg',
    'Kiel',
    '12',
  ]);
  expect(texts('TINNummer', 'PersonFødeSted', 'LandKode')).toEqual(['47036892816', 'Wien', 'DE', 'AT', 'DE']);
});
