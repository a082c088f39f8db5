import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { errorsOf } from '@/test/built';
import { details, interestIds, schemaErrors } from '@/test/interest';
import { inventedSchemas, namespaceOf, withRenamedElement, writeTree, zipOf } from '@/test/invented-schemas';
import { describeWithReference, reference, referencePath } from '@/test/reference';
import { brief, buildFolder, folderWith, klarfil, NOW } from '@/test/run';

const header = 'Konto-id;Lånenr.;Kontotype;Oprettet;Valuta;Renter;Restgæld;CPR;Kundetype;Fornavn;Efternavn;Vej;By;Land';
const loan = (id, currency = 'DKK', holder = '010385-9891;;;;;;') =>
  `${id};1;00;01-02-2020;${currency};12,50;100;${holder}`;
const abroad = (name) => `;udenlandsk person;${name};Prøve;Gade;Oslo;NO`;
const saved = (name, contents) => join(folderWith({ [name]: contents }), name);
const asFolder = (files) => writeTree(folderWith(), files);
const asZip = (files) => saved('skemaer.zip', zipOf(files));

function build(paths, rows = [loan('A'), loan('B')], { id = 'urte-2213', year = '2025' } = {}) {
  const inputs = { 'details.json': JSON.stringify({ ...details, year }), 'accounts.csv': [header, ...rows].join('\n') };
  const flags = [paths].flat().flatMap((path) => ['--schemas', path]);
  return buildFolder(id, folderWith(inputs), Object.keys(inputs), '--lang', 'en', ...flags);
}

const documentsOf = ({ files }) => Object.values(unzipSync(files[0].bytes)).map((one) => Buffer.from(one).toString());
const check = async (path, ...flags) => {
  const { code, out } = await klarfil('check', path, '--now', NOW, '--json', '--lang', 'en', ...flags);
  return { code, findings: JSON.parse(out).findings };
};

const twoYears = { ...inventedSchemas(2026), ...inventedSchemas(2025) };

test.each([
  ['a zip', () => asZip(inventedSchemas(2025))],
  ['a folder with two years and other files', () => asFolder({ ...twoYears, 'læs.txt': 'x', 'gammel.xsd': '<' })],
  ['a zip in a zip in a folder', () => asFolder({ 'a/b.zip': zipOf({ 'c.zip': zipOf(twoYears) }) })],
  ['a zip and its unpacked copy', () => asFolder({ ...twoYears, 'kopi.zip': zipOf(twoYears) })],
  ['loose files of two years', () => Object.entries(twoYears).map(([path, text]) => saved(basename(path), text))],
  [
    'references as Windows writes them',
    () => asZip(inventedSchemas(2025, (text) => text.replace('../dele/Væ', '..\\DELE\\V%C3%A6'))),
  ],
  [
    'Windows-1252',
    () =>
      asZip(
        Object.fromEntries(
          Object.entries(inventedSchemas(2025)).map(([path, text]) => [
            path,
            Buffer.from(text.replace('UTF-8', 'windows-1252'), 'latin1'),
          ]),
        ),
      ),
  ],
])('a later year gets its XML from schemas in %s', async (_, paths) => {
  const built = await build(paths());
  expect(brief(built.findings)).toEqual(['note schema.used']);
  expect(documentsOf(built)).toEqual(
    ['A', 'B'].map((id) => expect.stringMatching(`xmlns="${namespaceOf(2025)}".*>2025<.*<KontoID>${id}<.*>12,50<`)),
  );
});

test("the files take the schema's own namespace, and the note names it", async () => {
  const built = await build(asZip(inventedSchemas(2025, (text) => text.replaceAll('/01/01', '/06/15'))));
  expect(documentsOf(built)[0]).toContain('xmlns="http://skat.dk/ekapital/2025/06/15"');
  expect(built.findings[0].message).toMatch(/"skemaer\.zip" \(http:\S+2025\/06\/15, SHA-256 [\da-f]{12}\)/);
});

test('without schemas the year gets the register, and is told how to get the XML', async () => {
  const { files, findings } = await build([]);
  expect(files.map(({ name }) => name.split('.').at(-1))).toEqual(['csv', 'pdf']);
  expect(findings).toMatchObject([
    { code: 'interest.no-schema', message: expect.stringMatching(/--schemas.*eksternwiki/) },
  ]);
});

