import type { Data } from '@/lib/core/draft/data';
import { groupBy } from '@/lib/core/rules/groups';
import { rulesAbout, warning } from '@/lib/core/rules/rule';
import { countries } from '@/lib/values/country';
import { byTradeAndCountry, securityRules, type Security } from '../security-rules';
import type { Kupon } from './filing';
import { isCorrection, isReversal, reportedHoldings } from './holding';
import { say } from './messages';

/** A row that takes a holding back must say what was filed, right or wrong. */
const holdingRule = rulesAbout('row', (data: Data<Kupon>) => reportedHoldings(data).filter((one) => !isReversal(one)));

const isinRule = rulesAbout('group', (data: Data<Kupon>) =>
  groupBy(reportedHoldings(data), (holding) => (isCorrection(holding) ? undefined : holding.isin)).values(),
);

const countryCodes = new Set(countries.map(({ value }) => value));

/** An ISIN starts with a country's code, or with an international one such as XS, which any issuer may have. */
const theCountryFitsTheIsin = holdingRule(
  {
    code: 'kupon.issuer-country',
    section: 'Papirlandekode',
    description: "The issuer's country is that of the ISIN, and is not DK beside an international ISIN such as XS.",
  },
  (holding) => {
    const [prefix, country, place] = [holding.isin?.slice(0, 2), holding.issuerCountry, holding.at('issuerCountry')];
    if (!prefix || prefix === country) return undefined;
    const isCountry = countryCodes.has(prefix);
    if (!isCountry && country !== 'DK') return undefined;
    return [
      isCountry ? warning(place, say.otherCountry(prefix), prefix) : warning(place, say.internationalAsDanish(prefix)),
      country === 'DK' && holding.known.asIdent === '88888'
        ? warning(holding.at('asIdent'), say.eightsIfDanish)
        : undefined,
    ];
  },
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
