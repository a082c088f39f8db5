import { country } from '@/lib/core/fields/iso-kinds';
import { choice } from '@/lib/core/fields/kinds';
import type { Fields } from '@/lib/core/fields/table';
import { t } from '@/lib/values/wording';
import { kroner } from '../numbers';
import { letterCode, numberCode } from '../securities/code';
import {
  depotCode,
  paidInSharesFields,
  paidInSharesSection,
  securityColumns,
  securitySection,
} from '../securities/fields';
import { defineSecuritiesFiling } from '../securities/filing';
import { fundsWithoutIsin, knownToTheDepository, onlyRoyalsAreExempt, withholdingRates } from '../securities/wording';

export const fields = {
  ...securityColumns,
  fundType: {
    label: t('Foreningens typekode', 'Fund type code'),
    header: t('Foreningstype', 'Fund type'),
    aliases: ['INVFENTYPKOD', 'INVFEENTYPKOD', 'INVFEANTYPKOD', 'Typekode'],
    help: t(
      'Fra foreningens klassifikation: 1 er minimumsudloddende, 2 kontoførende, 3 akkumulerende og 8 de fleste udenlandske.',
      "From the fund's classification: 1 is minimum distribution, 2 account-keeping, 3 accumulating and 8 most foreign funds.",
    ),
    kind: numberCode,
    need: 'always',
  },
  unitType: {
    label: t('Andelstype', 'Unit type'),
    aliases: ['INVFEANTTYPKOD', 'Aktivitetskode', 'Activity code'],
    help: t(
      'Foreningens aktivitetskode: A, O eller B. Skal være O, når en dansk forening har en teknisk udlodning uden udbytteskat. Ellers kan feltet stå tomt.',
      "The fund's activity code: A, O or B. It must be O when a Danish fund has a technical distribution with no dividend tax. Otherwise you can leave it empty.",
    ),
    kind: letterCode,
    isSometimesNeeded: true,
  },
  fundCountry: {
    label: t('Foreningens land', "The fund's country"),
    aliases: ['UDLINVFENLANKOD'],
    help: t(
      'Udfyldes kun, hvis det ikke er udstederens hjemland.',
      "Fill this in only if it is not the issuer's home country.",
    ),
    kind: country,
  },
  distribution: {
    label: t('Hvilken slags udlodning er det?', 'What kind of distribution is it?'),
    header: t('Udlodningskode', 'Distribution code'),
    aliases: ['UDLODKOD'],
    help: t(
      'En teknisk udlodning beskattes, selv om den ikke udbetales.',
      'A technical distribution is taxed even though it is not paid out.',
    ),
    kind: choice([
      { value: '0', label: t('Almindelig', 'Ordinary') },
      { value: '1', label: t('Teknisk, uden dansk udbytteskat', 'Technical, with no Danish dividend tax') },
      { value: '2', label: t('Teknisk, med dansk udbytteskat', 'Technical, with Danish dividend tax') },
    ]),
    fallback: '0',
    initial: '0',
  },
  net: {
    label: t('Nettoudbytte', 'Net dividend'),
    aliases: ['NETTOÅRUDBYTSUMBLB'],
    help: t('Efter udbytteskat. Skriv 0, hvis der ikke er noget.', 'After dividend tax. Enter 0 if there is none.'),
    kind: kroner,
    need: 'by-rule',
  },
  marketValue: {
    label: t('Kursværdi', 'Market value'),
    aliases: ['Kursværdi ultimo', 'Ultimo kursværdi'],
    help: t(
      'Ved årets udgang. Lad feltet stå tomt for et pensionsdepot.',
      'At the end of the year. Leave it empty for a pension account.',
    ),
    kind: kroner,
    need: 'by-rule',
  },
  depotCode,
  ...paidInSharesFields,
  companyDividend: { label: t('Udbytte selskaber', "Companies' dividend"), aliases: ['UDBYTSSKINDKBLB'], kind: kroner },
  taxFreeIncome: {
    label: t('Skattefri selskabsindkomst', 'Tax-free company income'),
    aliases: ['SKAFRISSKINDKBLB'],
    kind: kroner,
  },
} satisfies Fields;

