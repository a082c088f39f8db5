import { keysOf } from '@/lib/core/fields/table';
import type { NextStep } from '@/lib/core/results/chasing';
import { addDays, type CalendarDate } from '@/lib/values/calendar';
import { sentDateFields } from '../fields/chasing';
import type { SellerRow } from '../model/sums';

// A request, two reminders and 60 days, and then the operator must act (BEK 1253/2022 § 47).

const sentKeys = keysOf(sentDateFields);

const daysToAnswer = 60;

/** The request and the two reminders, each from the first of the seller's rows that has its date. */
export const sentDatesOf = (rows: readonly SellerRow[]) =>
  sentKeys.map((key) => {
    const row = rows.find(({ known }) => known[key]);
    return { key, row, date: row?.known[key] };
  });

export interface Due {
  /** `enforce` is to close the seller's account or withhold payment. */
  readonly step: Exclude<NextStep, 'confirm'>;
  /** The last of the 60 days, which run from the request. */
  readonly lastDay?: CalendarDate;
}

/** A date in the future is a message that has not been sent, and no step is skipped for a later one's date. */
export function dueFor(rows: readonly SellerRow[], today: CalendarDate): Due {
  const [requested, first, second] = sentDatesOf(rows).map(({ date }) => (date && date <= today ? date : undefined));
  if (!requested) return { step: 'request' };
  const lastDay = addDays(requested, daysToAnswer);
  if (!first || first < requested) return { step: 'first-reminder', lastDay };
  if (!second || second < first) return { step: 'second-reminder', lastDay };
  return { step: today > lastDay ? 'enforce' : 'wait', lastDay };
}
