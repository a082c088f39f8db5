import { describe, expect, test } from 'vitest';
import { utils, write } from '@e965/xlsx';
import { loadEngine } from '@/lib/filings/registry';
import { brief, buildFolder, buildFrom, caseFile, checkContents, folderWith } from '@/test/run';

const fault = (file) => caseFile('faults/dst-clock-change', file);
const later = ['--now', '2026-12-24T10:00:00Z'];

async function buildSheet(records, flags = [], id = 'dst-l1-3') {
  const folder = folderWith({ 'details.json': fault('details.json'), records });
  const { files, findings } = await buildFolder(id, folder, ['records'], ...later, ...flags);
  const xml = files[0]?.bytes.toString() ?? '';
  return {
    xml,
    found: brief(findings),
    times: Array.from(xml.matchAll(/DatoTid>2026-([^<]+):00</g), ([, time]) => time),
  };
}

const visit = ['040945-9900', '12345674', 'Praktisk hjælp', 'Planlagt'];
const headers = ['CPR', 'Leverandør-CVR', 'Ydelse', 'Besøgstype'];
const sheet = (header, ...rows) =>
  [[...headers, header], ...rows.map((row) => [...visit, row])].map((cells) => cells.join(';')).join('\n');

describe('when the clocks change', () => {
  test('a visit across the end of summer time is valid, and so is its file', async () => {
    const { xml, found, times } = await buildSheet(fault('records.csv'));
    expect([found, times]).toEqual([[], ['10-25T02:50', '10-25T02:10']]);
    expect(brief((await checkContents(xml)).findings).filter((one) => one.startsWith('error'))).toEqual([]);
  });

  async function judge(period, ...visits) {
    const { details, tables } = (await loadEngine('dst-l1-3')).example;
    const records = visits.map(([start, end]) => ({
      ...tables.records[0],
      start: `2026-${start}`,
      end: `2026-${end}`,
    }));
    return buildFrom('dst-l1-3', { details: { ...details, period }, tables: { records } }, { now: later[1] });
  }

  test.each([
    ['10-25T02:50+02:00', '10-25T02:20+01:00', 0.5],
    ['10-25T02:30+02:00', '10-25T02:30+01:00', 1],
    ['10-25T00:10Z', '10-25T01:25Z', 1.25],
    ['10-25 02:50', '10-25 02:20', 0.5],
    ['10-25 02:10', '10-25 02:40', 0.5],
    ['10-25 01:30', '10-25 03:30', 3],
    ['03-29 01:45', '03-29 03:15', 0.5],
    ['03-29 02:30', '03-29 03:00', 0.5],
    ['03-28 10:00', '03-29 11:00', 24],
  ])('%s to %s lasts %d hours', async (start, end, hours) => {
    const { findings, files } = await judge(`${start.slice(0, 2)}-2026`, [start, end]);
    expect([brief(findings), Number(files[0].memo.hours)]).toEqual([[], hours]);
  });

  test.each([
    ['10-25T02:10+01:00', '10-25T02:50+02:00', 'error dst.end-before-start 1 Slut'],
    ['10-25 03:10', '10-25 02:50', 'error dst.end-before-start 1 Slut'],
    ['10-18 02:50', '10-18 02:10', 'error dst.end-before-start 1 Slut'],
    ['10-24 10:00', '10-25 09:30', 'warning dst.unlikely-length 1 Slut'],
  ])('%s to %s gives %s', async (start, end, finding) =>
    expect(brief((await judge('10-2026', [start, end])).findings)).toEqual([finding]),
  );

  test('visits an hour apart are no duplicates, though their clock times are alike', async () => {
    const [summer, winter] = ['+02:00', '+01:00'].map((offset) => [`10-25T02:10${offset}`, `10-25T02:20${offset}`]);
    expect(brief((await judge('10-2026', summer, winter)).findings)).toEqual([]);
    expect(brief((await judge('10-2026', winter, ['10-25T01:10Z', '10-25T01:20Z'])).findings)).toEqual([
      'warning dst.duplicate 2 CPR',
    ]);
  });

  test.each([
    ['Start (UTC);Slut (UTC)', '2026-10-25 01:10', '2026-10-25 00:50'],
    ['Start;Slut', '1792890600', '1792889400'],
  ])('an import of %s keeps the moments', async (header, last, first) => {
    expect((await buildSheet(sheet(header, `${first};${last}`))).times).toEqual(['10-25T02:50', '10-25T02:10']);
    expect((await buildSheet(sheet(header, `${last};${first}`))).found).toContain('error dst.end-before-start 2 Slut');
  });
});

