import type Big from 'big.js';
import { addendOf, approximate } from '@/lib/values/total';
import { counted, inEachLanguage, locales, t, type Wording } from '@/lib/values/wording';
import { figure, summaryText, type Figure, type Summary, type SummaryCell } from './summary';

/** A figure that the user would quote. */
export interface KeyFigure {
  readonly label: Wording;
  readonly amount: SummaryCell;
  /** "kr." or a currency's code. */
  readonly unit?: string;
  /** "18 % more than in 2025". */
  readonly note?: Wording;
}

/** A bar chart of one series, with the period before beside it where that is known. */
export interface Chart {
  readonly title: Wording;
  readonly bars: readonly { readonly label: Wording; readonly amount: Figure; readonly before?: Figure }[];
  /** The names of the two periods, for a chart with `before`. */
  readonly legend?: { readonly now: Wording; readonly before: Wording };
}

/** What a draft reports, at a glance. It is plain data, so it can be posted to the page and stored. */
export interface Headline {
  /** The first is the one that stands for the whole report in a list. */
  readonly figures: readonly [KeyFigure, ...KeyFigure[]];
  /** Says how to read the figures of a report that is not an ordinary first one. */
  readonly remark?: Remark;
  readonly charts?: readonly Chart[];
  /** The few rows that weigh the most. */
  readonly largest?: readonly Summary[];
}

export interface Remark {
  readonly tag: Wording;
  readonly text: Wording;
}

export const inKroner = (amount: Big) => ({ amount: figure(amount, 2), unit: 'kr.' });

export const unitOf = (currency: string): string => (currency === 'DKK' ? 'kr.' : currency);

/** "1.484.720 kr." */
export const amountInWords = ({ amount, unit }: Pick<KeyFigure, 'amount' | 'unit'>): Wording =>
  inEachLanguage((language) => [summaryText(amount, language), unit].filter(Boolean).join(' '));

/** "187 personer og 27 virksomheder". Counts of zero are left out, and it is undefined if all are. */
export function countsOf(
  ...counts: readonly (readonly [count: number, one: Wording, many?: Wording])[]
): Wording | undefined {
  const parts = counts.flatMap(([count, one, many = one]) => (count > 0 ? counted(count, one, many) : []));
  if (parts.length === 0) return undefined;
  return inEachLanguage((language) =>
    new Intl.ListFormat(locales[language]).format(parts.map((part) => part[language])),
  );
}

export const nilRemark = (text: Wording): Remark => ({ tag: t('Nulindberetning', 'Nil report'), text });

/** The remark on a draft that was compared with what has been filed. Its figures are the whole period's. */
export const correctionRemark = (changes: Wording | undefined): Remark =>
  changes
    ? {
        tag: t('Rettelse', 'Correction'),
        text: t(
          `${changes.da}. Tallene er for hele perioden efter rettelsen.`,
          `${changes.en}. The figures are for the whole period after the correction.`,
        ),
      }
    : {
        tag: t('Uændret', 'Unchanged'),
        text: t('Intet er ændret, siden du indberettede.', 'Nothing has changed since you filed.'),
      };

const largestCount = 5;

/** The items with the largest amounts, whatever their sign. It takes one pass, since there may be a million. */
export function largestOf<Item>(items: Iterable<Item>, amountOf: (item: Item) => Big | number | undefined): Item[] {
  const found: { item: Item; size: number }[] = [];
  for (const item of items) {
    const amount = amountOf(item) ?? 0;
    const size = Math.abs(typeof amount === 'number' ? amount : approximate(addendOf(amount)));
    if (size <= (found[largestCount - 1]?.size ?? 0)) continue;
    found.push({ item, size });
    found.sort((a, b) => b.size - a.size).splice(largestCount);
  }
  return found.map(({ item }) => item);
}
