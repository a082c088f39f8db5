import { expect, test } from 'vitest';
import { corrected, rows, run, takenBack } from '@/test/kupon';

test('the next year has each holding as it was last reported, and none that was taken back', async () => {
  const [moved, cancelled] = [{ depotNumber: '2' }, { depotNumber: '4' }];
  const { next } = await run(
    rows({}, takenBack, corrected, { ...moved, ...takenBack }, { ...corrected, depotNumber: '3' }, cancelled, {
      ...cancelled,
      ...takenBack,
    }),
  );
  expect(next().tables.holdings.map(({ depotNumber }) => depotNumber)).toEqual(['1', '3']);
});
