import type Big from 'big.js';
import { rulesFor, warning } from '@/lib/core/rules/rule';
import { roundHalfAwayFromZero, zero } from '@/lib/values/number';
import { t } from '@/lib/values/wording';
import type { Pal } from './filing';
import { settlements } from './form';
import { latestOf } from './read';
import { ratePercent, taxOn } from './tax';
import { totalsOf, typedKeys } from './totals';

// Amounts that the form allows, but that are plainly something else than the field asks for.

const say = {
  rate: t(
    '15,3 er skattesatsen, men feltet er et beløb i kroner. Satsen skal ikke skrives nogen steder.',
    '15.3 is the tax rate, but the field is an amount in kroner. The rate is not entered anywhere.',
  ),
  notTheTax: t(
    'Beløbet er præcis 15,3 % af grundlaget og ligner derfor skatten. Den skal ikke stå her. Tjek beløbet.',
    'The amount is exactly 15.3 % of the base, so it looks like the tax. That does not belong here. Check the amount.',
  ),
  notTheSetOff: t(
    'Beløbet er hele skatten af felt 103. Felt 285 er kun den negative skat og lempelse, der er modregnet i den. Tjek beløbet.',
    'The amount is all of the tax on field 103. Field 285 is only the negative tax and relief that was set off against it. Check the amount.',
  ),
  notTheBase: t(
    'Beløbet er præcis skatten af det grundlag, du indberettede sidst. Skriv grundlaget, ikke skatten.',
    'The amount is exactly the tax on the base that you reported last. Enter the base, not the tax.',
  ),
};

const { filingRule } = rulesFor<Pal>();

/** To the øre or the krone. Small amounts match by chance too often. */
function isTaxOn(base: Big, amount: Big | undefined): boolean {
  if (!amount?.gte(100)) return false;
  const tax = taxOn(base.abs());
  return amount.eq(tax) || amount.eq(roundHalfAwayFromZero(tax));
}

const detailKeys = [...typedKeys, ...settlements.map((number) => `field${number}` as const)];
const schemeKeys = ['base', 'reduction', 'deductions', 'carriedTax', 'carriedRelief', 'relief', 'taxPaid'] as const;

const theRateIsNotAnAmount = filingRule(
  {
    code: 'pal.rate-as-amount',
    section: 'Felt 102',
    description:
      'A typed amount of 15.30, or an imported reduction of that size, gets a warning, since it is the rate.',
  },
  ({ details, tables: { schemes } }) => [
    ...detailKeys.filter((key) => details.known[key]?.eq(ratePercent)).map((key) => warning(details.at(key), say.rate)),
    // Among the thousands of amounts in an export, some are 15.30 by chance.
    ...schemes.flatMap((scheme) =>
      (scheme.importedFrom ? (['reduction'] as const) : schemeKeys)
        .filter((key) => scheme.known[key]?.eq(ratePercent))
        .map((key) => warning(scheme.at(key), say.rate)),
    ),
  ],
);

const theTaxIsNotTypedIn = filingRule(
  {
    code: 'pal.tax-as-amount',
    section: 'Felt 103',
    description:
      'The tax gets a warning where it stands as a reduction, as deductions, as a set-off that nothing explains, or as a corrected base.',
  },
  (data) => {
    const { details, tables, previous } = data;
    if (tables.schemes.length > 0) {
      return tables.schemes.flatMap((scheme) => {
        const { base = zero, reduction } = scheme.known;
        return isTaxOn(base, reduction) ? warning(scheme.at('reduction'), say.notTheTax) : [];
      });
    }
    const totals = totalsOf(data);
    const [base, filed] = [totals[101].minus(totals[102]), latestOf(previous)?.amounts];
    const wasTheTax = ([101, 103] as const).some((number) => isTaxOn(filed?.get(number) ?? zero, totals[101]));
    // Credits that cover all the tax nearly always leave a balance, unless they are relief, which the tax caps.
    const isCovered = totals[178].gt(0) || totals[287].gt(0);
    return [
      wasTheTax ? warning(details.at('field101'), say.notTheBase) : undefined,
      isTaxOn(totals[101], totals[102]) ? warning(details.at('field102'), say.notTheTax) : undefined,
      isTaxOn(base, totals[281]) ? warning(details.at('field281'), say.notTheTax) : undefined,
      isTaxOn(base, totals[285]) && !isCovered ? warning(details.at('field285'), say.notTheSetOff) : undefined,
    ];
  },
);

export const slipRules = [theRateIsNotAnAmount, theTaxIsNotTypedIn];
