import { describe, expect, test } from 'vitest';
import { fieldFinder } from '@/lib/core/import/columns/targets';
import { loadEngine } from '@/lib/filings/registry';
import { recordsOf } from '@/test/built';
import { brief, buildCase, buildFrom, caseFile } from '@/test/run';
import { build } from '@/test/securities';

const firstRow = ({ files }) => recordsOf(files[0])[0];

describe("the letter's field names", () => {
  test('fill the address', async () => {
    const result = await buildCase('bhol-2277', 'faults/bhol-letter-headers');
    expect(brief(result.findings)).toEqual([]);
    expect(firstRow(result)).toMatchObject({ Vej: 'Weg', By: 'Kiel', Landekode: 'DE', Postboks: '1' });
  });

  const address = {
    firstName: ['FORNAVN', 'Fornavn(e) på person'],
    lastName: ['EFTERNAVN', 'Efternavn på person'],
    street: ['VEJNVN', 'Vejnavn'],
    city: ['POSTDISTRADR', 'Postdistrikt (bynavn)', 'Distrikt'],
    country: ['LANDKOD', 'LANDEKODE'],
    postBox: ['POSTBOXADR'],
    tin: ['TINNR'],
    birthplace: ['FØDESTED'],
    birthCountry: ['FØDELANDS LANDEKODE'],
  };
  const shared = {
    ...address,
    ownerStatus: ['EJERSTATUSKODE'],
    tinType: ['TINNRTYPEKOD'],
    securityName: ['PAPIRNAVN', 'Obligationens betegnelse'],
    isin: ['ISINKOD', 'ISINKODE', 'ISIN – fondskode'],
    issuerCountry: ['PAPIRLANDKOD', 'PAPIRLANDEKODE', 'obligationens hjemland', 'Papirhjemlandskode'],
    asIdent: ['AS-IDENT', 'A/S – Ident', 'Udstedelseskode'],
    traded: ['OPTTHANDELKODE', 'OPTAGHANDEKOD', 'BONOTVAEPAP', 'BOENOTVAEPAPKOD', 'Optaget til handel'],
  };
  const quantity = ['Antal stk.', 'Antal stk./nominel værdi', 'Antal/nominel værdi'];
  const bond = { quantity, interestCode: ['RENTEKOD', 'OBLIGNTKOD'], currencyStatus: ['Valutastatuskode'] };
  const [direction, depotCode] = [
    ['KØBSALGKODE', 'Køb/salg'],
    ['DEPOTKOD', 'DEPOTKODE'],
  ];

  test.each([
    ['kupon-2204', bond],
    [
      'oblg-2206',
      {
        ...bond,
        direction,
        tradeDate: ['HANDELSDATO', 'Tidspunkt'],
        valueDate: ['Valør dato'],
        gross: ['Anskaffelsessum brutto kr./øre/ Afståelsessum brutto kr./øre', 'Afståelsessum brutto kr./øre'],
        net: ['Anskaffelsessum netto kr./øre', 'Afståelsessummen netto/kr./øre'],
        costs: ['Omkostningsbeløb'],
        redemption: ['Indfrielsessum'],
      },
    ],
    ['bhol-2277', { depotCode }],
    [
      'udby-2276',
      {
        quantity,
        depotCode,
        decisionDate: ['VEDTAGELSESDATO', 'Dato for vedtagelse af udbytteudlodning'],
        payerNumber: ['Udlodders CVR/SENR', 'CVR/SE nr. på det udloddende selskab'],
      },
    ],
    ['aksa-2278', { quantity, direction }],
    [
      'ifpa-2235',
      {
        depotCode,
        fundType: ['INVFENTYPKOD', 'INVFEENTYPKOD', 'INVFEANTYPKOD'],
        unitType: ['INVFEANTTYPKOD'],
        fundCountry: ['UDLINVFENLANKOD'],
        distribution: ['UDLODKOD'],
        net: ['NETTOÅRUDBYTSUMBLB'],
        newQuantity: ['ANTAL geninvestering'],
        companyDividend: ['UDBYTSSKINDKBLB', 'Udbytte selskaber'],
        taxFreeIncome: ['SKAFRISSKINDKBLB', 'skattefri selskabsindkomst'],
      },
    ],
    ['ifpa-2237', { quantity, direction, valueDate: ['Valørdato'], noteNumber: ['Fondsnotanr.', 'Fondsnota nummer'] }],
    ['fink-2265', { productType: ['Produkttypekode'], category: ['Kategori – kode'] }],
  ])('are matched in %s', async (id, own) => {
    const [table] = Object.values((await loadEngine(id)).filing.tables);
    for (const [key, names] of Object.entries({ ...shared, ...own }))
      for (const name of names) expect(fieldFinder(table)(name), name).toBe(key);
  });

  test.each(['irte-2207', 'urte-2213', 'pant-2247', 'pade-2257'])('are matched for the holder in %s', async (id) => {
    const [table] = Object.values((await loadEngine(id)).filing.tables);
    for (const [key, names] of Object.entries(address))
      for (const name of names) expect(fieldFinder(table)(name), name).toBe(key);
  });
});

