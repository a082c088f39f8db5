import { describe, expect, test } from 'vitest';
import { ANNE, buildExport, inKroner, lines } from '@/test/export-run';
import { exportFile } from '@/test/exports';
import { brief, buildCase, caseFile } from '@/test/run';

const run = (payouts, ...flags) => buildExport({ payouts }, ...inKroner, ...flags);
const total = (count, amount) => [`${ANNE};1;${count};${amount};0`];

test("each file has its own conventions and headers, and a finding names the row's file", async () => {
  const files = [
    lines('Sælger-id;Dato;Beløb', '1;13-02-2025;1.000,50'),
    lines('Amount,Date,Seller id', '"2,000.25",02/13/2025,1', '7.5,03/04/2025,1'),
  ];
  expect((await run(files)).figures).toEqual(total(3, 3008));
  const { findings } = await run([files[0], `${files[1]}\nx,03/04/2025,1`]);
  expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([
    { table: 'payouts', row: 4, file: expect.stringMatching(/payouts\.2\.csv$/) },
  ]);
});

describe('a line with one id in two files', () => {
  const file = (...rows) =>
    lines('Linje-id;Sælger-id;Dato;Beløb;Status', ...rows.map((row) => row.replace(';', ';1;10-01-2025;')));
  const older = file('a;1;OK', 'b;10,00;OK');

  test('is taken once where it has the same values, however they are written', async () => {
    const { figures, problems, said } = await run([older, file('b;10;OK', 'c;100;OK')]);
    expect([figures, problems, said('import.in-two-files')]).toEqual([
      total(3, 111),
      [],
      expect.stringContaining('1 row, 10.00 DKK'),
    ]);
  });

  test('is an error that names both rows where it has others', async () => {
    const files = [older, file('b;20;OK', 'c;100;OK')];
    const { problems, said } = await run(files);
    expect(problems).toEqual(['error import.line-differs 2 Linje-id']);
    expect(said('import.line-differs')).toMatch(/Row 2 of .*2\.csv.*row 3 of .*1\.csv.*10,00 → 20.*--overlap newer/);
    for (const [answer, expected] of [
      ['newer', total(3, 121)],
      ['older', total(3, 111)],
      ['both', total(4, 131)],
    ])
      expect((await run(files, '--overlap', answer)).figures).toEqual(expected);
  });

  test('is not left counting when the newer file skips it', async () => {
    const [files, skip] = [
      [older, file('b;10;Annulleret', 'c;100;OK')],
      ['--rows', 'Status:Annulleret=skip'],
    ];
    expect((await run(files, ...skip)).said('import.line-differs')).toContain('Sale → Not included');
    expect((await run(files, ...skip, '--overlap', 'newer')).figures).toEqual(total(2, 101));
  });

  test('is taken once from three files', async () => {
    expect((await run([older, file('b;10;OK', 'c;100;OK'), file('b;10;OK', 'c;100;OK', 'd;1000;OK')])).figures).toEqual(
      total(4, 1111),
    );
  });
});

describe('with no ids', () => {
  const file = (...days) => lines('Sælger-id;Dato;Beløb', ...days.map((day) => `1;${day}-01-2025;${day}`));

  test('rows that two files share are a warning, and count twice until it is answered', async () => {
    const files = [file(10, 11), file(11, 12)];
    const { figures, said } = await run(files);
    expect([figures, said('import.overlap')]).toEqual([total(4, 44), expect.stringContaining('1 row, 11.00 DKK')]);
    expect(await run(files, '--overlap', 'newer')).toMatchObject({ figures: total(3, 33), problems: [] });
    expect(await run(files, '--overlap', 'both')).toMatchObject({ figures: total(4, 44), problems: [] });
  });

  test('a file that is wholly in another is taken once, and like lines within one file all count', async () => {
    const { figures, problems } = await run([file(10, 10), file(10, 10, 11)]);
    expect([figures, problems]).toEqual([total(3, 31), ['warning import.repeated-file 2']]);
  });

  test('the same amounts from another system are a warning', async () => {
    const bank = lines('Date;Seller id;Amount', '14-01-2025;1;10', '15-01-2025;1;11');
    expect((await run([file(10, 11), bank])).problems).toEqual(['warning import.same-amounts 2']);
  });
});

test('a seller who is on two lists is taken once', async () => {
  const sellers = exportFile('own-database', 'sellers.csv');
  const changed = {
    'sellers.csv': sellers,
    'sellers.2.csv': sellers,
    'payouts.csv': 'Sælger-id;Dato;Beløb\n1;10-01-2025;5',
  };
  const { code, findings } = await buildCase('dac7', 'dac7-payouts', changed, ...inKroner);
  expect([code, brief(findings)]).toEqual([0, expect.arrayContaining(['note import.in-two-files 2'])]);
});

test('in another filing, two files give what one would, and a file that is given twice is a warning', async () => {
  const [header, ...rows] = caseFile('da-barsel', 'employees.csv').trimEnd().split('\r\n');
  const build = (first, second) =>
    buildCase('da-barsel', 'da-barsel', {
      'employees.csv': lines(header, ...first),
      'employees.2.csv': lines(header, ...second),
    });
  expect((await build(rows.slice(0, 2), rows.slice(2))).files).toEqual(
    (await buildCase('da-barsel', 'da-barsel')).files,
  );
  expect(brief((await build(rows, rows)).findings)).toContain('warning import.overlap 2');
});

test('a line is taken once where one file has saved its id as a decimal number', async () => {
  const file = (id, day) =>
    lines('Linje-id;Sælger-id;Dato;Vederlag', `${id};1;10-01-2025;100`, `${day};1;${day}-01-2025;1`);
  expect((await buildExport({ payouts: [file('4560004', 11), file('4560004.0', 12)] }, ...inKroner)).figures).toEqual(
    total(3, 102),
  );
});

test.each([
  ['30-06-2025', ['warning import.same-amounts 2']],
  ['01-07-2025', []],
])('in a file of another layout, one like payment on %s gives %j', async (date, expected) => {
  const payouts = [
    lines('Sælger-id;Dato;Vederlag', '1;10-01-2025;1', '1;10-02-2025;2', '1;30-06-2025;400'),
    lines('Sælger-id;Dato;Vederlag;Linje-id', `1;${date};400;a`, '1;10-07-2025;8;b', '1;10-08-2025;16;c'),
  ];
  expect((await buildExport({ payouts }, ...inKroner)).problems).toEqual(expected);
});
