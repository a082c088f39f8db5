import { line } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { direction, securityColumns, securitySection, quantity, valueDate } from '../securities/fields';
import { defineSecuritiesFiling } from '../securities/filing';
import { fundsWithoutIsin, knownToTheDepository, onlyRoyalsAreExempt } from '../securities/wording';

export const fields = {
  ...securityColumns,
  direction,
  quantity,
  valueDate,
  noteNumber: {
    label: t('Fondsnotanr.', 'Contract note number'),
    aliases: ['Fondsnotanummer', 'Notanummer', 'Forretningsnummer'],
    help: t('Handlens nummer, højst 17 tegn.', 'The number of the trade, up to 17 characters.'),
    kind: line(17, 'medium'),
  },
} satisfies Fields;

export const filing = defineSecuritiesFiling({
  id: 'ifpa-2237',
  title: t('Køb og salg af investeringsbeviser 2237', 'Purchases and sales of fund units 2237'),
  purpose: t(
    'Årets handler med beviser og aktier i investeringsforeninger og -selskaber (IFPA i eKapital).',
    "The year's trades in units and shares of investment funds and companies (IFPA in eKapital).",
  ),
  needs: t(
    'Hvert papirs navn, ISIN-kode og AS-Ident, og hver handels antal, valørdato og notanummer.',
    "Each security's name, ISIN and AS-Ident, and each trade's quantity, value date and contract note number.",
  ),
  rows: {
    title: t('Handler', 'Trades'),
    item: t('handel', 'trade'),
    help: t('Én række for hvert køb og hvert salg af beviser.', 'One row for each purchase and sale of units.'),
  },
  fields,
  sections: [
    securitySection,
    {
      title: t('Handel', 'Trade'),
      fields: ['direction', 'quantity', 'valueDate', 'noteNumber'],
      lines: [
        ['direction', 'quantity'],
        ['valueDate', 'noteNumber'],
      ],
    },
  ],
  listed: ['securityName', 'direction', 'quantity'],
  notChecked: [onlyRoyalsAreExempt, knownToTheDepository],
  unconfirmed: [
    fundsWithoutIsin,
    t(
      'Oversigten i SKATs brev kalder 2237 en beholdning, mens punkt 10 beskriver køb og salg. Klarfil følger punkt 10.',
      "The overview in SKAT's letter calls 2237 a holding, while section 10 describes purchases and sales. Klarfil follows section 10.",
    ),
  ],
});
