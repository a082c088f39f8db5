import type Big from 'big.js';
import type { SharedDetails, SharedValue } from '@/lib/core/definition/shared-details';
import type { Cells } from '@/lib/core/fields/table';
import { addDays, dateOf, dayFirst, type CalendarDate } from '@/lib/values/calendar';
import { danishNumber } from '@/lib/values/number';
import { rateChangeIn } from '../fields/details';
import { atpKey, earlierKey, lastKnownAtpYear, rateKeys, type AtpKey } from '../fields/rates';
import type { DaBarsel } from '../filing';
import type { Details } from './lines';
import { reportedSpan } from './quarter';
import type { Span } from './span';

// What is typed once for all employers: DA Barsel's rates by date, ATP's by year, and the supplier's CVR number.

type Fields = DaBarsel['details']['fields'];
type Saved = readonly SharedValue[];

export const textOfRate = (rate: Big | undefined): string | undefined => rate && danishNumber(rate);

/** The value that holds on a day. They are saved with the oldest first. */
export const savedOn = (saved: Saved, key: string, day: string): SharedValue | undefined =>
  saved.findLast((value) => value.key === key && value.from <= day);

/** ATP's rates are checked anew each year, so an earlier year's do not hold. */
const savedForYear = (saved: Saved, key: string, year: number): string | undefined =>
  saved.find((value) => value.key === key && value.from === dateOf(year, 1, 1))?.text;

/** Where ATP's rates are built in, another rate is one employer's own. */
const sharedAtpKeys = (year: number): AtpKey[] => (year > lastKnownAtpYear ? rateKeys.map(atpKey) : ['atpHourRate']);

const withTexts = (pairs: readonly (readonly [string, string | undefined])[]): Record<string, string> =>
  Object.fromEntries(pairs.flatMap(([key, text]) => (text === undefined ? [] : [[key, text]])));

/** The saved parental leave rates as a quarter's details. */
export function savedRates(saved: Saved, { from, to }: Span): Record<string, string> {
  const change = saved.findLast(
    (value) => rateKeys.some((key) => key === value.key) && value.from > from && value.from <= to,
  );
  return withTexts([
    ['ratesFrom', change && dayFirst(change.from as CalendarDate)],
    ...rateKeys.map((key) => [key, savedOn(saved, key, to)?.text] as const),
    ...(change ? rateKeys : []).map((key) => [earlierKey(key), savedOn(saved, key, from)?.text] as const),
  ]);
}

export const savedAtp = (saved: Saved, year: number): Record<string, string> =>
  withTexts([...sharedAtpKeys(year), 'atpRatesConfirmed'].map((key) => [key, savedForYear(saved, key, year)]));

/** Saved rates are never mixed with others that the draft has. */
function toFill(details: Details, saved: Saved): Cells<Fields> {
  const [span, { year }, change] = [reportedSpan(details), details, rateChangeIn(details)];
  const supplierCvr = savedOn(saved, 'supplierCvr', '')?.text;
  if (!span || !year) return { supplierCvr };

  const [rates, atp] = [savedRates(saved, span), savedAtp(saved, year)];
  const agrees = rateKeys
    .filter((key) => details[key])
    .every(
      (key) =>
        rates.ratesFrom === (change && dayFirst(change)) && [undefined, textOfRate(details[key])].includes(rates[key]),
    );
  const hasAtp = details.atpRatesConfirmed !== undefined || rateKeys.some((key) => details[atpKey(key)]);
  return { supplierCvr, ...(agrees && rates), ...(hasAtp ? { atpHourRate: atp.atpHourRate } : atp) };
}

/** Only a rate that the user has just changed replaces a saved one, so that an old draft brings no old rate back. */
function ratesToSave(details: Details, saved: Saved, changed: ReadonlySet<string>): SharedValue[] {
  const [span, change] = [reportedSpan(details), rateChangeIn(details)];
  if (!span) return [];
  const valuesFor = (key: string, typedAs: string, text: string | undefined, { from, to }: Span): SharedValue[] => {
    const isChanged = changed.has(typedAs) || changed.has('ratesFrom');
    if (!text || from > to || (!isChanged && savedOn(saved, key, to))) return [];
    const overruled = saved.filter((value) => value.key === key && value.from > from && value.from <= to);
    const isNew = savedOn(saved, key, from)?.text !== text;
    return [...(isNew ? [{ from }] : []), ...overruled].map((value) => ({ key, from: value.from, text }));
  };
  return rateKeys.flatMap((key) => [
    ...valuesFor(key, key, textOfRate(details[key]), { ...span, from: details.ratesFrom ?? span.from }),
    ...(change
      ? valuesFor(key, earlierKey(key), textOfRate(details[earlierKey(key)]), { ...span, to: addDays(change, -1) })
      : []),
  ]);
}

function toSave(details: Details, saved: Saved, changed: ReadonlySet<string>): SharedValue[] {
  const { year, supplierCvr, atpRatesConfirmed } = details;
  const valueFor = (key: string, from: string, text: string | undefined) =>
    text && (changed.has(key) || !saved.some((value) => value.key === key && value.from === from))
      ? [{ key, from, text }]
      : [];
  const atp = year && [
    ...sharedAtpKeys(year).flatMap((key) => valueFor(key, dateOf(year, 1, 1), textOfRate(details[key]))),
    ...valueFor(
      'atpRatesConfirmed',
      dateOf(year, 1, 1),
      atpRatesConfirmed && year > lastKnownAtpYear ? 'ja' : undefined,
    ),
  ];
  return [...valueFor('supplierCvr', '', supplierCvr), ...ratesToSave(details, saved, changed), ...(atp || [])];
}

export const sharedDetails: SharedDetails<Fields> = { toFill, toSave };
