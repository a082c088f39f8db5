import { figure, type Summary } from '@/lib/core/results/summary';
import { zero } from '@/lib/values/number';
import { inEachLanguage, sentences, t, type Wording } from '@/lib/values/wording';
import type { Change, Comparison } from '../model/comparison';
import { quarterName } from '../model/quarter';

const mostNames = 20;

function named(heading: Wording, changes: readonly Change[]): Wording[] {
  const names = changes.slice(0, mostNames).map(({ name }) => name);
  const more = changes.length - names.length;
  const rest = more > 0 ? t(` og ${more} mere`, ` and ${more} more`) : t('', '');
  return names.length > 0
    ? [inEachLanguage((language) => `${heading[language]}: ${names.join(', ')}${rest[language]}.`)]
    : [];
}

const gone = t('Ikke med længere', 'No longer included');

export function whoChanged({ joined, left }: Comparison): Wording {
  const parts = [...named(t('Nye', 'New'), joined), ...named(gone, left)];
  return parts.length > 0 ? sentences(...parts) : t('Medarbejderne er de samme.', 'The employees are the same.');
}

function figuresOf({ before, now }: Omit<Change, 'name'>) {
  return [before ? figure(before, 2) : '', now ? figure(now, 2) : '', figure((now ?? zero).minus(before ?? zero), 2)];
}

export function comparisonSummary(comparison: Comparison): Summary {
  const { quarters, employees, total } = comparison;
  const before = quarterName(quarters.before);
  return {
    title: t(`Sammenlignet med ${before.da}`, `Compared with ${before.en}`),
    help: sentences(
      t('Barselsbidrag i kroner, uden reguleringer.', 'Parental leave contributions in kroner, without adjustments.'),
      whoChanged(comparison),
    ),
    columns: [
      t('Medarbejder', 'Employee'),
      before,
      quarterName(quarters.now),
      t('Forskel', 'Difference'),
      t('Ændring', 'Change'),
    ],
    rows: employees.map((change) => [
      change.name,
      ...figuresOf(change),
      !change.before ? t('Ny', 'New') : change.now ? '' : gone,
    ]),
    total: [t('I alt', 'Total'), ...figuresOf(total), ''],
  };
}
