import type { Data } from '@/lib/core/draft/data';
import { groupBy } from '@/lib/core/rules/groups';
import { rulesAbout, warning } from '@/lib/core/rules/rule';
import { byTradeAndCountry, doubtsOfCountry, issuerCountryRule, securityRules, type Security } from '../security-rules';
import type { Kupon } from './filing';
import { isCorrection, isReversal, reportedHoldings } from './holding';
import { say } from './messages';

/** A row that takes a holding back must say what was filed, right or wrong. */
const holdingRule = rulesAbout('row', (data: Data<Kupon>) => reportedHoldings(data).filter((one) => !isReversal(one)));

const isinRule = rulesAbout('group', (data: Data<Kupon>) =>
  groupBy(reportedHoldings(data), (holding) => (isCorrection(holding) ? undefined : holding.isin)).values(),
);

const theCountryFitsTheIsin = holdingRule(
  { code: 'kupon.issuer-country', section: 'Papirlandekode', description: issuerCountryRule },
  doubtsOfCountry,
);

/** For any other security, the form's own rule gives 00000. */
const warnOfUnchosen = ({ known }: Security, code: string) =>
  code === '88888' || known.isin?.startsWith('DK') ? say.asIdentNotChosen(code) : undefined;

const aMarketValueIsNoPrice = holdingRule(
  {
    code: 'kupon.price-as-value',
    section: 'Beløb',
    description: 'A market value from 1 to 200 that is under 1 % of the nominal amount looks like a price.',
  },
  (holding) => {
    const { marketValue, quantity } = holding;
    return marketValue.lte(200) && marketValue.gte(1) && marketValue.times(100).lt(quantity)
      ? warning(holding.at('marketValue'), say.price)
      : undefined;
  },
);

const oneIsinIsOneSecurity = isinRule(
  {
    code: 'kupon.security-differs',
    section: 'ISIN-fondskoden',
    description: 'Rows with one ISIN agree on the name, the country and the codes.',
  },
  ([first, ...rest]) =>
    rest.flatMap((holding) =>
      (['securityName', 'issuerCountry', 'interestCode', 'currencyStatus', 'traded'] as const).map((key) =>
        holding[key] === first[key]
          ? undefined
          : warning(holding.at(key), say.securityDiffers(first.rowNumber), first.textOf(key)),
      ),
    ),
);

export const bondRules = [
  ...securityRules(reportedHoldings, { ...byTradeAndCountry, warnOfUnchosen }, 'ISIN-fondskoden', 'AS-Ident'),
  theCountryFitsTheIsin,
  aMarketValueIsNoPrice,
  oneIsinIsOneSecurity,
];
