import type Big from 'big.js';
import { sum } from '@/lib/values/number';
import type { Place } from '@/lib/values/problem';
import { ordinalOf, type Quarter } from './quarter';

// A quarter's report, calculated from a draft or read from a file. An unreadable value is undefined.

/** A `medarbejderindberetning`: one employee in one quarter. */
export interface Entry {
  readonly cpr?: string;
  readonly name?: string;
  readonly period?: Quarter;
  readonly contribution?: Big;
  readonly atp?: Big;
  /** Its row number in a sheet, or its line in a file. */
  readonly number: number;
  readonly at: (part: 'cpr' | 'quarter' | 'contribution' | 'atp') => Place;
}

export const amountParts = ['contribution', 'atp'] as const;

export interface Report {
  readonly period?: Quarter;
  readonly isNil?: boolean;
  readonly activeEmployees?: number;
  readonly entries: readonly Entry[];
  readonly at: (part: 'quarter' | 'entries' | 'activeEmployees') => Place;
}

/** Whether it is for the report's own quarter, and not an adjustment to an earlier one. */
export const isCurrent = ({ period }: Entry, report: Report): boolean =>
  period !== undefined && report.period !== undefined && ordinalOf(period) === ordinalOf(report.period);

export const currentEntries = (report: Report): Entry[] => report.entries.filter((entry) => isCurrent(entry, report));

export const sumIfAllKnown = (amounts: readonly (Big | undefined)[]): Big | undefined =>
  amounts.every((amount) => amount !== undefined) ? sum(amounts) : undefined;

export type Amounts = Pick<Entry, 'contribution' | 'atp'>;

/** An amount that is unknown counts as nothing. */
export const totalOf = (all: readonly Amounts[], part: keyof Amounts = 'contribution'): Big =>
  sum(all.flatMap((one) => one[part] ?? []));
