import { describe, expect, test } from 'vitest';
import { ANNE, BO, buildExport, inKroner, lines } from '@/test/export-run';
import { brief, buildCase, caseFile } from '@/test/run';

const sheet = (header, ...rows) =>
  lines(`Sælger-id;Dato;Beløb;${header}`, ...rows.map((row, index) => `1;${10 + index}-01-2025;${row}`));
const run = (payouts, ...flags) => buildExport({ payouts }, ...inKroner, ...flags);

describe('an unused column is asked about', () => {
  test.each([
    'Fejlet',
    'FAILED',
    'wc-cancelled',
    'Annulleret af køber',
    'Afventer betaling',
    'On hold',
    'partially_refunded',
    'Kreditnota 12',
    'Payout',
    'Draft',
  ])('where a value is "%s"', async (text) => {
    const payouts = sheet('Note', '100;Fin', `40;${text}`);
    const asked = await run(payouts);
    expect([asked.code, asked.problems]).toEqual([1, ['error import.which-rows 3 Note']]);
    expect(asked.said('import.which-rows')).toContain(`"${text}" (1 row, 40.00 DKK). Give --rows "Note:${text}=KIND"`);
    expect((await run(payouts, '--rows', `Note:${text}=skip`)).figures).toEqual([`${ANNE};1;1;100;0`]);
    expect((await run(payouts, '--rows', 'Note:*=sale')).figures).toEqual([`${ANNE};1;2;140;0`]);
  });

  test.each([
    ['a refund is named only on negative lines', 'Type', '100;Salg', '-40;Refusion'],
    ['paying out is named on every sale', 'Tekst', '100;Udbetaling uge 2', '40;Udbetaling uge 3'],
    ['a word is only part of another', 'Note', '100;Kreditkort', '40;Non-refundable'],
    ['a card is a credit card', 'Note', '100;Credit card', '40;MobilePay'],
    ['an everyday word is part of a text', 'Vare', '100;Draft beer', '40;Return ticket'],
    ['all went well', 'Status', '100;Paid', '40;Completed'],
    ['a status has one value', 'Status', '100;7', '40;7'],
    ['it is a category', 'Kategori', '100;A', '40;B'],
    ['it is the type of something else', 'Room type', '100;A', '40;B'],
    ['every row is paid', 'Betalt', '100;Ja', '40;x'],
    ['a refund is not marked as paid', 'Betalt', '100;Ja', '-40;'],
    ['a column of paid amounts has a zero', 'Overført', '100;100,00', '40;0,00'],
    ['a mark is never set', 'is_refunded', '100;false', '40;0'],
  ])('but not where %s', async (_, header, ...rows) =>
    expect((await run(sheet(header, ...rows))).problems).toEqual([]),
  );

  test('only in the rows that still count', async () => {
    const payouts = sheet('Konto;Note', '100;A;Fin', '40;B;Fejlet');
    expect((await run(payouts, '--rows', 'Konto:B=skip')).problems).toEqual([]);
  });

  test('also where it has been said to be unused', async () => {
    expect((await run(sheet('Status', '100;OK', '40;Failed'), '--column', 'Status=-')).code).toBe(1);
  });

  test('with few findings however many values it has', async () => {
    const rows = Array.from({ length: 500 }, (_, order) => `1;10-01-2025;1;Annulleret ordre ${order}`);
    const { problems, said } = await run(lines('Sælger-id;Dato;Beløb;Tekst', '1;10-01-2025;100;Fin', ...rows));
    expect([problems.length, said('import.which-rows')]).toEqual([
      21,
      expect.stringContaining('other values (480 rows, 480.00 DKK)'),
    ]);
  });
});

test.each(['Status', 'Order state', 'type', 'Art', 'Transaktionstype', 'D/K', 'Direction'])(
  'unknown values under %s are a warning with their sums',
  async (header) => {
    const { figures, problems, said } = await run(sheet(header, '100;A', '40;B', '2;A'));
    expect([figures, problems]).toEqual([[`${ANNE};1;3;142;0`], [`warning import.unknown-status 2 ${header}`]]);
    expect(said('import.unknown-status')).toContain('"A" (2 rows, 102.00 DKK); "B" (1 row, 40.00 DKK)');
  },
);

test.each([
  ['cancelled_at', '', '2025-02-01'],
  ['deleted_at', 'NULL', '2025-02-01'],
  ['is_test', '0', '1'],
])('rows that %s marks are a warning', async (header, ordinary, marked) => {
  const { problems } = await run(sheet(header, `100;${ordinary}`, `40;${marked}`));
  expect(problems).toEqual([`warning import.flagged-rows 3 ${header}`]);
});

test.each([
  ['Gennemført?', 'Ja', 'Nej'],
  ['success', 'true', 'false'],
  ['is_paid', '1', '0'],
  ['Afregnet', 'x', ''],
])('rows that %s does not mark are a warning, and can be skipped', async (header, marked, unmarked) => {
  const payouts = sheet(header, `100;${marked}`, `40;${unmarked}`);
  expect((await run(payouts)).problems).toEqual([`warning import.unmarked-rows 3 ${header}`]);
  expect(await run(payouts, '--rows', `${header}:${unmarked}=skip`)).toMatchObject({
    figures: [`${ANNE};1;1;100;0`],
    problems: [],
  });
});

test('a column of refunded amounts is a warning, whose flags subtract it', async () => {
  const payouts = sheet('Refunded amount', '100;0,00', '40;15,00');
  const flags = [
    ...(await run(payouts))
      .said('import.refund-column')
      .split(', or give')[0]
      .matchAll(/(--[\w-]+) "(.*?)"/g),
  ];
  const { figures, problems } = await run(payouts, ...flags.flatMap(([, flag, value]) => [flag, value]));
  expect([figures, problems]).toEqual([[`${ANNE};1;2;125;0`], []]);
});

