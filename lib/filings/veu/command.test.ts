import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { textOf } from '@/test/built';
import { brief, buildCase, buildFolder, caseFile, checkContents, folderWith, klarfil } from '@/test/run';
import { A, B, details, isList, notification, run } from '@/test/veu';

test('shows processing statuses as a history per enrolment, with a resent one once', async () => {
  const uuid = 'aaaaaaaa-aaaa-aaaa-aaaa-aaaaaaaaaaaa';
  const updates = [
    [uuid, '2026-01-09T09:00:00Z', 'Udbetalt'],
    [B, '2026-01-08T10:00:00', 'Modtaget'],
    [A, '2026-01-07T10:00:00.123+01:00', 'Modtaget'],
    [uuid, '2026-01-09T09:00:00Z', 'Udbetalt'],
  ].map(
    ([id, time, status], at) =>
      `<Status><TransaktionId>${at}</TransaktionId><Timestamp>${time}</Timestamp><HoplGuid>${id}</HoplGuid><Behandlingsstatus>${status}</Behandlingsstatus></Status>`,
  );
  const folder = folderWith({ a: updates[0], b: `<Envelope><Body>${updates.slice(1).join('')}</Body></Envelope>` });
  const { code, out } = await klarfil('check', join(folder, 'a'), join(folder, 'b'), '--lang', 'en');
  expect([code, out.split('\n').slice(3, 7)]).toEqual([
    0,
    [`${A}\t07-01-2026 10:00\tModtaget`, `${A}\t09-01-2026 10:00\tUdbetalt`, `${B}\t08-01-2026 10:00\tModtaget`, ''],
  ]);
});

test('gives every fault at once by row and column, and no file', async () => {
  const folder = folderWith();
  await klarfil('template', 'veu', '--example', '--out', folder);
  const sheet = (name) => readFileSync(join(folder, name), 'utf8');
  const inputs = {
    'details.json': sheet('details.json'),
    'enrolments.csv': `Tilmeldinger\n${sheet('enrolments.csv').slice(1)}`
      .replace('290292-', '300292-')
      .replace('D95E', '')
      .replace('Planhold', 'Hold'),
    'subjects.csv': sheet('subjects.csv').replace('7,4', '-1'),
    'days.csv': sheet('days.csv').replace('4,5', '9').replace('8680', ''),
  };
  const { code, files, findings } = await buildFolder('veu', folderWith(inputs), Object.keys(inputs));
  expect([code, files]).toEqual([1, []]);
  expect(brief(findings.filter(({ severity }) => severity !== 'note'))).toEqual([
    'error choice.unknown 3 Indberetningsprincip',
    'error cpr.date 4 CPR',
    'error veu.id-format 5 HoplGUID',
    'error number.range 2 Timer pr. dag',
    'error value.missing 2 Postnummer',
    'error veu.too-many-hours 3 Timer til stede',
  ]);
});

test.each([
  ['<Faktura><Nummer>1</Nummer></Faktura>', 'file.unknown-kind', 'Faktura'],
  [`<!DOCTYPE a>${notification('T1', A, 11, 'KOMPLET')}`, 'xml.doctype', 'DOCTYPE'],
])('names and refuses %s as an earlier file', async (text, code, named) => {
  const folder = folderWith({ 'details.json': JSON.stringify(details), earlier: text });
  const built = await buildFolder('veu', folder, [], '--previous', join(folder, 'earlier'));
  expect(built).toMatchObject({ code: 2, files: [], findings: [{ code, message: expect.stringContaining(named) }] });
});

test('warns of a day given twice and one a year before its subject, in the rows and in the list', async () => {
  const { code, findings, files } = await buildCase('veu', 'veu-days');
  expect([code, brief(findings)]).toEqual([
    0,
    ['warning veu.day-twice 4 Dato', 'warning veu.day-outside-subject 2 Dato'],
  ]);
  const checked = await checkContents(files.find(isList).bytes);
  expect(checked.findings.map(({ code, value }) => `${code} ${value}`).sort()).toEqual([
    'veu.day-outside-subject 2025-01-05',
    'veu.day-twice 2026-01-06',
  ]);

  const days = caseFile('veu-days', 'days.csv').replace('2025', '2026').trim().split('\n').slice(0, -1).join('\n');
  const mended = await buildCase('veu', 'veu-days', { 'days.csv': days });
  expect([mended.findings, (await checkContents(mended.files.find(isList).bytes)).findings]).toEqual([[], []]);
});

test.each(['HopGuid', 'HopGUID', 'HoplGuid', 'HoplGUID', 'HopIGuid', 'hoplguid'])(
  "reads a notification's id as %sIdentifikator",
  async (spelling) => {
    const text = caseFile('veu-id-name', 'notification.xml').replaceAll('HopGuid', spelling);
    expect(await checkContents(text)).toEqual({ code: 0, findings: [] });
    expect(brief((await checkContents(text.replace(A, 'AAA'))).findings)).toEqual([
      'error veu.id-format 1 HoplGUIDIdentifikator',
    ]);
  },
);

test('refuses a name that is no spelling of the id', async () => {
  const { findings } = await checkContents(
    caseFile('veu-id-name', 'notification.xml').replaceAll('HopGuid', 'HoldGuid'),
  );
  expect(findings.map(({ code }) => code).sort()).toEqual(['xml.missing', 'xml.unknown']);
});

test.each([
  ['HoplGUID', 'HopGuid'],
  ['ForventedeAntalTilstededage', 'ForventedeAntalTilstedededage'],
  ['ForegårUndervisningPaaVirksomheden', 'ForegarUndervisningPaVirksomheden'],
  ['Fraverskode', 'Fraværskode'],
  ['TilmeldingListe', 'tilmeldingliste'],
])('reads a list that has %s as %s, and finds nothing changed', async (name, spelling) => {
  const rows = { days: [{ absence: 'Sygdom' }] };
  const list = textOf((await run(rows)).files.find(isList));
  const spelt = list.replaceAll(`${name}>`, `${spelling}>`);
  expect(spelt).not.toBe(list);
  expect(await checkContents(spelt)).toEqual({ code: 0, findings: [] });
  expect(await run({ ...rows, previous: [{ name: 'liste.xml', bytes: Buffer.from(spelt) }] })).toMatchObject({
    files: [],
    findings: [],
  });
});

test('hours with minutes are written as decimal hours', async () => {
  const { files } = await run({ days: [{ normHours: '7:24', hoursPresent: '04:20:00' }] });
  expect(textOf(files.find(isList))).toContain('<NormTimer>7.4</NormTimer><TimerTilstede>4.33</TimerTilstede>');
});
