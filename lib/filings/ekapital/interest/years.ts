/** What differs between the income years whose schemas Klarfil follows. Any other year needs the user's own schemas. */
const editions: Readonly<Record<number, Edition>> = {
  2022: { namespace: 'http://skat.dk/ekapital/2022/01/01', hasBbrProperty: true },
  2023: { namespace: 'http://skat.dk/ekapital/2023/01/01' },
  2024: { namespace: 'http://skat.dk/ekapital/2024/01/01' },
};

export interface Edition {
  readonly namespace: string;
  /** Prioritetslån names a Danish property by its municipality and its number in BBR, not by its BFE number. */
  readonly hasBbrProperty?: boolean;
}

export const editionOf = (year: number | undefined): Edition | undefined => editions[year ?? 0];

const xmlYears: readonly number[] = Object.keys(editions).map(Number);

/** Any year's, since the user may have its schemas. A known year has only its own namespace. */
export function yearOfNamespace(namespace: string): number | undefined {
  const year = Number(/\bekapital\D+(20\d\d)\b/i.exec(namespace)?.[1]);
  return year && (editionOf(year)?.namespace ?? namespace) === namespace ? year : undefined;
}

/** A year that Klarfil does not know has the newest known layout, in its own namespace. */
export const editionIn = (namespace: string): Edition =>
  editionOf(yearOfNamespace(namespace)) ?? { ...editionOf(Math.max(...xmlYears)), namespace };

/** "2022, 2023 og 2024". */
export const xmlYearsIn = (language: string): string => new Intl.ListFormat(language).format(xmlYears.map(String));
