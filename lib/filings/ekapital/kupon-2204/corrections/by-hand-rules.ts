import Big from 'big.js';
import { keysOf } from '@/lib/core/fields/table';
import { error, note, rulesFor, warning } from '@/lib/core/rules/rule';
import { sentences } from '@/lib/values/wording';
import { contentOf, hasMinus, holdingKeyOf, isNil } from '../entry';
import { amountKeys, holdings } from '../fields';
import type { Kupon } from '../filing';
import { isCorrection, isReversal, ownerOf, securityOf, type Holding } from '../holding';
import { changesOf, ofKind } from './changes';
import { historyOf, readableEntryOf, registersOf } from './history';
import { ledgerOf } from './ledger';
import { say } from './messages';

// The rules about corrections that the user writes as rows with rettekode 1 or 2.

const { filingRule, rowRule, groupRule } = rulesFor<Kupon>();
const holdingRule = rowRule('holdings');

const nothingIsFiledTwice = filingRule(
  {
    code: 'kupon.filed-already',
    section: 'Rettekode',
    description: 'Holdings that have been filed already are not sent again with the corrections.',
  },
  (data) => {
    const { details, tables } = data;
    if (!details.correctionsOnly && registersOf(data).length > 0) {
      const { length } = ofKind(changesOf(data) ?? [], 'filed-already');
      return length > 0 ? note({ table: 'holdings' }, say.leftOutBesideCorrection(length)) : undefined;
    }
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
const unsignedContentOf = (holding: Holding) =>
  JSON.stringify(reportedKeys.map((key) => holding[key]).map((value) => (value instanceof Big ? value.abs() : value)));

const aCorrectionChangesSomething = groupRule('holdings', (holding) =>
  isCorrection(holding) ? unsignedContentOf(holding) : undefined,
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

const aCorrectionFitsWhatWasFiled = filingRule(
  {
    code: 'kupon.not-as-filed',
    section: 'Rettekode',
    description: 'A correction that the user writes takes back what stands as filed, and has not been filed itself.',
  },
  (data) => {
    const history = historyOf(data);
    const rows = (history ? data.tables.holdings.filter(isCorrection) : []).flatMap((holding) => {
      const entry = readableEntryOf(holding);
      return entry ? { holding, entry } : [];
    });
    if (!history || rows.length === 0) return undefined;

    const written = rows.map(({ entry }) => entry);
    const unmatched = new Set(ledgerOf([...history.entries, ...written]).unmatched);
    const [everFiled, standing] = [
      new Set(history.entries.map(holdingKeyOf)),
      new Set(history.standing.map(holdingKeyOf)),
    ];
    const filedReversals = new Set(history.entries.filter(hasMinus).map(contentOf));
    const takenBack = new Set(written.filter((entry) => hasMinus(entry) || isNil(entry)).map(holdingKeyOf));
    return rows.map(({ holding, entry }) => {
      const [key, place, confirm] = [holdingKeyOf(entry), holding.at('correction'), say.meansToSend];
      if (standing.has(key) && !takenBack.has(key)) return { ...warning(place, say.notTakenBack, '0'), confirm };
      if (!unmatched.has(entry) || !everFiled.has(key)) return undefined;
      const what = filedReversals.has(contentOf(entry)) ? say.sentBefore : say.notAsFiled;
      return { ...warning(place, sentences(what, say.letKlarfilCompare)), confirm };
    });
  },
);

export const byHandRules = [
  aCorrectionFitsWhatWasFiled,
  nothingIsFiledTwice,
  negativeOnlyInCorrection,
  aReversalHasOneSign,
  aReversalIsFollowedByTheRightHolding,
  aCorrectionChangesSomething,
];
