import type { Data } from '@/lib/core/draft/data';
import { headerOf } from '@/lib/core/fields/table';
import { figure, type Summary, type SummaryCell } from '@/lib/core/results/summary';
import { t, type Wording } from '@/lib/values/wording';
import { cellOf, entryKeys, isAmountKey, labelOf, totalOf, type Entry, type EntryKey } from '../entry';
import { holdings } from '../fields';
import type { Kupon } from '../filing';
import { changesOf, formsOf, ofKind, type Change } from './changes';
import { historyOf } from './history';

const holding = t('Ejer · depot · papir', 'Owner · account · security');
const [filed, now] = [t('Indberettet', 'Filed'), t('Nu', 'Now')];
const money = {
  coupon: t('Kuponrente, kr.', 'Coupon interest, kr.'),
  marketValue: t('Kursværdi, kr.', 'Market value, kr.'),
};

function shownValue(entry: Entry, key: EntryKey): SummaryCell {
  if (isAmountKey(key)) return figure(entry[key], 2);
  return holdings.fields[key].kind.options?.find(({ value }) => value === entry[key])?.label ?? (entry[key] || '–');
}

function counts(changes: readonly Change[]): Summary {
  const kinds: [Change['kind'], Wording][] = [
    ['changed', t('Rettes', 'Corrected')],
    ['new', t('Nye', 'New')],
    ['removed', t('Trækkes tilbage', 'Reversed')],
    ['by-hand', t('Rækker i dine egne rettelser', 'Rows of your own corrections')],
    ['unchanged', t('Uændrede, sendes ikke', 'Unchanged, not sent')],
  ];
  return {
    title: t('Siden sidste indberetning', 'Since the last filing'),
    help: t(
      'En rettelse er to blanketter med rettekode 1: det indberettede med modsat fortegn og derefter det rigtige. Det står i en ældre vejledning.',
      'A correction is two forms with correction code 1: what was filed with the opposite sign, and then what is right. That is from an older guide.',
    ),
    columns: [t('Hvad sker der?', 'What happens?'), t('Beholdninger', 'Holdings')],
    rows: kinds.flatMap(([kind, label]) => {
      const { length } = ofKind(changes, kind);
      return length > 0 || kind !== 'by-hand' ? [[label, figure(length)]] : [];
    }),
  };
}

const changedFields = (changes: readonly Change[]): Summary => ({
  title: t('Ændringer', 'Changes'),
  columns: [holding, t('Felt', 'Field'), filed, now],
  rows: ofKind(changes, 'changed').flatMap(({ before, after }) =>
    entryKeys
      .filter((key) => key !== 'correction' && cellOf(before, key) !== cellOf(after, key))
      .map((key) => [labelOf(after), headerOf(holdings.fields[key]), shownValue(before, key), shownValue(after, key)]),
  ),
});

const list = (title: Wording, entries: readonly Entry[]): Summary => ({
  title,
  columns: [holding, money.coupon, money.marketValue],
  rows: entries.map((entry) => [labelOf(entry), figure(entry.coupon, 2), figure(entry.marketValue, 2)]),
});

const totals = (before: readonly Entry[], sent: readonly Entry[]): Summary => ({
  title: t('Året før og efter rettelsen', 'The year before and after the correction'),
  columns: [t('I alt', 'Total'), filed, t('Denne rettelse', 'This correction'), t('Herefter', 'Afterwards')],
  rows: (['coupon', 'marketValue'] as const).map((key) => {
    const [was, added] = [totalOf(before, key), totalOf(sent, key)];
    return [money[key], figure(was, 2), figure(added, 2), figure(was.plus(added), 2)];
  }),
});

/** What was filed beside what is there now. Empty where nothing is compared. */
export function changeSummaries(data: Data<Kupon>): Summary[] {
  const [changes, history] = [changesOf(data), historyOf(data)];
  if (!changes || !history) return [];
  return [
    counts(changes),
    changedFields(changes),
    list(
      t('Nye', 'New'),
      ofKind(changes, 'new').map(({ after }) => after),
    ),
    list(
      t('Trækkes tilbage', 'To be reversed'),
      ofKind(changes, 'removed').map(({ before }) => before),
    ),
    totals(
      history.standing,
      formsOf(data).map(({ entry }) => entry),
    ),
  ];
}
