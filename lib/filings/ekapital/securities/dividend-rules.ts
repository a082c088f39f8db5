import { error, warning } from '@/lib/core/rules/rule';
import { t } from '@/lib/values/wording';
import { requireCells, rulesOver } from './entry';
import type { depotCode, paidInSharesFields } from './fields';

const say = {
  pension: t(
    'Et depot til kapital-, selv- eller ratepension skal have ejerstatus 8 (pensionsdepot).',
    'A custody account for a capital, private or instalment pension needs owner status 8 (pension account).',
  ),
  notPension: t(
    'Et depot med frikort eller revisionserklæring må ikke have ejerstatus 8. Brug den status, ejeren er registreret med.',
    "A custody account with an exemption card or an auditor's statement cannot have owner status 8. Use the status that the owner is recorded with.",
  ),
  unmarked: t(
    'Ejerstatus 8 er til pensionsdepoter, men depotet er ikke mærket som pensionsdepot. Ret mærkningen eller ejerens status.',
    "Owner status 8 is for pension accounts, but this account is not marked as one. Correct the type of account or the owner's status.",
  ),
  both: t(
    'Når udbyttet gives som nye aktier eller beviser, skal du oplyse både antal og kursværdi.',
    'When the dividend is paid in new shares or units, enter both their number and their market value.',
  ),
};

const rule = rulesOver<typeof paidInSharesFields & { depotCode: typeof depotCode }>();
const section = '7.6, 10.4 a';

const aPensionDepotHasStatusEight = rule(
  { code: 'ekapital.pension-status', section, description: 'Depot code KAP has owner status 8.' },
  (row) =>
    row.depotCode === 'KAP' && row.ownerStatus !== '8' ? error(row.at('ownerStatus'), say.pension, '8') : undefined,
);

const noOtherDepotHasStatusEight = rule(
  {
    code: 'ekapital.not-pension',
    section,
    description: 'Depot codes FRI and REV may not have owner status 8, and any other but KAP should not.',
  },
  (row) => {
    if (row.ownerStatus !== '8' || row.depotCode === 'KAP') return undefined;
    return row.depotCode === 'FRI' || row.depotCode === 'REV'
      ? error(row.at('ownerStatus'), say.notPension)
      : warning(row.at('depotCode'), say.unmarked);
  },
);

const newSharesHaveNumberAndValue = rule(
  {
    code: 'ekapital.paid-in-paper',
    section,
    description: 'A dividend in shares or units has their number and market value.',
  },
  (row) => {
    const empty = requireCells(row, ['newQuantity', 'newValue'], say.both, warning);
    return empty.length === 1 ? empty : undefined;
  },
);

/** What dividends from shares and distributions from funds have in common. */
export const dividendRules = [aPensionDepotHasStatusEight, noOtherDepotHasStatusEight, newSharesHaveNumberAndValue];
