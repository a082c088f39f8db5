import type { Cells, Fields, Known } from '@/lib/core/fields/table';
import { t, type Wording } from '@/lib/values/wording';

/** The time that one report covers. Downloads belong together if filing, reporter and period name are the same. */
export interface Period<D extends Fields = Fields> {
  /** Undefined until the details are filled in. */
  name(details: Known<D>): Wording | undefined;
  /** The details of the next period, in Danish notation. */
  next(details: Known<D>): Cells<D>;
  /** The button label, such as "Start next year". */
  readonly startNext: Wording;
  /** Whether its rules or summaries want `lastPeriod` or `lastPeriodFiles`. With `totals`, only the first is read. */
  readonly isCompared?: boolean | 'totals';
  /** Whether `lastPeriodFiles` is to hold the reporter's files for all other periods. `--previous` then takes those. */
  readonly comparesWithAll?: boolean;
}

export const yearly = {
  name: ({ year }: { year?: number }) => (year === undefined ? undefined : t(String(year), String(year))),
  next: ({ year }: { year?: number }) => ({ year: year === undefined ? undefined : String(year + 1) }),
  startNext: t('Start næste år', 'Start next year'),
};