export const filing = defineSecuritiesFiling({
  id: 'ifpa-2235',
  title: t('Udlodning fra investeringsforeninger 2235', 'Distributions from investment funds 2235'),
  purpose: t(
    'Årets udlodninger fra investeringsforeninger og -selskaber (IFPA i eKapital).',
    "The year's distributions from investment funds and companies (IFPA in eKapital).",
  ),
  needs: t(
    'Hvert papirs navn, ISIN-kode og AS-Ident, foreningens typekode, nettoudbyttet og kursværdien.',
    "Each security's name, ISIN and AS-Ident, the fund's type code, the net dividend and the market value.",
  ),
  rows: {
    title: t('Udlodninger', 'Distributions'),
    item: t('udlodning', 'distribution'),
    help: t('Én række for hver modtager af hver udlodning.', 'One row for each recipient of each distribution.'),
  },
  fields,
  sections: [
    securitySection,
    {
      title: t('Udlodning', 'Distribution'),
      startsPage: true,
      fields: ['fundType', 'distribution', 'net', 'marketValue', 'depotCode'],
      lines: [['net', 'marketValue']],
    },
    {
      title: t('Mere om foreningen', 'More about the fund'),
      fields: ['unitType', 'fundCountry'],
      lines: [['unitType', 'fundCountry']],
      folded: true,
      opensWhen: ({ distribution }) => distribution === '1',
    },
    paidInSharesSection,
    {
      title: t('Hvis modtageren er et selskab', 'If the recipient is a company'),
      help: t(
        'Felterne gjaldt for 2010 og kan være udgået siden.',
        'These fields applied to 2010, and may have been dropped since.',
      ),
      fields: ['companyDividend', 'taxFreeIncome'],
      lines: [['companyDividend', 'taxFreeIncome']],
      folded: true,
    },
  ],
  listed: ['securityName', 'net'],
  totals: { fields: ['net', 'marketValue', 'newValue', 'companyDividend', 'taxFreeIncome'] },
  notChecked: [
    onlyRoyalsAreExempt,
    {
      section: '10.2',
      rule: t(
        'Udlodning i depoter mærket REV, FRI eller KAP indberettes kun for danske papirer.',
        'Distributions in custody accounts marked REV, FRI or KAP are reported for Danish securities only.',
      ),
      reason: t(
        'SKATs brev fra 2010 siger det modsatte i samme punkt og i punkt 7.5, så Klarfil godtager udenlandske papirer.',
        "SKAT's letter of 2010 says the opposite in the same section and in section 7.5, so Klarfil accepts foreign securities.",
      ),
    },
    {
      section: '10.3',
      rule: t(
        'Selskabers udbytte og skattefri selskabsindkomst indberettes hver for sig for 2010.',
        "Companies' dividends and tax-free company income are reported separately for 2010.",
      ),
      reason: t('Felterne kan udgå fra 2011.', 'The fields may be dropped from 2011.'),
    },
    {
      section: '11',
      rule: t(
        'En forening har den typekode, den er klassificeret med.',
        'A fund has the type code of its classification.',
      ),
      reason: t('Det kræver klassifikationslisten.', 'That needs the classification list.'),
    },
    knownToTheDepository,
    withholdingRates,
  ],
  unconfirmed: [
    fundsWithoutIsin,
    t(
      'At typekoden kun kan være 1, 2, 3 eller 8, og at andelstypen er aktivitetskoden A, O eller B. Det står i en vejledning om investeringsforeninger, mens SKATs brev også har type 4 og andelstype D.',
      "That the type code can be only 1, 2, 3 or 8, and that the unit type is the activity code A, O or B. A guide for funds says so, while SKAT's letter also has type 4 and unit type D.",
    ),
    t(
      'SKATs brev staver foreningens typekode på flere måder. Klarfil læser INVFEANTTYPKOD som et felt for sig og de øvrige som ét.',
      "SKAT's letter spells the fund's type code in several ways. Klarfil reads INVFEANTTYPKOD as a field of its own, and the rest as one.",
    ),
  ],
});
