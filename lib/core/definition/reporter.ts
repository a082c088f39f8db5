import type { Fields, KeyOf } from '@/lib/core/fields/table';

/** The company details that are stored once, and offered in every filing that asks for them. */
export const reporterFacts = [
  'number',
  'name',
  'street',
  'building',
  'postCode',
  'city',
  'country',
  'regNumber',
  'contactName',
  'phone',
  'email',
] as const;

export type ReporterFact = (typeof reporterFacts)[number];

/** A reporter is known by its CVR or SE number, as eight digits. */
export type Reporter = { readonly number: string } & { readonly [Fact in ReporterFact]?: string };

/** Which of a filing's details hold each fact. */
export type ReporterKeys<D extends Fields = Fields> = { readonly number: KeyOf<D> } & {
  readonly [Fact in ReporterFact]?: KeyOf<D>;
};

const pairsOf = (keys: ReporterKeys) =>
  reporterFacts.flatMap((fact) => (keys[fact] === undefined ? [] : [[fact, keys[fact]] as const]));

/** Extracts the reporter from a filing's details. Undefined until the number is valid. */
export function reporterIn(keys: ReporterKeys, details: Readonly<Record<string, unknown>>): Reporter | undefined {
  const facts = pairsOf(keys).flatMap(([fact, key]) =>
    typeof details[key] === 'string' ? [[fact, details[key]]] : [],
  );
  return details[keys.number] === undefined ? undefined : (Object.fromEntries(facts) as Reporter);
}

/** The details that a reporter fills in. A fact that it lacks is blanked, so that none is left from another reporter. */
export const cellsOfReporter = (keys: ReporterKeys, reporter: Reporter): Record<string, string> =>
  Object.fromEntries(pairsOf(keys).map(([fact, key]) => [key, reporter[fact] ?? '']));
