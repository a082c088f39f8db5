import { expect, test } from 'vitest';
import { operator, person } from '@/test/dac7';
import { ANNE, BO, buildExport, inKroner, lines } from '@/test/export-run';
import { buildFrom } from '@/test/run';

const figuresOf = async (...rows) =>
  (await buildExport({ payouts: lines('Linje-id;Vedrører;Sælger-id;Dato;Beløb;Linjetype', ...rows) }, ...inKroner))
    .figures;
const other = 'z;;2;01-12-2025;5;';
const others = `${BO};4;1;5;0`;

test.each([
  ["goes to its sale's quarter", ['a;;1;10-01-2025;100;', 'r;a;1;10-08-2025;-30;'], [`${ANNE};1;1;70;0`]],
  ["goes to its sale's year", ['a;;1;10-12-2025;100;', 'r;a;1;10-01-2026;-30;'], [`${ANNE};4;1;70;0`]],
  ['leaves the year with its sale', ['a;;1;10-12-2024;100;', 'r;a;1;10-01-2025;-30;'], []],
  ["goes to its sale's seller", ['a;;1;10-01-2025;100;', 'r;a;platform;11-01-2025;-30;'], [`${ANNE};1;1;70;0`]],
  ['needs no seller of its own', ['r;a;;11-01-2025;30;refund', 'a;;1;10-01-2025;100;'], [`${ANNE};1;1;70;0`]],
  ['can share a reference with its sale', ['a;o;1;10-01-2025;100;', 'r;o;1;10-08-2025;-30;'], [`${ANNE};1;1;70;0`]],
  [
    'that leaves nothing undoes the sale',
    ['a;;1;10-01-2025;100;', 'b;;1;10-01-2025;7;', 'r;a;1;10-08-2025;-60;', 's;a;1;11-08-2025;-40;'],
    [`${ANNE};1;1;7;0`],
  ],
  [
    'for a whole order undoes all its sales',
    ['a;o;1;10-01-2025;100;', 'b;o;1;10-01-2025;50;', 'c;;1;10-01-2025;7;', 'r;o;1;10-08-2025;-150;'],
    [`${ANNE};1;1;7;0`],
  ],
  [
    'for one sale of an order undoes that one',
    ['a;o;1;10-01-2025;100;', 'b;o;1;10-01-2025;50;', 'r;o;1;10-08-2025;-50;'],
    [`${ANNE};1;1;100;0`],
  ],
])('a tied refund %s', async (_, rows, expected) =>
  expect(await figuresOf(...rows, other)).toEqual([...expected, others]),
);

test("among several sales, a refund takes its own seller's", async () => {
  expect(await figuresOf('a;o;1;10-01-2025;100;', 'b;o;2;10-04-2025;50;', 'r;o;2;10-08-2025;-20;')).toEqual([
    `${ANNE};1;1;100;0`,
    `${BO};2;1;30;0`,
  ]);
});

test('a late refund is offered the latest earlier quarter that can bear it', async () => {
  const line = (date, consideration) => ({
    sellerId: 'P',
    activity: 'services',
    currency: 'DKK',
    count: '1',
    date,
    consideration,
  });
  const build = (date) =>
    buildFrom('dac7', {
      details: operator,
      tables: {
        sellers: [{ ...person, count1: '', consideration1: '' }],
        payouts: [line('10-01-2025', '500'), line('10-04-2025', '300'), line('10-07-2025', '50'), line(date, '-100')],
      },
    });
  const { findings } = await build('10-10-2025');
  expect(findings).toMatchObject([
    { code: 'dac7.negative-quarter', offer: '2025-06-30', offerAt: { row: 3, key: 'date' } },
  ]);
  expect((await build(findings[0].offer)).findings).toEqual([]);
});
