import { useSay } from '@/components/shell/language';
import { useDraft } from '@/components/wizard/context';
import { DETAILS, PREVIOUS } from '@/lib/core/definition/filing';
import { otherColumn } from '@/lib/core/draft/rows';
import { headerOf } from '@/lib/core/fields/table';
import type { Finding } from '@/lib/core/rules/finding';
import type { Place } from '@/lib/values/problem';

/** What the user calls a finding's table, field and value. */
export function useFindingTexts() {
  const say = useSay();
  const { filing, steps } = useDraft();

  const fieldAt = (place?: Place) =>
    place?.key === undefined
      ? undefined
      : (place.table === DETAILS ? filing.details : filing.tables[place.table])?.fields[place.key];
  const fieldName = (place?: Place) => {
    const field = fieldAt(place);
    return field
      ? say(headerOf(field))
      : place?.key?.startsWith(otherColumn)
        ? place.key.slice(otherColumn.length)
        : '';
  };
  const tableName = (place?: Place) => {
    if (place?.table === PREVIOUS) return say('Tidligere filer', 'Earlier files');
    const table = place && filing.tables[place.table];
    return table ? say((steps.find((step) => step.table === place.table) ?? table).title) : '';
  };
  return {
    fieldAt,
    fieldName,
    tableName,
    titleOf: (place?: Place) => [tableName(place), fieldName(place)].filter(Boolean).join(': ') || say(filing.title),
    /** A form stores a choice as a code, which the user has never seen. */
    labelOf: ({ place, value }: Finding) => {
      const option = fieldAt(place)?.kind.options?.find((one) => one.value === value);
      return option && say(option.label);
    },
  };
}
