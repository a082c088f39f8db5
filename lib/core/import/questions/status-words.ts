import { fold } from '@/lib/values/fold';
import { wordsOf } from '../columns/header-words';

// The Danish and English words by which a column shows that its rows are not all ordinary payments.

/** `doubt` is failing, cancelling or waiting, and `refund` includes crediting. */
export type Meaning = 'doubt' | 'refund' | 'payout';

const anyOf = (words: string) => words.trim().split(/\s+/).join('|').replaceAll('_', '[ _-]?');
const wholeWords = (words: string) => new RegExp(`(?<!\\p{L})(?:${anyOf(words)})(?!\\p{L})`, 'iu');

const telling: Record<Meaning, RegExp> = {
  doubt: wholeWords(`
    fail(?:ed|ure|ing)? declined denied rejected unsuccessful voided fejlet fejlede mislykket mislykkede mislykkedes afvist afviste
    cancel(?:l?ed|l?ation|l?ing)? no_show annull?er(?:et|ede|ing) aflyst aflyste aflysning afbestilt afbestilte afbestilling
    pending waiting awaiting on_hold unpaid not_paid unclaimed disputed? afvent(?:er|ende) vent(?:er|ende) ubetalt ikke_(?:ud)?betalt
    ikke_gennemført under_behandling tvist`),
  refund: wholeWords(`
    refund(?:s|ed|ing)? revers(?:al|ed) charge_?back returned refusion(?:er)? refunder(?:et|ede|ing) tilbagebetal(?:t|te|ing)
    tilbagefør(?:t|te|sel) retur returner(?:et|ing) credit(?:ed)?(?!_card) creditnote kredit(?!_kort) krediter(?:et|ing) kreditnota`),
  payout: wholeWords('pay_outs? paid_out withdrawals? udbetaling(?:er)? udbetalte? hævning'),
};

/** These are also everyday words, so they count only as a whole value, or in a column of statuses. */
const everyday: Partial<Record<Meaning, RegExp>> = {
  doubt: wholeWords(`
    error(?:ed)? expired void deleted draft processing abandoned incomplete reserved reserveret fejl udløbet slettet kladde afbrudt behandles`),
  refund: wholeWords('return'),
};

const anyWord = new RegExp(
  [...Object.values(telling), ...Object.values(everyday)].map(({ source }) => source).join('|'),
  'iu',
);

/** A quick test of whether a text may have a meaning. */
export const mayTell = (text: string): boolean => anyWord.test(text);

/** The gravest thing that a value speaks of. */
export function meaningOf(text: string, isStatus: boolean): Meaning | undefined {
  if (!mayTell(text)) return undefined;
  return (['doubt', 'refund', 'payout'] as const).find((meaning) => {
    const found = everyday[meaning]?.exec(text)?.[0];
    return telling[meaning].test(text) || (found !== undefined && (isStatus || found === text));
  });
}

const wentWell = new Set(
  `complete completed succeeded success successful paid settled ok done confirmed approved captured delivered fulfilled
  shipped available active accepted booked posted cleared processed finished executed sale sold charge payment order booking reservation
  checkedout gennemført betalt afsluttet udført godkendt bekræftet leveret sendt afsendt bogført afregnet afstemt aktiv færdig
  fuldført overført salg solgt betaling ordre`
    .split(/\s+/)
    .map(fold),
);

export const saysAllWentWell = (text: string): boolean => wentWell.has(fold(text.replace(/^wc-/, '')));

const kindWords = ['type', 'kind', 'art'];
const lineWords =
  'transaction transaktion transaktions line linje postering posterings entry bilag bilags record order ordre event'.split(
    ' ',
  );

/** Over a column that says which way the money went, so that the amounts may have no sign. */
const direction =
  /^(?:d [ck]|[ck] d|dr cr|deb[ei]t [ck]redit|[ck]redit deb[ei]t|in out|ind ud|direction|retning|fortegn)$/;

/** "Status", "Order state", "Transaktionstype" and "D/K", but not "Room type". */
export function isStatusHeader(header: string): boolean {
  const words = wordsOf(header);
  const whole = words.join('');
  return (
    direction.test(words.join(' ')) ||
    words.some((word) => word === 'state' || word.endsWith('status')) ||
    kindWords.some((kind) => whole === kind || lineWords.some((line) => whole === line + kind))
  );
}

/** What a header such as `is_paid` or "Slettet den" says of a row. */
const stateIn = (header: string) =>
  wordsOf(header)
    .join(' ')
    .replace(/^(?:is|was|er) | (?:at|on|den|ja nej|yes no)$/g, '');

/** Whether a header names something that happened to some rows, as `is_refunded` and "Cancelled at" do. */
export const isFlagHeader = (header: string): boolean =>
  /^(?:deleted|slettet|test|test ?mode|sandbox)$/.test(stateIn(header)) ||
  (['doubt', 'refund'].includes(meaningOf(wordsOf(header).join(' '), false) ?? '') &&
    !/polic|politik|vilkår|frist|deadline/i.test(header));

/** Whether a header names what must have happened to a payment, as "Betalt?" and `success` do. */
export const isDoneHeader = (header: string): boolean =>
  /^(?:paid(?: out)?|success(?:ful)?|succeeded|completed?|captured|settled|live ?mode|(?:ud)?betalt|gennemfoert|afregnet|overfoert)$/.test(
    stateIn(header),
  );

/** Whether a value in such a column says that it did happen. */
export const isSet = (text: string): boolean =>
  !/^(?:|-|no|nej|n|false|falsk|f|null|none|n\/a|\D{0,4}0+(?:[.,]0+)?\D{0,4})$/i.test(text);
