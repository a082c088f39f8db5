import { describe, expect, test } from 'vitest';
import { makeFile } from '@/lib/output/file';
import { brief, buildFolder, buildFrom, folderWith } from '@/test/run';
import {
  admitted,
  again,
  annulling,
  born,
  completed,
  contact,
  cpr,
  details,
  dropped,
  followUp,
  linesOf,
  list,
  number,
  reported,
  run,
  wish,
} from '@/test/ungedatabasen';
import { engine } from './engine';
import { example } from './example';

describe('the entry sheet', () => {
  test('has annulments first, then new events by date, and nothing that has been reported', async () => {
    const events = [again(), completed(reported), completed(annulling), dropped({ admittedOn: '11-08-2025' })];
    const facts = 'CØSA purpose: 3017 · Institution: 999001';
    expect(await linesOf({ events })).toEqual([
      ['140308-4006', 'Annulment: Completed', '01-12-2025', `Event number: ${number} · ${facts}`],
      ['140308-4006', 'Dropped out', '01-12-2025', `${facts} · Reason: 9 (Unknown/not stated)`],
      ['140308-4006', 'Admitted', '05-01-2026', facts],
    ]);
  });

  test('has a withdrawal before the start after its admission', async () => {
    const lines = await linesOf(list(dropped({ reason: '1', admittedOn: '05-01-2026' }), again()));
    expect(lines.map((cells) => cells[1])).toEqual(['Admitted', 'Dropped out']);
  });

  test.each([
    [200, 'Enter the lines in this order.'],
    [201, 'Only the first 200 of 201 lines are shown here.'],
  ])('of %i lines says on screen: %s', async (length, help) => {
    const { data, summaries } = await run({ events: Array.from({ length }, (_, at) => admitted({ code: `${at}` })) });
    expect(engine.entrySheet(data).help.en).toContain(help);
    expect([engine.entrySheet(data).rows.length, summaries()[0].rows.length]).toEqual([200, length]);
  });

  test("has the municipality's reports", async () => {
    const lines = await linesOf({ ...contact(), ...wish(), ...followUp() });
    expect(lines.map((cells) => cells.slice(1))).toEqual([
      ['Contact', '', 'Ida Vejleder · ida@example.com · 12345678'],
      ['Preferences', '', 'Preferred job: Tømrer'],
      ['Time of contact', '12-01-2026', `Event number of the drop-out: ${number}`],
    ]);
  });
});

describe('from a sheet', () => {
  const build = (events) =>
    buildFolder('ungedatabasen', folderWith({ 'details.json': JSON.stringify(details), 'events.csv': events }), [
      'events.csv',
    ]);

  test("every fault comes at once, by the sheet's row and column, and no file", async () => {
    const { code, files, findings } = await build(
      [
        'Elever januar',
        'CPRNr;Status;Dato;Kodesæt;Kode;Årsag',
        `${born('01-01-1990')};afbrudt;01-02-2026;cøsa;3017;`,
        '12345;udmeldt;31-02-2025;cøsa;3017;',
      ].join('\n'),
    );
    expect([code, files]).toEqual([1, []]);
    expect(brief(findings.filter(({ severity }) => severity === 'error')).sort()).toEqual([
      'error choice.unknown 4 Hændelsesstatus',
      'error cpr.length 4 CPR',
      expect.stringMatching(/^error date\.\S+ 4 Hændelsesdato$/),
      'error ungedatabasen.age 3 CPR',
      'error ungedatabasen.future 3 Hændelsesdato',
      'error ungedatabasen.reason 3 Afbrudsårsag',
    ]);
  });

  test('a date that the status has no use for is left out of the register with a note', async () => {
    const { files, findings } = await build(
      [
        'CPR;Status;Dato;Kodesæt;Kode;Slutdato;Startdato',
        `${cpr};Gennemført;19-12-2025;cøsa;3016;20-12-2025;11-08-2025`,
        `${cpr};Optaget;05-01-2026;cøsa;3017;19-06-2026;06-01-2026`,
      ].join('\n'),
    );
    expect(files[1].bytes.toString()).not.toMatch(/20-12-2025|06-01-2026/);
    expect(findings.filter(({ row }) => row)).toMatchObject([
      { code: 'value.unused', row: 2, column: 'Forventet slutdato', value: '20-12-2025' },
      { code: 'value.unused', row: 3, column: 'Forløbets startdato', value: '06-01-2026' },
    ]);
  });

  test('the register is cleaned, and imports again as itself', async () => {
    const registerOf = async (events) => (await build(events)).files[1].bytes.toString();
    const register = await registerOf(
      'CPR;Status;Dato;Kodesæt;Kode;Årsag\n140308-4006;2;1/12-25;forberedende;300;ej mødt',
    );
    expect(register.split('\r\n')[1]).toMatch(/^1403084006;;Afbrudt;01-12-2025;Forberedende aktivitet;0300;;;1;nej;/);
    expect(await registerOf(register)).toBe(register);
  });
});

test('the example gives the entry sheet, the register, both calculations and the report, also years later', async () => {
  const { files } = await buildFrom('ungedatabasen', example, { now: '2045-01-01T12:00:00Z' });
  expect(files.map(({ name }) => name.replace(/^ungedatabasen_|_[\d-]+/g, ''))).toEqual([
    'tasteark.pdf',
    'haendelser.csv',
    'beskaeftigelsesgrad.csv',
    'udslusningstilskud.csv',
    'kontrolrapport.pdf',
  ]);
  expect(new TextDecoder().decode((await makeFile(files[2])).bytes)).toContain(
    '300606-4018 Dres Prøvegård;11/2025;18.720,00;130,00;90,00;Fuldtidsbeskæftiget',
  );
});
