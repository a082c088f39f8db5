import Big from 'big.js';
import type { Data } from '@/lib/core/draft/data';
import { error, note, rulesAbout, rulesFor, warning } from '@/lib/core/rules/rule';
import { danishDate, yearOf } from '@/lib/values/calendar';
import { sum } from '@/lib/values/number';
import { lastCorrectionDay } from './deadline';
import type { Pal } from './filing';
import { isCorrectionYear, settlements, staysEmpty, type FieldNumber, type Summed } from './form';
import { say } from './messages';
import { balanceOf, sharesOf } from './scheme';
import { taxOn } from './tax';
import { amountIn, linesOf, totalsOf, typedKeys } from './totals';

const { detailsRule, filingRule, rowRule, groupRule } = rulesFor<Pal>();
const schemeRule = rowRule('schemes');

/** A rule for typed totals. Totals computed from schemes satisfy these by construction. */
const totalsRule = rulesAbout('filing', (data: Data<Pal>) =>
  data.tables.schemes.length > 0
    ? []
    : [
        {
          total: (number: Summed) => totalsOf(data)[number],
          at: (number: Summed) => data.details.at(`field${number}`),
        },
      ],
);

const theYearCanBeReported = detailsRule(
  {
    code: 'pal.year',
    section: 'Indledning',
    description:
      'The year is from 2020 to the present one. It gets a warning if it has not ended, or can no longer be corrected.',
  },
  (details, { now }) => {
    const [{ year }, today, place] = [details, danishDate(now), details.at('year')];
    if (year < 2020) return error(place, say.tooEarly);
    if (year > yearOf(today)) return error(place, say.futureYear);
    if (year === yearOf(today)) return warning(place, say.yearNotEnded);
    return today > lastCorrectionDay(year) ? warning(place, say.tooLate(lastCorrectionDay(year))) : undefined;
  },
);

const thereAreTotalsOrSchemes = filingRule(
  {
    code: 'pal.totals-or-schemes',
    section: 'Indledning',
    description: 'There are either totals or schemes, and not both.',
  },
  ({ details, tables: { schemes } }) => {
    const typed = typedKeys.find((key) => details[key]);
    if (schemes.length > 0) return typed && error(details.at(typed), say.both);
    if (details.source === 'schemes') return error({ table: 'schemes' }, say.noSchemes);
    return typed ? undefined : error(details.at('field101'), say.noTotals);
  },
);

const theReductionIsWithinTheBase = totalsRule(
  { code: 'pal.102-over-101', section: 'Felt 102', description: 'Field 102 is at most field 101.' },
  ({ total, at }) => (total(102).gt(total(101)) ? error(at(102), say.reductionOverBase(total(101))) : undefined),
);

const theUnreclaimableIsWithinTheBalance = totalsRule(
  { code: 'pal.289-over-178', section: 'Felt 289', description: 'Field 289 is at most field 178.' },
  ({ total, at }) => (total(289).gt(total(178)) ? error(at(289), say.unreclaimableOverBalance(total(178))) : undefined),
);

/** Uses the rounded amounts, since rounding each to whole kroner can change the outcome. */
const onlyTheReclaimableIsSettled = filingRule(
  {
    code: 'pal.settled-over-reclaimable',
    section: 'Felt 101',
    description: 'Fields 842, 501 and 502 together are at most field 178 less field 289.',
  },
  (data) => {
    // The form asks for these before the schemes, whose absence is an error of its own.
    if (data.details.source === 'schemes' && data.tables.schemes.length === 0) return undefined;
    const amountOf = (number: FieldNumber) => amountIn(linesOf(data), number);
    const first = settlements.find((number) => amountOf(number).gt(0));
    const reclaimable = amountOf(178).minus(amountOf(289));
    const isOver = first && reclaimable.gte(0) && sum(settlements.map(amountOf)).gt(reclaimable);
    return isOver ? error(data.details.at(`field${first}`), say.settledOverReclaimable(reclaimable)) : undefined;
  },
);

/** Tax is rounded for each scheme, so the tax on the total may differ a little from the sum of the taxes. */
const roundingAllowance = new Big(1);

const noMoreIsSetOffThanTheTax = totalsRule(
  {
    code: 'pal.285-over-tax',
    section: 'Felt 285',
    description: 'A field 285 that is over 1 krone more than the tax on field 103 gets a warning.',
  },
  ({ total, at }) => {
    const tax = taxOn(total(101).minus(total(102)));
    return tax.gte(0) && total(285).gt(tax.plus(roundingAllowance))
      ? warning(at(285), say.setOffOverTax(tax))
      : undefined;
  },
);

