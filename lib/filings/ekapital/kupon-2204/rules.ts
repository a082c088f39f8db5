import type { Data } from '@/lib/core/draft/data';
import { groupBy } from '@/lib/core/rules/groups';
import { error, rulesAbout, rulesFor, warning, type Rule } from '@/lib/core/rules/rule';
import { byTradeAndCountry, securityRules } from '../security-rules';
import { correctionRules } from './correction-rules';
import type { Kupon } from './filing';
import { isCorrection, reportedHoldings } from './holding';
import { say } from './messages';
import { ownerRules } from './owner-rules';

const { detailsRule, filingRule } = rulesFor<Kupon>();

const isinRule = rulesAbout('group', (data: Data<Kupon>) =>
  groupBy(reportedHoldings(data), (holding) => (isCorrection(holding) ? undefined : holding.isin)).values(),
);

const theFormIsFor2024 = detailsRule(
  { code: 'kupon.other-year', section: 'Blanket 2204', description: 'The year is 2024, which the form is for.' },
  (details) => (details.year === 2024 ? undefined : warning(details.at('year'), say.otherYear)),
);

const thereIsAHolding = filingRule(
  { code: 'kupon.no-holdings', section: 'Blanket 2204', description: 'There is at least one holding to report.' },
  (data) =>
    reportedHoldings(data).length === 0
      ? error({ table: 'holdings' }, data.tables.holdings.length > 0 ? say.noCorrections : say.none)
      : undefined,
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

export const rules: Rule<Data<Kupon>>[] = [
  theFormIsFor2024,
  thereIsAHolding,
  ...ownerRules,
  ...securityRules(reportedHoldings, byTradeAndCountry, 'ISIN-fondskoden', 'AS-Ident'),
  oneIsinIsOneSecurity,
  ...correctionRules,
];
