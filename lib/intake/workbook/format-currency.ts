import { currencies } from '@/lib/values/currency';

/** By their lower-case spelling. `kr` stays, as several currencies share it. */
const symbols = new Map(
  Object.entries({
    kr: 'kr kroner',
    AUD: 'a$ au$',
    BGN: 'лв',
    BRL: 'r$',
    CAD: 'c$ ca$',
    CHF: 'chf fr sfr',
    CZK: 'kč',
    DKK: 'dkk dkr',
    EUR: '€ eur euro',
    GBP: '£ gbp',
    HKD: 'hk$',
    HUF: 'ft',
    ILS: '₪',
    INR: '₹',
    JPY: '¥ ￥',
    KRW: '₩',
    NOK: 'nok nkr',
    NZD: 'nz$',
    PHP: '₱',
    PLN: 'zł',
    RON: 'lei',
    RUB: '₽',
    SEK: 'sek skr',
    THB: '฿',
    TRY: '₺',
    UAH: '₴',
    USD: '$ us$ usd',
    VND: '₫',
  }).flatMap(([mark, spellings]) => spellings.split(' ').map((spelling) => [spelling, mark] as const)),
);

/** Where `$` is not the US dollar or `¥` not the yen, by Windows locale id: `[$$-1009]` is Canada's dollar. */
const localCurrencies = new Map([
  [0x0804, 'CNY'],
  [0x080a, 'MXN'],
  [0x0c09, 'AUD'],
  [0x0c0c, 'CAD'],
  [0x1004, 'SGD'],
  [0x1009, 'CAD'],
  [0x1409, 'NZD'],
  [0x3c09, 'HKD'],
  [0x4809, 'SGD'],
]);

const knownMark = (word: string) =>
  symbols.get(word.toLowerCase().replace(/\.$/, '')) ?? currencies.find(({ value }) => value === word)?.value;

/** Quoted and escaped text is shown. Brackets are not, nor what follows `_` (a space of its width) or `*` (a filler). */
const shownText = (code: string) =>
  code.replace(
    /"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]|general/gi,
    (_, quoted?: string, escaped?: string) => quoted ?? escaped ?? ' ',
  );

/** The currency that a format code shows: an ISO code, `kr`, or else its symbol as it is written. */
export function currencyIn(code: string): string | undefined {
  const [, symbol = '', locale = ''] = /\[\$([^\]-]+)(?:-([^\]]*))?\]/.exec(code) ?? [];
  const bracketed = symbol.trim();
  const local = /^[$¥￥]$/.test(bracketed) ? localCurrencies.get(parseInt(locale, 16)) : undefined;
  if (bracketed) return local ?? knownMark(bracketed) ?? bracketed;
  // Other text counts only if it is known to be a currency, since it may be any unit.
  const words = shownText(code).match(/\p{L}+\$?|\p{Sc}/gu) ?? [];
  return words.map(knownMark).find(Boolean) ?? words.find((word) => /\p{Sc}/u.test(word));
}