const theNegativeTaxIsInTheBalance = totalsRule(
  {
    code: 'pal.286-over-178',
    section: 'Felt 178',
    description: 'A field 286 that is more than field 178 gets a warning.',
  },
  ({ total, at }) => (total(286).gt(total(178)) ? warning(at(286), say.negativeTaxOverBalance) : undefined),
);

const theYearsCreditsAreUsedOrLeft = totalsRule(
  {
    code: 'pal.credits-unaccounted',
    section: 'Felt 178',
    description: 'Fields 286 and 287 that together are more than 178 and 285 get a warning.',
  },
  ({ total, at }) =>
    total(286)
      .plus(total(287))
      .gt(total(178).plus(total(285)))
      ? warning(at(287), say.creditsUnaccounted)
      : undefined,
);

const aSchemeEndedInTheYear = schemeRule(
  { code: 'pal.ended-in-other-year', section: 'Felt 101', description: 'A scheme ended in the income year.' },
  (scheme, { details }) =>
    yearOf(scheme.endedOn) === details.year ? undefined : error(scheme.at('endedOn'), say.otherYear(details.year)),
);

const aReductionStopsAtZero = schemeRule(
  {
    code: 'pal.reduction-over-base',
    section: 'Felt 102',
    description: "A scheme's reduction does not take its base past zero.",
  },
  (scheme) =>
    scheme.reduction?.gt(scheme.base.abs())
      ? error(scheme.at('reduction'), say.reductionOverBase(scheme.base.abs()))
      : undefined,
);

const aBalanceNeedsTheTaxPaid = schemeRule(
  {
    code: 'pal.tax-paid-missing',
    section: 'Felt 289',
    description: 'A scheme that adds to field 178 gives the tax paid in five years, except in a correction.',
  },
  (scheme, { details }) => {
    const balance = sharesOf(scheme)[178];
    return balance.gt(0) && !scheme.taxPaid && !isCorrectionYear(details.year)
      ? error(scheme.at('taxPaid'), say.taxPaidMissing(balance))
      : undefined;
  },
);

const aPartialEndingAddsNoBalance = schemeRule(
  {
    code: 'pal.partial-negative',
    section: 'Felt 101',
    description:
      'A partly ended scheme gets a note if its base is negative, and in a correction a warning if it leaves a balance.',
  },
  (scheme, { details }) => {
    if (scheme.ending !== 'partial') return undefined;
    if (isCorrectionYear(details.year) && balanceOf(scheme).gt(0))
      return warning(scheme.at('base'), say.partialInCorrection(balanceOf(scheme)));
    return scheme.base.lt(0) ? note(scheme.at('base'), say.partialNegative) : undefined;
  },
);

const endedLiabilityCountsAsWhole = schemeRule(
  {
    code: 'pal.liability-as-whole',
    section: 'Felt 285',
    description:
      'A scheme that is no longer taxable counts as wholly ended, with a warning where that changes a field.',
  },
  (scheme, { details }) =>
    scheme.ending === 'liability' &&
    ([285, 286, 287, 178] as const).some(
      (number) => !staysEmpty(details.year, number) && sharesOf(scheme)[number].gt(0),
    )
      ? warning(scheme.at('ending'), say.liabilityAsWhole)
      : undefined,
);

const aSchemeEndsWhollyOnce = groupRule('schemes', (scheme) =>
  scheme.ending === 'partial' ? undefined : scheme.scheme,
)(
  {
    code: 'pal.ended-twice',
    section: 'Felt 101',
    description: 'A scheme that ends wholly in more than one row gets a warning.',
  },
  ([first, ...rest]) => rest.map((scheme) => warning(scheme.at('scheme'), say.endedTwice(first.rowNumber))),
);

export const rules = [
  theYearCanBeReported,
  thereAreTotalsOrSchemes,
  theReductionIsWithinTheBase,
  theUnreclaimableIsWithinTheBalance,
  onlyTheReclaimableIsSettled,
  noMoreIsSetOffThanTheTax,
  theNegativeTaxIsInTheBalance,
  theYearsCreditsAreUsedOrLeft,
  aSchemeEndedInTheYear,
  aReductionStopsAtZero,
  aBalanceNeedsTheTaxPaid,
  aPartialEndingAddsNoBalance,
  endedLiabilityCountsAsWhole,
  aSchemeEndsWhollyOnce,
];
