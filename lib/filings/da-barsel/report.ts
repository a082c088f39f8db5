import type Big from 'big.js';
import type { Place } from '@/lib/filing/fault';

// A quarter's report, whether it was worked out from a draft or read from a file. What could not be read is missing.

export interface Quarter {
  readonly year: number;
  readonly quarter: number;
}

/** A `medarbejderindberetning`: one employee in one quarter. */
export interface Entry {
  readonly cpr?: string;
  readonly name?: string;
  readonly period?: Quarter;
  readonly contribution?: Big;
  readonly atp?: Big;
  /** The row or line that the user knows it by. */
  readonly number: number;
  readonly at: (part: 'cpr' | 'quarter' | 'contribution' | 'atp') => Place;
}

export interface Report {
  readonly period?: Quarter;
  readonly isNil?: boolean;
  readonly activeEmployees?: number;
  readonly entries: readonly Entry[];
  readonly at: (part: 'quarter' | 'entries' | 'activeEmployees') => Place;
}

export const quarterOf = (year: number | undefined, quarter: string | undefined): Quarter | undefined =>
  year && quarter ? { year, quarter: Number(quarter) } : undefined;

/** Quarters as numbers that count up. */
export const ordinalOf = ({ year, quarter }: Quarter): number => year * 4 + quarter - 1;

/** The entries for the report's own quarter, as against adjustments to earlier ones. */
export const currentEntries = ({ period, entries }: Report): Entry[] =>
  entries.filter((entry) => period && entry.period && ordinalOf(entry.period) === ordinalOf(period));
