import { error, note, rulesFor, warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import type { Dac7 } from '../filing';
import { candidatesOf, isReported } from '../model/candidates';
import { fewSalesOfGoods } from '../model/threshold';
import { candidateRule } from './subjects';

// Rules about who is left out of the report.

const say = {
  noFigures: t(
    'Sælgeren har ingen tal for året og er ikke med i filen.',
    'The seller has no figures for the year and is left out of the file.',
  ),
  small: t(
    'Sælgeren har kun solgt varer, færre end 30 gange og for højst 2.000 euro, og er derfor ikke med i filen.',
    'The seller only sold goods, fewer than 30 times and for no more than 2,000 euros, and so is left out of the file.',
  ),
  noRate: t(
    'Sælgeren kan være under grænsen på 2.000 euro, men der mangler en kurs for valutaen, så sælgeren er taget med. Skriv kursen, så kan Klarfil afgøre det.',
    'The seller may be under the threshold of 2,000 euros, but the currency has no rate, so the seller is included. Enter the rate to settle it.',
  ),
  suggestedRate: t(
    'Der er ikke angivet en eurokurs, så der er regnet med 7,46 kr.',
    'No euro rate was given, so 7.46 kroner was used.',
  ),
  unlikelyEuroRate: t(
    'Kursen er langt fra de cirka 7,46 kr., som én euro plejer at koste. Tjek kursen.',
    'The rate is far from the 7.46 kroner or so that one euro usually costs. Check it.',
  ),
  noPayouts: t('Der er ingen udbetalinger endnu. Indlæs dem.', 'There are no payouts yet. Import them.'),
  nobodyToReport: t(
    'Der er ingen sælgere at indberette. Tilføj sælgere med beløb, eller lav en nulindberetning.',
    'There are no sellers to report. Add sellers with amounts, or make a nil report.',
  ),
};

const { detailsRule, filingRule } = rulesFor<Dac7>();

const sellersWithNoFiguresAreListed = candidateRule(
  {
    code: 'dac7.left-out-no-figures',
    section: '2.5',
    description: 'A seller whose figures are all zero or empty is left out, with a note.',
  },
  ({ rows, status }) => (status === 'no-figures' ? note(rows[0].at('sellerId'), say.noFigures) : undefined),
);

const smallSellersAreListed = candidateRule(
  {
    code: 'dac7.left-out-small',
    section: '2.1.1',
    description: 'A seller of goods only, with under 30 sales and 2,000 euro at most, is left out with a note.',
  },
  ({ rows, status }) => (status === 'small' ? note(rows[0].at('sellerId'), say.small) : undefined),
);

const theThresholdNeedsARate = candidateRule(
  {
    code: 'dac7.no-rate',
    section: '2.1.1',
    description: 'A seller who may be small, in a currency with no rate, is reported with a warning.',
  },
  ({ rows, status }) => (status === 'no-rate' ? warning(rows[0].at('currency'), say.noRate) : undefined),
);

const theSuggestedRateIsNoted = filingRule(
  {
    code: 'dac7.suggested-rate',
    section: '2.1.1',
    description: 'A note says when the suggested euro rate was used to tell who is small.',
  },
  (data) => {
    const { details } = data;
    if (details.textOf('dkkPerEur') || details.includeSmallSellers) return undefined;
    const isUsed = candidatesOf(data).some(({ earnings }) =>
      fewSalesOfGoods(earnings)?.some(({ currency }) => currency !== 'EUR'),
    );
    return isUsed ? note(details.at('dkkPerEur'), say.suggestedRate) : undefined;
  },
);

const theEuroRateIsLikely = detailsRule(
  {
    code: 'dac7.unlikely-rate',
    section: '2.1.1',
    description: 'A euro rate below 7 or above 8 kroner gets a warning.',
  },
  (details) =>
    details.dkkPerEur.lt(7) || details.dkkPerEur.gt(8)
      ? warning(details.at('dkkPerEur'), say.unlikelyEuroRate)
      : undefined,
);

const somebodyIsLeftToReport = filingRule(
  { code: 'dac7.no-sellers', section: '4.3.3', description: 'A first report of sellers has at least one.' },
  (data) => {
    const { details, tables, previous } = data;
    if (details.report !== 'sellers' || previous.length > 0 || candidatesOf(data).some(isReported)) return undefined;
    return details.known.source === 'payouts' && tables.sellers.length > 0 && tables.payouts.length === 0
      ? error({ table: 'payouts' }, say.noPayouts)
      : { ...error({ table: 'sellers' }, say.nobodyToReport, 'nil'), offerAt: details.at('report') };
  },
);

export const leftOutRules = [
  sellersWithNoFiguresAreListed,
  smallSellersAreListed,
  theThresholdNeedsARate,
  theSuggestedRateIsNoted,
  theEuroRateIsLikely,
  somebodyIsLeftToReport,
];
