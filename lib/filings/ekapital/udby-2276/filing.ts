import { cvr, date } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import {
  depotCode,
  paidInSharesFields,
  paidInSharesSection,
  securityColumns,
  securitySection,
  quantity,
} from '../securities/fields';
import { defineSecuritiesFiling } from '../securities/filing';
import { knownToTheDepository, onlyRoyalsAreExempt, onlyYourRows, withholdingRates } from '../securities/wording';

export const fields = {
  ...securityColumns,
  quantity,
  decisionDate: {
    label: t('Vedtagelsesdato', 'Date of decision'),
    aliases: ['Dato for vedtagelse af udbytteudlodning'],
    help: t(
      'Den dag, udbyttet blev besluttet, typisk på generalforsamlingen. Kan udelades for en udenlandsk aktie.',
      'The day that the dividend was decided, usually at the general meeting. It can be left out for a foreign share.',
    ),
    kind: date,
    need: 'by-rule',
  },
  payerNumber: {
    label: t('CVR- eller SE-nummer på det selskab, der udbetaler udbyttet', 'CVR or SE number of the paying company'),
    header: t('Udlodders CVR/SE-nr.', "Payer's CVR/SE"),
    aliases: ['CVR/SE nr. på det udloddende selskab', 'Udloddende selskabs CVR/SE nr.'],
    help: t('Kan udelades for en udenlandsk aktie.', 'It can be left out for a foreign share.'),
    kind: cvr,
    need: 'by-rule',
  },
  depotCode,
  ...paidInSharesFields,
} satisfies Fields;

export const filing = defineSecuritiesFiling({
  id: 'udby-2276',
  title: t('Udbytte af aktier 2276', 'Dividends from shares 2276'),
  purpose: t('Årets aktieudbytter (UDBY i eKapital).', "The year's dividends from shares (UDBY in eKapital)."),
  needs: t(
    'Hver akties navn, ISIN-kode, AS-Ident og antal, og for en dansk aktie selskabets CVR-nummer og datoen for vedtagelsen.',
    "Each share's name, ISIN, AS-Ident and quantity, and for a Danish share the company's CVR number and the date of the decision.",
  ),
  rows: {
    title: t('Udbytter', 'Dividends'),
    item: t('udbytte', 'dividend'),
    help: t('Én række for hver modtager af hvert udbytte.', 'One row for each recipient of each dividend.'),
  },
  fields,
  sections: [
    securitySection,
    {
      title: t('Udbytte', 'Dividend'),
      fields: ['quantity', 'decisionDate', 'payerNumber', 'depotCode'],
      lines: [
        ['quantity', 'depotCode'],
        ['decisionDate', 'payerNumber'],
      ],
    },
    paidInSharesSection,
  ],
  listed: ['securityName', 'quantity', 'decisionDate', 'newValue'],
  totals: { fields: ['newValue'] },
  notChecked: [
    onlyRoyalsAreExempt,
    {
      section: '7.3, 7.4, 7.5',
      rule: t(
        'Alle modtagere indberettes, også med under 5 % af aktierne, med status U eller i pensionsdepot. Er aktien indskrevet i en værdipapircentral, indberetter depotbanken.',
        'Every recipient is reported, including those with under 5% of the shares, with status U or with a pension account. For a share in a central depository, the custodian reports.',
      ),
      reason: onlyYourRows,
    },
    knownToTheDepository,
    withholdingRates,
  ],
  unconfirmed: [
    t(
      'SKATs brev kræver navn og adresse på valutaudlændinge, men nævner ikke udbytte. Mangler de her, får du derfor kun en advarsel.',
      "SKAT's letter does not require a non-resident's name and address for dividends, so a missing one is only a warning here.",
    ),
  ],
});
