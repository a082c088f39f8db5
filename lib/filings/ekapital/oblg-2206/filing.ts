import { choice, date } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { bondFields, interestCodes } from '../bond';
import { kroner, nominal, quantityHeaders } from '../numbers';
import { direction, securityColumns, securitySection, purchase, quantity, sale, valueDate } from '../securities/fields';
import { defineSecuritiesFiling } from '../securities/filing';
import { knownToTheDepository, onlyRoyalsAreExempt, onlyYourRows } from '../securities/wording';

const sumHeaders = (which: string) => [
  ...['Anskaffelsessum', 'Afståelsessum', 'Afståelsessummen'].flatMap((sum) => [
    `${sum} ${which}`,
    `${sum} ${which} kr./øre`,
  ]),
  `Anskaffelsessum ${which} kr./øre/Afståelsessum ${which} kr./øre`,
];

export const fields = {
  ...securityColumns,
  interestCode: {
    ...bondFields.interestCode,
    kind: choice(interestCodes.filter(({ value }) => value !== '5')),
    need: 'by-rule',
  },
  currencyStatus: { ...bondFields.currencyStatus, need: 'by-rule' },
  direction: {
    ...direction,
    label: t('Hvad er der sket?', 'What has happened?'),
    kind: choice([
      { value: '1', label: purchase.label, aliases: [...purchase.aliases, 'K'] },
      { value: '2', label: sale.label, aliases: [...sale.aliases, 'S'] },
      { value: 'UDT', label: t('Indfrielse eller udtrækning', 'Redemption'), aliases: ['Indfrielse', 'Udtrækning'] },
    ]),
  },
  quantity: {
    ...quantity,
    label: t('Antal eller nominel værdi', 'Quantity or nominal value'),
    header: t('Antal/nominel', 'Quantity'),
    aliases: [...quantityHeaders, 'Nominel'],
    kind: nominal,
  },
  tradeDate: { label: t('Handelsdato', 'Trade date'), aliases: ['Tidspunkt'], kind: date, need: 'by-rule' },
  valueDate: { ...valueDate, need: 'by-rule' },
  gross: {
    label: t('Købs- eller salgssum, brutto', 'Purchase or sale amount, gross'),
    header: t('Brutto', 'Gross'),
    aliases: sumHeaders('brutto'),
    kind: kroner,
    need: 'by-rule',
  },
  costs: { label: t('Omkostninger', 'Costs'), aliases: ['Omkostningsbeløb', 'Omkostningsbeløbet'], kind: kroner },
  net: {
    label: t('Købs- eller salgssum, netto', 'Purchase or sale amount, net'),
    header: t('Netto', 'Net'),
    aliases: sumHeaders('netto'),
    kind: kroner,
    need: 'by-rule',
  },
  redemption: {
    label: t('Indfrielsessum', 'Redemption amount'),
    header: t('Indfrielsessum', 'Redemption sum'),
    aliases: ['Indfrielsessummen', 'Indfrielsestallet'],
    kind: kroner,
    need: 'by-rule',
  },
} satisfies Fields;

export const filing = defineSecuritiesFiling({
  id: 'oblg-2206',
  title: t('Køb og salg af obligationer 2206', 'Purchases and sales of bonds 2206'),
  purpose: t(
    'Årets køb, salg og udtrækninger af obligationer (OBLG i eKapital).',
    "The year's purchases, sales and redemptions of bonds (OBLG in eKapital).",
  ),
  needs: t(
    'Hver obligations navn, ISIN-kode og type, og hver handels datoer, nominelle værdi og beløb.',
    "Each bond's name, ISIN and type, and each trade's dates, nominal value and amounts.",
  ),
  rows: {
    title: t('Handler', 'Trades'),
    item: t('handel', 'trade'),
    help: t(
      'Én række for hvert køb, hvert salg og hver udtrækning.',
      'One row for each purchase, sale and redemption.',
    ),
  },
  fields,
  sections: [
    {
      ...securitySection,
      fields: [...securitySection.fields, 'interestCode', 'currencyStatus'],
      lines: [...securitySection.lines, ['interestCode', 'currencyStatus']],
    },
    {
      title: t('Handel', 'Trade'),
      startsPage: true,
      fields: ['direction', 'quantity', 'tradeDate', 'valueDate', 'gross', 'costs', 'net'],
      lines: [
        ['direction', 'quantity'],
        ['tradeDate', 'valueDate'],
        ['gross', 'costs', 'net'],
      ],
    },
    // An imported sum stays visible whatever the kind of trade, since the kind may be the mistake.
    { fields: ['redemption'], when: (known) => known.direction === 'UDT' || known.redemption !== undefined },
  ],
  listed: ['securityName', 'direction', 'quantity', 'net', 'redemption'],
  totals: { fields: ['net', 'gross', 'costs', 'redemption'], by: 'direction' },
  notChecked: [
    onlyRoyalsAreExempt,
    {
      section: '5.3 B',
      rule: t('Alle køb, salg og udtrækninger indberettes.', 'Every purchase, sale and redemption is reported.'),
      reason: onlyYourRows,
    },
    {
      section: '5.3 B',
      rule: t(
        'Rentekoden følger obligationens art, udstedelsesdato og rente.',
        "The interest code follows the bond's kind, date of issue and rate.",
      ),
      reason: t('Det kræver obligationens vilkår.', "That needs the bond's terms."),
    },
    knownToTheDepository,
  ],
  unconfirmed: [
    t(
      'Valutastatuskoderne er fra blanket 2204. Blankettens rentekode 5 for hybride obligationer står ikke i SKATs brev og godtages ikke her.',
      "The currency status codes are from form 2204. Its interest code 5 for hybrid bonds is not in SKAT's letter, and is not accepted here.",
    ),
  ],
});
