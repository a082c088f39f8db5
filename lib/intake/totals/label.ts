import { monthNumber } from '@/lib/values/date';

/** A text that may announce a total, such as "I alt januar" or "S2 Total". */
export interface TotalLabel {
  /** The text without its word for a total. */
  readonly rest: string;
  /** "Sum" and "Total" are also names of people and companies. "I alt" and "Subtotal" are not. */
  readonly mayBeName: boolean;
  /** Whether it also has words that are no period or currency. */
  readonly isLikeName: boolean;
}

const names = 'total(?:er|s|t)?|sum(?:me|ma)?|samlet';
const others =
  '(?:(?:total|sum|samlet) )?i ?alt|(?:grand|sub|hoved|del|mellem|slut)[ -]?(?:total(?:er|s)?|sum)|total(?:sum|beløb)';
const leading = new RegExp(
  `^[*=( -]*(?:(${others})|${names})(?:[ :.,)*=-]+(?:(?:for|af|of|pr\\.?|per) )?(.*))?$`,
  'iu',
);
const trailing = new RegExp(
  `^(.+?)[ :,(-]+(?:(${others})|${names})(?: \\(?(?:kr\\.?|dkk|eur|\\d{4})\\)?)?[ :.)*]*$`,
  'iu',
);

const labelOf = (rest: string, mayBeName: boolean) => ({
  rest,
  mayBeName,
  isLikeName: mayBeName && !isQualifier(rest),
});

export function totalLabelIn(text: string): TotalLabel | undefined {
  if (text.length > 120) return undefined;
  const [first, last] = [leading.exec(text), trailing.exec(text)];
  // "Total Byg ApS Total" is the total of a company.
  if (last && !(first && (first[1] ?? !first[2]))) return labelOf(last[1] ?? '', !last[2]);
  return first ? labelOf(first[2] ?? '', !first[1]) : undefined;
}

/** A quick test that most texts fail. */
export const mayBeTotalLabel = (text: string): boolean => /alt|tot|sum|saml/i.test(text);

const generalWord =
  /^(?:[kq]?\d+|kr|og|and|til|to|dkk|eur|usd|sek|nok|gbp|alle?|hele|år(?:et)?|year|måned(?:en)?|month|kvartal(?:et)?|kvt|quarter|uge|week|periode?n?|side|page|beløb|amount|udbetalt|paid|rækker|rows|linjer|lines)$/i;

/** Whether a text says only which period or currency a total is for. */
export const isQualifier = (text: string): boolean =>
  (text.match(/[\p{L}\d]+/gu) ?? []).every(
    (word) => generalWord.test(word) || (word.length > 2 && monthNumber(word) > 0),
  );

export const hasLegalForm = (text: string): boolean =>
  /\b(?:aps|[aikp]\/s|ivs|amba|gmbh|ltd|llc|inc|ab|as|oy|bv|sa|se)\b\.?$/i.test(text);
