import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeFile } from '@/lib/output/file';
import { company, person } from '@/test/dac7';
import { run } from '@/test/dac7-run';
import { pagesOf, rightMargin } from '@/test/pdf';
import { caseFile, folderWith, klarfil } from '@/test/run';
import { statements } from './statements';

const sellers = caseFile('dac7', 'sellers.csv');

async function exported(what, sheet, language = 'en') {
  const folder = folderWith({ 'sellers.csv': sheet });
  const inputs = ['--details', 'test/cases/dac7/details.json', '--table', `sellers=${join(folder, 'sellers.csv')}`];
  const { code, out } = await klarfil('export', 'dac7', what, ...inputs, '--out', folder, '--json', '--lang', language);
  return { code, files: JSON.parse(out).files.map((name) => ({ name, bytes: readFileSync(join(folder, name)) })) };
}

const textOf = async (file) => (await pagesOf(file)).map(({ text }) => text).join(' ');

test("each seller's statement has what was reported, and nothing of another's", async () => {
  const { files } = await exported('statements', sellers);
  const texts = await Promise.all(files.map(textOf));
  const marks = [
    ['Prøvesen', '0103859891', 'Marehalmvej'],
    ['Skov & Sø', '87654338'],
    ['Beispiel', '47036892816'],
    ['Testesen', '1507729890'],
  ];
  expect(texts.map((text) => marks.flat().filter((mark) => text.includes(mark)))).toEqual(marks);
  expect(texts[0]).toContain('2 3 12,401 DKK 1,240 DKK 0 DKK');
  expect(texts[2]).toContain('47036892816 (Germany)');
  expect(texts.map((text) => text.includes('The gross rental income is'))).toEqual([true, false, false, false]);
  expect(texts[0]).toContain('Total 12 56,901 DKK');
  expect(await textOf((await exported('statements', sellers, 'da')).files[2])).toMatch(
    /Fødselsdato 22-10-1979.*3 6 2\.151 EUR/,
  );
});

test('a statement keeps a long name on the page, and explains a letter that it cannot show', async () => {
  const { files } = await exported(
    'statements',
    sellers.replace('Bo;Testesen', `太郎;${'W'.repeat(200)}`).replace('S4;', '../S4;'),
  );
  const [{ text, rightEdge }] = await pagesOf(files[3]);
  expect([files[3].name, rightEdge < rightMargin]).toEqual(['DAC7_2025_4_---S4.pdf', true]);
  expect(text).toContain('A question mark stands for');
});

async function statementsFor(input, previous = []) {
  const { data, findings } = await run(input, previous);
  const listed = statements.files(data, findings, 'en');
  const files = await Promise.all(listed.map(({ file }) => makeFile(file)));
  const marks = listed.map(({ label }) => /corrected|withdrawn/.exec(label)?.[0]);
  return { marks, names: files.map(({ name }) => name), texts: await Promise.all(files.map(textOf)) };
}

test("a statement is headed by the platform, has the operator's contact details, and no CPR number in its name", async () => {
  const details = {
    platformName: 'Kystly',
    street: 'Torvet',
    supportEmail: 'hej@example.com',
    supportPhone: '70 12 34 56',
  };
  const { names, texts } = await statementsFor({ details, sellers: [{ ...person, sellerId: '010385-9891' }] });
  expect(names).toEqual(['DAC7_2025_1.pdf']);
  expect(texts[0]).toContain('Kystly DAC7 · 2025');
  expect(texts[0]).toContain(
    'Prøve ApS, SE no. 12345674 Address Torvet, Ry, Denmark Email hej@example.com Phone 70 12 34 56',
  );
});

test('only the statement of a corrected seller says so, also once the correction is filed', async () => {
  const { files: first } = await run({ sellers: [person, company] });
  const now = {
    sellers: [{ ...person, consideration1: '200' }, company, { ...person, sellerId: 'N', tin: '1507729890' }],
  };
  for (const previous of [first, [...first, ...(await run(now, first)).files]]) {
    const { texts } = await statementsFor(now, previous);
    expect(texts.map((text) => /Corrected report.*replaces the earlier one/.test(text))).toEqual([true, false, false]);
  }
});

test('a deleted seller is told that the report is withdrawn, also once the correction is filed', async () => {
  const { files: first } = await run({ sellers: [person, company] });
  const now = { sellers: [company] };
  for (const previous of [first, [...first, ...(await run(now, first)).files]]) {
    const { names, texts } = await statementsFor(now, previous);
    expect(names).toEqual([`DAC7_2025_1_${company.sellerId}.pdf`, `DAC7_2025_2_${person.sellerId}_withdrawn.pdf`]);
    expect(texts[1]).toMatch(`for 2025 is withdrawn From Prøve ApS to ${person.firstName} ${person.lastName}`);
    expect(texts[1]).not.toMatch(/\d{10}|DKK/);
  }
});

test('a seller who is deleted and added again is corrected, and is withdrawn only once when deleted for good', async () => {
  const { files: first } = await run({ sellers: [person, company] });
  const renumbered = { sellers: [{ ...person, tin: '1507729890' }, company] };
  const second = [...first, ...(await run(renumbered, first)).files];
  const marksOf = async (now, previous) => (await statementsFor(now, previous)).marks;
  expect(await marksOf(renumbered, first)).toEqual(['corrected', undefined]);
  expect(await marksOf(renumbered, second)).toEqual(['corrected', undefined]);
  expect(await marksOf({ sellers: [company] }, second)).toEqual([undefined, 'withdrawn']);
});

test('a seller whose duplicate is deleted is not told that the report is withdrawn', async () => {
  const once = async (consideration1) => (await run({ sellers: [{ ...person, consideration1 }] })).files;
  const { marks } = await statementsFor({ sellers: [{ ...person, consideration1: '1' }] }, [
    ...(await once('1')),
    ...(await once('2')),
  ]);
  expect(marks).toEqual(['corrected']);
});

const faulty = sellers.replace('22-10-1979', '').replace('1507729890', '15077298').replace('28.000,00', 'x');

test('no statement is written while an error stands', async () => {
  expect(await exported('statements', faulty)).toEqual({ code: 1, files: [] });
});

test('the list to chase says what to ask each seller for, and holds no number', async () => {
  const { code, files } = await exported('missing-details', faulty);
  expect([code, files[0].bytes.toString()]).toEqual([
    0,
    '\ufeffSeller id;Name;Row;Missing;Looks wrong;Email;Next step;The 60 days end\r\n' +
      'S3;Jörg Beispiel;5;Birth date;;;Send a request;\r\nS4;Bo Testesen;6;;TIN;;Send a request;\r\n',
  ]);
  expect((await exported('missing-details', sellers)).files).toEqual([]);
});
