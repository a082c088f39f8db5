import { headerOf, type Field, type Fields, type KeyOf } from '@/lib/core/fields/table';
import { inEachLanguage, type Wording } from '@/lib/values/wording';

type Prefixed<Prefix extends string, F extends Fields> = { [Key in KeyOf<F> as `${Prefix}${Capitalize<Key>}`]: F[Key] };

export const prefixedKey = (prefix: string, key: string): string => prefix + key.charAt(0).toUpperCase() + key.slice(1);

/** The same fields a second time in one form: `street` headed "Vej" becomes `propertyStreet` headed "Ejendom vej". */
export function prefixed<Prefix extends string, F extends Fields>(prefix: Prefix, name: Wording, fields: F) {
  const renamed = (field: Field): Field => ({
    ...field,
    header: inEachLanguage((language) => {
      const header = headerOf(field)[language].replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase());
      return `${name[language]} ${header}`;
    }),
    aliases: [],
  });
  const entries = Object.entries(fields).map(([key, field]) => [prefixedKey(prefix, key), renamed(field)]);
  return Object.fromEntries(entries) as Prefixed<Prefix, F>;
}
