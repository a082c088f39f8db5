import type Big from 'big.js';
import type { Data, RowOf } from '@/lib/core/draft/data';
import { groupBy, type Group } from '@/lib/core/rules/groups';
import { yearOf } from '@/lib/values/calendar';
import { memoize } from '@/lib/values/memoize';
import { sum } from '@/lib/values/number';
import type { Interest } from '../filings';
import type { Key } from '../systems';

export type Input = Data<Interest>;

/** One holder of one account in one period. */
export type Line = RowOf<Interest, 'accounts'>;

/** The lines with one account id. They become one file. */
export type Account = Group<Line>;

/** An account's lines for one part of the year. A deed has one run of periods for its borrowers, and one for each depot. */
export type Period = Group<Line>;

export const accountsOf = memoize(({ tables }: Input): Account[] => [
  ...groupBy(tables.accounts, ({ accountId }) => accountId).values(),
]);

/** Sorted by date. A line with an unreadable period aborts the calling rule, since a period would look incomplete. */
export const periodsOf = memoize((account: Account): Period[] => {
  const keys = new Map(
    account.map((line) => [
      line,
      JSON.stringify([line.periodStart ?? '', line.periodEnd ?? '~', line.role && line.depotId]),
    ]),
  );
  return [...groupBy(account, (line) => keys.get(line))]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, period]) => period);
});

export const isOfDepot = ([line]: Period): boolean => line.depotId !== undefined;
export const isBeneficiary = ({ role }: Line): boolean => role === 'rentenyder';

/** The first value among the lines. An optional cell need only be filled in one of them. */
export const firstValue = <K extends Key>(lines: Group<Line>, key: K): Line[K] =>
  (lines.find((line) => line[key] !== undefined) ?? lines[0])[key];

export const summedKeys = ['interest', 'loyaltyPayment', 'redemptionLoss', 'reservePayment'] as const;
export type SummedKey = (typeof summedKeys)[number];

export function totalOver(periods: readonly Period[], key: SummedKey): Big | undefined {
  const amounts = periods.map((period) => firstValue(period, key)).filter((amount) => amount !== undefined);
  return amounts.length > 0 ? sum(amounts) : undefined;
}

/** The year's amount. A deed's depots receive what its borrowers pay, so they do not count again. */
export const totalOf = (account: Account, key: SummedKey): Big | undefined =>
  totalOver(
    periodsOf(account).filter((period) => !isOfDepot(period)),
    key,
  );

/** A sheet that is made in January may have a closing date in the new year. That account was open at the year's end. */
export const isClosedBy = (account: Account, year: number): boolean =>
  account.some((line) => line.textOf('closed') && !(line.known.closed && yearOf(line.known.closed) > year));
