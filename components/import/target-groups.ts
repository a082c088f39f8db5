import type { Table } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { fullNameOf } from './field-name';
import type { OptionGroup } from './OptionGroups';

/** What a column can hold, with the likeliest first. */
export function targetGroups({ fields, sections, splits = {} }: Table): OptionGroup[] {
  const rare = sections.flatMap((section) => (section.folded ? section.fields : []));
  const fieldsThat = (test: (key: string) => boolean) =>
    Object.entries(fields).flatMap(([value, field]) => (test(value) ? { value, label: fullNameOf(field) } : []));
  const isNeeded = (key: string) => fields[key]?.need === 'always';
  const splitTargets = Object.entries(splits).map(([value, { label }]) => ({
    value,
    label: t(`${label.da} (deles op)`, `${label.en} (to be split)`),
  }));
  return [
    { title: t('Skal med', 'Required'), options: fieldsThat(isNeeded) },
    {
      title: t('Ofte brugt', 'Often used'),
      options: [...splitTargets, ...fieldsThat((key) => !isNeeded(key) && !rare.includes(key))],
    },
    { title: t('Sjældent brugt', 'Seldom used'), options: fieldsThat((key) => !isNeeded(key) && rare.includes(key)) },
  ];
}
