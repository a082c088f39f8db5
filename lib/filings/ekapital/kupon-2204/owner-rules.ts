import type { Data } from '@/lib/core/draft/data';
import { groupBy } from '@/lib/core/rules/groups';
import { error, rulesAbout, warning } from '@/lib/core/rules/rule';
import { memoize } from '@/lib/values/memoize';
import { abroadRules } from '../abroad';
import { aCompanyHasOneName, identityRules, nonResidentsAmong } from '../holder-rules';
import { isCoOwner } from '../owner-share';
import {
  coOwnerRules,
  outdatedStatuses,
  outdatedStatusRule,
  sharesNotWhole,
  wholeSharesRule,
} from '../owner-share-rules';
import { amountKeys } from './fields';
import type { Kupon } from './filing';
import { isCorrection, isReversal, ownerOf, reportedHoldings, securityOf, type Holding } from './holding';
import { say } from './messages';

const section = 'Ejerstatuskode';

const nonResidents = (data: Data<Kupon>) => nonResidentsAmong(reportedHoldings(data));

/** A depot's holding of one security. */
const positionOf = (holding: Holding) => `${holding.depotNumber}\n${securityOf(holding)}`;

/** A position is reported, and may then be taken back and replaced. Each of these versions has a row for each owner. */
const versionOf = (holding: Holding) => [positionOf(holding), isCorrection(holding), isReversal(holding)].join('\n');

const versionRule = (applies: (holding: Holding) => boolean) =>
  rulesAbout('group', (data: Data<Kupon>) =>
    groupBy(reportedHoldings(data), (holding) => (applies(holding) ? versionOf(holding) : undefined)).values(),
  );

const isOneOfTwo = ({ ownerStatus }: Holding) => ownerStatus === '4' || ownerStatus === '5';
const isSoleOwner = ({ ownerStatus }: Holding) => ownerStatus === '0';

/** Includes holdings that are already filed, and so are left out of the result. */
const jointPositions = memoize(({ tables }: Data<Kupon>) =>
  groupBy(tables.holdings, (holding) => (isOneOfTwo(holding) ? positionOf(holding) : undefined)),
);

const twoOwnersAreTwoRows = versionRule(isOneOfTwo)(
  {
    code: 'kupon.not-two-owners',
    section,
    description:
      'Owner statuses 4 and 5 stand in two rows for a depot and security, with different owners, and are corrected together.',
  },
  (rows, data) => {
    const [first] = rows;
    if (rows.length === 2 && new Set(rows.map(ownerOf)).size === 2) return undefined;
    const coOwner = jointPositions(data)
      .get(positionOf(first))
      ?.find((other) => ownerOf(other) !== ownerOf(first) && isCorrection(other) !== isCorrection(first));
    if (!coOwner || rows.length > 1) return rows.map((holding) => warning(holding.at('ownerStatus'), say.notTwo));
    return isCorrection(first)
      ? warning(first.at('ownerStatus'), say.coOwnerNotCorrected(coOwner.rowNumber))
      : undefined;
  },
);

const aSoleOwnerIsAlone = versionRule(() => true)(
  {
    code: 'kupon.not-sole-owner',
    section,
    description: 'Owner status 0 has no other owner of the same depot and security.',
  },
  (rows) => {
    const [first] = rows;
    const isFirstOwner = (holding: Holding) => holding === first || ownerOf(holding) === ownerOf(first);
    const second = rows.find((holding) => !isFirstOwner(holding));
    if (!second) return undefined;
    return rows
      .filter(isSoleOwner)
      .map((holding) =>
        warning(holding.at('ownerStatus'), say.notSole((isFirstOwner(holding) ? second : first).rowNumber)),
      );
  },
);

const everyOwnerHasTheFullAmounts = versionRule((holding) => !isSoleOwner(holding))(
  {
    code: 'kupon.owners-amounts-differ',
    section,
    description:
      'Each owner of a depot has the full amounts. A difference is an error between two owners, and a warning among more.',
  },
  (rows) => {
    const [first, ...rest] = rows;
    const toProblem = rows.length === 2 && rows.every(isOneOfTwo) ? error : warning;
    // In a correction the first row has the right amounts. Otherwise it may itself hold only a share.
    const offerOf = (key: (typeof amountKeys)[number]) => (isCorrection(first) ? first.textOf(key) : undefined);
    return rest.flatMap((holding) =>
      amountKeys
        .filter((key) => !holding[key].eq(first[key]) && ownerOf(holding) !== ownerOf(first))
        .map((key) => toProblem(holding.at(key), say.notFull(first.rowNumber), offerOf(key))),
    );
  },
);

const aHoldingStandsOnce = rulesAbout('group', (data: Data<Kupon>) =>
  groupBy(reportedHoldings(data), (holding) => `${versionOf(holding)}\n${ownerOf(holding)}`).values(),
)(
  {
    code: 'kupon.holding-twice',
    section: 'Blanket 2204',
    description: 'An owner, depot and security stand together once.',
  },
  ([first, ...rest]) =>
    rest.map((holding) =>
      warning(holding.at('depotNumber'), (isReversal(first) ? say.takenBackTwice : say.twice)(first.rowNumber)),
    ),
);

/** A row that takes a holding back must say what was filed, right or wrong. */
const isCurrent = (holding: Holding) => !isReversal(holding);

const severalOwnersHaveShares = versionRule(isCurrent)(outdatedStatusRule, outdatedStatuses);

const correctedPositions = memoize(({ tables }: Data<Kupon>) =>
  groupBy(tables.holdings, (holding) => (isCorrection(holding) ? positionOf(holding) : undefined)),
);

/** A correction that the user writes may be for only some of the owners. */
const theSharesMakeAWhole = versionRule(isCoOwner)(wholeSharesRule, (rows, data) =>
  correctedPositions(data).has(positionOf(rows[0])) ? undefined : sharesNotWhole(rows),
);

export const ownerRules = [
  ...identityRules(reportedHoldings, section),
  ...abroadRules(nonResidents, section),
  aCompanyHasOneName(nonResidents, section),
  twoOwnersAreTwoRows,
  aSoleOwnerIsAlone,
  everyOwnerHasTheFullAmounts,
  aHoldingStandsOnce,
  ...coOwnerRules((data: Data<Kupon>) => reportedHoldings(data).filter(isCurrent)),
  severalOwnersHaveShares,
  theSharesMakeAWhole,
];
