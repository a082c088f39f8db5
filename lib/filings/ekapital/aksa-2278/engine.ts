import { note } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { defineSecuritiesEngine } from '../securities/engine';
import { requireCells, rulesOver } from '../securities/entry';
import { nonResident, resident, share } from '../securities/example';
import { aDanishSecurityIsDescribed, aDanishTradedSecurityHasBothCodes } from '../securities/identification-rules';
import { byTradeAndCountry } from '../security-rules';
import { filing, type fields } from './filing';

const takenAsTraded = t(
  'Feltet er tomt, så aktien regnes som optaget til handel. Det samme gør Skattestyrelsen.',
  'The field is empty, so the share is treated as admitted to trading. Skattestyrelsen does the same.',
);

const aBlankMeansTraded = rulesOver<typeof fields>()(
  { code: 'aksa.taken-as-traded', section: '9.2', description: 'A blank code for admission to trading counts as 1.' },
  (row) => requireCells(row, ['traded'], takenAsTraded, note),
);

export const engine = defineSecuritiesEngine(filing, {
  rules: [aDanishTradedSecurityHasBothCodes({ section: '9.2' }), aDanishSecurityIsDescribed('9.2'), aBlankMeansTraded],
  defaultAsIdent: byTradeAndCountry,
  totals: { by: 'direction' },
  example: [
    { ...resident, ...share, direction: 'K', quantity: '120' },
    { ...nonResident, ...share, direction: 'S', quantity: '75' },
  ],
});
