import { carryOver, keysExcept } from '@/lib/core/draft/carry-over';
import type { DraftSeedOf } from '@/lib/core/engine/engine';
import type { Interest } from './filings';
import { accountsOf, isClosedBy, summedKeys, type Input } from './model/account';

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

/** The accounts that were open at the year's end carry over with their last holders, and without the year's amounts and marks. */
export function next(data: Input, { details, tables: { accounts } }: Interest): DraftSeedOf<Interest> {
  const keys = keysExcept(accounts, ...yearSpecificKeys);
  const lines = accountsOf(data)
    .filter((account) => !isClosedBy(account, data.details.known.year ?? Infinity))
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
