import { expect, test } from 'vitest';
import { filing } from '@/lib/filings/dac7/filing';
import { t } from '@/lib/values/wording';
import { groupInBrief } from './group-in-brief';

const finding = { place: { table: 'sellers', key: 'city' }, row: 4, name: 'Åse Møller', message: t('Tom.', 'Empty.') };
const inBrief = (changes, count) => groupInBrief(filing, { findings: [{ ...finding, ...changes }], count });

test('several findings of a kind are counted as places, since they may all be about one person', () =>
  expect(inBrief({}, 3)).toEqual(
    t('Åse Møller (3 steder i alt) · By: Tom.', 'Åse Møller (3 places in all) · City: Empty.'),
  ));

test('a single finding has no count, and a row with no name goes by its number', () =>
  expect(inBrief({ name: undefined }, 1)).toEqual(t('Række 4 · By: Tom.', 'Row 4 · City: Empty.')));

test('a finding with no place is its message alone', () =>
  expect(inBrief({ place: undefined, row: null }, 2)).toEqual(finding.message));
