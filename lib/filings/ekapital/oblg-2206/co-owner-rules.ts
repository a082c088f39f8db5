import { groupBy } from '@/lib/core/rules/groups';
import { rulesAbout } from '@/lib/core/rules/rule';
import { isCoOwner } from '../owner-share';
import { outdatedStatuses, outdatedStatusRule, sharesNotWhole, wholeSharesRule } from '../owner-share-rules';
import { entriesOf, type Entry, type Input } from '../securities/entry';
import type { fields } from './filing';

// The letter names no field for the depot, so a trade's owners are found by what their rows have in common.

type Trade = Entry<typeof fields>;

/** From a column that is passed through, if the sheet has one. */
const depotOf = (row: Trade) =>
  [...row.otherCells()].find(([header]) => /^depot ?-?(?:nr|num|id|$)/i.test(header))?.[1];

const tradeOf = (row: Trade) => {
  const { isin, securityName, direction, tradeDate } = row.known;
  return [depotOf(row), isin ?? securityName, direction, tradeDate].join('\n');
};

const tradeRule = (keyOf: (row: Trade) => string | undefined) =>
  rulesAbout('filing', (data: Input<typeof fields>) => groupBy(entriesOf(data), keyOf).values());

const severalOwnersHaveShares = tradeRule((row) => {
  const { ownerStatus = '', quantity, net, redemption } = row.known;
  return ['1', '2', 'F', 'V'].includes(ownerStatus) ? [tradeOf(row), quantity, net, redemption].join('\n') : undefined;
})(outdatedStatusRule, (rows, data) =>
  // Unrelated non-residents may well make the same trade.
  depotOf(rows[0]) || rows.some(({ ownerStatus }) => ownerStatus === '2') ? outdatedStatuses(rows, data) : undefined,
);

const theSharesMakeAWhole = tradeRule((row) => (isCoOwner(row.known) ? tradeOf(row) : undefined))(
  wholeSharesRule,
  (rows) => sharesNotWhole(rows, true),
);

export const tradeOwnerRules = [severalOwnersHaveShares, theSharesMakeAWhole];
