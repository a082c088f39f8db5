import { expect, test } from 'vitest';
import { loadFilings } from '@/lib/filings/registry';
import { searchFilings } from './search';

const filings = await loadFilings();
const idsFor = (search) => searchFilings(filings, search).map(({ id }) => id);

test.each([
  ['repo', 'repo'],
  ['pant', 'pant-2247'],
  ['L4', 'dst-l4'],
  ['l1.3', 'dst-l1-3'],
  ['07073', 'pal-07073'],
  ['køb aktier', 'aksa-2278'],
  ['traening', 'dst-l4'],
])('"%s" finds %s first', (search, id) => expect(idsFor(search)[0]).toBe(id));

test('a word inside a text is found too, and every word must match', () => {
  expect([idsFor('repo').length > 1, idsFor('dac7 barsel')]).toEqual([true, []]);
});

test('the catalogue promises a file for no filing that is only a worksheet', () => {
  for (const { id, gives, evidence } of filings)
    expect([id, gives === 'sheet' || gives === 'check']).toEqual([id, evidence({}).level === 'worksheet']);
});
