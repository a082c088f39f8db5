import { birthDateInCpr } from '@/lib/values/cpr';
import { displayName, type Seller } from '../model/report';

// A CPR number may stand where it should not: as the seller's id, or beside the name. These texts leave it out.

const digitRuns = /\d(?:[\s\p{Pd}./_]*\d)*/gu;

const digitsIn = (text: string) => text.replace(/\D/g, '');

/** Whether a text holds a person's own tax number as it was typed, right or wrong. */
export const holdsOwnNumber = (text: string, { type, tins }: Seller): boolean =>
  type !== 'entity' &&
  tins.some(({ number = '' }) => {
    const digits = digitsIn(number).replace(/^0/, '');
    return digits.length >= 6 && digitsIn(text).includes(digits);
  });

/** Written as one, or nine to eleven digits that start with a date, where a zero may have been lost. */
function looksLikeCpr(run: string): boolean {
  const digits = digitsIn(run);
  const startsWithDate = (text: string) => birthDateInCpr(text.padEnd(10, '0').slice(0, 10)) !== undefined;
  return (
    /^\d{6}\D+\d{3,5}$/.test(run) ||
    (digits.length >= 9 && digits.length <= 11 && [digits, `0${digits}`].some(startsWithDate))
  );
}

/** Empty where the id may be a CPR number. */
export function idWithoutCpr(seller: Seller): string {
  const { sellerId = '' } = seller;
  return holdsOwnNumber(sellerId, seller) || sellerId.match(digitRuns)?.some(looksLikeCpr) ? '' : sellerId;
}

/** On one line. No name needs six digits in a row, so every such number goes, however mistyped. */
export const nameWithoutCpr = (seller: Seller): string =>
  displayName(seller)
    .replace(digitRuns, (run) => (digitsIn(run).length >= 6 ? '' : run))
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
