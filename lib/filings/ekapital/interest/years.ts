/** What differs between the income years whose schemas Klarfil follows. No XML is written for a year that is not here. */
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

export const yearOfNamespace = (namespace: string): number | undefined =>
  xmlYears.find((year) => editionOf(year)?.namespace === namespace);

/** "2022, 2023 og 2024". */
export const xmlYearsIn = (language: string): string => new Intl.ListFormat(language).format(xmlYears.map(String));
