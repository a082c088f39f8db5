import type { Cells, Fields, Known } from '@/lib/core/fields/table';
import { t, type Wording } from '@/lib/values/wording';

/** What one report covers. A reporter's downloads of one filing belong together where their periods have one name. */
export interface Period<D extends Fields = Fields> {
  /** Undefined until the details tell it. */
  name(details: Known<D>): Wording | undefined;
  /** The details that say the period after, written the Danish way. */
  next(details: Known<D>): Cells<D>;
  /** "Start next year". */
  readonly startNext: Wording;
  /** Whether its rules or summaries want `lastPeriod` or `lastPeriodFiles`. */
  readonly isCompared?: boolean;
}

export const yearly = {
  name: ({ year }: { year?: number }) => (year === undefined ? undefined : t(String(year), String(year))),
  next: ({ year }: { year?: number }) => ({ year: year === undefined ? undefined : String(year + 1) }),
  startNext: t('Start næste år', 'Start next year'),
};
