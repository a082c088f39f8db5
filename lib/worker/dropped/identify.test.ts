import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadFilings } from '@/lib/filings/registry';
import { exportFile, recognised } from '@/test/exports';
import { inventedSchemas, zipOf } from '@/test/invented-schemas';
import { buildCase, caseFile, folderWith, klarfil } from '@/test/run';
import { identify } from './identify';

const withTables = (await loadFilings()).filter(({ tables }) => Object.keys(tables).length > 0).map(({ id }) => id);

const dropped = (...contents) => contents.map((one, index) => new File([one], `file-${index}`));
const inCase = (path) => readFileSync(join('test/cases', path));

const builtFile = async (id) => (await buildCase(id, id)).files.find(({ name }) => name.endsWith('.csv')).bytes;

async function likelyFor(...contents) {
  const { likely, isSure } = await identify(dropped(...contents));
  return { filings: likely.map(({ filing }) => filing), isSure };
}

describe('a sheet', () => {
  test.each(recognised)('from %s starts DAC7', async (name) => {
    expect(await likelyFor(exportFile(name), exportFile(name, 'sellers.csv'))).toEqual({
      filings: ['dac7'],
      isSure: true,
    });
  });

  test.each([
    ['dac7/sellers.csv', 'dac7'],
    ['dac7-payouts/payouts.csv', 'dac7'],
    ['da-barsel/employees.csv', 'da-barsel'],
    ['da-barsel-payroll/pay-run-report.csv', 'da-barsel'],
    ['da-barsel-payroll/quarter-totals.csv', 'da-barsel'],
    ['da-barsel-payroll/wage-types.csv', 'da-barsel'],
    ['pal-07073/schemes.csv', 'pal-07073'],
    ['kupon-2204/holdings.csv', 'kupon-2204'],
    ['egu/plans.csv', 'egu'],
    ['layouts/bank/payouts.csv', 'dac7'],
    ['layouts/shop/payouts.csv', 'dac7'],
    ['layouts/booking/payouts.csv', 'dac7'],
    ['exports/ledger/payouts.csv', 'dac7'],
    ['exports/own-database/payouts.csv', 'dac7'],
  ])('%s fits %s best', async (path, filing) => {
    expect((await likelyFor(inCase(path))).filings[0]).toBe(filing);
  });

  test.each(withTables)("of %s's example is offered to that filing", async (id) => {
    const folder = folderWith();
    await klarfil('template', id, '--example', '--out', folder);
    const name = readdirSync(folder).find((one) => one.endsWith('.csv'));
    expect((await likelyFor(readFileSync(join(folder, name)))).filings, name).toContain(id);
  });

  test.each(['Vare;Farve\nStol;Rød', 'Navn;CPR\nBo Testesen;1403859881', 'Kære Bo\nTak for sidst'])(
    'that could be anything starts nothing unasked: %j',
    async (text) => expect((await likelyFor(text)).isSure).toBe(false),
  );

  test("on a filing's own page goes to the table that it fits", async () => {
    expect(await identify(dropped(caseFile('egu', 'placements.csv')), 'egu')).toMatchObject({
      isSure: true,
      likely: [{ filing: 'egu', route: { step: 'placements', table: 'placements', back: 'institution' } }],
    });
  });
});

describe('a list of clients', () => {
  test.each([
    'Klient;CVR-nr.;Adresse;Indberetninger\nKystly ApS;DK12345674;Strandgade 4, 6950 Ringkøbing;"DAC7, PAL"',
    'Kunder 2026\n\nNr.;Navn;CVR;Partner;Honorar;DAC7;DA Barsel\n1;Kystly ApS;12345674;IH;9.000;x;',
  ])('is known by the filings that it names: %j', async (text) => {
    expect(await identify(dropped(text))).toEqual({ kind: 'clients' });
  });

  test('that could be one of sellers is asked about', async () => {
    const text =
      'Navn;CVR;Adresse;Postnr.;By;Land;Ydelser\nKystly ApS;12345674;Strandgade 4;6950;Ringkøbing;DK;Rengøring';
    const { likely, ...found } = await identify(dropped(text));
    expect(found).toMatchObject({ mayBeClients: true, isSure: false });
    expect(likely.map(({ filing }) => filing)).toContain('dac7');
  });

  test.each(['dac7/sellers.csv', 'kupon-2204/holdings.csv', 'da-barsel/employees.csv', 'egu/placements.csv'])(
    'is not seen in %s',
    async (path) => expect((await identify(dropped(inCase(path)))).mayBeClients).toBe(false),
  );
});

test('a finished file and a backup are told by their content', async () => {
  expect(await identify(dropped(await builtFile('dac7')))).toEqual({ kind: 'finished', opensIn: 'dac7' });
  expect(await identify(dropped(await builtFile('pal-07073')))).toEqual({ kind: 'finished', opensIn: undefined });
  expect(await identify(dropped(readFileSync('test/stored/format-1.backup')))).toEqual({ kind: 'backup' });
});

test.each([
  [['%PDF-1.7'], /is a PDF/],
  [['<?xml version="1.0"?><Invoice/>'], /XML with the root Invoice/],
  [[''], /empty|no rows/],
  [['Navn;CPR\n'], /no rows/],
  [[readFileSync('test/stored/format-1.backup'), inCase('dac7/sellers.csv')], /different kinds/],
])('anything else is named: %#', async (contents, message) => {
  expect(await identify(dropped(...contents))).toMatchObject({
    kind: 'refused',
    message: { en: expect.stringMatching(message) },
  });
});

test('schemas are told where to go', async () => {
  const { message } = await identify([new File([zipOf(inventedSchemas(2025))], 'rente.zip')]);
  expect(message.en).toContain('last step of an interest report');
});
