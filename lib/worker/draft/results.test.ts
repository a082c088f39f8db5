import { expect, test } from 'vitest';
import { Results } from './results';

const bytes = new Uint8Array(1);
const ready = { name: 'ready', bytes };
const costly = { name: 'costly', make: (reportProgress) => reportProgress(0.5).then(() => bytes) };

test.each([
  ['one before many that are ready', [costly, ready, ready, ready], [0.5]],
  ['two among others', [ready, costly, ready, costly], [0.25, 0.75]],
])('progress follows the files that take time: %s', async (_, files, expected) => {
  const results = new Results({ write: () => files }, { findings: [] });
  results.build('da');
  const seen = [];
  const take = () => results.filesAt(results.indexes(), async (done) => seen.push(done));
  expect((await take()).map(({ index }) => index)).toEqual([0, 1, 2, 3]);
  await take();
  expect(seen).toEqual(expected);
});
