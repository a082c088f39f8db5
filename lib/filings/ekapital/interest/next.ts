import { carryOver, keysExcept } from '@/lib/core/draft/carry-over';
import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { Interest } from './filings';
import { accountsOf, summedKeys, type Input } from './model/account';

const yearSpecificKeys = [
  ...summedKeys,
  'balance',
  'marketValue',
  'premium',
  'redemption',
  'isInArrears',
  'forgiveness',
  'periodStart',
  'periodEnd',
  'note',
  'isCorrection',
  'corrects',
] as const;

/** The accounts that are still open carry over with their last holders, and without the year's amounts and marks. */
export function next(data: Input, { details, tables: { accounts } }: Interest): DraftSeedOf<Interest> {
  const keys = keysExcept(accounts, ...yearSpecificKeys);
  const lines = accountsOf(data)
    .filter((account) => !account.some((line) => line.textOf('closed')))
    .flatMap((account) =>
      account.filter((line) => !line.textOf('periodEnd') || line.known.periodEnd?.endsWith('-12-31')),
    );
  return {
    details: { ...carryOver(details, data.details), hasFiledBefore: 'nej' },
    tables: {
      accounts: lines.map((line) => ({
        ...carryOver(accounts, line, keys),
        // Private relief is reported every year until its conditions are met.
        ...(['5', '6'].includes(line.known.forgiveness ?? '') && { forgiveness: '5' }),
      })),
    },
  };
}
