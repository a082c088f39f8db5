import { expect, test } from 'vitest';
import { t } from '@/lib/values/wording';
import { pagesOf } from './pages';

const rents = (what) => (values) => values.rents === what;
const sections = [
  { title: t('Sælger', 'Seller'), fields: ['name'] },
  { fields: ['rents'] },
  { title: t('Hus', 'House'), fields: ['street'], startsPage: true, when: rents('house') },
  { title: t('Bil', 'Car'), fields: ['plate'], startsPage: true, when: rents('car') },
  { fields: ['income'], when: (values) => values.rents !== undefined },
];
const outline = (values) => pagesOf(sections, values).map(({ title, keys }) => `${title?.en}: ${keys}`);

test('a section goes on the last page that the answers call for', () => {
  expect(outline({})).toEqual(['Seller: name,rents']);
  expect(outline({ rents: 'house' })).toEqual(['Seller: name,rents', 'House: street,income']);
  expect(outline({ rents: 'car' })).toEqual(['Seller: name,rents', 'Car: plate,income']);
});