test.each(['2024', '2025'])(
  'a renamed element is an error in each row, and nothing is written for %s',
  async (year) => {
    const built = await build(asZip(inventedSchemas(year, withRenamedElement)), undefined, { year });
    expect(built).toMatchObject({ code: 1, files: [] });
    expect(readdirSync(built.folder)).not.toContain('out');
    expect(brief(errorsOf(built))).toEqual(['error schema.invalid 2 Konto-id', 'error schema.invalid 3 Konto-id']);
    expect(errorsOf(built)[0].message).toContain('does not allow the element KontoID here. It expects KontoNøgle.');
  },
);

test('a refused value leads to its own row and column, also among joint holders', async () => {
  const rows = [loan('A', 'DKK', abroad('Kari')), loan('B', 'SEK'), loan('A', 'DKK', abroad('Ingeborg Marie'))];
  expect(errorsOf(await build(asZip(inventedSchemas(2025)), rows))).toMatchObject([
    { row: 4, column: 'Fornavn', message: 'The schema allows at most 10 characters in PersonNavnForNavn.' },
    { row: 3, column: 'Valuta', message: "The schema allows only 'DKK' or 'EUR' in KontoValutaKode." },
  ]);
});

test('a fault in the details is reported once', async () => {
  const built = await build(asZip(inventedSchemas(2025, (text) => text.replace('{8}', '{9}'))));
  expect(brief(errorsOf(built))).toEqual(['error schema.invalid seNumber']);
});

test('every file is validated, also past the first thousand', async () => {
  const rows = Array.from({ length: 1002 }, (_, index) => loan(`K${index}`, index === 1001 ? 'SEK' : 'DKK'));
  expect(brief(errorsOf(await build(asZip(inventedSchemas(2025)), rows)))).toEqual([
    'error schema.invalid 1003 Valuta',
  ]);
});

const pointingTo = (location) => asZip(inventedSchemas(2025, (text) => text.replace('typer/Open.xsd', location)));

test.each([
  ['another year', () => asZip(inventedSchemas(2026)), 'schema.other-year', 'are for 2026, but the report is for 2025'],
  [
    'another system',
    () => asZip(inventedSchemas(2025, (text) => text.replace('Udlån', 'Pantebreve'))),
    'schema.other-system',
    'no schema for RenteIndberetningUdlånStruktur',
  ],
  ['no year', () => asZip(inventedSchemas('x')), 'schema.other-namespace', namespaceOf('x')],
  [
    'an address',
    () => pointingTo('https://example.invalid/Open.xsd'),
    'schema.outside',
    'https://example.invalid/Open.xsd',
  ],
  ['an absolute path', () => pointingTo('/typer/Open.xsd'), 'schema.outside', 'Klarfil fetches nothing'],
  ['a path above the zip', () => pointingTo('../../../../Open.xsd'), 'schema.outside', '../../../../Open.xsd'],
  ['one file of a set', () => join(asFolder(twoYears), 'rente 2025/rod/Udlaan.xsd'), 'schema.outside', 'whole folder'],
  [
    'two editions',
    () => [asZip(twoYears), asFolder(inventedSchemas(2025, withRenamedElement))],
    'schema.ambiguous',
    'two different',
  ],
  [
    'a DOCTYPE',
    () => asZip(inventedSchemas(2025, (text) => text.replace('?>', '?><!DOCTYPE x>'))),
    'schema.unreadable',
    'DOCTYPE',
  ],
  [
    'a part that is cut short',
    () => asZip({ ...twoYears, 'rente 2025/dele/typer/Open.xsd': '<a>' }),
    'schema.unreadable',
    'Open.xsd',
  ],
  [
    'an unknown type',
    () => asZip(inventedSchemas(2025, (text) => text.replace('name="Åben"', 'name="Lukket"'))),
    'schema.unusable',
    'Udlaan.xsd:5',
  ],
  ['a spreadsheet', () => saved('ark.csv', header), 'schema.none', 'no XML schemas'],
  ['nothing', () => join(folderWith(), 'borte'), 'file.unreadable', 'does not exist'],
])('schemas with %s are refused with the cause', async (_, paths, code, cause) => {
  expect(await build(paths())).toMatchObject({
    code: 2,
    files: [],
    findings: [{ code, message: expect.stringContaining(cause) }],
  });
});

