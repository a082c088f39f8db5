import { expect, test } from 'vitest';
import { ANNE, buildExport, inKroner, lines } from '@/test/export-run';

const payouts = lines('Sælger-id;Dato;Beløb;Vores andel', '1;10-01-2025;900;100');
const run = (column) => buildExport({ payouts }, ...inKroner, '--column', column);

test('a column that --column names is used, with no warning', async () => {
  const { problems, figures } = await run('Vores andel=Gebyr');
  expect([problems, figures]).toEqual([[], [`${ANNE};1;1;900;100`]]);
});

test.each(['Vores andl=Gebyr', 'vores andel=Gebyr', 'payouts:Vores andl=-'])(
  '--column "%s" matches no header, and the warning names the nearest',
  async (column) => {
    const { code, problems, said } = await run(column);
    expect([code, problems]).toEqual([0, ['warning import.no-such-column']]);
    expect(said('import.no-such-column')).toContain('Did you mean "Vores andel"?');
  },
);

test("a header that only another table's file has is not found", async () =>
  expect((await run('sellers:Vores andel=-')).problems).toEqual(['warning import.no-such-column']));
