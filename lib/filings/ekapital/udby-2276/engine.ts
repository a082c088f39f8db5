import { warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { dividendRules } from '../securities/dividend-rules';
import { defineSecuritiesEngine } from '../securities/engine';
import { requireCells, rulesOver } from '../securities/entry';
import { nonResident, pensionSaver, resident, share } from '../securities/example';
import {
  aDanishSecurityIsDescribed,
  aDanishTradedSecurityHasBothCodes,
  isDanish,
} from '../securities/identification-rules';
import { addressAdvice } from '../securities/owner-rules';
import { byTradeAndCountry } from '../security-rules';
import { filing, type fields } from './filing';

const say = {
  decision: t(
    'Udbytte af en dansk aktie skal have datoen for vedtagelsen og det udloddende selskabs CVR- eller SE-nummer.',
    'A dividend from a Danish share needs the date of the decision and the CVR or SE number of the paying company.',
  ),
  foreign: t(
    'For et depot med denne mærkning skal kun udbytte af danske aktier indberettes. Tjek, om rækken skal med.',
    'For this type of custody account, only dividends from Danish shares must be reported. Check whether the row belongs.',
  ),
};

const rule = rulesOver<typeof fields>();

const aDanishDividendHasItsDecision = rule(
  {
    code: 'udby.decision',
    section: '7.6',
    description: "A Danish dividend has the date of its decision and the payer's CVR or SE number.",
  },
  (row) => (isDanish(row) ? requireCells(row, ['decisionDate', 'payerNumber'], say.decision) : undefined),
);

const aMarkedDepotReportsDanishShares = rule(
  {
    code: 'udby.foreign-in-marked-depot',
    section: '7.5, 7.6',
    description: 'Depot codes REV, FRI and KAP are reported for Danish shares only.',
  },
  (row) =>
    ['REV', 'FRI', 'KAP'].includes(row.depotCode ?? '') && !isDanish(row)
      ? warning(row.at('depotCode'), say.foreign)
      : undefined,
);

const dividend = { ...share, decisionDate: '24-04-2025', payerNumber: '12345674' };

export const engine = defineSecuritiesEngine(filing, {
  ownerRules: addressAdvice,
  rules: [
    aDanishTradedSecurityHasBothCodes({ section: '7.6', authorityCode: '0281' }),
    aDanishSecurityIsDescribed('7.6'),
    aDanishDividendHasItsDecision,
    aMarkedDepotReportsDanishShares,
    ...dividendRules,
  ],
  defaultAsIdent: byTradeAndCountry,
  totals: { by: 'securityName' },
  example: [
    { ...resident, ...dividend, quantity: '120' },
    { ...pensionSaver, ...dividend, quantity: '450' },
    { ...nonResident, ...dividend, quantity: '75' },
  ],
});