test('a filing that takes no schemas says where they can be used', async () => {
  const { code, err } = await klarfil('build', 'dac7', '--details', 'x', '--out', 'x', '--schemas', 'x');
  expect([code, err]).toEqual([2, expect.stringContaining('klarfil check FIL --schemas')]);
});

describe('a finished zip of a later year', () => {
  const finished = async (change = (text) => text) => {
    const [one] = documentsOf(await build(asZip(twoYears)));
    return saved('filer.zip', zipOf({ A: change(one) }));
  };

  test('is checked with a warning, or validated if there are schemas', async () => {
    const path = await finished();
    expect(brief((await check(path)).findings)).toEqual(['warning interest.no-schema 2 IndkomstÅr']);
    expect(brief((await check(path, '--schemas', asZip(twoYears))).findings)).toEqual(['note schema.used']);
    expect(await check(path, '--schemas', asZip(inventedSchemas(2025, withRenamedElement)))).toMatchObject({
      code: 1,
      findings: [{ code: 'schema.invalid', table: `${path}/A`, row: 2, column: 'KontoID' }, { code: 'schema.used' }],
    });
  });

  test("may differ from Klarfil's layout where its schema does", async () => {
    const path = await finished((text) => text.replaceAll('KontoID', 'KontoNøgle'));
    const { findings } = await check(path, '--schemas', asZip(inventedSchemas(2025, withRenamedElement)));
    expect(findings.map(({ code }) => code)).toEqual(['schema.used', 'schema.only']);
    expect((await check(path)).code).toBe(0);
  });

  test('counts as an earlier file', async () => {
    const inputs = {
      'details.json': JSON.stringify({ ...details, year: 2025, hasFiledBefore: true }),
      'accounts.csv': `${header}\n${loan('A')}`,
    };
    const { findings } = await buildFolder(
      'urte-2213',
      folderWith(inputs),
      Object.keys(inputs),
      '--previous',
      await finished(),
    );
    expect(findings.map(({ code }) => code)).toContain('interest.id-repeated');
  });
});

const relabelled = (change = (text) => text) =>
  Object.fromEntries(
    readdirSync(referencePath('rente/skat2024'), { recursive: true })
      .filter((path) => path.endsWith('.xsd'))
      .map((path) => [path, change(reference('rente/skat2024', path).toString().replaceAll('2024', '2025'))]),
  );

async function buildExample(id, schemas) {
  const folder = folderWith();
  await klarfil('template', id, '--example', '--out', folder);
  const given = JSON.parse(readFileSync(join(folder, 'details.json'), 'utf8'));
  const rows = readFileSync(join(folder, 'accounts.csv'), 'utf8').replaceAll('-2024', '-2025');
  writeTree(folder, { 'details.json': JSON.stringify({ ...given, year: 2025 }), 'accounts.csv': rows });
  return buildFolder(id, folder, ['details.json', 'accounts.csv'], '--schemas', asZip(schemas));
}

describeWithReference("Skattestyrelsen's schemas for 2024, relabelled as 2025", () => {
  test.each(interestIds)('give files of %s that pass them', async (id) => {
    const documents = documentsOf(await buildExample(id, relabelled()));
    expect(documents.length).toBeGreaterThan(0);
    const as2024 = documents.map((document) => document.replace(namespaceOf(2025), namespaceOf(2024)));
    expect(as2024).not.toEqual(documents);
    expect((await schemaErrors(id, '2024', as2024)).flat()).toEqual([]);
  });

  test.each(interestIds)('give an error in %s that names a renamed element', async (id) => {
    const built = await buildExample(
      id,
      relabelled((text) => text.replaceAll('KontoValutaKode"', 'KontoMøntKode"')),
    );
    expect(built.files).toEqual([]);
    expect(errorsOf(built)[0]).toMatchObject({
      row: 2,
      column: 'Valuta',
      message: expect.stringMatching(/KontoValutaKode.*KontoMøntKode/),
    });
  });
});
