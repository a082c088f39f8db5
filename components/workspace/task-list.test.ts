import { expect, test } from 'vitest';
import { t } from '@/lib/values/wording';
import { tasksOf } from './task-list';

const label = (filing) => ({ filing, title: t(filing, filing), period: t('2025', '2025') });
const due = (filing, date) => ({ ...label(filing), date, draft: filing });
const download = (filing, status) => ({ ...label(filing), files: [{ status }] });
const folder = (more) => ({ reporter: { number: '12345674' }, drafts: [], downloads: [], deadlines: [], ...more });
const listed = (...folders) => tasksOf(folders, '2026-01-15').map(({ filing, isRejected }) => [filing, isRejected]);

test('what is overdue comes first, then what is rejected, then what is due', () => {
  const deadlines = [due('late', '2026-01-14'), due('today', '2026-01-15'), due('rejected', '2026-01-31')];
  expect(listed(folder({ deadlines, downloads: [download('rejected', 'rejected')] }))).toEqual([
    ['late', false],
    ['rejected', true],
    ['today', false],
  ]);
});

test.each([
  [undefined, [['a', true]]],
  ['unsent', [['a', true]]],
  ['uploaded', []],
])('a rejection with no deadline, and then a file that is %s', (status, expected) => {
  expect(listed(folder({ downloads: [download('a', status), download('a', 'rejected')] }))).toEqual(expected);
});

test('a rejected example is no task', () => {
  expect(listed(folder({ reporter: undefined, downloads: [download('a', 'rejected')] }))).toEqual([]);
});