test.each([
  ['sale', '50;5;1', '2;1050;105'],
  ['sale', '-50;5;1', '1;950;105'],
  ['keep', '50;5;1', '2;1050;105'],
  ['refund', '50;5;1', '1;950;95'],
  ['refund', '-50;-5;-1', '1;950;95'],
  ['adjustment', '50;-5;0', '1;1050;95'],
  ['fee', '-50;;', '1;950;150'],
  ['fee', '50;;', '1;1050;50'],
  ['skip', 'never;checked;at all', '1;1000;100'],
])('a line of the kind %s with %s gives %s', async (kind, amounts, expected) => {
  const payouts = (header, text) => sheet(`Gebyr;Skat;${header}`, '1000;100;10;', `${amounts};${text}`);
  expect((await run(payouts('Slags', 'X'), '--rows', `Slags:X=${kind}`)).figures).toEqual([`${ANNE};1;${expected}`]);
  if (kind !== 'keep') expect((await run(payouts('Linjetype', kind))).figures).toEqual([`${ANNE};1;${expected}`]);
});

test('with answers for several columns skip wins, and then any kind over sale', async () => {
  const payouts = sheet('A;B', '1000;s;s', '100;s;r', '10;r;x', '1;x;r');
  const answers = ['A', 'B'].flatMap((header) =>
    ['s=sale', 'r=refund', 'x=skip'].flatMap((answer) => ['--rows', `${header}:${answer}`]),
  );
  expect((await run(payouts, ...answers)).figures).toEqual([`${ANNE};1;1;900;0`]);
});

test.each([
  ['an empty text', ['Note:=skip'], 110],
  ['another case', ['note:ORDRE 1=skip'], 11],
  ['a pattern', ['Note:ordre*=skip'], 1],
  ['every other value', ['Note:*=skip', 'Note:Ordre 2=sale'], 10],
  ["the template's header", ['Vederlag:100=skip'], 11],
])('rows are named by %s', async (_, answers, total) => {
  const { figures } = await run(
    sheet('Note', '100;Ordre 1', '10;Ordre 2', '1;'),
    ...answers.flatMap((answer) => ['--rows', answer]),
  );
  expect(figures[0].split(';')[3]).toBe(String(total));
});

test('skipped rows are noted by value, with their sums', async () => {
  const { said } = await run(sheet('Status', '100;OK', '40;X', '2,5;X'), '--rows', 'Status:X=skip');
  expect(said('import.skipped-rows')).toBe('Not included: Status: X (2 rows, 42.50 DKK).');
});

test.each([
  ['--rows', 'Stats:X=skip'],
  ['--rows', 'Status:X=perhaps'],
  ['--read-as', 'Belob i alt=negated'],
  ['--read-as', 'Dato=Mars/Olympus'],
])('%s "%s" is a wrong call', async (...flag) => expect((await run(sheet('Status', '100;X'), ...flag)).code).toBe(2));

test('a misspelt value is a warning', async () => {
  const { problems } = await run(
    sheet('Status', '100;OK', '40;Annulleret'),
    '--rows',
    'Status:Anulleret=skip',
    '--rows',
    'Status:*=sale',
  );
  expect(problems).toEqual(['warning import.no-such-value']);
});

test('a seller who is not on the list is one error, and can be matched or skipped', async () => {
  const payouts = lines(
    'Sælger-id;Dato;Beløb',
    '1;10-01-2025;100',
    'Bo T;11-01-2025;20',
    'Husleje;12-01-2025;9',
    'Bo T;13-01-2025;30',
  );
  const asked = await run(payouts);
  expect(asked.problems).toEqual([
    'error dac7.payout-unknown-seller 3 Sælger-id',
    'error dac7.payout-unknown-seller 4 Sælger-id',
  ]);
  expect(asked.said('dac7.payout-unknown-seller')).toMatch(/2 lines, 50.00 DKK.*--value "Sælger-id:Bo T=ID"/);
  const answered = await run(payouts, '--value', 'Sælger-id:Bo T=2', '--rows', 'Sælger-id:Husleje=skip');
  expect(answered.figures).toEqual([`${ANNE};1;1;100;0`, `${BO};1;2;50;0`]);
});

describe('in another filing', () => {
  const clean = caseFile('da-barsel', 'employees.csv').trimEnd().split('\r\n');
  const employees = [
    `${clean[0]};Status`,
    ...clean.slice(1).map((line) => `${line};OK`),
    `${clean[1]};Annulleret`,
  ].join('\n');
  const build = (...flags) => buildCase('da-barsel', 'da-barsel', { 'employees.csv': employees }, ...flags);

  test('the question is a warning, and a row can be skipped', async () => {
    expect(brief((await build()).findings)).toContain('warning import.which-rows 6 Status');
    expect((await build('--rows', 'Status:Annulleret=skip')).files).toEqual(
      (await buildCase('da-barsel', 'da-barsel')).files,
    );
  });

  test('a row is only kept or skipped', async () => {
    expect((await build('--rows', 'Status:Annulleret=refund')).code).toBe(2);
  });
});

test.each([
  ['2800', '2800.0'],
  ['2800', '2800,00'],
  ['2800.0', '2800'],
])('--rows Konto:%s names a cell saved as %s', async (named, saved) => {
  const payouts = lines('Sælger-id;Dato;Vederlag;Konto', `1;10-01-2025;100;${saved}`, '1;11-01-2025;7;2800.5');
  const flags = ['--rows', `payouts:Konto:${named}=sale`, '--rows', 'payouts:Konto:*=skip'];
  expect((await buildExport({ payouts }, ...inKroner, ...flags)).figures).toEqual([`${ANNE};1;1;100;0`]);
});