describe('a date and a time in separate columns', () => {
  const joined = 'note import.date-and-time';
  const morning = ['10-05T09:00', '10-05T09:45'];

  test.each([
    ['Dato;Starttid;Sluttid', '05-10-2026;09:00;09:45'],
    ['Besøgsdato;Fra;Til', '5/10-26;kl. 9.00;9.45'],
    ['Dato;Fra kl.;Til kl.', '05.10.26;0900;0945'],
    ['Startdato;Starttid;Slutdato;Sluttid', '05-10-2026;09:00;05-10-2026;09:45'],
    ['Start;Starttid;Slut;Sluttid', '20261005;09:00:00;20261005;09:45:00'],
    ['Start date;Start time;End date;End time', '2026-10-05 00:00:00;9:00 AM;2026-10-05 00:00:00;9:45 AM'],
    ['Dato start;Klokkeslæt start;Klokkeslæt slut', '05-10-2026;1899-12-30 09:00;1899-12-30 09:45'],
    ['Udført;Start;Slut', '05-10-2026;09:00;09:45'],
  ])('%s are joined', async (header, row) =>
    expect(await buildSheet(sheet(header, row))).toMatchObject({ times: morning, found: [joined, joined] }),
  );

  test.each([
    ['Start;Slut', '05-10-2026 09:00;09:45', [joined]],
    ['Dato;Start;Slut', '01-10-2026;05-10-2026 09:00;05-10-2026 09:45', ['note import.unused-columns']],
    [
      'Dato;Starttid (UTC);Sluttid (UTC)',
      '05-10-2026;07:00;07:45',
      [joined, joined, 'note import.zone', 'note import.zone'],
    ],
  ])('%s with %s', async (header, row, found) =>
    expect(await buildSheet(sheet(header, row))).toMatchObject({ times: morning, found }),
  );

  test.each(['xlsx', 'ods', 'biff8'])("a workbook's own dates and times are joined in %s", async (bookType) => {
    const cells = [{ t: 'n', v: 46300, z: 'dd/mm/yyyy' }, ...[0.375, 0.40625].map((v) => ({ t: 'n', v, z: 'hh:mm' }))];
    const book = utils.book_new(
      utils.aoa_to_sheet([
        [...headers, 'Dato', 'Start', 'Slut'],
        [...visit, ...cells],
      ]),
      'Ark1',
    );
    expect((await buildSheet(write(book, { type: 'buffer', bookType }))).times).toEqual(morning);
  });

  test('any two columns are joined when both are given for the field', async () => {
    const flags = ['A=Start', 'B=Start', 'C=Slut'].flatMap((answer) => ['--column', answer]);
    expect((await buildSheet(sheet('A;B;C;D', '05-10-2026;09:00;09:45;01-10-2026'), flags)).times).toEqual(morning);
  });

  test('an end after midnight is on the next day, with a note', async () =>
    expect(
      await buildSheet(sheet('Dato;Start;Slut', '31-10-2026;23:50;00:10', '30-10-2026;23:00;24:00')),
    ).toMatchObject({
      times: ['10-31T23:50', '11-01T00:10', '10-30T23:00', '10-31T00:00'],
      found: [joined, joined, 'note import.next-day 2 Slut'],
    }));

  test.each([
    ['Dato;Start;Slut', '05-10-2026;13:00;1:30', 'error dst.end-before-start 3 Slut'],
    ['Dato;Start;Slut', '05-10-2026;;10:00', 'error time.missing 3 Start'],
    ['Dato;Start;Slut', ';09:00;10:00', 'error time.unreadable 3 Start'],
    ['Dato;Start;Slut', '05-10-2026;09:00-09:45;20:00', 'error time.span 3 Start'],
    ['Dato;Start;Slut', '31-09-2026;09:00;10:00', 'error date.impossible 3 Start'],
    ['Fødselsdato;Start;Slut', '04-09-1945;09:00;10:00', 'error time.unreadable 3 Start'],
  ])('%s with %s is not guessed at', async (header, row, finding) =>
    expect((await buildSheet(sheet(header, '06-10-2026;08:00;08:30', row))).found).toContain(finding),
  );

  test('times under an unknown header are joined once they are given for the field', async () => {
    const misspelt = sheet('Dato;Startid;Sluttid', '05-10-2026;09:00;09:45');
    expect((await buildSheet(misspelt)).times).toEqual([]);
    expect((await buildSheet(misspelt, ['--column', 'Startid=Start'])).times).toEqual(morning);
  });

  test('the order of day and month is asked for, as in one column', async () => {
    const american = sheet('Date;Start time;End time', '10/5/2026;09:00;09:45').replaceAll(';', ',');
    expect((await buildSheet(american)).found).toContain('error import.ambiguous-date 2 Start');
    expect((await buildSheet(american, ['--date-order', 'month-first'])).times).toEqual(morning);
  });

  test.each(['Dato;Klokkeslæt', 'Date;Time', 'Dato;Tidspunkt'])('home nursing joins %s', async (header) => {
    const records = `CPR;CVR;HjemmesygeplejeBesoegKategori;Ydelsesområde;${header}\n040945-9900;12345674;Akut;Ernæring;05-10-2026;09:00`;
    expect(await buildSheet(records, [], 'dst-l101-1')).toMatchObject({ times: ['10-05T09:00'], found: [joined] });
  });
});
