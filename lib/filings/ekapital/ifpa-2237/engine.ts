import { t } from '@/lib/values/wording';
import { defineSecuritiesEngine } from '../securities/engine';
import { requireCells, rulesOver } from '../securities/entry';
import { nonResident, resident, unit } from '../securities/example';
import {
  aDanishSecurityIsDescribed,
  aDanishTradedSecurityHasBothCodes,
  isDanish,
} from '../securities/identification-rules';
import { byCountry } from '../security-rules';
import { filing, type fields } from './filing';

const nameMissing = t('Skriv navnet på det udenlandske papir.', 'Enter the name of the foreign security.');

const aForeignSecurityHasAName = rulesOver<typeof fields>()(
  { code: 'ifpa.foreign-name', section: '10.4 b', description: 'A foreign security has a name.' },
  (row) => (isDanish(row) ? undefined : requireCells(row, ['securityName'], nameMissing)),
);

export const engine = defineSecuritiesEngine(filing, {
  rules: [
    aDanishTradedSecurityHasBothCodes({ section: '10.4 b' }),
    aDanishSecurityIsDescribed('10.4 b'),
    aForeignSecurityHasAName,
  ],
  defaultAsIdent: byCountry,
  totals: { by: 'direction' },
  example: [
    { ...resident, ...unit, direction: 'K', quantity: '310,25', valueDate: '19-03-2025', noteNumber: 'N-20417' },
    { ...nonResident, ...unit, direction: 'S', quantity: '80', valueDate: '23-10-2025', noteNumber: 'N-31188' },
  ],
});
