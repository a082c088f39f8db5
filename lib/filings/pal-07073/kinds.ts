import type Big from 'big.js';
import { decimal, type Kind } from '@/lib/core/fields/kinds';
import { numberParts } from '@/lib/values/number';
import { rejected } from '@/lib/values/reading';
import { t, type Wording } from '@/lib/values/wording';

const amount = decimal({ decimals: 2, least: 0, currency: 'DKK' });

/** Kroner that cannot be negative. The ledger often has these with a minus, so the error says what to do instead. */
const unsigned = (message: Wording, offersDigits: boolean): Kind<Big> => ({
  ...amount,
  read(text, convention) {
    const reading = amount.read(text, convention);
    if (reading.problem?.code !== 'number.range') return reading;
    const { negative, digits } = numberParts(text);
    return negative ? rejected('number.range', message, offersDigits ? digits : undefined) : reading;
  },
});

export const kroner = unsigned(
  t(
    'Skriv beløbet uden minus. Også fradrag og negativ skat står som positive tal.',
    'Write the amount with no minus. Deductions and negative tax are positive numbers too.',
  ),
  true,
);

export const positiveBase = unsigned(
  t(
    'Her står kun grundlag på nul eller derover. Er en helophævet ordnings grundlag negativt, skal skatten af det i stedet med i den negative skat, uden minus.',
    'Only bases of zero or more belong here. If the base of a wholly ended scheme is negative, the tax on it goes in the negative tax instead, with no minus.',
  ),
  false,
);
