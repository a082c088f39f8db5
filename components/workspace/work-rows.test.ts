import { expect, test } from 'vitest';
import { t } from '@/lib/values/wording';
import { byUrgency, filtersOn, matcher, rowsOf, sorted } from './work-rows';

const work = (filing, state, date, more) => ({ filing, title: t(filing, filing), cells: {}, state, date, ...more });
const amount = (number) => ({ keyFigure: { amount: { number, decimals: 0 } } });
const rows = rowsOf([
  {
    key: '12345674',
    reporter: { number: '12345674', name: 'Sø & Skov ApS' },
    work: [
      work('done', 'accepted', '2026-01-16', { handedInAt: '2026-01-02', ...amount('900') }),
      work('far', 'draft', '2026-01-30', amount('1000')),
      work('soon', 'not-started', '2026-01-29'),
      work('later', 'not-started', '2026-04-14', { isLater: true }),
      work('unmarked', 'downloaded', '2026-03-01', { needsMark: true }),
      work('late', 'not-started', '2026-01-14', { isLate: true }),
      work('rejected', 'rejected', '2026-04-01'),
    ],
  },
  { key: '87654311', reporter: { number: '87654311' }, work: [] },
]);
const named = (some) => some.map((row) => row.work?.filing ?? 'idle');

test('rejected, overdue and unmarked work stands first, and a client with no work has a row', () => {
  expect(named(sorted(rows, byUrgency, 'da'))).toEqual(['rejected', 'late', 'unmarked', 'soon', 'far', 'idle', 'done']);
});

test('figures sort as numbers, with the empty ones last', () => {
  const top = (isDescending) => named(sorted(rows, { by: 'figure', isDescending }, 'da')).slice(0, 2);
  expect([top(false), top(true)]).toEqual([
    ['done', 'far'],
    ['far', 'done'],
  ]);
});

test.each([
  ['urgent', ['late', 'rejected']],
  ['soon', ['soon']],
  ['unmarked', ['unmarked']],
  ['year', ['done']],
])('the filter %s has %j', (name, expected) => {
  expect(named(rows.filter(filtersOn('2026-01-15')[name].includes))).toEqual(expected);
});

test.each([
  ['skov soe', 6],
  ['87 65 43 11', 1],
  ['DK12345674', 6],
  ['hav', 0],
])('"%s" finds %i rows', (search, count) => {
  expect(rows.filter(matcher(search))).toHaveLength(count);
});
