import Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { memoize } from '@/lib/values/memoize';
import { roundHalfAwayFromZero, zero } from '@/lib/values/number';
import { rateChangeIn } from '../fields/details';
import { atpKey, earlierKey, hourRate, periods, publishedAtpRate, rates, shares, type Rate } from '../fields/rates';
import type { DaBarsel } from '../filing';
import type { Details } from './lines';
import { payPeriodsOf, type PayPeriod } from './pay-periods';
import type { Amounts } from './report';

/** The rate that a pay period's hours give. Too few hours give none. */
export function rateOf({ kind, hours }: PayPeriod): Rate | undefined {
  if (!kind || !hours?.gt(0)) return undefined;
  if (kind === 'hour') return hourRate;
  const share = shares[periods[kind].leastHours.findIndex((least) => hours.gte(least))];
  return rates.find((rate) => rate.kind === kind && rate.share === share);
}

/** The detail that holds the rate on a pay period's day. */
function detailKeyOf({ key }: Rate, { day }: PayPeriod, details: Details) {
  const change = rateChangeIn(details);
  return change && day && day < change ? earlierKey(key) : key;
}

export function publishedAtp(rate: Rate, year = 0): Big | undefined {
  const text = publishedAtpRate(year, rate);
  return text === undefined ? undefined : new Big(text.replace(',', '.'));
}

export const atpRate = (rate: Rate, details: Details): Big | undefined =>
  details[atpKey(rate.key)] ?? publishedAtp(rate, details.year);

/** What a rate in kroner comes to for a pay period. */
export const amountAt = (kroner: Big | undefined, { kind, hours = zero }: PayPeriod): Big | undefined =>
  kroner && kind === 'hour' ? roundHalfAwayFromZero(kroner.times(hours), 2) : kroner;

/** An amount is undefined if its rate is missing or a line is unreadable. */
export function amountsOf(payPeriod: PayPeriod, details: Details): Amounts {
  const { kind, hours, givenAtp } = payPeriod;
  if (!kind || !hours) return {};
  const rate = rateOf(payPeriod);
  if (!rate) return { contribution: zero, atp: givenAtp ?? zero };
  return {
    contribution: amountAt(details[detailKeyOf(rate, payPeriod, details)], payPeriod),
    atp: givenAtp ?? amountAt(atpRate(rate, details), payPeriod),
  };
}

/** Each pay period that has a rate, with the detail that holds it. */
export const rateUsesOf = memoize((data: Data<DaBarsel>) =>
  payPeriodsOf(data).flatMap((payPeriod) => {
    const rate = rateOf(payPeriod);
    return rate ? { payPeriod, rate, key: detailKeyOf(rate, payPeriod, data.details.known) } : [];
  }),
);

/** Those whose ATP follows from the rate. */
export const atpUsesOf = (data: Data<DaBarsel>) => rateUsesOf(data).filter(({ payPeriod }) => !payPeriod.givenAtp);
