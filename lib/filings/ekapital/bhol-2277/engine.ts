import { warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { readHolderNumber } from '../holder-rules';
import { defineSecuritiesEngine } from '../securities/engine';
import { requireCells, rulesOver } from '../securities/entry';
import { nonResident, resident, share } from '../securities/example';
import { aDanishTradedSecurityHasBothCodes } from '../securities/identification-rules';
import { byTradeAndCountry } from '../security-rules';
import { filing, type fields } from './filing';

const say = {
  traded: t('Vælg, om aktien er optaget til handel.', 'Choose whether the share is admitted to trading.'),
  pension: t(
    'Beholdningen i et pensionsdepot skal ikke indberettes. Fjern rækken, eller ret mærkningen.',
    'A holding in a pension account should not be reported. Remove the row, or correct the type of account.',
  ),
  person: t(
    'En person kan kun stå på et depot med frikort eller revisionserklæring, hvis personen er administrator. Tjek, om mærkningen er rigtig.',
    "A person can hold an account with an exemption card or an auditor's statement only as its administrator. Check that the type of account is right.",
  ),
};

const rule = rulesOver<typeof fields>();

const aShareIsTradedOrNot = rule(
  { code: 'bhol.traded', section: '6.2', description: 'Every share has the code for admission to trading.' },
  (row) => requireCells(row, ['traded'], say.traded),
);

const aPensionDepotIsLeftOut = rule(
  { code: 'bhol.pension-depot', section: '6.2', description: 'A holding with depot code KAP is not reported.' },
  (row) => (row.depotCode === 'KAP' ? warning(row.at('depotCode'), say.pension) : undefined),
);

const aPersonHasNoExemptDepot = rule(
  {
    code: 'bhol.exempt-person',
    section: '6.2',
    description: 'A person has depot code FRI or REV only as an administrator.',
  },
  (row) =>
    (row.depotCode === 'FRI' || row.depotCode === 'REV') && readHolderNumber(row).value?.length === 10
      ? warning(row.at('depotCode'), say.person)
      : undefined,
);

export const engine = defineSecuritiesEngine(filing, {
  rules: [
    aDanishTradedSecurityHasBothCodes({ section: '6.2', authorityCode: '0281' }),
    aShareIsTradedOrNot,
    aPensionDepotIsLeftOut,
    aPersonHasNoExemptDepot,
  ],
  defaultAsIdent: byTradeAndCountry,
  totals: { by: 'securityName' },
  example: [
    { ...resident, ...share },
    { ...nonResident, ...share },
  ],
});
