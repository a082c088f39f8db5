import type Big from 'big.js';
import { decimal, kind, type Kind } from '@/lib/core/fields/kinds';
import { formatNumber, isZero, numberParts } from '@/lib/values/number';
import { withNote, withWarning } from '@/lib/values/reading';
import { t } from '@/lib/values/wording';

// eKapital's own records have numbers in fixed positions: zeros in front, and no mark before the decimals.

/** The digits of a number that has no marks. The sign may stand last. */
function bareDigits(written: string): string {
  const { digits } = numberParts(written.replace(/(?<=\d)\+$/, ''));
  return /^\d+$/.test(digits) ? digits : '';
}

/** A number that is padded with zeros may hide decimals. Where the letter does not say so, the user is asked. */
export const doubtingPadding = (base: Kind<Big>, decimals: number): Kind<Big> =>
  kind((written, convention) => {
    const reading = base.read(written, convention);
    const { value, problem } = reading;
    if (!value || problem || isZero(value) || !/^0\d{7}/.test(bareDigits(written))) return reading;
    const other = value.times(`1e-${decimals}`);
    return withWarning(
      value,
      'ekapital.padded-number',
      t(
        `Tallet har nuller foran og er læst som ${formatNumber(value, 'da')}. Er de sidste ${decimals} cifre decimaler, skal det være ${formatNumber(other, 'da', decimals)}.`,
        `The number has leading zeros, and was read as ${formatNumber(value, 'en')}. If its last ${decimals} digits are decimals, it should be ${formatNumber(other, 'en', decimals)}.`,
      ),
      other.toFixed(decimals).replace('.', convention.decimal),
    );
  }, base);

/** Sections 5.3 A and 7.6: 18 positions, of which the last six are decimals. A sign may take the first. */
function inEighteenPositions(base: Kind<Big>): Kind<Big> {
  const ordinary = doubtingPadding(base, 6);
  return kind((written, convention) => {
    const digits = written.length >= 18 ? bareDigits(written) : '';
    if (digits.length !== 18 && !(digits.length === 17 && /^[+-]|[+-]$/.test(written)))
      return ordinary.read(written, convention);
    const marked = written
      .replace(/\+$/, '')
      .replace(digits, digits.slice(0, -6) + convention.decimal + digits.slice(-6));
    const { value, problem } = base.read(marked, convention);
    if (!value) return { problem };
    return withNote(
      value,
      'ekapital.fixed-positions',
      t(
        `Tallet står i eKapitals format med 18 positioner, hvor de sidste seks er decimaler, og er læst som ${formatNumber(value, 'da')}.`,
        `The number is in eKapital's format of 18 positions, of which the last six are decimals, and was read as ${formatNumber(value, 'en')}.`,
      ),
    );
  }, base);
}

export const kroner = doubtingPadding(decimal({ decimals: 2, currency: 'DKK' }), 2);
export const units = inEighteenPositions(decimal({ decimals: 6 }));
/** A bond's quantity may be an amount in its own currency. */
export const nominal = inEighteenPositions(decimal({ decimals: 6, currency: 'any' }));

export const quantityHeaders = ['Antal', 'Antal stk.', 'Antal/nominel værdi', 'Antal stk./nominel værdi'];
