import { describe, expect, test } from 'vitest';
import { buildExport, inKroner, lines } from '@/test/export-run';

const run = (...rows) => buildExport({ payouts: lines(...rows) }, ...inKroner);

describe('rows above the header', () => {
  const [header, row] = ['Sælger-id;Dato;Vederlag', '2;10-04-2025;7'];

  test('are a warning where the header was sorted in among them', async () => {
    const { problems, said } = await run('1;10-01-2025;1.000,00', '1;11-01-2025;500', header, row);
    expect(problems).toEqual(['warning import.above-header 1']);
    expect(said('import.above-header')).toMatch(/in rows 1–2, .* in row 3 /);
  });

  test('are a warning where a second header names more columns than the first', async () => {
    const { problems } = await run(header, '1;10-01-2025;1000', '', `${header};Gebyr`, `${row};1`);
    expect(problems).toEqual(['warning import.above-header 2']);
  });

  test.each([
    'Udbetalinger 2025',
    'Udbetalinger 2025;Udbetalinger 2025;Udbetalinger 2025',
    'Periode;01-01-2025;31-12-2025',
    'Saldo;01-01-2025;1.000,00',
    'Hvem;Hvornår;Hvor meget',
    '1;2;3',
    ';;7',
    'I alt;31-12-2025;7',
  ])('are no warning where they say "%s"', async (title) =>
    expect((await run(title, header, row)).problems).toEqual([]),
  );
});

describe('a number with a comma, in a row whose last cell is empty', () => {
  const header = 'Seller id,Date,Consideration,Fees,Note';

  test.each(['1,200.00', '1200,50', '1.200,5', 'DKK 1,200'])('is a warning where %s has no quotes', async (amount) => {
    const { problems } = await run(header, '1,2025-01-10,100,,', `1,2025-01-11,${amount},,`);
    expect(problems).toContain('warning import.split-number 3');
  });

  test('is a warning where every row has one', async () => {
    const { problems } = await run(header, '1,2025-01-10,900,25,,', '1,2025-01-11,800,00,,');
    expect(problems).toEqual(['warning import.split-number 2']);
  });

  test.each([
    ['it is quoted', '1,2025-01-10,100,10,', '1,2025-01-11,"1,200.00",10,'],
    ['every row ends in a separator', '1,2025-01-10,100,10,,', '1,2025-01-11,200.50,10,,'],
    ['a wider row has whole amounts', '1,2025-01-10,100,10,', '1,2025-01-11,200.00,10.00,,,'],
  ])('is no warning where %s', async (_, ...rows) => expect((await run(header, ...rows)).problems).toEqual([]));
});
