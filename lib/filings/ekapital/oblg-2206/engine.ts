import { warning } from '@/lib/core/rules/rule';
import { yearOf } from '@/lib/values/calendar';
import { t } from '@/lib/values/wording';
import { defineSecuritiesEngine } from '../securities/engine';
import { requireCells, rulesOver } from '../securities/entry';
import { bond, nonResident, resident } from '../securities/example';
import { byTradeAndCountry } from '../security-rules';
import { tradeOwnerRules } from './co-owner-rules';
import { filing, type fields } from './filing';

const say = {
  everyBond: t('Feltet skal udfyldes for alle obligationer.', 'Fill in this field for every bond.'),
  trade: t(
    'Et køb eller salg indberettes med handelsdato, valørdato, brutto og netto. Udfyld feltet.',
    'A purchase or sale is reported with its trade date, value date, gross and net. Fill in the field.',
  ),
  redemption: t(
    'En indfrielse eller udtrækning indberettes med indfrielsessummen. Udfyld feltet.',
    'A redemption is reported with its redemption amount. Fill in the field.',
  ),
  structured: t(
    'Indfrielsen af en struktureret obligation hører til under finansielle kontrakter (2265). Flyt rækken dertil.',
    'The redemption of a structured bond belongs under financial contracts (2265). Move the row there.',
  ),
  otherYear: (year: number) =>
    t(
      `Handlen er ikke fra ${year}. Ret datoen, eller indberet handlen for det år, den hører til.`,
      `The trade is not in ${year}. Correct the date, or report it for the year it belongs to.`,
    ),
};

const rule = rulesOver<typeof fields>();

const everyBondIsDescribed = rule(
  {
    code: 'oblg.bond-details',
    section: '5.3 A, 5.3 B',
    description: 'Every bond has a name, a quantity, and codes for trading, interest and currency.',
  },
  (row) => requireCells(row, ['securityName', 'traded', 'interestCode', 'currencyStatus', 'quantity'], say.everyBond),
);

const aTradeHasItsDatesAndSums = rule(
  {
    code: 'oblg.trade-details',
    section: '5.3 A, 5.3 B',
    description: 'A purchase or sale has both dates and both sums, and a redemption has its sum.',
  },
  (row) =>
    row.direction === 'UDT'
      ? requireCells(row, ['redemption'], say.redemption, warning)
      : requireCells(row, ['tradeDate', 'valueDate', 'gross', 'net'], say.trade, warning),
);

const aStructuredBondIsRedeemedInFink = rule(
  {
    code: 'oblg.structured-redemption',
    section: '5.3 B',
    description: 'The redemption of a structured bond goes in 2265.',
  },
  (row) =>
    row.direction === 'UDT' && row.interestCode === '2' ? warning(row.at('direction'), say.structured) : undefined,
);

const aTradeIsInTheYear = rule(
  { code: 'oblg.other-year', section: 'Introduction', description: 'A trade is in the income year.' },
  (row, { details: { year } }) =>
    row.tradeDate && yearOf(row.tradeDate) !== year ? warning(row.at('tradeDate'), say.otherYear(year)) : undefined,
);

const ordinary = { ...bond, interestCode: '1', currencyStatus: '0' };

export const engine = defineSecuritiesEngine(filing, {
  rules: [
    everyBondIsDescribed,
    aTradeHasItsDatesAndSums,
    aStructuredBondIsRedeemedInFink,
    aTradeIsInTheYear,
    ...tradeOwnerRules,
  ],
  demandsShares: true,
  defaultAsIdent: byTradeAndCountry,
  totals: { by: 'direction', amounts: ['gross', 'net', 'redemption'] },
  example: [
    {
      ...resident,
      ...ordinary,
      direction: '1',
      quantity: '100.000,00',
      tradeDate: '17-03-2025',
      valueDate: '19-03-2025',
      gross: '98.450,00',
      costs: '150,00',
      net: '98.600,00',
    },
    { ...nonResident, ...ordinary, direction: 'UDT', quantity: '2.500,00', redemption: '2.500,00' },
  ],
});