describe('a number in fixed positions', () => {
  test('is read with six decimals, and a note', async () => {
    const result = await buildCase('udby-2276', 'faults/udby-letter-quantity');
    expect(brief(result.findings)).toEqual(['note ekapital.fixed-positions 2 Antal stk.']);
    expect(firstRow(result)['Antal stk.']).toBe('120');
  });

  test('keeps its decimals when its sign is reversed', async () => {
    const sheet = caseFile('faults/udby-letter-quantity', 'records.csv').replace(';000', ';-000');
    expect(firstRow(await build('udby-2276', sheet, '--read-as', 'Antal stk.=negated'))['Antal stk.']).toBe('120');
  });

  async function read(id, key, text) {
    const { details, tables } = (await loadEngine(id)).example;
    const [[name, [row]]] = Object.entries(tables);
    const { data, findings } = await buildFrom(id, { details, tables: { [name]: [{ ...row, [key]: text }] } });
    const found = findings.filter(({ place, code }) => place?.key === key && /positions|padded/.test(code));
    return [
      data.tables[name][0][key].toFixed(),
      ...found.map(({ severity, offer }) => `${severity} ${offer ?? ''}`.trim()),
    ];
  }

  test.each([
    ['kupon-2204', 'quantity'],
    ['oblg-2206', 'quantity'],
    ['aksa-2278', 'quantity'],
    ['ifpa-2237', 'quantity'],
    ['udby-2276', 'newQuantity'],
    ['ifpa-2235', 'newQuantity'],
  ])('is read in %s, %s', async (id, key) =>
    expect(await read(id, key, '000000000310250000')).toEqual(['310.25', 'note']),
  );

  test.each([
    ['quantity', '123456789012345678', '123456789012.345678', 'note'],
    ['quantity', '+000000000120000000', '120', 'note'],
    ['quantity', '-00000000120000000', '-120', 'note'],
    ['quantity', '000000000120000000+', '120', 'note'],
    ['quantity', '120000000', '120000000'],
    ['quantity', '00000000120,000000', '120'],
    ['quantity', '0120', '120'],
    ['quantity', '000000120000000', '120000000', 'warning 120,000000'],
    ['net', '000000009860000', '9860000', 'warning 98600,00'],
    ['net', '000000000000000', '0'],
  ])('%s %s is %s', async (key, text, ...expected) => expect(await read('oblg-2206', key, text)).toEqual(expected));
});

test.each(['kupon-2204', 'oblg-2206', 'udby-2276', 'bhol-2277', 'aksa-2278', 'ifpa-2235', 'ifpa-2237', 'fink-2265'])(
  "the form of %s starts with no issuer's country",
  async (id) =>
    expect(Object.values((await loadEngine(id)).filing.tables)[0].fields.issuerCountry.initial).toBeUndefined(),
);

test("a blank country is offered the ISIN's", async () => {
  const { details, tables } = (await loadEngine('bhol-2277')).example;
  const row = { ...tables.records[0], isin: 'US0378331005', issuerCountry: '' };
  const { findings } = await buildFrom('bhol-2277', { details, tables: { records: [row] } });
  expect(findings).toMatchObject([{ code: 'ekapital.security-country', offer: 'US' }]);
});

test('a register has the share only when a row fills it', async () => {
  const sheet = (status, share) => `CPR;Ejerstatus;Ejerandel;Produkttype\n0103859891;${status};${share};OBV`;
  expect(firstRow(await build('fink-2265', sheet('F', '12.5')))).toMatchObject({
    Ejerstatuskode: 'F',
    Ejerandel: '12,5000',
  });
  expect(firstRow(await build('fink-2265', sheet('0', '')))).not.toHaveProperty('Ejerandel');
});
