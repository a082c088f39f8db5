import { expect, test } from 'vitest';
import { loadFilings } from '@/lib/filings/registry';
import { eachInNewProfile, fillStore, host, sheet } from '@/test/session';

eachInNewProfile();

const read = (text, ...answers) => host().readClientList(sheet(text), answers);
const save = ({ updates }) => host().changeClients(updates.map(({ change }) => change));
const clients = async () =>
  (await host().overview()).folders.map(({ reporter, owed }) => ({
    ...reporter,
    owed: owed.map(({ filing }) => filing),
  }));
const placed = ({ findings }) =>
  findings.filter(({ severity }) => severity !== 'note').map(({ code, row }) => [code, row]);
const answerTo = ({ choices }, label) => choices[0].answers.find((answer) => answer.label.en === label).mapping;

const kystly = {
  name: 'Kystly ApS',
  number: '12345674',
  street: 'Strandgade',
  building: '4, 2. tv',
  postCode: '6950',
  city: 'Ringkøbing',
};

test.each([
  'Kundenr.;Kunde;CVR-nr.;Adresse;Indberetninger\n17;Kystly ApS;DK 12 34 56 74;Strandgade 4, 2. tv, 6950 Ringkøbing;DAC7, PAL',
  'Kundeliste 2026\n\nKlient\tCVR\tAdresse\tPostnr. og by\tDAC7\tPAL\tBarsel\nKystly ApS\t12345674\tStrandgade 4, 2. tv\t6950 Ringkøbing\tx\t✓\t',
  'Client name,VAT number,Address,Zip,Town,Filing\nKystly ApS,DK12345674,"Strandgade 4, 2. tv",6950,Ringkøbing,dac 7\nKystly ApS,12345674,,,,07.073',
])('reads %j', async (text) => {
  const view = await read(text);
  expect([placed(view), view.choices, await clients()]).toEqual([[], [], []]);
  await save(view);
  expect(await clients()).toEqual([{ ...kystly, owed: ['dac7', 'pal-07073'] }]);
  expect(await read(text)).toMatchObject({ updates: [], unchanged: 1 });
});

test.each(['da', 'en'])('every filing is known by its title in %s, in a list and as a header', async (language) => {
  const filings = await loadFilings();
  const titles = filings.map(({ title }) => title[language]);
  const owes = Object.fromEntries(filings.map(({ id }) => [id, true]));
  for (const text of [
    `Navn;CVR;Filings\nA;12345674;${titles.join(', ')}`,
    `Navn;CVR;${titles.join(';')}\nA;12345674${';x'.repeat(titles.length)}`,
  ])
    expect((await read(text)).updates[0].change.owes).toEqual(owes);
});

test.each([
  ['DAC7 og DA-barsel / blanket 2204', ['dac7', 'da-barsel', 'kupon-2204'], []],
  ['L1.3 L3 repo', ['dst-l1-3', 'dst-l3', 'repo'], []],
  ['Moms, PAL, ikke DAC7, IFPA', ['pal-07073'], ['Moms', 'ikke DAC7', 'IFPA']],
])('%s names %j', async (cell, ids, unknown) => {
  const { updates, findings } = await read(`Navn;CVR;Indberetninger\nA;12345674;${cell}`);
  expect([Object.keys(updates[0].change.owes), findings.map(({ value }) => value)]).toEqual([ids, unknown]);
});

test('bad rows are named and left out, and the others go in', async () => {
  const view = await read('Navn;CVR;DAC7\nA;1234;x\nB;;x\n;87654311;x\nC;12345674;måske\nD;87654338;x\nE;87654338;x');
  expect(placed(view)).toEqual([
    [expect.stringMatching(/^cvr/), 2],
    ['value.missing', 3],
    ['clients.no-name', 4],
    ['choice.unknown', 5],
    ['clients.two-names', 7],
  ]);
  await save(view);
  expect(await clients()).toEqual([{ name: 'C', number: '12345674', owed: [] }]);
});

test('of two values for one client the first is used, with a warning', async () => {
  const view = await read('Navn;CVR;By\nA;12345674;Ry\nA;12345674;Hou');
  expect([placed(view), view.updates[0].change.reporter.city]).toEqual([[['clients.two-values', 3]], 'Ry']);
});

test('a later list changes only what it says, and an empty cell erases nothing', async () => {
  await host().changeClients([{ reporter: kystly, owes: { dac7: true, 'pal-07073': true } }]);
  const view = await read('CVR;Navn;Vej;By;DAC7;PAL;VEU\n12345674;;;Ry;;nej;nej');
  expect(view.updates).toMatchObject([
    {
      isNew: false,
      facts: [{ before: 'Ringkøbing', after: 'Ry' }],
      filings: [{ title: { en: 'PAL 07.073' }, isOwed: false }],
    },
  ]);
  await save(view);
  expect(await clients()).toEqual([{ ...kystly, city: 'Ry', owed: ['dac7'] }]);
});

test('columns with unknown headers are asked about', async () => {
  const text = 'Hvem;Id\nKystly ApS;12345674\nSkov I/S;87654311';
  const number = answerTo(await read(text), 'Yes');
  const name = answerTo(await read(text, number), 'Hvem');
  expect((await read(text, number, name)).updates.map((update) => update.name)).toEqual(['Kystly ApS', 'Skov I/S']);
  expect(placed(await read('Navn;By\nA;Ry'))).toEqual([['clients.no-number', undefined]]);
});

test('former clients can be left out by their status', async () => {
  const text = 'Navn;CVR;Status\nA;12345674;Ophørt\nB;87654311;Aktiv';
  expect((await read(text, answerTo(await read(text), 'No'))).updates).toMatchObject([{ name: 'B' }]);
});

test.each(['da', 'en'])('the template in %s imports with no question', async (language) => {
  const headers = Buffer.from((await host().clientTemplate(language)).bytes).toString();
  const view = await read(`${headers}A;12345674;EGU;Vej;1;0900;By;Danmark;Bo;11223344;bo@example.com;0091`);
  expect(view).toMatchObject({ findings: [], choices: [] });
  expect(view.updates[0].change).toMatchObject({
    reporter: { postCode: '0900', country: 'DK', regNumber: '0091' },
    owes: { egu: true },
  });
});

test('a file that is no sheet is refused, and a full store takes none of a list', async () => {
  expect(await read('%PDF-1.7')).toHaveProperty('problem');
  const view = await read('Navn;CVR\nA;12345674\nB;87654311');
  fillStore(1);
  await expect(save(view)).rejects.toThrow('Full');
  expect(await clients()).toEqual([]);
});
