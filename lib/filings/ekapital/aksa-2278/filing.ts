import type { Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { direction, securityColumns, securitySection, quantity } from '../securities/fields';
import { defineSecuritiesFiling } from '../securities/filing';
import { knownToTheDepository } from '../securities/wording';

export const fields = {
  ...securityColumns,
  traded: { ...securityColumns.traded, fallback: '1' },
  direction,
  quantity,
} satisfies Fields;

export const filing = defineSecuritiesFiling({
  id: 'aksa-2278',
  title: t('Køb og salg af aktier 2278', 'Purchases and sales of shares 2278'),
  purpose: t('Årets aktiehandler (AKSA i eKapital).', "The year's trades in shares (AKSA in eKapital)."),
  needs: t(
    'Hver akties navn, ISIN-kode og AS-Ident, og hvor mange der er købt eller solgt.',
    "Each share's name, ISIN and AS-Ident, and how many were bought or sold.",
  ),
  rows: {
    title: t('Handler', 'Trades'),
    item: t('handel', 'trade'),
    help: t('Én række for hvert køb og hvert salg af aktier.', 'One row for each purchase and sale of shares.'),
  },
  fields,
  sections: [
    securitySection,
    { title: t('Handel', 'Trade'), fields: ['direction', 'quantity'], lines: [['direction', 'quantity']] },
  ],
  listed: ['securityName', 'direction', 'quantity'],
  notChecked: [knownToTheDepository],
  unconfirmed: [
    t(
      'AS-Ident for en aktie, der ikke er optaget til handel. Klarfil bruger reglen fra beholdning og udbytte.',
      'The AS-Ident of a share that is not admitted to trading. Klarfil uses the rule for holdings and dividends.',
    ),
  ],
});
