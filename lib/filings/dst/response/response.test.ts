import { expect, test } from 'vitest';
import { loadEngine } from '@/lib/filings/registry';
import { makeFile } from '@/lib/output/file';
import { buildFrom } from '@/test/run';

const engine = await loadEngine('dst-l5');
const {
  details,
  tables: { records },
} = engine.example;
const file = await makeFile((await buildFrom('dst-l5', engine.example)).files[0]);
const text = Buffer.from(file.bytes).toString();

const problem = (line, position, element, value) => `Valideringsfejl: System.Xml.Schema.ValidationEventArgs
- Line: ${line}
- Position: ${position}
- Elementet '<http://rep.oio.dk/dst.dk/xml/schemas/2007/04/16:/${element}>' er ugyldigt - Værdien '${value}' er
ugyldig ifølge sin datatype 'String' - Pattern-begrænsningen lykkedes ikke..`;

/** A problem at the end tag after a value, as the receiver places it. */
function problemAt(value, element, xml = text) {
  const lines = xml.slice(0, xml.indexOf(value) + value.length).split('\n');
  return problem(lines.length, lines.at(-1).length + 3, element, value);
}

const rejection = (problems, name = file.name) => `Danmarks Statistik har AFVIST følgende indberetningsfil:
${name.replace('.XML', '.xml')}
Forsendelsesversion (FormVersion): 1.0
Der forekommer fejl ifm. leverancen, fejlangivelse: Ej korrekt XML-struktur
${problems}
Det fremsendte blev ikke modtaget i Danmarks Statistik.`;

async function read(mail, { sent = [file], rows = records, changed = {} } = {}) {
  const { data } = await buildFrom('dst-l5', { details: { ...details, ...changed }, tables: { records: rows } });
  const answer = engine.readResponse({ files: [{ bytes: Buffer.from(mail) }], sent }, data);
  const places = answer.problems.map(({ place }) => place && `${place.table} ${place.row} ${place.key}`);
  return { ...answer, places, said: answer.problems[0]?.message.en };
}

const secondDate = problemAt('2025-10-06', 'ForebyggendeHjemmebesoegDato');

test('a rejection leads to each cell, and offers the next version', async () => {
  const { places, offer, said } = await read(
    rejection(`${secondDate}\n${problemAt('teknik@example.dk', 'ContactEmailAddress')}`),
  );
  expect(places).toEqual(['records 1 date', 'details 0 technicalEmail']);
  expect(offer.details).toEqual({ version: '2' });
  expect(said).toMatch(/writes: "Elementet 'ForebyggendeHjemmebesoegDato' er ugyldigt.*ikke\."$/);
});

test('the version does not count up twice for one rejection', async () =>
  expect((await read(rejection(secondDate), { changed: { version: '2' } })).offer.details).toEqual({ version: '2' }));

test('the row is found after others have been removed, or after it has been mended', async () => {
  expect((await read(rejection(secondDate), { rows: records.slice(1) })).places).toEqual(['records 0 date']);
  const mended = await read(rejection(secondDate), { rows: records.with(1, { ...records[1], date: '07-10-2025' }) });
  expect([mended.places, mended.said]).toEqual([['records 1 date'], expect.stringContaining('has changed')]);
});

test('a removed row leads to no other', async () => {
  const { places, said } = await read(rejection(secondDate), { rows: records.toSpliced(1, 1) });
  expect([places, said]).toEqual([[undefined], expect.stringContaining('removed')]);
});

test.each([
  ['an element to a line', text.replace(/></g, '>\r\n  <')],
  ['all on one line', text.replace(/\n */g, '')],
])('the line is that of the file that was sent, which has %s', async (_, xml) => {
  const sent = [
    { name: file.name.replace('T103000', 'T110000'), bytes: file.bytes },
    { name: file.name, bytes: Buffer.from(xml) },
  ];
  expect((await read(rejection(problemAt('1201389891', 'BrugerCPRidentifikator', xml)), { sent })).places).toEqual([
    'records 2 cpr',
  ]);
});

test('with no sent file the row is found by its value, or else by its line', async () => {
  const rows = [...records, { cpr: '000000000000000000', date: '01-01-2025' }];
  const byValue = await read(rejection(problem(65, 50, 'BrugerCPRidentifikator', '000000000000000000')), {
    sent: [],
    rows,
  });
  expect(byValue.places).toEqual(['records 3 cpr']);
  const byLine = await read(rejection(secondDate.replace(/- Elementet[^]*/, '')), { sent: [] });
  expect([byLine.places, byLine.said]).toEqual([['records 1 undefined'], expect.stringContaining('only if')]);
});

test('a rejection with no line gives its reason', async () =>
  expect((await read(rejection(''))).said).toContain('"Ej korrekt XML-struktur"'));

test('an acceptance has no fault and no offer', async () => {
  const { verdict, problems, offer } = await read(
    `Danmarks Statistik har modtaget følgende indberetningsfil: ${file.name}`,
  );
  expect([verdict.en, problems, offer]).toEqual([expect.stringContaining('accepted'), [], undefined]);
});

test.each([
  ['P_', 'T_'],
  ['741', '101'],
  ['L5', 'L3'],
  ['2025A', '2024A'],
])('a mail about a file with %s as %s leads to no row', async (from, to) => {
  const { problems, places, offer } = await read(rejection(secondDate, file.name.replace(from, to)));
  expect([problems[0].code, places, offer]).toEqual(['dst.other-file', [undefined], undefined]);
});

test('other text is refused', () => expect(read('Hej med dig')).rejects.toThrow('does not look like a receipt'));
