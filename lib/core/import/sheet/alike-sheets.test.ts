import { expect, test } from 'vitest';
import { ANNE, buildExport, inKroner } from '@/test/export-run';
import { brief } from '@/test/run';
import { workbookOf } from '@/test/workbook';

const header = ['Sælger-id', 'Dato', 'Vederlag'];
const run = (second, ...flags) =>
  buildExport(
    { payouts: workbookOf({ Udbetalinger: [header, ['1', '10-01-2025', 100]], 'Udbetalinger (2)': second }) },
    ...inKroner,
    ...flags,
  );
const more = [['Andet halvår'], [...header, 'Note'], ['1', '10-07-2025', 50]];

test('another sheet with rows under the same headers is a warning that names it', async () => {
  const { figures, problems, said } = await run(more);
  expect([figures, problems]).toEqual([[`${ANNE};1;1;100;0`], ['warning import.other-sheets']]);
  expect(said('import.other-sheets')).toContain('in: Udbetalinger (2).');
});

test('it is a note where the sheet was chosen', async () => {
  const { findings } = await run(more, '--sheet', 'payouts:Udbetalinger');
  expect(brief(findings)).toContain('note import.other-sheets');
});

test.each([
  ['no rows', [header]],
  [
    'other headers',
    [
      ['Sælger-id', 'Navn', 'Vederlag'],
      ['1', 'Anne', 100],
    ],
  ],
])('a sheet with %s is none', async (_, second) => expect((await run(second)).problems).toEqual([]));

test('a sheet that is named after another table is none', async () => {
  const payouts = workbookOf({ Udbetalinger: [header, ['1', '10-01-2025', 100]], Sælgere: more });
  expect((await buildExport({ payouts }, ...inKroner)).problems).toEqual([]);
});
