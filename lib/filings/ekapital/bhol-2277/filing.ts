import type { Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { depotCode, securityColumns, securitySection } from '../securities/fields';
import { defineSecuritiesFiling } from '../securities/filing';
import { knownToTheDepository, onlyYourRows } from '../securities/wording';

export const fields = {
  ...securityColumns,
  depotCode: {
    ...depotCode,
    help: t(
      'Lad feltet stå tomt for et almindeligt depot. Mærkningen indberettes ikke, men afgør, om beholdningen skal med.',
      'Leave it empty for an ordinary custody account. The type is not reported, but decides whether the holding should be.',
    ),
  },
} satisfies Fields;

export const filing = defineSecuritiesFiling({
  id: 'bhol-2277',
  title: t('Beholdning af aktier 2277', 'Holdings of shares 2277'),
  purpose: t('Aktier i depot 31. december (BHOL i eKapital).', 'Shares in custody on 31 December (BHOL in eKapital).'),
  needs: t(
    'Hver akties navn, ISIN-kode, AS-Ident og hjemland, og om den er optaget til handel.',
    "Each share's name, ISIN, AS-Ident and home country, and whether it is admitted to trading.",
  ),
  rows: {
    title: t('Beholdninger', 'Holdings'),
    item: t('beholdning', 'holding'),
    help: t('Én række for hver aktie, en ejer har i depot.', 'One row for each share that an owner holds.'),
  },
  fields,
  sections: [securitySection, { title: t('Depot', 'Custody account'), fields: ['depotCode'] }],
  listed: ['securityName', 'isin'],
  notChecked: [
    {
      section: '6.2',
      rule: t(
        'Beholdningen indberettes for alle personer, også I/S, K/S og enkeltmandsvirksomheder.',
        'Holdings are reported for all persons, including partnerships and sole traders.',
      ),
      reason: onlyYourRows,
    },
    knownToTheDepository,
  ],
});
