import type { Data } from '@/lib/core/draft/data';
import type { DerivedAmounts } from '@/lib/core/engine/engine';
import type { DaBarsel } from '../filing';
import { amountsOf } from '../model/contributions';
import { payPeriodsOf } from '../model/pay-periods';

/** Each pay period's parental leave contribution, at the first of its payslips. */
export const contributionByRow = (data: Data<DaBarsel>): DerivedAmounts =>
  new Map(
    payPeriodsOf(data).map((period) => {
      const { contribution } = amountsOf(period, data.details.known);
      return [period.row.index, contribution ? new Map([['', contribution]]) : null];
    }),
  );
