import { headerOf, type Field } from '@/lib/core/fields/table';
import { inEachLanguage, type Wording } from '@/lib/values/wording';

/** What the form calls a field, where that says more than a terse header such as "TIN" does. */
export const explanationOf = (field: Field): Wording | undefined =>
  field.label.da.length > headerOf(field).da.length ? field.label : undefined;

export const fullNameOf = (field: Field): Wording =>
  inEachLanguage((language) =>
    [headerOf(field)[language], explanationOf(field)?.[language]].filter(Boolean).join(' – '),
  );
