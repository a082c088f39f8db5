import Big from 'big.js';
import { keysOf } from '@/lib/core/fields/table';
import { error, note, rulesFor, warning } from '@/lib/core/rules/rule';
import { amountKeys, holdings } from './fields';
import type { Kupon } from './filing';
import { isCorrection, isReversal, ownerOf, securityOf, type Holding } from './holding';
import { say } from './messages';

const { filingRule, rowRule, groupRule } = rulesFor<Kupon>();
const holdingRule = rowRule('holdings');

const nothingIsFiledTwice = filingRule(
  {
    code: 'kupon.filed-already',
    section: 'Rettekode',
    description: 'Holdings that have been filed already are not sent again with the corrections.',
  },
  ({ details, tables }) => {
    const ordinary = tables.holdings.filter(({ known }) => known.correction === '0').length;
    if (ordinary === 0 || ordinary === tables.holdings.length) return undefined;
    return details.correctionsOnly
      ? note(details.at('correctionsOnly'), say.leftOut(ordinary))
      : warning(details.at('correctionsOnly'), say.mixed, 'ja');
  },
);

const withoutMinus = (text: string) => (text.startsWith('-') ? text.slice(1) : undefined);

const negativeOnlyInCorrection = holdingRule(
  {
    code: 'kupon.negative-amount',
    section: 'Beløb',
    description: 'An amount or a quantity is negative only with rettekode 1 or 2.',
  },
  (holding) =>
    amountKeys.map((key) =>
      holding.known[key]?.lt(0) && !isCorrection(holding)
        ? error(holding.at(key), say.negative, withoutMinus(holding.textOf(key)))
        : undefined,
    ),
);

const aReversalHasOneSign = holdingRule(
  {
    code: 'kupon.mixed-signs',
    section: 'Beløb',
    description: 'A row that takes a holding back has no positive amount.',
  },
  (holding) => {
    const positive = amountKeys.find((key) => holding[key].gt(0));
    return positive && isReversal(holding) && isCorrection(holding)
      ? warning(holding.at(positive), say.mixedSigns)
      : undefined;
  },
);

/** Keys that match a reversal to its replacement, which may differ in one of owner, depot and security. */
function matchKeysOf(holding: Holding): string[] {
  const parts = [ownerOf(holding), holding.depotNumber, securityOf(holding)];
  return parts.map((_, changed) => parts.with(changed, '').join('\n'));
}

const aReversalIsFollowedByTheRightHolding = filingRule(
  {
    code: 'kupon.reversal-alone',
    section: 'Rettekode',
    description: 'A row that takes a holding back is followed by the right holding.',
  },
  ({ tables }) => {
    const corrections = tables.holdings.filter(isCorrection);
    const replaced = new Set(corrections.filter((holding) => !isReversal(holding)).flatMap(matchKeysOf));
    return corrections
      .filter((holding) => isReversal(holding) && !matchKeysOf(holding).some((key) => replaced.has(key)))
      .map((holding) => warning(holding.at('correction'), say.reversalAlone, '0'));
  },
);

const reportedKeys = keysOf(holdings.fields).filter((key) => key !== 'correction');

/** A row's values, ignoring the signs of its amounts. */
const contentOf = (holding: Holding) =>
  JSON.stringify(reportedKeys.map((key) => holding[key]).map((value) => (value instanceof Big ? value.abs() : value)));

const aCorrectionChangesSomething = groupRule('holdings', (holding) =>
  isCorrection(holding) ? contentOf(holding) : undefined,
)(
  {
    code: 'kupon.correction-unchanged',
    section: 'Rettekode',
    description: 'The right holding differs from the one that was taken back before it.',
  },
  ([first, ...rest]) => {
    const last = rest.at(-1);
    return last && isReversal(first) && !isReversal(last)
      ? warning(last.at('correction'), say.unchanged(first.rowNumber))
      : undefined;
  },
);

export const correctionRules = [
  nothingIsFiledTwice,
  negativeOnlyInCorrection,
  aReversalHasOneSign,
  aReversalIsFollowedByTheRightHolding,
  aCorrectionChangesSomething,
];
